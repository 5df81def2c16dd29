import type { Device } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { Stack } from "../../ui/index.ts";
import { LazyPlot } from "../plot/LazyPlot.tsx";
import type { Lane } from "../plot/lane.ts";
import { onWordOf, useActiveLowIds } from "../plot/lanes.ts";
import { GroupCard } from "./group/GroupCard.tsx";

import { PinsCard } from "./PinsCard.tsx";
import { pinsOf, wordingOf } from "./pin.ts";

export function PinsPanel({ device }: { device: Device }): ReactElement {
  const pins = pinsOf(device);
  const { plotTitle } = wordingOf(pins);
  const activeLow = useActiveLowIds(pins.map(({ id }) => id));
  const lanes = pins.map(
    ({ id, kind, label, direction }): Lane => ({
      id,
      label,
      tone: direction ?? "input",
      onWord: onWordOf(kind, activeLow.includes(id)),
    }),
  );
  const { group } = device.settings;
  return (
    <Stack key={device.uid}>
      <PinsCard device={device} pins={pins} />
      <LazyPlot title={plotTitle} lanes={lanes} />
      {group && <GroupCard device={device} group={group} />}
    </Stack>
  );
}
