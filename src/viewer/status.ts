import type { Status } from './api';

/** The viewer's status, which its root element shows as `data-status`. */
export class StatusTracker {
  /** Stays true until the next load or change of state. */
  hasFailed = false;
  private status: Status = 'ready';
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly root: HTMLElement,
    private readonly onChange: (status: Status) => void,
  ) {}

  /** `isFinal` says that the final picture of the current state is drawn. */
  update(isFinal: boolean): void {
    const status = this.hasFailed ? 'error' : isFinal ? 'ready' : 'loading';
    if (status === this.status) return;
    this.root.dataset.status = this.status = status;
    if (status !== 'loading') this.stopWaiting();
    this.onChange(status);
  }

  /** Resolves when the final picture is drawn, or when `stopWaiting` is called because it never will be. */
  async whenFinal(): Promise<void> {
    if (this.status === 'loading') await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  stopWaiting(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
