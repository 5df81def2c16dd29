import type {
  BrickletDefinition,
  FunctionName,
  Level,
  RequestOf,
  ResponseOf,
  Settings,
} from "@brickdeck/protocol";

export type Send<B extends BrickletDefinition> = <Name extends FunctionName<B>>(
  name: Name,
  args: RequestOf<B, Name>,
) => Promise<ResponseOf<B, Name>>;

/** A device as drivers see it, their own or a neighbour. */
export interface ReadableDevice<B extends BrickletDefinition = BrickletDefinition> {
  readonly uid: string;
  readonly position: string;
  readonly settings: Readonly<Settings>;
  /** Calls a getter. */
  readonly ask: Send<B>;
  /** Reads the keys again, now. It never fails: the polls go on anyway. */
  refresh(keys: readonly string[]): Promise<void>;
  /** Like `refresh`, for a write that depends on the answer: it fails if a key could not be read. */
  confirm(keys: readonly string[]): Promise<void>;
}

/** Adds a setter to the packets of a command. It goes `through` the Bricklet that holds a group, if one is named. */
export type Plan<B extends BrickletDefinition> = <Name extends FunctionName<B>>(
  name: Name,
  args: RequestOf<B, Name>,
  through?: ReadableDevice,
) => void;

/** Sends a setter and reads its effect back. */
export interface Writer<B extends BrickletDefinition> {
  readonly send: Send<B>;
  /** The level at which the load on an output is off. */
  offLevel(subject: string): Level;
}
