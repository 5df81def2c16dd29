/** Allows a burst, and after it a steady rate. */
export class Allowance {
  private left: number;
  private countedAt = performance.now();

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
  ) {
    this.left = burst;
  }

  take(): boolean {
    const time = performance.now();
    this.left = Math.min(this.burst, this.left + ((time - this.countedAt) * this.perSecond) / 1000);
    this.countedAt = time;
    if (this.left < 1) return false;
    this.left--;
    return true;
  }
}

const MAX_KEYS = 10_000;

/** One allowance for each key, such as a client's address. */
export class Allowances {
  private readonly byKey = new Map<string, Allowance>();

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
  ) {}

  take(key: string): boolean {
    if (this.byKey.size >= MAX_KEYS && !this.byKey.has(key)) this.byKey.clear();
    const allowance = this.byKey.get(key) ?? new Allowance(this.burst, this.perSecond);
    this.byKey.set(key, allowance);
    return allowance.take();
  }
}
