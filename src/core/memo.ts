import { retainBuffers } from './buffers';
import { atOnce, runToEnd, type Task } from './task';

/** The results that were used last are always kept, so that one picture never evicts its own parts. */
const RECENT_COUNT = 12;
/** Of the older results, those are kept that took longest to compute, within these limits. */
const OLDER = { count: 16, bytes: 64e6 };

interface Entry {
  task: Task<unknown>;
  result?: [unknown];
  milliseconds: number;
  /** Infinite until the task is done, since a suspended task's memory is unknown. */
  bytes: number;
}

/** Remembers results by key. A task that was abandoned resumes where it stopped. */
export class Memo {
  /** From the least recently used. */
  private readonly entries = new Map<string, Entry>();

  isDone(key: string): boolean {
    return this.entries.get(key)?.result !== undefined;
  }

  *run<Result>(key: string, start: () => Task<Result>): Task<Result> {
    const entry = this.entries.get(key) ?? { task: start(), milliseconds: 0, bytes: Infinity };
    this.entries.delete(key);
    this.entries.set(key, entry);
    this.evict();
    while (!entry.result) {
      const began = performance.now();
      let step: IteratorResult<number, unknown>;
      try {
        step = entry.task.next();
      } catch (error) {
        this.entries.delete(key);
        throw error;
      }
      entry.milliseconds += performance.now() - began;
      if (step.done)
        Object.assign(entry, { result: [step.value], bytes: retainBuffers(step.value) });
      else yield step.value;
    }
    return entry.result[0] as Result;
  }

  get<Result>(key: string, compute: () => Result): Result {
    return runToEnd(this.run(key, () => atOnce(compute)));
  }

  private evict(): void {
    if (this.entries.size <= RECENT_COUNT) return;
    const older = [...this.entries].slice(0, -RECENT_COUNT);
    const room = { ...OLDER };
    for (const [key, { bytes }] of older.sort(([, a], [, b]) => b.milliseconds - a.milliseconds)) {
      if (room.count === 0 || bytes > room.bytes) this.entries.delete(key);
      else Object.assign(room, { count: room.count - 1, bytes: room.bytes - bytes });
    }
  }
}
