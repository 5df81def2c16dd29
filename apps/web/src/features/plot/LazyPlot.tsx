import { type ComponentProps, lazy, type ReactElement, Suspense } from "react";

const Plot = lazy(async () => ({ default: (await import("./LanePlot.tsx")).LanePlot }));

/** The charting library is larger than the rest of the app, so a page is live before it has loaded. */
export function LazyPlot(props: ComponentProps<typeof Plot>): ReactElement {
  return (
    <Suspense>
      <Plot {...props} />
    </Suspense>
  );
}
