import type { ReactElement } from "react";
import { Button } from "./Button.tsx";
import { FileButton } from "./FileButton.tsx";

/** Adds or removes the user's own certificate authority. `pem` is empty without one. */
export function AuthorityButton({
  pem,
  onChange,
}: {
  pem: string;
  onChange(pem: string): void;
}): ReactElement {
  if (pem) return <Button onClick={() => onChange("")}>Remove own authority</Button>;
  return <FileButton onFile={async (file) => onChange(await readPem(file))}>Add own authority</FileButton>;
}

/** A PEM file is ASCII, so this also reads UTF-16. */
async function readPem(file: File): Promise<string> {
  return (await file.text()).replace(/[^ -~\r\n]/g, "").replace(/\r\n?/g, "\n");
}
