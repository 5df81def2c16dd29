import type { ReactElement } from "react";
import { client, useCommand, useSignal } from "../../live/index.ts";
import { Switch } from "../../ui/index.ts";

export function OutputSwitch({ signal, label }: { signal: string; label: string }): ReactElement {
  const value = useSignal(signal);
  const { pending, run } = useCommand();
  return (
    <Switch
      label={label}
      hideLabel
      tone="output"
      checked={value === null ? undefined : value === 1}
      pending={pending}
      onChange={(high) => run(() => client.set(signal, high ? 1 : 0))}
    />
  );
}
