import { PIN_KINDS, TILE_COLOURS } from "@brickdeck/protocol";
import { Fragment, type ReactElement } from "react";
import { Button, Row, Select, TextField } from "../../ui/index.ts";
import { type Look, wiredLook } from "../tiles/look.ts";
import { useIsOutput } from "../tiles/useIsOutput.ts";
import { useTileWiring } from "../tiles/useTileWiring.ts";
import styles from "./boards.module.css";

const COLOURS = TILE_COLOURS.map((value) => ({ value, label: value }));
const STATES = [
  { text: "on_text", colour: "on_colour", plain: "On" },
  { text: "off_text", colour: "off_colour", plain: "Off" },
] as const;

interface Props {
  signal: string;
  /** Without it the tile follows what is wired. */
  own: Look | undefined;
  onChange(own: Look | undefined): void;
}

/** An indicator's words and colours, each asked for by the state that it stands for. */
export function LookFields({ signal, own, onChange }: Props): ReactElement {
  const wiring = useTileWiring(signal);
  const wired = wiredLook(wiring, useIsOutput(signal));
  const look = own ?? wired;
  return (
    <>
      <div className={styles.form}>
        {STATES.map(({ text, colour, plain }) => {
          const state = (wired[text] || plain).toLowerCase();
          return (
            <Fragment key={text}>
              <TextField
                label={`Words when ${state}`}
                placeholder={plain}
                value={look[text]}
                onChange={({ target }) => onChange({ ...look, [text]: target.value })}
              />
              <Select
                label={`Colour when ${state}`}
                options={COLOURS}
                value={look[colour]}
                onChange={(chosen) => onChange({ ...look, [colour]: chosen })}
              />
            </Fragment>
          );
        })}
      </div>
      {own && wiring.kind && (
        <Row>
          <Button onClick={() => onChange(undefined)}>
            Use the look of its kind: {PIN_KINDS[wiring.kind].title}
          </Button>
        </Row>
      )}
    </>
  );
}
