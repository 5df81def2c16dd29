import {
  type Activity,
  Emitter,
  type Origin,
  type SettingValue,
  settingText,
  settingTitle,
  signalId,
} from "@brickdeck/protocol";
import { Allowance } from "../base/allowance.ts";
import { now } from "../base/time.ts";
import type { BrickdLink } from "../link/link.ts";
import type { Mirror } from "../mirror/mirror.ts";
import type { Registry } from "../mirror/registry.ts";
import type { History } from "./history.ts";

/** What people and programs have done, and what has come and gone. */
export class Journal extends Emitter<{ entry: [entry: Activity] }> {
  /** The changes themselves are always recorded; only the words about a flood of commands are thinned out. */
  private readonly allowance = new Allowance(500, 10);
  private leftOut = 0;

  constructor(
    private readonly history: History,
    registry: Registry,
  ) {
    super();
    registry.on("online", ({ uid }, online) =>
      this.write("device", null, uid, online ? "came online" : "went offline"),
    );
    registry.on("changedElsewhere", (mirror, key) =>
      this.setting("other", mirror, key, Reflect.get(mirror.state.settings, key)),
    );
    registry.on("drivenElsewhere", ({ uid }, key, level) =>
      this.write("command", "other", signalId(uid, key), `set to ${level}`),
    );
    registry.on("written", (mirror, { sets = {} }, purpose) => {
      const made = purpose === "restoring" ? Object.entries(sets) : [];
      // One write sets all the electrode switches; only those that are off were restored.
      for (const [key, value] of made)
        if (value !== undefined && value !== true) this.setting("restored", mirror, key, value);
    });
  }

  follow(link: BrickdLink): void {
    link.on("up", () => this.write("link", null, link.address, "connected"));
    link.on("down", () =>
      this.write("link", null, link.address, link.describe().problem?.message ?? "disconnected"),
    );
  }

  setting(origin: Origin, { uid, bricklet }: Mirror, key: string, value: SettingValue): void {
    this.write(
      "setting",
      origin,
      uid,
      `${settingTitle({ uid, type: bricklet.type }, key, {})}: ${settingText(value)}`,
    );
  }

  write(kind: Activity["kind"], origin: Origin | null, subject: string, text: string): void {
    if (origin !== null && !this.allowance.take()) {
      this.leftOut++;
      return;
    }
    const skipped = this.leftOut > 0 ? ` (${this.leftOut} entries before this came too fast to list)` : "";
    this.leftOut = 0;
    const entry = { time: now(), kind, origin, subject, text: text + skipped };
    this.history.note(entry);
    this.emit("entry", entry);
  }
}
