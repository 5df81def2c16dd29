import type { Rule } from "@brickdeck/protocol";
import {
  Bell,
  BellRing,
  Clock,
  DoorOpen,
  Footprints,
  Gauge,
  type LucideIcon,
  PencilLine,
  Thermometer,
  ToggleRight,
  Unplug,
} from "lucide-react";
import { MINUTE } from "../plot/time-format.ts";
import { ACTIONS } from "./actions.ts";
import { CONDITIONS } from "./conditions.ts";

/** A start for a new rule. All of it can be changed. */
export interface Pattern {
  title: string;
  hint: string;
  icon: LucideIcon;
  /** Unless the user gives it one. `{input}` stands for the name of what it watches. */
  name: string;
  rule: Rule;
}

const when = [CONDITIONS.state.blank];
const follow = [ACTIONS.follow.blank];

export const PATTERNS: readonly Pattern[] = [
  {
    title: "A button toggles",
    hint: "One press for on, the next for off.",
    icon: ToggleRight,
    name: "Button",
    rule: { when, then: [ACTIONS.toggle.blank] },
  },
  {
    title: "A motion light",
    hint: "On while somebody moves, and a little longer.",
    icon: Footprints,
    name: "Motion light",
    rule: { when, stay_ms: 2 * MINUTE, then: follow },
  },
  {
    title: "A chime",
    hint: "One short pulse for each ring.",
    icon: BellRing,
    name: "Chime",
    rule: { when, then: [ACTIONS.pulse.blank] },
  },
  {
    title: "A thermostat",
    hint: "On below one value, off above another.",
    icon: Thermometer,
    name: "Thermostat",
    rule: { when: [{ signal: "", below: 19, until: 21 }], then: follow },
  },
  {
    title: "A time switch",
    hint: "On between two times, on the days you choose.",
    icon: Clock,
    name: "Time switch",
    rule: { when: [{ from: "06:00", to: "06:20" }], then: follow },
  },
  {
    title: "The bell",
    hint: "Every screen wakes and chimes.",
    icon: Bell,
    name: "{input}",
    rule: { when, then: [{ do: "alert", sound: "chime" }] },
  },
  {
    title: "A door left open",
    hint: "An alert after some minutes, until it is shut.",
    icon: DoorOpen,
    name: "{input} left open",
    rule: { when, for_ms: 5 * MINUTE, then: [{ do: "alert", sound: "alarm" }] },
  },
  {
    title: "A value out of range",
    hint: "An alert while it is too high or too low.",
    icon: Gauge,
    name: "{input} out of range",
    rule: {
      when: [CONDITIONS.limit.blank, { signal: "", below: Number.NaN }],
      for_ms: MINUTE,
      then: [ACTIONS.alert.blank],
    },
  },
  {
    title: "A device or link is away",
    hint: "An alert when it has been silent for some minutes.",
    icon: Unplug,
    name: "No word from {input}",
    rule: { when: [{ signal: "", is: "unknown" }], for_ms: 5 * MINUTE, then: [ACTIONS.alert.blank] },
  },
  {
    title: "Something else",
    hint: "Put conditions and actions together yourself.",
    icon: PencilLine,
    name: "Rule",
    rule: { when, then: [ACTIONS.on.blank] },
  },
];
