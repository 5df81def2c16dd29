import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { finish } from "../src/history/store/rows.ts";
import { Sql } from "../src/history/store/sqlite.ts";
import { HistoryWorker } from "../src/history/store/worker.ts";
import { startRig } from "./rig.ts";

const [MINUTE, DAY] = [60_000, 86_400_000];
const T = 20_000 * DAY;

function open() {
  const worker = new HistoryWorker((problem) => expect(problem).toBeUndefined());
  worker.open(":memory:", { days: 2, megabytes: 1000, memory_only: false }, T);
  let now = T;
  onTestFinished(() => worker.close(now));
  function pass(ms) {
    now += ms;
    worker.record([], [], now);
    finish(worker.upkeep());
  }
  function set(uid, level, temperature) {
    const changes = [
      [`${uid}.pin.0`, level, now],
      [`${uid}.temperature`, temperature, now],
    ];
    worker.record(changes, [], now);
  }
  return {
    worker,
    pass,
    /** It is plugged in if it was not, and rings once after each wait. */
    work(uid, temperature, ...waits) {
      set(uid, 0, temperature);
      for (const wait of waits)
        for (const [level, ms] of [
          [1, wait],
          [0, 100],
        ]) {
          pass(ms);
          set(uid, level, temperature);
        }
      pass(MINUTE);
    },
    unplug(uid) {
      set(uid, null, null);
      pass(10 * MINUTE);
    },
    replace(oldUid, newUid) {
      worker.passOn(oldUid, newUid, now);
      pass(MINUTE);
    },
    figures(uid) {
      const signals = [`${uid}.pin.0`, `${uid}.temperature`];
      const [{ count }, { min, max }] = Object.values(worker.query("stats", [{ signals, from: T, to: now }]));
      return [count, min, max];
    },
    uids: () => [...new Set(worker.query("signals", []).map((id) => id.split(".")[0]))],
  };
}

test("the past passes along a chain of successors and back, with hours whose detail is gone", () => {
  const { work, unplug, replace, figures, uids } = open();
  work("A", 1, DAY, DAY, 3 * DAY);
  unplug("A");
  work("B", 2, MINUTE);
  replace("A", "B");
  expect([figures("B"), uids()]).toEqual([[4, 1, 2], ["B"]]);
  unplug("B");
  // This one is only told of after the detail of the change is gone.
  work("C", 3, 2 * DAY, 4 * DAY);
  replace("B", "C");
  expect(figures("C")).toEqual([6, 1, 3]);
  unplug("C");
  work("A", 4, MINUTE);
  replace("C", "A");
  work("A", 4, 3 * DAY);
  expect([figures("A"), uids()]).toEqual([[8, 1, 4], ["A"]]);
});

test("what a successor recorded elsewhere stays apart, and repeating a replacement changes nothing", () => {
  const { work, replace, figures } = open();
  work("B", 9, MINUTE, MINUTE, MINUTE);
  work("A", 1, MINUTE);
  work("B", 9, MINUTE);
  for (let times = 0; times < 2; times++) {
    replace("A", "B");
    expect([figures("B"), figures("B-before"), figures("A")]).toEqual([
      [2, 1, 9],
      [3, 9, 9],
      [0, 1, 1],
    ]);
  }
});

test("a replaced Bricklet's count and commands show under its successor", async () => {
  const { brickd, gateway } = await startRig();
  for (const value of [1, 0]) await gateway.set("dU1.pin.0", value);
  brickd.unplug("mB2");
  await expect.poll(() => gateway.signal("dU1.pin.0")).toBeNull();
  await gateway.set("dU2.pin.0", 1);
  await gateway.ok("POST", "/devices/dU1/replace", { with: "dU2" });
  expect(await gateway.get("/history/stats?signal=dU2.pin.0")).toMatchObject({ "dU2.pin.0": { count: 2 } });
  expect(await gateway.get("/activity?uid=dU2&kind=command")).toHaveLength(3);
});

test("a replacement is refused while the past cannot move with it, and can then be repeated", async () => {
  const { gateway } = await startRig();
  for (const value of [1, 0]) await gateway.set("dU1.pin.0", value);
  const other = new Sql(join(gateway.dataDir, "history.sqlite"));
  onTestFinished(() => other.close());
  await vi.waitFor(() => other.exec("BEGIN IMMEDIATE"), 10_000);
  const replace = () => gateway.ok("POST", "/devices/dU1/replace", { with: "dU2" });
  await expect(replace()).rejects.toThrow(/its past cannot move/);
  other.exec("COMMIT");
  await replace();
  expect(await gateway.get("/history/stats?signal=dU2.pin.0")).toMatchObject({ "dU2.pin.0": { count: 1 } });
});
