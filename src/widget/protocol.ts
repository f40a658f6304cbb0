// What passes between python/src/gingham and the widget.

import type { FigureOptions } from '../render/export/options';
import type { ExportFormat } from '../viewer/api';

/** A file's bytes, or its address. */
export type WidgetFile = string | { name: string; content: DataView<ArrayBuffer> };

export interface WidgetInput {
  files: WidgetFile[];
  /** The table of nodes, gene sets and the like, by their option. */
  tables: Record<string, WidgetFile>;
  /** The options of reading. */
  options: Record<string, unknown>;
}

/** The last value of one key of the state. Its writer is a view's id, or null for Python. */
export interface StateEntry {
  value: unknown;
  revision: number;
  writer: string | null;
}

/** The traits, which only Python writes. */
export interface Traits {
  height: number;
  _input: WidgetInput;
  _state: Record<string, StateEntry>;
  /** A reference to the widget that holds the program. */
  _program: string;
  _program_digest: string;
  /** How the address of this viewer's still picture ends. */
  _still_mark: string;
}

export type FileFormat = ExportFormat | 'html';

export type PythonQuestion = { revision: number } & (
  | { ask: 'order' | 'modules' | 'info' }
  | { ask: 'file'; format: FileFormat; options: FigureOptions }
);

export type FromPython =
  ({ kind: 'question'; id: string } & PythonQuestion) | { kind: 'program'; name: string };

export type ToPython =
  /** `seen` is the last revision that the view has applied, and `serial` counts its reports. */
  | { kind: 'state'; writer: string; seen: number; serial: number; changes: object }
  | { kind: 'error'; message: string | null }
  | { kind: 'still'; width: number }
  | { kind: 'no still'; message: string }
  | { kind: 'program'; name: string }
  | { kind: 'working'; id: string }
  | { kind: 'answer'; id: string; value?: unknown; error?: string };

export interface WidgetAnswer {
  value?: unknown;
  body?: Blob;
}

/** The widget's end of the connection to Python. */
export interface Kernel {
  get<Name extends keyof Traits>(name: Name): Traits[Name];
  watch(name: keyof Traits, listener: () => void, signal: AbortSignal): void;
  send(message: ToPython, body?: Blob): void;
  /** Fetches the text of a program that the package carries. */
  program(name: 'widget' | 'page'): Promise<string>;
}

/** One viewer with its panels. */
export interface WidgetView {
  answer(question: PythonQuestion): Promise<WidgetAnswer>;
  destroy(): void;
}

export interface Program {
  startWidget(host: HTMLElement, kernel: Kernel, styles: string): WidgetView;
}

/** The app keeps its state in its modules, so each view runs them anew. */
export interface ProgramModule {
  instantiate(): Program;
  styles: string;
}
