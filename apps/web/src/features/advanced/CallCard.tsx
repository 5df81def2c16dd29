import {
  type BrickletDefinition,
  checkArguments,
  type Device,
  describeField,
  type Field,
  type FunctionDefinition,
  isAtLeast,
} from "@brickdeck/protocol";
import { type FormEvent, type ReactElement, useState } from "react";
import { client, messageOf, useMayOperate } from "../../live/index.ts";
import { Button, Card, Hint, Notice, Row, Select, TextField } from "../../ui/index.ts";
import styles from "./advanced.module.css";
import { firstText, formatValues, readText } from "./arguments.ts";

export function CallCard({
  device,
  bricklet,
}: {
  device: Device;
  bricklet: BrickletDefinition;
}): ReactElement {
  const [name, setName] = useState("get_identity");
  const options = Object.entries(bricklet.functions).map(([value, { since }]) => {
    const disabled = !isAtLeast(device.firmware_version, since);
    return { value, label: disabled ? `${value} (needs firmware ${since?.join(".")})` : value, disabled };
  });
  return (
    <Card title="Call a function">
      <Select<string> label="Function" options={options} value={name} onChange={setName} />
      <CallForm
        key={name}
        device={device}
        name={name}
        definition={bricklet.functions[name] as FunctionDefinition}
      />
    </Card>
  );
}

function CallForm({
  device,
  name,
  definition,
}: {
  device: Device;
  name: string;
  definition: FunctionDefinition;
}): ReactElement {
  const fields = Object.entries(definition.request);
  const [texts, setTexts] = useState(() =>
    Object.fromEntries(fields.map(([key, field]) => [key, firstText(field)])),
  );
  const mayOperate = useMayOperate();
  const [outcome, setOutcome] = useState<{ answer?: string; error?: string } | "pending">({});

  async function call(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (outcome === "pending") return;
    setOutcome("pending");
    try {
      const input = Object.fromEntries(
        fields.map(([key, field]) => [key, readText(field, texts[key] ?? "")]),
      );
      const answer = await client.call(device.uid, name, checkArguments(name, definition.request, input));
      setOutcome({ answer: formatValues(answer).replaceAll("  ", "\n") || "Acknowledged." });
    } catch (error) {
      setOutcome({ error: messageOf(error) });
    }
  }

  const writes = !/^(get|read)_/.test(name);
  const { answer, error } = outcome === "pending" ? {} : outcome;
  return (
    <form className={styles.form} onSubmit={call}>
      {fields.map(([key, field]) => (
        <Argument
          key={key}
          name={key}
          field={field}
          text={texts[key] ?? ""}
          onChange={(text) => setTexts({ ...texts, [key]: text })}
        />
      ))}
      {writes && (
        <Hint>A call goes to the device as it is, with no question asked. It can move outputs.</Hint>
      )}
      <Row>
        <Button
          type="submit"
          variant="primary"
          disabled={writes && !mayOperate}
          pending={outcome === "pending"}
        >
          Call
        </Button>
      </Row>
      {error && <Notice tone="danger">{error}</Notice>}
      <output className={styles.answer}>{answer}</output>
    </form>
  );
}

function Argument({
  name,
  field,
  text,
  onChange,
}: {
  name: string;
  field: Field;
  text: string;
  onChange(text: string): void;
}): ReactElement {
  const symbols =
    field.symbols &&
    Object.entries(field.symbols.values).map(([label, raw]) => ({ value: String(raw), label }));
  const choices = (field.type === "bool" ? ["false", "true"] : field.choices)?.map((value) => ({
    value,
    label: value,
  }));
  const options = field.count ? undefined : (symbols ?? choices);
  if (options) return <Select label={name} options={options} value={text} onChange={onChange} />;
  return (
    <div className={styles.argument}>
      <TextField
        label={name}
        unit={field.unit}
        value={text}
        onChange={({ target }) => onChange(target.value)}
      />
      <Hint>{describeField(field)}</Hint>
    </div>
  );
}
