import { Plug } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { useLive } from "../../live/index.ts";
import { Button, type ButtonProps } from "../../ui/index.ts";

const ConnectDialog = lazy(() => import("./ConnectDialog.tsx"));

export function ConnectButton({ variant }: Pick<ButtonProps, "variant">): ReactElement {
  const [open, setOpen] = useState(false);
  const live = useLive(({ connection }) => connection === "live");
  return (
    <>
      <Button variant={variant} disabled={!live} onClick={() => setOpen(true)}>
        <Plug /> Connect to a brickd
      </Button>
      <Suspense>{open && <ConnectDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
