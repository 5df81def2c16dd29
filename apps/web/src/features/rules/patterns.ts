import type { Rule } from "@brickdeck/protocol";
import {
  BellRing,
  Clock,
  Footprints,
  type LucideIcon,
  PencilLine,
  Thermometer,
  ToggleRight,
} from "lucide-react";
import { MINUTE } from "../plot/time-format.ts";
import { ACTIONS } from "./actions.ts";
import { CONDITIONS } from "./conditions.ts";

/** A start for a new rule. All of it can be changed. */
export interface Pattern {
  title: string;
  hint: string;
  icon: LucideIcon;
  /** Unless the user gives it one. */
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
    title: "Something else",
    hint: "Put conditions and actions together yourself.",
    icon: PencilLine,
    name: "Rule",
    rule: { when, then: [ACTIONS.on.blank] },
  },
];
