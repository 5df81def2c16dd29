import type { DeviceFaults, SimulatorState } from "@brickdeck/protocol";
import {
  BROADCAST_UID,
  BrickdeckError,
  bricklets,
  EnumerationType,
  FunctionId,
  type Identity,
  type Level,
  MASTER_BRICK_IDENTIFIER,
  type Packet,
  quote,
  type Signals,
  signalId,
  splitSignalId,
  type Values,
} from "@brickdeck/protocol";
import { firmwaresOf } from "../firmware/index.ts";
import { SimulatedBricklet, type Surroundings } from "./bricklet.ts";
import { SimulatedDevice, type Uplink } from "./device.ts";
import type { BrickletSpec, StackSpec } from "./spec.ts";
import { checkFirmware } from "./spec.ts";

/** Bricks, each on a USB cable of its own, and their Bricklets. */
export class Stack {
  private readonly devices = new Map<number, SimulatedDevice>();

  constructor(spec: StackSpec, uplink: Uplink) {
    for (const brick of spec.bricks) {
      const identity = {
        uid: brick.uid,
        connected_uid: "0",
        position: "0",
        hardware_version: [2, 1, 0],
        firmware_version: [2, 5, 2],
      };
      this.add(new SimulatedDevice({ ...identity, device_identifier: MASTER_BRICK_IDENTIFIER }, uplink));
      const neighbourAt = (port: string): SimulatedDevice | undefined =>
        this.brickletsOf(brick.uid).find(({ identity: { position } }) => position === port);
      for (const bricklet of brick.bricklets)
        this.add(createBricklet(bricklet, brick.uid, { ...uplink, neighbourAt }));
    }
    for (const { uid, noise = 0 } of spec.bricks.flatMap(({ bricklets }) => bricklets))
      this.find(uid).cable.faults.noise = noise;
    for (const device of this.devices.values()) device.powerOn();
  }

  describe(request: Packet): { function: string; args: Values } {
    const name = request.functionId === FunctionId.enumerate ? "enumerate" : `function_${request.functionId}`;
    return this.devices.get(request.uid)?.describe(request) ?? { function: name, args: {} };
  }

  /** A request for an unknown UID gets no answer. */
  handle(request: Packet, send: (answer: Packet) => void): void {
    if (request.uid !== BROADCAST_UID) this.devices.get(request.uid)?.handle(request, send);
    else if (request.functionId === FunctionId.enumerate) {
      for (const device of this.devices.values())
        if (device.powered) device.announce(EnumerationType.available);
    }
  }

  signals(): Signals {
    const signals: Signals = {};
    for (const device of this.devices.values()) {
      if (!(device instanceof SimulatedBricklet)) continue;
      for (const [key, value] of Object.entries(device.signals()))
        signals[signalId(device.identity.uid, key)] = value;
    }
    return signals;
  }

  play(id: string, level: Level | null): void {
    const { uid, key } = splitSignalId(id);
    const device = this.find(uid);
    if (!(device instanceof SimulatedBricklet))
      throw new BrickdeckError("not_found", `${uid} has no signals to play.`);
    device.play(key, level);
  }

  /** brickd reports the loss of a Brick, with its Bricklets; of a Bricklet alone it knows nothing. */
  unplug(uid: string): void {
    const device = this.find(uid);
    if (!device.powered) return;
    for (const member of [device, ...this.brickletsOf(uid)]) {
      member.powerOff();
      if (device.identity.connected_uid === "0") member.announceGone();
    }
  }

  plug(uid: string): void {
    const plugged = this.find(uid);
    const brick = plugged.identity.connected_uid;
    if (brick !== "0" && !this.find(brick).powered) {
      throw new BrickdeckError("conflict", `${uid} gets its power from ${brick}. Plug in ${brick} first.`);
    }
    const starting = [plugged, ...this.brickletsOf(uid)].filter(({ powered }) => !powered);
    for (const device of starting) device.powerOn();
    for (const device of starting) device.announce(EnumerationType.connected);
  }

  faults(): SimulatorState["devices"] {
    return Object.fromEntries(
      [...this.devices.values()].map(({ identity, powered, cable, firmwares }) => [
        identity.uid,
        { unplugged: !powered, ...cable.faults, firmware: identity.firmware_version.join("."), firmwares },
      ]),
    );
  }

  /** The faults of a Brick's cable are those of its Bricklets too. */
  setFaults(uid: string, { unplugged, firmware, ...cableFaults }: Partial<DeviceFaults>): void {
    const device = this.find(uid);
    if (firmware !== undefined) checkFirmware(uid, device.firmwares, firmware);
    for (const member of [device, ...this.brickletsOf(uid)]) {
      Object.assign(member.cable.faults, cableFaults);
      if (member instanceof SimulatedBricklet) member.faultsChanged();
    }
    if (firmware !== undefined && firmware !== device.identity.firmware_version.join(".")) {
      device.identity.firmware_version = firmware.split(".").map(Number);
      if (device.powered) this.powerCycle(uid);
    }
    if (unplugged === true) this.unplug(uid);
    if (unplugged === false) this.plug(uid);
  }

  powerCycle(uid: string): void {
    this.unplug(uid);
    this.plug(uid);
  }

  private add(device: SimulatedDevice): void {
    this.devices.set(device.number, device);
  }

  private find(uid: string): SimulatedDevice {
    const device = [...this.devices.values()].find(({ identity }) => identity.uid === uid);
    if (device) return device;
    throw new BrickdeckError(
      "not_found",
      `The simulator has no device ${quote(uid)}. GET /simulator/signals lists what it has.`,
    );
  }

  private brickletsOf(brickUid: string): SimulatedDevice[] {
    return [...this.devices.values()].filter(({ identity }) => identity.connected_uid === brickUid);
  }
}

function createBricklet(
  { uid, position, type, firmware }: BrickletSpec,
  connected_uid: string,
  surroundings: Surroundings,
): SimulatedDevice {
  const place: Omit<Identity, "device_identifier" | "firmware_version"> = {
    uid,
    connected_uid,
    position,
    hardware_version: [1, 0, 0],
  };
  const bricklet = bricklets.find((known) => known.type === type || known.identifier === type);
  const version = firmware ?? (bricklet && firmwaresOf(bricklet.type).at(-1)) ?? "2.0.0";
  const identity = {
    ...place,
    firmware_version: version.split(".").map(Number),
    device_identifier: bricklet?.identifier ?? Number(type),
  };
  return bricklet
    ? new SimulatedBricklet(identity, bricklet, surroundings)
    : new SimulatedDevice(identity, surroundings);
}
