import type { Link } from "@brickdeck/protocol";
import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { client, useCommand, useMayOperate } from "../../live/index.ts";
import { Button, confirm } from "../../ui/index.ts";

export function RemoveHostButton({ link: { address, source } }: { link: Link }): ReactElement | null {
  const mayOperate = useMayOperate();
  const { pending, run } = useCommand();
  if (source !== "setup" || !mayOperate) return null;

  async function remove(): Promise<void> {
    const message =
      "Brickdeck forgets the host and its secret. Its devices and their outputs stay as they are.";
    if (await confirm({ title: `Remove ${address}?`, message, confirmLabel: "Remove", danger: true })) {
      await run(() => client.removeHost(address));
    }
  }

  return (
    <Button aria-label={`Remove ${address}`} pending={pending} onClick={remove}>
      <Trash2 /> Remove
    </Button>
  );
}
