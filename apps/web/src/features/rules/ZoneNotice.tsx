import { conditionsOf, type Rule } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { client, useCommand, useLive, useMayOperate, usePolled } from "../../live/index.ts";
import { Button, Notice } from "../../ui/index.ts";
import { MINUTE } from "../plot/time-format.ts";

export const hasTimes = (rule: Rule): boolean => conditionsOf(rule).some((condition) => "from" in condition);

/** By this browser's name for it, since one zone can have several. */
function zoneName(timeZone?: string): string | undefined {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return timeZone;
  }
}

/** A Raspberry Pi is often left on UTC, and its lights would then come on hours off. */
export function ZoneNotice(): ReactElement | null {
  const stated = useLive(({ setup }) => setup.time_zone);
  const [answer] = usePolled("GET /time-zone", MINUTE);
  const mayOperate = useMayOperate();
  const { pending, run } = useCommand();
  const [theirs, ours] = [stated ?? answer?.time_zone, zoneName()];
  if (!theirs || !ours || zoneName(theirs) === ours) return null;
  const adopt = (): unknown => run(() => client.request("PUT /time-zone", { body: { time_zone: ours } }));
  return (
    <Notice
      tone="warning"
      action={
        mayOperate && (
          <Button pending={pending} onClick={adopt}>
            Use {ours}
          </Button>
        )
      }
    >
      The times of all rules are in the gateway's zone, {theirs}. This browser is in {ours}.
    </Notice>
  );
}
