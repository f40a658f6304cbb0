import { runInSlices, type Task } from '../../core/task';

const SLICE_MILLISECONDS = 12;

/** A task that is run for a while at a time, and adds up how long it has worked. */
export class TimedTask {
  milliseconds = 0;
  isDone = false;

  constructor(private readonly task: Task<void>) {}

  /** Works until the task ends or the time is up. The thread handles its other events meanwhile. */
  runFor(milliseconds: number, signal?: AbortSignal): Promise<void> {
    const steps = this.stepsUntil(performance.now() + milliseconds);
    return runInSlices(steps, { signal }, SLICE_MILLISECONDS);
  }

  private *stepsUntil(deadline: number): Task<void> {
    for (;;) {
      const startedAt = performance.now();
      const step = this.task.next();
      const now = performance.now();
      this.milliseconds += now - startedAt;
      this.isDone = step.done === true;
      if (step.done || now >= deadline) return;
      yield step.value;
    }
  }
}
