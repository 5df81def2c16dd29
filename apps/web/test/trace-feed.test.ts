import { Emitter } from "@brickdeck/protocol";
import { expect, test } from "vitest";
import { TraceFeed } from "../src/features/plot/trace-feed.ts";

const ID = "iA1.pin.0";

/** A client whose history answers come when the test says, so that each order of events can be played. */
class Source extends Emitter {
  time = 100;
  signals = new Map([[ID, 0]]);
  requests = [];
  now = () => this.time;
  history = () => new Promise((resolve, reject) => this.requests.push({ resolve, reject }));

  change(time, value) {
    this.signals.set(ID, value);
    this.emit("changes", { changes: [[ID, value, time]] });
  }
}

const parse = (text) => text.split(" ").map((sample) => JSON.parse(`[${sample.replace(":", ",")}]`));

function follow() {
  const source = new Source();
  const feed = new TraceFeed(source, [ID]);
  const [trace] = feed.traces;
  return {
    source,
    feed,
    stop: feed.follow(),
    request() {
      const done = feed.backfill(0);
      const { resolve } = source.requests.at(-1);
      return (samples) => {
        resolve({ [ID]: parse(samples) });
        return done;
      };
    },
    held: () =>
      Array.from({ length: trace.length }, (_, at) => `${trace.timeAt(at)}:${trace.valueAt(at)}`).join(" "),
  };
}

const LIVE = "110:1 110:0 120:1 130:0 140:1";

test.each([0, 1, 2, 3, 4, 5])(
  "nothing is lost or doubled when %i live changes overtake the history",
  async (count) => {
    const { source, request, held } = follow();
    const answer = request();
    for (const sample of parse(LIVE).slice(0, count)) source.change(...sample);
    await answer("0:0 50:1 60:0 110:1 110:0 120:1");
    for (const sample of parse(LIVE).slice(count)) source.change(...sample);
    expect(held()).toBe(`0:0 50:1 60:0 ${LIVE}`);
  },
);

test("after a reconnect, the gateway's history fills in what the page missed", async () => {
  const { source, request, held } = follow();
  source.change(110, 1);
  source.change(120, null);
  source.signals.set(ID, 0);
  source.emit("snapshot", { time: 300 });
  await request()("100:0 110:1 180:0 200:1 250:0");
  expect(held()).toBe("100:0 110:1 180:0 200:1 250:0");
});

test("an answer from before an outage does not paper over the gap", async () => {
  const { source, request, held } = follow();
  const answer = request();
  source.change(110, null);
  source.emit("connection", "offline");
  await answer("0:0 105:1");
  expect(held()).toBe("100:0 110:null");
});

test("a pause is a gap until the history has filled it", async () => {
  const { source, feed, stop, request, held } = follow();
  source.time = 150;
  stop();
  source.change(160, 1);
  source.time = 200;
  feed.follow();
  expect(held()).toBe("100:0 150:null 200:1");
  await request()("0:0 160:1");
  expect(held()).toBe("0:0 160:1");
});

test("when the history fails, the caller hears of it and live changes go on", async () => {
  const { source, feed, held } = follow();
  const done = feed.backfill(0);
  source.requests[0].reject(new Error("no answer"));
  await expect(done).rejects.toThrow("no answer");
  source.change(110, 1);
  expect(held()).toBe("100:0 110:1");
});
