import type { Palette } from "./draw.ts";

/** A canvas cannot use CSS variables, so the element resolves them for it. */
export function readPalette(element: HTMLElement): Palette {
  const resolve = (token: string): string => {
    element.style.color = `var(${token})`;
    return getComputedStyle(element).color;
  };
  return {
    input: resolve("--input-text"),
    output: resolve("--output-text"),
    proximity: resolve("--proximity-text"),
    danger: resolve("--danger-text"),
    cursor: resolve("--accent"),
    onCursor: resolve("--on-accent"),
    gap: resolve("--border"),
    text: resolve("--text-muted"),
    font: `12px ${getComputedStyle(element).fontFamily}`,
  };
}
