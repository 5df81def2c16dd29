import { MAX_RULE_PARTS } from "@brickdeck/protocol";
import { Plus, X } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { Button, Select } from "../../../ui/index.ts";
import styles from "./editor.module.css";

export interface FieldsProps<Part> {
  part: Part;
  onChange(part: Part): void;
}

interface PartListProps<Part> {
  title: string;
  /** What one part is called, and the words of the button that adds one. */
  noun: string;
  more: string;
  least?: number;
  /** The first is what a new part starts as. */
  kinds: readonly { title: string; blank: Part }[];
  kindOf(part: Part): { title: string };
  /** What a part takes along when it changes its kind. */
  convert(part: Part, blank: Part): Part;
  Fields(props: FieldsProps<Part>): ReactElement;
  parts: readonly Part[];
  onChange(parts: Part[]): void;
}

/** The conditions or actions of a rule, each with its kind and the fields of that kind. */
export function PartList<Part>(props: PartListProps<Part>): ReactElement {
  const { title, noun, more, least = 0, kinds, kindOf, convert, Fields, parts, onChange } = props;
  const adder = useRef<HTMLButtonElement>(null);
  const put = (place: number, next: Part): void =>
    onChange(parts.map((part, index) => (index === place ? next : part)));
  function remove(place: number): void {
    onChange(parts.filter((_, index) => index !== place));
    adder.current?.focus();
  }
  const add = (): void =>
    onChange([...parts, ...kinds.slice(0, 1).map(({ blank }) => blank)].slice(0, MAX_RULE_PARTS));
  return (
    <fieldset className={styles.section} aria-label={title}>
      <h3>{title}</h3>
      <div className={styles.parts}>
        {parts.map((part, place) => (
          <fieldset key={place} className={styles.part} aria-label={`${noun} ${place + 1}`}>
            <div className={styles.fields}>
              <Select
                label="Kind"
                hideLabel
                options={kinds.map((kind) => ({ value: kind.title, label: kind.title }))}
                value={kindOf(part).title}
                onChange={(chosen) =>
                  put(place, convert(part, kinds.find((kind) => kind.title === chosen)?.blank ?? part))
                }
              />
              <Fields part={part} onChange={(next) => put(place, next)} />
            </div>
            {parts.length > least && (
              <Button
                variant="ghost"
                aria-label={`Remove ${noun.toLowerCase()} ${place + 1}`}
                onClick={() => remove(place)}
              >
                <X />
              </Button>
            )}
          </fieldset>
        ))}
        <Button
          ref={adder}
          variant="ghost"
          className={styles.more}
          disabled={parts.length >= MAX_RULE_PARTS}
          onClick={add}
        >
          <Plus /> {more}
        </Button>
      </div>
    </fieldset>
  );
}
