// A replaced Bricklet's past passes to its successor. Its signals are renamed, so only the successor's few records move.
import { isMeasurement, signalId, splitSignalId } from "@brickdeck/protocol";
import { cutsOf } from "./cuts.ts";
import type { Recorder } from "./recorder.ts";
import { endOf, rowAt, signalNumber } from "./rows.ts";
import { DAY_US, floorTo, HOUR_US } from "./schema.ts";
import type { Sql } from "./sqlite.ts";

/** All measurements must have been saved. Asking for the same again changes nothing. */
export function passOn(sql: Sql, recorder: Recorder, oldUid: string, newUid: string): void {
  const signals = sql.all<{ id: number; name: string; predecessor: string | null }>(
    "SELECT id, name, predecessor FROM signals",
  );
  const of = (uid: string): typeof signals => signals.filter(({ name }) => splitSignalId(name).uid === uid);
  if (of(newUid).some(({ predecessor }) => predecessor === oldUid)) return;
  let spareUid = `${newUid}-before`;
  for (let count = 2; of(spareUid).length > 0; count++) spareUid = `${newUid}-before-${count}`;
  for (const { id, name } of of(oldUid)) {
    const { key } = splitSignalId(name);
    const [newName, spareName] = [signalId(newUid, key), signalId(spareUid, key)];
    const own = signalNumber(sql, newName);
    sql.run("UPDATE signals SET name = ? WHERE id = ?", spareName, own);
    sql.run("UPDATE signals SET name = ?, predecessor = ? WHERE id = ?", newName, oldUid, id);
    recorder.forget([name, newName]);
    const cut = isMeasurement(name)
      ? moveBatches(sql, own, id)
      : moveChanges(sql, recorder, own, id, newName, spareName);
    moveHours(sql, own, id, cut);
    dropIfEmpty(sql, own);
    recorder.forget([newName, spareName]);
  }
  // Entries about the device itself, such as its going offline, stay its own.
  sql.run(
    "UPDATE activity SET subject = ? || substr(subject, ?) WHERE substr(subject, 1, ?) = ?",
    newUid,
    oldUid.length + 1,
    oldUid.length + 1,
    `${oldUid}.`,
  );
}

/** Those after the last that the old device has a part in. Returns when that ended. */
function moveBatches(sql: Sql, from: number, to: number): number {
  const cut =
    sql.number(
      `SELECT began + length FROM batches b WHERE EXISTS (SELECT 1 FROM measurements WHERE batch = b.batch AND signal = ?)
       ORDER BY began DESC LIMIT 1`,
      to,
    ) ??
    sql.number("SELECT max(day) FROM hours WHERE signal = ?", to) ??
    0;
  sql.run(
    "UPDATE measurements SET signal = ? WHERE signal = ? AND batch IN (SELECT batch FROM batches WHERE began >= ?)",
    to,
    from,
    cut,
  );
  return cut;
}

/** Those after the old device's last change. Returns the time from which the successor's count. */
function moveChanges(
  sql: Sql,
  recorder: Recorder,
  from: number,
  to: number,
  name: string,
  spareName: string,
): number {
  const { time = 0, value = null } = rowAt(sql, to, endOf(Number.MAX_SAFE_INTEGER)) ?? {};
  const first = sql.number("SELECT min(time) FROM changes WHERE signal = ?", from) ?? recorder.latest;
  // A device that is still there has held its level at least until the successor came.
  const cut = value === null ? time : Math.max(time, first);
  // Through a gap of no length, so that a different level is no edge.
  recorder.append(name, null, cut);
  recorder.append(name, rowAt(sql, from, endOf(cut))?.value ?? null, cut);
  sql.run("UPDATE changes SET signal = ? WHERE signal = ? AND time > ?", to, from, cut);
  sql.run("DELETE FROM changes WHERE signal = ? AND time = ?", from, cut);
  sql.run("DELETE FROM blocks WHERE signal = ? AND time >= ?", from, cut);
  if (from) recorder.append(spareName, null, cut);
  return cut;
}

/** Hours that have detail are summed again. The move matters for those that have none. */
function moveHours(sql: Sql, from: number, to: number, cut: number): void {
  const day = floorTo(DAY_US, cut);
  sql.run("UPDATE OR REPLACE hours SET signal = ? WHERE signal = ? AND day > ?", to, from, day);
  sql.run("DELETE FROM hours WHERE signal = ? AND day = ?", from, day);
  const first = Math.max(floorTo(HOUR_US, cut - 1), cutsOf(sql).firstWholeHour);
  sql.run("UPDATE signals SET summed_until = min(summed_until, ?) WHERE id IN (?, ?)", first, from, to);
}

/** What the successor recorded while the old device still worked is no part of that one's past, and stays apart. */
function dropIfEmpty(sql: Sql, signal: number): void {
  const has = (rows: string): boolean =>
    sql.one(`SELECT 1 FROM ${rows} signal = ? LIMIT 1`, signal) !== undefined;
  if (
    has("changes WHERE") ||
    has("hours WHERE") ||
    has("measurements WHERE batch IN (SELECT batch FROM batches) AND")
  )
    return;
  sql.run("DELETE FROM signals WHERE id = ?", signal);
}
