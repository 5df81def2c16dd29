import { type RefObject, useLayoutEffect, useRef, useState } from "react";

/** The size of the element that gets the ref; zero until it is laid out. */
export function useSize<Box extends HTMLElement>(): [
  RefObject<Box | null>,
  { width: number; height: number },
] {
  const ref = useRef<Box>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setSize({ width: entry?.contentRect.width ?? 0, height: entry?.contentRect.height ?? 0 }),
    );
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
