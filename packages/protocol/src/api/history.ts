import type { SignalValue } from "./signals.ts";

export const MAX_HISTORY_SIGNALS = 256;
export const MAX_POINTS = 10_000;
/** Points times signals, in one request. */
export const MAX_POINTS_IN_ALL = 300_000;
export const MAX_ACTIVITY_ENTRIES = 1000;

/** In a summary, a third element says that changes just before this one are left out. */
export type Sample = [time: number, value: SignalValue, skipped?: 1];
/** Per signal: the value in force at the start of the range, then its changes. */
export type History = Record<string, Sample[]>;

/** For how long a signal has been seen at its level without a break. */
export interface Since {
  value: number;
  time: number;
  /** False where observation began at `time`, so that the level may be older. */
  edge: boolean;
}

export interface PulseStats {
  /** Rising edges, or falling ones of a signal that was asked for as `active_low`. */
  count: number;
  on_ms: number;
  /** Of the pulses that were seen from start to end. */
  shortest_ms: number | null;
  longest_ms: number | null;
}

/** Gaps count in none of these. Without any known value, the first three are null. */
export interface MeasurementStats {
  min: number | null;
  /** Each value weighs as much as the time for which it held. */
  mean: number | null;
  max: number | null;
  known_ms: number;
}

/** Where a command or change came from. */
export const ORIGINS = ["page", "api", "mqtt", "restored", "other"] as const;
export type Origin = (typeof ORIGINS)[number];

export const ACTIVITY_KINDS = ["command", "setting", "device", "link", "gateway"] as const;

export interface Activity {
  time: number;
  kind: (typeof ACTIVITY_KINDS)[number];
  /** Null for what just happened, such as a device coming or going. */
  origin: Origin | null;
  /** The token or paired screen behind it, by the name that it had then. Null where there was none. */
  by: string | null;
  /** A signal id, a UID or a host's address. */
  subject: string;
  text: string;
}

export interface ActivityFilter {
  kind?: Activity["kind"] | undefined;
  origin?: Origin | undefined;
  by?: string | undefined;
}

/** How the activity list names a token. */
export const tokenTitle = ({ id, name }: { id: string; name: string }): string => name || `Token ${id}`;

export interface HistoryUsage {
  storage: "disk" | "memory";
  bytes: number;
  /** When recording began, or where retention has cut it. */
  oldest: number | null;
  /** Only while times are so far ahead of the machine's clock that they will not meet it by themselves. */
  ahead_ms?: number;
}

export interface SetupPreview {
  changes: string[];
  warnings: string[];
}
