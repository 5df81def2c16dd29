import { type Activity, type ActivityFilter, ORIGINS, type Origin, tokenTitle } from "@brickdeck/protocol";
import { type ReactElement, useEffect, useState } from "react";
import { client, useMayOperate, useTitles } from "../../live/index.ts";
import { Select } from "../../ui/index.ts";
import styles from "./activity.module.css";

export const ORIGIN_WORDS: Record<Origin, string> = {
  page: "page",
  api: "API",
  mqtt: "MQTT",
  restored: "restored",
  other: "another program",
  rule: "Rule",
};

const KINDS: { value: Activity["kind"] | ""; label: string }[] = [
  { value: "", label: "Everything" },
  { value: "command", label: "Commands" },
  { value: "setting", label: "Settings" },
  { value: "device", label: "Devices coming and going" },
  { value: "link", label: "Links" },
  { value: "gateway", label: "Starts and stops" },
];

export interface Filter extends ActivityFilter {
  uid?: string | undefined;
}

interface Props {
  uids: readonly string[];
  inView: readonly Activity[];
  filter: Filter;
  onChange(filter: Filter): void;
}

export function ActivityFilters({ uids, inView, filter, onChange }: Props): ReactElement {
  const titles = useTitles(uids);
  const people = new Set([...useTokenTitles(), ...[...inView, filter].flatMap(({ by }) => by ?? [])]);
  const authors = [
    { value: "", label: "Anybody" },
    ...[...people].sort().map((by) => ({ value: `by:${by}`, label: by })),
    ...ORIGINS.map((origin) => ({ value: origin, label: `All: ${ORIGIN_WORDS[origin]}` })),
  ];
  const chooseAuthor = (value: string): void =>
    onChange({
      ...filter,
      by: value.startsWith("by:") ? value.slice("by:".length) : undefined,
      origin: ORIGINS.find((origin) => origin === value),
    });
  return (
    <div className={styles.filters}>
      <Select
        label="Device"
        options={[
          { value: "", label: "All shown" },
          ...uids.map((uid, index) => ({ value: uid, label: titles[index] ?? uid })),
        ]}
        value={filter.uid ?? ""}
        onChange={(uid) => onChange({ ...filter, uid: uid || undefined })}
      />
      <Select
        label="Kind"
        options={KINDS}
        value={filter.kind ?? ""}
        onChange={(kind) => onChange({ ...filter, kind: kind || undefined })}
      />
      <Select
        label="Who"
        options={authors}
        value={filter.by ? `by:${filter.by}` : (filter.origin ?? "")}
        onChange={chooseAuthor}
      />
    </div>
  );
}

/** So that an operator can also ask for somebody who is not among the newest entries. */
function useTokenTitles(): string[] {
  const mayOperate = useMayOperate();
  const [titles, setTitles] = useState<string[]>([]);
  useEffect(() => {
    if (!mayOperate) return;
    client.request("GET /tokens").then(
      (tokens) => setTitles(tokens.filter(({ role }) => role === "operator").map(tokenTitle)),
      () => {},
    );
  }, [mayOperate]);
  return titles;
}
