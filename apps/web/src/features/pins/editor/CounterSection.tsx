import type { SettingOf } from "@brickdeck/protocol";
import { edgeConfiguration, INTEGER_TYPES } from "@brickdeck/protocol";
import { RotateCcw } from "lucide-react";
import type { ReactElement } from "react";
import { client, useCommand } from "../../../live/index.ts";
import { Button, Segmented } from "../../../ui/index.ts";
import { common, type PinWith, settingFor } from "../pin.ts";
import styles from "./editor.module.css";
import { type Scope, Section } from "./Section.tsx";
import { TimeSetting } from "./TimeSetting.tsx";

type Edge = SettingOf<"edge">;

const LONGEST_DEBOUNCE_MS = INTEGER_TYPES[edgeConfiguration.debounce.type].max;
const EDGE_TYPES = [
  { value: "rising", label: "Rising" },
  { value: "falling", label: "Falling" },
  { value: "both", label: "Both" },
] as const;

export function CounterSection({ uid, ...scope }: Scope<PinWith<"edge">> & { uid: string }): ReactElement {
  const { pins } = scope;
  const choosing = useCommand();
  const resetting = useCommand();
  const total = pins.reduce((sum, { edgeCount = 0 }) => sum + edgeCount, 0);
  const change = (part: Partial<Edge>): Promise<void> =>
    client.configure(
      uid,
      settingFor(pins, "edge", ({ edge }) => ({ ...edge, ...part })),
    );

  return (
    <Section title="Edge counter" hint="Changing the edge or its debounce resets the count." {...scope}>
      <Segmented<Edge["type"]>
        label="Edge to count"
        options={EDGE_TYPES}
        value={common(pins.map(({ edge }) => edge.type))}
        pending={choosing.pending}
        onChange={(type) => choosing.run(() => change({ type }))}
      />
      <Button
        pending={resetting.pending}
        onClick={() => resetting.run(() => Promise.all(pins.map(({ id }) => client.resetCounter(id))))}
      >
        <RotateCcw /> Reset
      </Button>
      <div className={styles.line}>
        <TimeSetting
          label="Debounce"
          values={pins.map(({ edge }) => edge.debounce)}
          max={LONGEST_DEBOUNCE_MS}
          write={(debounce) => change({ debounce })}
        />
        <p className={styles.count}>
          <b>{total.toLocaleString("en")}</b> {pins.length > 1 ? "in all" : "counted"}
        </p>
      </div>
    </Section>
  );
}
