import { problem, viewer } from '../app/model';
import { isSame, type StateKey } from '../app/share/changes';
import { DEFAULT_STATE, type ViewerState } from '../viewer/state';
import { uniqueId } from './connection';
import { onPageTheme, themeBehind } from './page-theme';
import type { StateEntry, Kernel } from './protocol';
import { unknownNamesIn } from './unknown-names';

/** A gesture is reported when it rests. */
const REST_MILLISECONDS = 80;

/**
 * Keeps the viewer's state and Python's alike. Each value has a revision, and each report says which
 * it has seen, so a report that waited behind a running cell cannot undo what that cell assigned.
 */
export class SharedState {
  /** The last revision that was applied. */
  seen = 0;
  /** Why an assignment was not applied, until Python has been told. */
  refusal: string | null = null;
  private readonly id = uniqueId();
  /** The state as Python has it. Its theme may be `auto`, where the viewer's is that of the page. */
  private known: ViewerState = DEFAULT_STATE;
  private serial = 0;
  private timer = 0;
  private isLoaded = false;
  private complaint: string | null = null;

  constructor(
    private readonly kernel: Kernel,
    private readonly host: HTMLElement,
    signal: AbortSignal,
  ) {
    kernel.watch('_state', () => this.isLoaded && this.catchUp(), signal);
    onPageTheme(host, () => this.followTheme(), signal);
    viewer.on('change', () => {
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.report(), REST_MILLISECONDS);
    });
    signal.addEventListener('abort', () => clearTimeout(this.timer));
  }

  get theme(): ViewerState['theme'] {
    return this.known.theme;
  }

  /** The state to load the network in. What is assigned meanwhile waits for it. */
  start(): Partial<ViewerState> {
    const keys = this.applyNewEntries();
    const state = Object.fromEntries(keys.map((key) => [key, viewer.state[key]]));
    // The load sets its own state just after this event.
    viewer.on('load', () =>
      queueMicrotask(() => {
        this.isLoaded = true;
        problem.value ??= this.refusal;
        this.catchUp(keys.splice(0));
      }),
    );
    return state;
  }

  /** Tells Python what differs from the state that it has. */
  report(): void {
    if (!this.isLoaded) return;
    const state = { ...viewer.state, theme: this.known.theme };
    const changed = Object.entries(state).filter(
      ([key, value]) => !isSame(value, this.known[key as StateKey]),
    );
    if (changed.length === 0) return;
    this.known = state;
    const { id: writer, seen } = this;
    const changes = Object.fromEntries(changed);
    this.kernel.send({ kind: 'state', writer, seen, serial: ++this.serial, changes });
  }

  private catchUp(earlier: StateKey[] = []): void {
    const keys = [...earlier, ...this.applyNewEntries()];
    if (keys.length === 0) return;
    const unknown = unknownNamesIn(viewer.network!, viewer.state, keys);
    if (problem.value === null || problem.value === this.complaint)
      problem.value = this.complaint = this.refusal ?? unknown;
  }

  /** Applies them in the order of their revisions, since a change of one key may reset another. */
  private applyNewEntries(): StateKey[] {
    const entries = Object.entries(this.kernel.get('_state')) as [StateKey, StateEntry][];
    const fresh = entries.filter(([, { revision }]) => revision > this.seen);
    this.seen = Math.max(this.seen, ...fresh.map(([, { revision }]) => revision));
    const others = fresh.filter(([, { writer }]) => writer !== this.id);
    const revisions = [...new Set(others.map(([, { revision }]) => revision))];
    for (const revision of revisions.sort((a, b) => a - b)) {
      const together = others.filter(([, entry]) => entry.revision === revision);
      this.apply(Object.fromEntries(together.map(([key, { value }]) => [key, value])));
    }
    this.followTheme();
    return others.map(([key]) => key);
  }

  private apply(change: Partial<ViewerState>): void {
    this.known = { ...this.known, ...change };
    try {
      viewer.update({ ...change, theme: undefined });
      if (this.isLoaded) this.refusal = null;
    } catch (error) {
      this.refusal = (error as Error).message;
      // Python gets its former values back.
      queueMicrotask(() => this.report());
    }
  }

  private followTheme(): void {
    const theme = this.theme === 'auto' ? themeBehind(this.host) : this.theme;
    if (theme !== viewer.state.theme) viewer.update({ theme });
  }
}
