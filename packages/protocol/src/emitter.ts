type Listener<Arguments extends unknown[]> = (...values: Arguments) => void;

/** A typed event emitter that also runs in browsers. `on` returns the way to unsubscribe. */
export class Emitter<Events extends { [Name in keyof Events]: unknown[] }> {
  // Replaced rather than mutated, so that a listener may unsubscribe while being called.
  private readonly listeners: { [Name in keyof Events]?: Listener<Events[Name]>[] } = {};

  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    this.listeners[name] = [...(this.listeners[name] ?? []), listener];
    return () => {
      this.listeners[name] = this.listeners[name]?.filter((other) => other !== listener);
    };
  }

  protected emit<Name extends keyof Events>(name: Name, ...values: Events[Name]): void {
    for (const listener of this.listeners[name] ?? []) listener(...values);
  }
}
