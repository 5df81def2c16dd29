import type { ReactNode } from "react";
import { useMayOperate } from "./session.ts";

/** Anyone else still sees the values of the controls within, but cannot work them. It adds no box to the layout. */
export function ForOperators({ children }: { children: ReactNode }): ReactNode {
  if (useMayOperate()) return children;
  return (
    <fieldset disabled style={{ display: "contents" }}>
      {children}
    </fieldset>
  );
}
