import type { Progress } from '../core/task';
import type { NetworkFilter } from '../graph/cut';
import type { Network } from '../graph/network';
import type { FigureFormat, FigureOptions } from '../render/export/options';
import type { LoadOptions } from './loader';
import type { Loadable } from './network-worker';
import type { ViewerState } from './state';

/** `ready` means that the final picture of the current state is drawn. */
export type Status = 'loading' | 'ready' | 'error';

/** The names under the pointer. A cell has both; a row's label has only a source, a column's only a target. */
export interface Hover {
  source: string | null;
  target: string | null;
}

/** The state to start in, and how the viewer sits in its page. */
export interface ViewerSettings extends Partial<ViewerState> {
  /**
   * For a page that scrolls. The wheel and one finger scroll the page, and Ctrl or ⌘ with the wheel,
   * or two fingers, zoom. Out of sight, the viewer gives up its WebGL context. False by default.
   */
  embedded?: boolean;
}

export interface ViewerEvents {
  /** The selected names, whenever they change. */
  select: string[];
  hover: Hover | null;
  change: Readonly<ViewerState>;
  /** A new network, as soon as it is read. */
  load: Network;
  /** Null when the work is over. */
  progress: Progress | null;
  status: Status;
  error: Error;
}

export interface Viewer {
  readonly state: Readonly<ViewerState>;
  readonly network: Network | null;
  /**
   * Shows a network, and resolves when its final picture is drawn. Rejects with a `ReadError` for a
   * bad file, or an `AbortError` if cancelled or overtaken; what was on screen then stays.
   */
  load(input: Loadable, options?: LoadOptions & NetworkFilter): Promise<Network>;
  /** Stops a `load` that is still reading. */
  cancel(): void;
  update(change: Partial<ViewerState>): void;
  /** Flies to the named nodes, or with no names to the whole picture. */
  reveal(names?: readonly string[]): void;
  /** Returns a function that removes the listener. */
  on<Name extends keyof ViewerEvents>(
    name: Name,
    listener: (value: ViewerEvents[Name]) => void,
  ): () => void;
  /** Removes the viewer, and releases its WebGL context, workers and listeners. */
  destroy(): void;
}

export type ExportFormat = FigureFormat | 'gingham';

/** What `createViewer` returns. Its `load` also opens a file or a URL whose name ends in `.gingham`. */
export interface PublicViewer extends Viewer {
  /** The final picture of the current state as a figure, or with its data as a workspace. */
  export(format: ExportFormat, options?: FigureOptions): Promise<File>;
}
