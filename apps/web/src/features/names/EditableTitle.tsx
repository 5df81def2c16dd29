import { Pencil } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useMayOperate, useName } from "../../live/index.ts";
import { Button, Row } from "../../ui/index.ts";
import { NameField } from "./NameField.tsx";

/** A heading that turns into a field. */
export function EditableTitle({ of, fallback }: { of: string; fallback: string }): ReactElement {
  const [stage, setStage] = useState<"shown" | "editing" | "edited">("shown");
  const name = useName(of);
  const mayOperate = useMayOperate();
  if (!mayOperate) return <Row>{name ?? fallback}</Row>;
  if (stage === "editing")
    return (
      <NameField
        of={of}
        label="Device name"
        hideLabel
        autoFocus
        placeholder={fallback}
        onDone={() => setStage("edited")}
      />
    );
  return (
    <Row>
      {name ?? fallback}
      <Button
        variant="ghost"
        aria-label="Rename"
        autoFocus={stage === "edited"}
        onClick={() => setStage("editing")}
      >
        <Pencil />
      </Button>
    </Row>
  );
}
