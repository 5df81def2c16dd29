import type { ReactElement } from "react";
import { useDatedStates } from "./dated-states.ts";
import styles from "./things.module.css";
import type { Thing } from "./things.ts";

const MOST_NAMED = 3;

function list(label: string, things: readonly Thing[]): string {
  const named = things.slice(0, MOST_NAMED).map(({ title }) => title);
  const more = things.length > MOST_NAMED ? ` and ${things.length - MOST_NAMED} more` : "";
  return things.length > 0 ? `${label}: ${named.join(", ")}${more}` : "";
}

/** Says what is open or in alarm, however far down its tile is. All is well only while all are known. */
export function Headline({ things }: { things: readonly Thing[] }): ReactElement | null {
  const alarms = things.filter(({ kind }) => kind === "alarm");
  const openings = things.filter(({ kind }) => kind === "door" || kind === "window");
  const news = useDatedStates(({ states }) => {
    const stateOf = ({ id }: Thing): number | null => states.get(id)?.value ?? null;
    const isActive = (thing: Thing): boolean => stateOf(thing) === 1;
    return [
      list("Alarm", alarms.filter(isActive)),
      list("Open", openings.filter(isActive)),
      list(
        "Unknown",
        [...alarms, ...openings].filter((thing) => stateOf(thing) === null),
      ),
    ]
      .filter(Boolean)
      .join(" · ");
  });
  if (alarms.length + openings.length === 0) return null;
  const kinds = [...new Set(openings.map(({ kind }) => `${kind}s`))].join(" and ");
  return (
    <p className={styles.headline} data-news={news.split(":")[0] || undefined} title={news}>
      <span>{news || (kinds ? `All ${kinds} are closed` : "No alarm")}</span>
    </p>
  );
}
