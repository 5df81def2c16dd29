/** Draws a frame, and says in how many milliseconds the picture will differ; Infinity if it stands still. */
export type Paint = () => number;

const ONE_FRAME_MS = 17;

/** Paints only when a pixel would move, and never while the element is out of sight. */
export class FrameLoop {
  private readonly observer: IntersectionObserver;
  private visible = false;
  private frame: number | undefined;
  private timer: number | undefined;
  private due = Number.POSITIVE_INFINITY;

  constructor(
    element: Element,
    private readonly paint: Paint,
  ) {
    this.observer = new IntersectionObserver((entries) => {
      this.visible = entries.at(-1)?.isIntersecting ?? false;
      this.request();
    });
    this.observer.observe(element);
  }

  /** Asks for a frame within `delayMs`. A hidden tab gets no animation frames, which halts the loop. */
  request(delayMs = 0): void {
    const due = performance.now() + delayMs;
    if (!this.visible || this.frame !== undefined || due >= this.due) return;
    clearTimeout(this.timer);
    this.due = due;
    if (delayMs < ONE_FRAME_MS) this.nextFrame();
    else this.timer = window.setTimeout(() => this.nextFrame(), delayMs);
  }

  stop(): void {
    this.visible = false;
    this.observer.disconnect();
    clearTimeout(this.timer);
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }

  private nextFrame(): void {
    this.frame = requestAnimationFrame(() => {
      this.frame = undefined;
      this.due = Number.POSITIVE_INFINITY;
      this.request(this.paint());
    });
  }
}
