import { DEFAULT_HOURLY_YEARS, MOST_HOURLY_YEARS, type Retention } from "@brickdeck/protocol";
import type { ReactElement } from "react";
import { client, ForOperators, useCommand, useLive, usePolled } from "../../live/index.ts";
import { Button, Card, confirm, Line, Notice, NumberField, Rows, Switch } from "../../ui/index.ts";
import { formatDuration } from "../plot/time-format.ts";

const REFRESH_MS = 2000;

const formatDate = (time: number): string =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

const LOWER = {
  title: "Lower the limit?",
  message: "History beyond it is deleted at once.",
  confirmLabel: "Lower it",
};
const SWITCH_OFF = {
  title: "Switch hourly figures off?",
  message: "Those that are older than the kept changes are deleted at once, and cannot be made again.",
  confirmLabel: "Switch off",
};

const since = (time: number | null | undefined): string => (time ? `Since ${formatDate(time)}.` : "");

export function HistoryCard(): ReactElement {
  const retention = useLive(({ setup }) => setup.history);
  const [usage] = usePolled("GET /history/usage", REFRESH_MS);
  const { pending, run } = useCommand();
  const aheadMs = usage?.ahead_ms;
  const years = retention.hourly_years ?? DEFAULT_HOURLY_YEARS;

  async function set(change: Partial<Retention>): Promise<void> {
    const next = { ...retention, ...change };
    const lower =
      next.days < retention.days ||
      next.megabytes < retention.megabytes ||
      (change.hourly_years ?? years) < years;
    if (lower && !(await confirm({ ...(change.hourly_years === 0 ? SWITCH_OFF : LOWER), danger: true })))
      return;
    await run(() => client.request("PUT /history/retention", { body: change }));
  }

  async function rewind(aheadMs: number): Promise<void> {
    const question = {
      title: "Is the machine's clock right?",
      message: `It says ${formatDate(client.now() - aheadMs)}. Records that are ahead of it move back, in their order and with their lengths. Nothing is deleted, but it cannot be undone.`,
      confirmLabel: "Correct times",
    };
    if (await confirm(question)) await run(() => client.request("POST /history/rewind"));
  }

  return (
    <Card title="History">
      <ForOperators>
        {usage?.cut_short && usage.oldest !== null && (
          <Notice tone="warning" title="The size limit cuts the history short.">
            It goes back {formatDuration(client.now() - usage.oldest)}, not{" "}
            {retention.days === 1 ? "a day" : `${retention.days} days`}.{" "}
            {usage.hourly_oldest
              ? `Hourly figures go back ${formatDuration(client.now() - usage.hourly_oldest)}. `
              : ""}
            {usage.storage === "disk" ? "Allow more megabytes below" : "Keep it on disk"}, or read busy
            sensors less often.
          </Notice>
        )}
        <Rows>
          <Line title="In use" hint={since(usage?.oldest)}>
            {usage
              ? `${(usage.bytes / 1e6).toFixed(1)} MB ${usage.storage === "disk" ? "on disk" : "in memory"}`
              : "unknown"}
          </Line>
          {aheadMs !== undefined && (
            <Line
              title="Times are ahead"
              hint={`Changes are stamped ${formatDate(client.now())}, but the machine's clock says ${formatDate(client.now() - aheadMs)}.`}
            >
              <Button pending={pending} onClick={() => rewind(aheadMs)}>
                Correct times
              </Button>
            </Line>
          )}
          <Line title="Keep every change for" hint="Counted while Brickdeck runs.">
            <NumberField
              label="Days to keep"
              hideLabel
              unit="days"
              min={1}
              max={3650}
              value={retention.days}
              pending={pending}
              onCommit={(days) => set({ days })}
            />
          </Line>
          <Line title="At most" hint="The oldest goes first.">
            <NumberField
              label="Megabytes to keep"
              hideLabel
              unit="MB"
              min={1}
              max={1_000_000}
              digits={6}
              value={retention.megabytes}
              pending={pending}
              onCommit={(megabytes) => set({ megabytes })}
            />
          </Line>
          <Line
            title="Keep hourly figures"
            hint={`For long views, after the changes are gone. ${since(usage?.hourly_oldest)}`}
          >
            {years > 0 && (
              <NumberField
                label="Years to keep hourly figures"
                hideLabel
                unit={years === 1 ? "year" : "years"}
                min={1}
                max={MOST_HOURLY_YEARS}
                digits={3}
                value={years}
                pending={pending}
                onCommit={(hourly_years) => set({ hourly_years })}
              />
            )}
            <Switch
              label="Keep hourly figures"
              hideLabel
              checked={years > 0}
              pending={pending}
              onChange={(on) => set({ hourly_years: on ? DEFAULT_HOURLY_YEARS : 0 })}
            />
          </Line>
          <Line
            title="Memory only"
            hint="Writes nothing to the SD card, and starts empty after each restart."
          >
            <Switch
              label="Memory only"
              hideLabel
              checked={retention.memory_only}
              pending={pending}
              onChange={(memory_only) => set({ memory_only })}
            />
          </Line>
        </Rows>
      </ForOperators>
    </Card>
  );
}
