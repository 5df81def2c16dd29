const PING_MS = 250;
/** Pings are answered all the time, so a silence that is longer than this is a stall. */
const STALL_MS = 1000;

/**
 * MQTT messages carry no time. To tell those that were held up, the broker is pinged: after a silence,
 * all that comes may have waited through it, until a ping that left afterwards is answered.
 */
export class Lag {
  private readonly timer: NodeJS.Timeout;
  private heardAt = performance.now();
  private pingedAt: number | undefined;
  private stall: { ms: number; endedAt: number } | undefined;

  constructor(ping: () => void) {
    this.timer = setInterval(() => {
      if (this.pingedAt !== undefined) return;
      this.pingedAt = performance.now();
      ping();
    }, PING_MS).unref();
  }

  /** For how long the packet that was last heard may have been held up. */
  get heldUpMs(): number {
    return this.stall?.ms ?? 0;
  }

  heard(answersPing: boolean): void {
    const time = performance.now();
    const silence = time - this.heardAt;
    this.heardAt = time;
    if (silence > STALL_MS) this.stall = { ms: this.heldUpMs + silence, endedAt: time };
    if (!answersPing) return;
    // A broker that was frozen itself needs a moment to read what its other clients have sent.
    if (this.stall && (this.pingedAt ?? 0) > this.stall.endedAt + PING_MS / 2) this.stall = undefined;
    this.pingedAt = undefined;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
