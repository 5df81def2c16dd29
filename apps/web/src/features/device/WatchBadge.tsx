import type { Device } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { describeWatch, formatMoment } from "../../live/index.ts";
import { Badge, StatusDot } from "../../ui/index.ts";

/** Whether a device is live, and in full also how it is watched or when it was last seen. */
export function WatchBadge({
  device: { online, watch, last_seen },
  brief,
}: {
  device: Device;
  brief?: boolean;
}): ReactElement {
  const detail = watch ? `, ${describeWatch(watch)}` : last_seen ? ` since ${formatMoment(last_seen)}` : "";
  const tone = online ? "input" : "danger";
  return (
    <Badge tone={online && brief ? "neutral" : tone}>
      <StatusDot tone={tone} hollow={!online} />
      {(online ? "Live" : "Offline") + (brief ? "" : detail)}
    </Badge>
  );
}
