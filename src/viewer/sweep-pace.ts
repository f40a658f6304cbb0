/** So many changes in a row, one in each frame, make a sweep. */
const SWEEP_FROM = 3;

/**
 * Thins out changes of the page that come with every frame. Nobody reads that fast, and each
 * change costs a paint. The last one is made as soon as a frame has brought no other.
 */
export class SweepPace {
  // All count the same frames, so that their changes share one paint.
  private static readonly active = new Set<SweepPace>();
  private static frame = 0;
  private inARow = 0;
  private quietFrames = 0;
  private skipped: (() => void) | null = null;

  /** During a sweep, a change is made in one frame of `showsEvery`. */
  constructor(private readonly showsEvery: number) {}

  run(change: () => void, atOnce = false): void {
    if (SweepPace.active.size === 0) {
      SweepPace.frame = 1;
      requestAnimationFrame(SweepPace.watch);
    }
    SweepPace.active.add(this);
    const { frame } = SweepPace;
    this.quietFrames = 0;
    const isDue = ++this.inARow <= SWEEP_FROM || atOnce || frame % this.showsEvery === 0;
    this.skipped = isDue ? null : change;
    if (isDue) change();
  }

  cancel(): void {
    this.skipped = null;
  }

  // This may run before a frame's change or after it, so only a second call without one shows a rest.
  private static watch(): void {
    const { active } = SweepPace;
    SweepPace.frame++;
    const resting = [...active].filter((pace) => ++pace.quietFrames >= 2);
    for (const pace of resting) active.delete(pace);
    if (active.size > 0) requestAnimationFrame(SweepPace.watch);
    for (const pace of resting) {
      const { skipped } = pace;
      [pace.inARow, pace.skipped] = [0, null];
      skipped?.();
    }
  }
}
