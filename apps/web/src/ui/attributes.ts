export type SignalTone = "input" | "output" | "proximity";
export type Tone = SignalTone | "simulated" | "neutral" | "info" | "warning" | "danger";

export function cx(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}

/** A pending control is not `disabled`, because that would take the keyboard focus from it. */
export function pendingAttributes(pending: boolean | undefined): {
  "data-pending"?: "";
  "aria-disabled"?: true;
} {
  return pending ? { "data-pending": "", "aria-disabled": true } : {};
}
