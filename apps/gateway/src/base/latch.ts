/** A promise that whoever holds it can fulfil. Node 20 lacks `Promise.withResolvers`. */
export class Latch {
  open: () => void = () => {};
  readonly opened = new Promise<void>((resolve) => {
    this.open = resolve;
  });
}
