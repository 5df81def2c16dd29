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
