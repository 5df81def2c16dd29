import { HOLD_PULSE_MS, type Level, splitSignalId } from "@brickdeck/protocol";
import { type Caller, demandControl } from "../access/permits.ts";
import { type ActivityList, commandActivity } from "../history/activity-list.ts";
import type { Registry } from "../mirror/registry.ts";
import type { SetupStore } from "../setup/store.ts";
import { Holds } from "./holds.ts";
import { askTargets, findSignal, offsOf, planDrives, type Target, targetsOf } from "./outputs.ts";
import type { Arrival, Outlook } from "./sender.ts";
import { carryOut } from "./steps.ts";

/** The commands that switch, pulse and hold outputs. */
export class Switching {
  /** Told of each output that somebody asks to switch, pulse or hold. */
  onDrive: ((signal: string, caller: Caller) => void) | undefined;
  private readonly holds = new Holds();

  constructor(
    private readonly registry: Registry,
    private readonly setup: SetupStore,
    private readonly activityList: ActivityList,
  ) {
    registry.on("overwritten", (ids) => this.holds.end(ids));
  }

  drive(arrival: Arrival, values: Record<string, Level>, pulseMs?: number): Promise<void> {
    const { caller } = arrival;
    const permitted = (): Target[] => {
      // The page works out its levels from the setup, so it needs the real one. A program states the level that it means.
      if (pulseMs !== undefined && caller.origin === "page") this.demandWiring("a pulse");
      for (const [signal, level] of Object.entries(values)) {
        const { uid, key } = splitSignalId(signal);
        const offLevel = this.setup.optionsOf(uid).active_low.includes(key) ? 1 : 0;
        demandControl(
          caller,
          this.setup.current,
          pulseMs === undefined
            ? { signal, as: "switch" }
            : { signal, as: "pulse", level, offLevel, ms: pulseMs },
        );
      }
      return targetsOf(this.registry, values);
    };
    return this.write(arrival, Object.keys(values), permitted, pulseMs, (id) =>
      pulseMs === undefined ? `set to ${values[id]}` : `pulsed to ${values[id]} for ${pulseMs} ms`,
    );
  }

  /** One beat of hold-to-run. The device's own timer ends it if the next beat does not come. */
  hold(arrival: Arrival, id: string): Promise<void> {
    const { caller, sender } = arrival;
    const { uid, key } = splitSignalId(id);
    const ask = async (since: number): Promise<void> =>
      askTargets(this.holdTargets(caller, id, true), HOLD_PULSE_MS, since, [key]);
    return sender.inTurn(arrival, { uids: [uid], askAhead: ask }, async (command) => {
      const targets = this.holdTargets(caller, id, true);
      const mirror = this.registry.mirror(uid);
      this.onDrive?.(id, caller);
      const hold = this.holds.of(sender, id, () =>
        this.activityList.write("command", caller, id, "hold dropped out"),
      );
      const entries = [commandActivity(id, "held on")];
      let accepted = (): void => {};
      const lastCheck = (): void => {
        accepted = hold.beatLeaves(command, mirror);
      };
      // On a slow link, waiting for the read-back would make the next beat late.
      await carryOut(command, this.activityList, entries, async () => {
        hold.demandBeatable(command, mirror);
        await ask(command.since);
        if (mirror.state.levelOf(key) === mirror.offLevel(key)) hold.foundOff(command);
        return planDrives(targets, HOLD_PULSE_MS).map((round) =>
          round.map((drive) => ({ ...drive, entries, routine: hold.begun, lastCheck })),
        );
      });
      accepted();
    });
  }

  letGo(arrival: Arrival, id: string): Promise<void> {
    const permitted = (): Target[] => this.holdTargets(arrival.caller, id, false);
    const forget = (): void => this.holds.letGo(arrival.sender, id);
    return this.write(arrival, [id], permitted, undefined, () => "let go", forget);
  }

  demandWiring(what: string): void {
    this.setup.demandKnown(`it is not known which level is off, and ${what} is refused`);
  }

  private holdTargets(caller: Caller, id: string, on: boolean): Target[] {
    demandControl(caller, this.setup.current, { signal: id, as: "hold" });
    const { mirror, signal } = findSignal(this.registry, id);
    this.demandWiring("a hold");
    return targetsOf(this.registry, { [id]: (mirror.offLevel(signal.key) === 0) === on ? 1 : 0 });
  }

  private write(
    arrival: Arrival,
    ids: readonly string[],
    permitted: () => Target[],
    pulseMs: number | undefined,
    inWords: (id: string) => string,
    atItsTurn?: () => void,
  ): Promise<void> {
    const outlook: Outlook = {
      uids: ids.map((id) => splitSignalId(id).uid),
      askAhead: async (since) => askTargets(permitted(), pulseMs, since),
    };
    return arrival.sender.inTurn(arrival, outlook, async (command) => {
      atItsTurn?.();
      const targets = permitted();
      for (const id of ids) this.onDrive?.(id, command.caller);
      const entries = ids.map((id) => commandActivity(id, inWords(id)));
      const { readBack } = await carryOut(command, this.activityList, entries, async () => {
        await askTargets(targets, pulseMs, command.since);
        const rounds = planDrives(targets, pulseMs);
        return rounds.map((round) =>
          round.map((drive) => ({
            ...drive,
            entries: entries.filter(({ subject }) => drive.ids.includes(subject)),
            lastCheck: () => this.holds.end(offsOf(targets)),
          })),
        );
      });
      await readBack;
    });
  }
}
