import { BrickdeckError, DEFAULT_BRICKD_PORT, formatAddress, parseAddress } from "@brickdeck/protocol";
import { type FormEvent, type ReactElement, useState } from "react";
import { useLocation } from "wouter";
import { client, messageOf, useLive } from "../../live/index.ts";
import { Button, Dialog, DialogActions, Hint, Notice, TextField, toast } from "../../ui/index.ts";
import styles from "./hosts.module.css";

/** A port typed after the host wins over the port field. */
function addressOf(host: string, port: string): string {
  const { port: number } = parseAddress(
    `localhost:${port.trim() || DEFAULT_BRICKD_PORT}`,
    DEFAULT_BRICKD_PORT,
  );
  return formatAddress(parseAddress(host, number));
}

export default function ConnectDialog({
  known = "localhost",
  onClose,
}: {
  known?: string;
  onClose(): void;
}): ReactElement {
  const { host, port } = parseAddress(known, DEFAULT_BRICKD_PORT);
  const [form, setForm] = useState({ host, port: String(port), secret: "" });
  const [failure, setFailure] = useState<unknown>();
  const [pending, setPending] = useState(false);
  const simulated = useLive((state) => state.simulated);
  const [, navigate] = useLocation();

  const field = (name: keyof typeof form): Pick<Parameters<typeof TextField>[0], "value" | "onChange"> => ({
    value: form[name],
    onChange({ target }) {
      setForm({ ...form, [name]: target.value });
      setFailure(undefined);
    },
  });

  async function add(verify: boolean): Promise<void> {
    setPending(true);
    setFailure(undefined);
    try {
      const { address } = await client.addHost({
        address: addressOf(form.host, form.port),
        secret: form.secret,
        verify,
      });
      toast(verify ? `Connected to ${address}.` : `Added ${address}. Brickdeck keeps trying to reach it.`);
      if (simulated) navigate("/");
      onClose();
    } catch (error) {
      setFailure(error);
      setPending(false);
    }
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!pending) void add(true);
  }

  return (
    <Dialog title="Connect to a brickd" onClose={onClose}>
      <form className={styles.form} onSubmit={submit}>
        <div className={styles.address}>
          <TextField label="Host" placeholder="pi.local" required data-autofocus {...field("host")} />
          <TextField label="Port" inputMode="numeric" {...field("port")} />
        </div>
        <TextField label="Secret, if brickd has one" type="password" {...field("secret")} />
        <Hint>
          The gateway makes the connection, so localhost is the machine that Brickdeck runs on. The host is
          remembered.
          {simulated && " The simulation ends."}
        </Hint>
        {failure !== undefined && <Notice tone="danger">{messageOf(failure)}</Notice>}
        <DialogActions>
          {failure instanceof BrickdeckError && failure.code === "offline" && (
            <Button onClick={() => add(false)}>Add anyway</Button>
          )}
          <Button type="submit" variant="primary" pending={pending}>
            {pending ? "Connecting…" : "Connect"}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
