/** So many changes in a row, one in each frame, make a sweep. */
const SWEEP_FROM = 3;

/**
 * Thins out changes of the page that come with every frame. Nobody reads that fast, and each
 * change costs a paint. The last one is made as soon as a frame has brought no other.
 */
export class SweepPace {
  private inARow = 0;
  private quietFrames = 0;
  private skipped: (() => void) | null = null;

  /** During a sweep, one change in `showsEvery` is made. */
  constructor(private readonly showsEvery: number) {}

  run(change: () => void, atOnce = false): void {
    if (this.inARow++ === 0) requestAnimationFrame(this.watch);
    this.quietFrames = 0;
    const isDue = atOnce || this.inARow <= SWEEP_FROM || this.inARow % this.showsEvery === 0;
    this.skipped = isDue ? null : change;
    if (isDue) change();
  }

  cancel(): void {
    this.skipped = null;
  }

  // This may run before a frame's change or after it, so only a second call without one shows a rest.
  private readonly watch = (): void => {
    if (++this.quietFrames < 2) return void requestAnimationFrame(this.watch);
    this.inARow = 0;
    this.skipped?.();
    this.skipped = null;
  };
}
