const DURATION = 500;

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** Eased progress, from 0 to 1, of an animation. Its clock starts with its first frame. */
export class AnimationClock {
  private start: number | undefined;

  progressAt(now: number): number {
    this.start ??= now;
    const share = Math.min(1, (now - this.start) / DURATION);
    return share * share * (3 - 2 * share);
  }
}
