/** Follows whether an element is in sight: scrolled into view, in a tab that is shown. */
export class Visibility {
  /** Null until the browser has said. */
  private intersects: boolean | null = null;
  private changedAt = performance.now();

  constructor(target: Element, onChange: () => void, signal: AbortSignal) {
    const changed = (): void => {
      this.changedAt = performance.now();
      onChange();
    };
    const observer = new IntersectionObserver((entries) => {
      this.intersects = entries.at(-1)!.isIntersecting;
      changed();
    });
    observer.observe(target);
    document.addEventListener('visibilitychange', changed, { signal });
    signal.addEventListener('abort', () => observer.disconnect());
  }

  get isOutOfSight(): boolean {
    return this.intersects === false || document.hidden;
  }

  /** For how many milliseconds it has been in sight. */
  get timeInSight(): number {
    return this.intersects && !document.hidden ? performance.now() - this.changedAt : 0;
  }
}
