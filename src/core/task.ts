/** Long work that yields its progress, from 0 to 1, so that its caller can report it or stop. */
export type Task<Result> = Generator<number, Result, void>;

export interface Progress {
  /** What is going on, such as "Reading". */
  stage: string;
  /** From 0 to 1, or null where the total is not known. */
  fraction: number | null;
}

/** How a caller cancels long work, and hears how far it is. */
export interface Supervision<Report = Progress> {
  signal?: AbortSignal;
  onProgress?: (progress: Report) => void;
}

const SLICE_MILLISECONDS = 40;

export function runToEnd<Result>(task: Task<Result>): Result {
  return runSlice(task, Infinity).value as Result;
}

/** Runs a task until it ends or the time is up, and returns its last step. */
export function runSlice<Result>(
  task: Task<Result>,
  milliseconds: number,
): IteratorResult<number, Result> {
  const deadline = performance.now() + milliseconds;
  for (;;) {
    const step = task.next();
    if (step.done || (deadline < Infinity && performance.now() >= deadline)) return step;
  }
}

/** Runs a task in slices, between which the thread handles its other events. */
export async function runInSlices<Result>(
  task: Task<Result>,
  { signal, onProgress }: Supervision<number> = {},
  sliceMilliseconds = SLICE_MILLISECONDS,
): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    const step = runSlice(task, sliceMilliseconds);
    if (step.done) return step.value;
    onProgress?.(step.value);
    await nextEvent();
  }
}

/** Waits for the events that are queued. A timer would idle for 4 ms, or a second in a hidden tab. */
export function nextEvent(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => resume(port1.close());
    port2.postMessage(null);
  });
}

/** Reports a task's progress as the part of a longer task that lies between `from` and `to`. */
export function* withProgressRange<Result>(
  task: Task<Result>,
  from: number,
  to: number,
): Task<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

/** Wraps work that is too quick to need progress. */
export function* atOnce<Result>(compute: () => Result): Task<Result> {
  yield 0;
  return compute();
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}
