import type { ReactElement } from "react";
import { ConfirmHost, ToastHost } from "../ui/index.ts";

export function App(): ReactElement {
  return (
    <>
      <ConfirmHost />
      <ToastHost />
    </>
  );
}
