import { type ReactElement, useEffect, useRef } from "react";
import { useSize, useTheme } from "../../ui/index.ts";
import { FrameLoop } from "../plot/frame-loop.ts";
import { readPalette } from "../plot/palette.ts";
import { drawTrace, type Picture } from "./draw-trace.ts";
import styles from "./plot.module.css";

/** Fills its parent. Out of sight it is seldom painted. */
export function TraceCanvas(picture: Picture): ReactElement {
  const [canvas, size] = useSize<HTMLCanvasElement>();
  const latest = useRef({ picture, size });
  const loop = useRef<FrameLoop>(undefined);

  useEffect(() => {
    const element = canvas.current;
    const pen = element?.getContext("2d");
    if (!element || !pen) return;
    let palette = readPalette(element);
    const frames = new FrameLoop(element, () => {
      const { picture, size } = latest.current;
      const [width, height] = [
        Math.round(size.width * devicePixelRatio),
        Math.round(size.height * devicePixelRatio),
      ];
      if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
      pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      drawTrace(pen, size, palette, picture);
      return Number.POSITIVE_INFINITY;
    });
    loop.current = frames;
    const unsubscribe = useTheme.subscribe(() => {
      palette = readPalette(element);
      frames.request();
    });
    return () => {
      unsubscribe();
      frames.stop();
    };
  }, [canvas]);

  useEffect(() => {
    latest.current = { picture, size };
    loop.current?.request();
  }, [picture, size]);

  return <canvas ref={canvas} className={styles.canvas} />;
}
