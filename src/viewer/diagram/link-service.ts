import { transfer } from 'comlink';
import type { Supervision } from '../../core/task';
import type { BitmapRequest } from '../../render/diagram/bitmap-request';
import type { Density } from '../../render/diagram/density';
import { StrokeBitmap } from '../../render/diagram/stroke-bitmap';
import { projectedView, type StrokeGeometry, type ViewTransform } from '../../render/diagram/view';
import type { Sprite } from '../../render/primitives';
import { PREVIEW_INTERVAL } from './link-renderer';
import { TimedTask } from './timed-task';

/** A request without its diagram, which the service holds already. */
export type LinkJob = Omit<BitmapRequest, 'view'> & { view: ViewTransform };

export interface LinkProgress {
  sprite: Sprite;
  isDone: boolean;
  milliseconds: number;
}

/** Runs the CPU's rasteriser in a worker. The page asks for each preview, so they cannot pile up. */
export class LinkService {
  private readonly spare: Density[] = [];
  private geometry: StrokeGeometry | null = null;
  private job: { bitmap: StrokeBitmap; drawing: TimedTask; stopping: AbortController } | null =
    null;

  setGeometry(geometry: StrokeGeometry): void {
    this.geometry = geometry;
  }

  /** Replaces the former job, and works on the new one as `resume` does. */
  start(job: LinkJob, supervision: Supervision): Promise<LinkProgress> {
    this.job?.stopping.abort();
    const view = projectedView(this.geometry!, job.view);
    const bitmap = new StrokeBitmap({ ...job, view }, this.spare);
    this.job = { bitmap, drawing: new TimedTask(bitmap.draw()), stopping: new AbortController() };
    return this.resume(null, supervision);
  }

  /** Draws until the bitmap is finished or the next preview is due. */
  async resume(_: null, { signal }: Supervision): Promise<LinkProgress> {
    const { bitmap, drawing, stopping } = this.job!;
    signal?.addEventListener('abort', () => stopping.abort());
    // Tone mapping takes a while at 4K, so previews come less often as the drawing goes on.
    const interval = Math.max(PREVIEW_INTERVAL, drawing.milliseconds / 2);
    await drawing.runFor(interval, stopping.signal);
    stopping.signal.throwIfAborted();
    const sprite = bitmap.toneMapped();
    const { isDone, milliseconds } = drawing;
    return transfer({ sprite, isDone, milliseconds }, [sprite.rgba.buffer]);
  }
}
