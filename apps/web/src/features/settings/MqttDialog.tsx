import { type BodyOf, type MqttConfig, splitBrokerUrl } from "@brickdeck/protocol";
import { type FormEvent, type ReactElement, useState } from "react";
import { merge, messageOf, saveChange, saveNew } from "../../live/index.ts";
import {
  AuthorityButton,
  Button,
  Dialog,
  DialogActions,
  Hint,
  Notice,
  Stack,
  TextField,
} from "../../ui/index.ts";

export function MqttDialog({
  config,
  onClose,
}: {
  config: MqttConfig | undefined;
  onClose(): void;
}): ReactElement {
  const [form, setForm] = useState({
    url: "",
    username: "",
    password: "",
    prefix: "tinkerforge",
    name: "",
    ca: "",
    ...config,
  });
  const [base] = useState(config);
  const [failure, setFailure] = useState<unknown>();

  const field = (
    key: "url" | "username" | "password" | "prefix" | "name",
  ): Pick<Parameters<typeof TextField>[0], "value" | "onChange"> => ({
    value: form[key],
    onChange: ({ target }) => setForm({ ...form, [key]: target.value }),
  });

  function submit(event: FormEvent): void {
    event.preventDefault();
    const { url, username, password } = splitBrokerUrl(form.url);
    const optional = {
      username: form.username || username,
      password: form.password || password,
      name: form.name || undefined,
      ca: form.ca || undefined,
    };
    const mine = { ...form, url, ...optional, username: optional.username || undefined };
    const saved = base
      ? saveChange("/mqtt", {}, "the same part of the broker", (theirs) =>
          merge<BodyOf<"PUT /mqtt">>(base, mine, theirs),
        )
      : saveNew("/mqtt", {}, mine);
    saved.then(onClose, setFailure);
  }

  return (
    <Dialog title="MQTT broker" onClose={onClose}>
      <form onSubmit={submit}>
        <Stack>
          <TextField
            label="Address"
            placeholder="mqtt://broker.local"
            required
            data-autofocus
            {...field("url")}
          />
          <TextField label="User" autoComplete="off" {...field("username")} />
          <TextField
            label="Password"
            type="password"
            autoComplete="new-password"
            placeholder={config && "Unchanged"}
            {...field("password")}
          />
          <TextField label="Prefix of the vendor's topics" {...field("prefix")} />
          <TextField label="Name of this gateway" placeholder="The machine's name" {...field("name")} />
          <Hint>For TLS, begin the address with mqtts://.</Hint>
          {failure !== undefined && <Notice tone="danger">{messageOf(failure)}</Notice>}
          <DialogActions>
            <AuthorityButton pem={form.ca ?? ""} onChange={(ca) => setForm({ ...form, ca })} />
            <Button type="submit" variant="primary">
              Save
            </Button>
          </DialogActions>
        </Stack>
      </form>
    </Dialog>
  );
}
