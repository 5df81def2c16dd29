import { type DOMAttributes, useCallback, useEffect, useRef, useState } from "react";
import { client, showFailure } from "../../live/index.ts";

/** What holds a key down: a pointer's id, or the keyboard. */
type Holder = number | "keyboard";

const isActivationKey = (key: string): boolean => key === " " || key === "Enter";

/** Plays 1 on a simulated signal for as long as any finger, the mouse or a key holds the element. */
export function useHold(
  signal: string,
  enabled: boolean,
): { held: boolean; handlers: DOMAttributes<HTMLElement> } {
  const holders = useRef(new Set<Holder>()).current;
  const [held, setHeld] = useState(false);

  function press(holder: Holder): void {
    if (!enabled) return;
    if (holders.size === 0) client.play(signal, 1).catch(showFailure);
    holders.add(holder);
    setHeld(true);
  }

  const releaseAll = useCallback((): void => {
    if (holders.size === 0) return;
    holders.clear();
    setHeld(false);
    client.play(signal, 0).catch(showFailure);
  }, [holders, signal]);

  function release(holder: Holder): void {
    if (holders.size === 1 && holders.has(holder)) releaseAll();
    else holders.delete(holder);
  }

  useEffect(() => {
    if (!enabled) return;
    const listening = new AbortController();
    for (const event of ["blur", "pagehide"])
      addEventListener(event, releaseAll, { signal: listening.signal });
    return () => {
      listening.abort();
      releaseAll();
    };
  }, [enabled, releaseAll]);

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(event): void {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press(event.pointerId);
    },
    onPointerUp: ({ pointerId }) => release(pointerId),
    onPointerCancel: ({ pointerId }) => release(pointerId),
    onKeyDown(event): void {
      if (!isActivationKey(event.key)) return;
      event.preventDefault();
      if (!event.repeat) press("keyboard");
    },
    onKeyUp: ({ key }) => isActivationKey(key) && release("keyboard"),
    // A second finger moves the focus, and must not lift the first.
    onBlur: () => release("keyboard"),
    // Screen readers and voice control send a bare click, which becomes a tap.
    onClick({ detail, nativeEvent }): void {
      if (detail > 0 || (nativeEvent as PointerEvent).pointerType === "touch") return;
      press("keyboard");
      release("keyboard");
    },
    onContextMenu: (event) => event.preventDefault(),
  };
  return { held, handlers };
}
