import { isCancellation, runInSlices, runSlice, type Task } from '../../core/task';
import type { Density } from '../../render/diagram/density';
import { type BitmapRequest, StrokeBitmap } from '../../render/diagram/stroke-bitmap';
import type { DiagramView } from '../../render/diagram/view';
import type { Sprite } from '../../render/primitives';

/** In milliseconds. A bitmap that took less than `quick` is drawn afresh for each frame. */
const TIMES = { quick: 9, rest: 90, slice: 14, glimpse: 450 };

/** Keeps the bitmap of a heavy diagram. During a gesture it moves the last one, and after it draws the next in slices. */
export class ProgressiveBitmap {
  private readonly memory: Density[] = [];
  private work: { bitmap: StrokeBitmap; task: Task<void>; stopping: AbortController } | null = null;
  private last: { sprite: Sprite; view: DiagramView } | null = null;
  private cost = Infinity;
  private isDone = false;
  private timer = 0;

  constructor(private readonly onSharper: () => void) {}

  get isBusy(): boolean {
    return this.work !== null && !this.isDone;
  }

  /** The bitmap, once it is whole. */
  get sharp(): StrokeBitmap | null {
    return this.isDone ? this.work!.bitmap : null;
  }

  /** The best that there is for a request. `hurries` has it drawn at once, whatever that costs. */
  spriteFor(request: BitmapRequest, hurries: boolean): Sprite | null {
    const former = this.work?.bitmap.request;
    if (request !== former) {
      this.stop();
      const bitmap = new StrokeBitmap(request, this.memory);
      this.work = { bitmap, task: this.drawing(bitmap), stopping: new AbortController() };
      const isGesture =
        former?.view.diagram === request.view.diagram && former.view !== request.view;
      if (!isGesture || this.cost < TIMES.quick || hurries)
        runSlice(this.work.task, hurries ? Infinity : TIMES.slice);
      if (!this.isDone) this.schedule(isGesture ? TIMES.rest : 0);
    }
    if (!this.last) return null;
    const { sprite, view } = this.last;
    const factor = request.view.scale / view.scale;
    const [left, top] = [request.view.x - view.x * factor, request.view.y - view.y * factor];
    const [right, bottom] = [left + sprite.box.right * factor, top + sprite.box.bottom * factor];
    return { ...sprite, box: { left, top, right, bottom } };
  }

  /** Drops the last bitmap too, which must not stand in for an unrelated diagram. */
  forget(): void {
    this.stop();
    this.last = null;
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.work?.stopping.abort();
    this.work = null;
    this.isDone = false;
  }

  private schedule(delay: number): void {
    const { task, stopping } = this.work!;
    let shownAt = performance.now();
    const onProgress = (): void => {
      if (performance.now() - shownAt < TIMES.glimpse) return;
      this.publish();
      this.onSharper();
      shownAt = performance.now();
    };
    this.timer = window.setTimeout(() => {
      runInSlices(task, { signal: stopping.signal, onProgress }, TIMES.slice).then(
        this.onSharper,
        (error: unknown) => isCancellation(error) || reportError(error),
      );
    }, delay);
  }

  /** Draws a bitmap, and notes how long that took without the pauses. */
  private *drawing(bitmap: StrokeBitmap): Task<void> {
    let [spent, resumedAt] = [0, performance.now()];
    for (const progress of bitmap.draw()) {
      spent += performance.now() - resumedAt;
      yield progress;
      resumedAt = performance.now();
    }
    this.cost = spent + performance.now() - resumedAt;
    this.isDone = true;
    this.publish();
  }

  private publish(): void {
    const { bitmap } = this.work!;
    this.last = { sprite: bitmap.toneMapped(), view: bitmap.request.view };
  }
}
