/** What the user does to the view. Places and distances are shares of the plot's width. */
export interface Gestures {
  zoom(factor: number, anchor: number): void;
  pan(share: number): void;
  /** A press that did not move. */
  tap(event: PointerEvent): void;
}

const DRAG_FROM_PX = 5;
const ZOOM_PER_WHEEL_PX = 0.003;
const PX_PER_WHEEL_LINE = 30;

/** Wheel, drag and pinch on `element`, until the returned function is called. */
export function listenForGestures(element: HTMLElement, gestures: () => Gestures | undefined): () => void {
  const pointers = new Map<number, number>();
  let dragging = false;
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  const placeOf = (x: number): number => (x - element.getBoundingClientRect().left) / element.clientWidth;

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PX_PER_WHEEL_LINE;
    const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (sideways) gestures()?.pan(((event.deltaX || event.deltaY) * scale) / element.clientWidth);
    else gestures()?.zoom(Math.exp(event.deltaY * scale * ZOOM_PER_WHEEL_PX), placeOf(event.clientX));
  }

  function press({ pointerId, clientX, button }: PointerEvent): void {
    if (button !== 0) return;
    dragging = pointers.size > 0;
    pointers.set(pointerId, clientX);
    element.setPointerCapture(pointerId);
  }

  function move({ pointerId, clientX }: PointerEvent): void {
    const before = pointers.get(pointerId);
    if (before === undefined || (!dragging && Math.abs(clientX - before) < DRAG_FROM_PX)) return;
    dragging = true;
    pointers.set(pointerId, clientX);
    const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
    const spread = (x: number): number => Math.max(DRAG_FROM_PX, Math.abs(x - (other ?? 0)));
    if (other === undefined) gestures()?.pan((before - clientX) / element.clientWidth);
    else gestures()?.zoom(spread(before) / spread(clientX), placeOf(other));
  }

  element.addEventListener("wheel", wheel, options);
  element.addEventListener("pointerdown", press, options);
  element.addEventListener("pointermove", move, options);
  element.addEventListener(
    "pointerup",
    (event) => pointers.delete(event.pointerId) && !dragging && gestures()?.tap(event),
    options,
  );
  element.addEventListener("pointercancel", ({ pointerId }) => pointers.delete(pointerId), options);
  return () => listening.abort();
}
