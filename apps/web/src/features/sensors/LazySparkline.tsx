import { type ComponentProps, lazy, type ReactElement, Suspense } from "react";

const Sparkline = lazy(() => import("./Sparkline.tsx"));

/** A stack without sensors never loads it. */
export function LazySparkline(props: ComponentProps<typeof Sparkline>): ReactElement {
  return (
    <Suspense>
      <Sparkline {...props} />
    </Suspense>
  );
}
