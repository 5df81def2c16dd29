import { Hand } from "lucide-react";
import type { ReactElement } from "react";
import { startHolding, useMayOperate } from "../../live/index.ts";
import { Button, useHold } from "../../ui/index.ts";

export function HoldButton({ signals }: { signals: readonly string[] }): ReactElement {
  const { held, handlers } = useHold(useMayOperate(), () => {
    const stops = signals.map(startHolding);
    return () => {
      for (const stop of stops) stop();
    };
  });
  return (
    <Button aria-pressed={held} data-hold {...handlers}>
      <Hand /> Hold to run
    </Button>
  );
}
