import {
  BrickdeckError,
  isAtLeast,
  kindOf,
  quote,
  type SettingValue,
  settingSchemas,
  validate,
} from "@brickdeck/protocol";
import type { Mirror } from "../mirror/mirror.ts";
import type { SettingWriter } from "../mirror/model.ts";

const MAX_WAITING = 50;

interface SettingChange {
  key: string;
  value: SettingValue;
  writer: SettingWriter;
}

/** Writes settings one request at a time per device, since many are read, changed and written back. */
export class SettingQueue {
  private readonly queues = new WeakMap<Mirror, { last: Promise<unknown>; length: number }>();

  async write(
    mirror: Mirror,
    settings: Record<string, unknown>,
    written: (key: string, value: SettingValue) => void,
  ): Promise<void> {
    const changes = Object.entries(settings).map(([key, value]) => check(mirror, key, value));
    const { visit } = mirror;
    if (!visit?.polling) throw mirror.offlineError();
    const queue = this.queues.get(mirror) ?? { last: Promise.resolve(), length: 0 };
    this.queues.set(mirror, queue);
    if (queue.length >= MAX_WAITING) {
      throw new BrickdeckError(
        "too_many",
        `${MAX_WAITING} changes already wait for ${mirror.uid}. Send fewer at a time.`,
      );
    }
    const done = queue.last.then(async () => {
      for (const change of changes) {
        if (visit.over) throw mirror.offlineError();
        await apply(mirror, change);
        written(change.key, change.value);
      }
    });
    queue.length++;
    queue.last = done.catch(() => {}).finally(() => queue.length--);
    await done;
  }
}

function check({ model, uid, bricklet, identity }: Mirror, key: string, input: unknown): SettingChange {
  const writer = model.writers.get(key);
  if (!writer) {
    const missing = Object.entries(bricklet.functions).find(([name]) => name.includes(kindOf(key)))?.[1]
      .since;
    if (!isAtLeast(identity.firmware_version, missing)) {
      throw new BrickdeckError(
        "conflict",
        `${key} needs firmware ${missing?.join(".")}, and ${uid} has ${identity.firmware_version.join(".")}. Update it.`,
      );
    }
    const keys = [...new Set([...model.writers.keys()].map((known) => known.replace(/\.\d+\./, ".<n>.")))];
    throw new BrickdeckError(
      "bad_request",
      `${uid} has no setting ${quote(key)}. It has ${keys.join(", ")}.`,
    );
  }
  return { key, writer, value: validate(settingSchemas[writer.kind], input, `the setting ${key}`) };
}

async function apply(mirror: Mirror, { key, value, writer }: SettingChange): Promise<void> {
  if (!mirror.visit?.offers(key)) {
    throw new BrickdeckError(
      "conflict",
      `${mirror.uid} has no ${key} in its present configuration. Change the pin's direction first.`,
    );
  }
  await mirror.confirm([key]);
  if (value === "output") {
    if (Reflect.get(mirror.state.settings, key) === "output") return;
    throw new BrickdeckError(
      "bad_request",
      `Say at which level the output starts: set ${key} to "output_low" or "output_high".`,
    );
  }
  await writer.write(value, mirror.writer("setting"));
  await mirror.settled();
}
