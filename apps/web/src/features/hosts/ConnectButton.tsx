import { KeyRound, Plug } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { useLive, useMayOperate } from "../../live/index.ts";
import { Button } from "../../ui/index.ts";

const ConnectDialog = lazy(() => import("./ConnectDialog.tsx"));

/** With an `address`, it changes the secret of that host. */
export function ConnectButton({ address }: { address?: string }): ReactElement {
  const [open, setOpen] = useState(false);
  const mayOperate = useMayOperate();
  const live = useLive(({ connection }) => connection === "live");
  return (
    <>
      <Button
        aria-label={address && `Change the secret of ${address}`}
        disabled={!live || !mayOperate}
        onClick={() => setOpen(true)}
      >
        {address ? <KeyRound /> : <Plug />} {address ? "Secret" : "Connect to a brickd"}
      </Button>
      <Suspense>{open && <ConnectDialog known={address} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
