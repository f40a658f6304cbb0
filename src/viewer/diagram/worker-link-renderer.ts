import LinkWorker from '../../../workers/links?worker';
import type { Box } from '../../core/geometry';
import { copyForWorker } from '../../core/stepwise-copy';
import { runSlice } from '../../core/task';
import { localClient, type ServiceClient, WorkerClient, WorkerDiedError } from '../../core/worker';
import type { BitmapRequest } from '../../render/diagram/bitmap-request';
import type { Density } from '../../render/diagram/density';
import { StrokeBitmap } from '../../render/diagram/stroke-bitmap';
import type { StrokeGeometry } from '../../render/diagram/view';
import type { Sprite } from '../../render/primitives';
import type { LinkRenderer, RenderedLinks } from './link-renderer';
import { type LinkJob, LinkService } from './link-service';

/** What the page's own thread may spend on a frame of an animation. If time runs out, the frame shows fewer links. */
const AT_ONCE = { pixels: 1e6, milliseconds: 25 };

/** Keeps only what the worker needs, since all of it is copied. */
function geometryOf({ pens, dotStyles, dots, strokes }: StrokeGeometry): StrokeGeometry {
  const { offsets, points, fromDots, toDots } = strokes;
  return {
    pens,
    dotStyles,
    dots: { places: dots.places, radii: dots.radii, styles: dots.styles },
    strokes: { offsets, points, pens: strokes.pens, fromDots, toDots },
  };
}

function jobOf({ view, paints, selected, pixelRatio, only, gain }: BitmapRequest): LinkJob {
  const { size, matrix, scale, x, y } = view;
  return {
    view: { size, matrix, scale, x, y },
    paints: { pens: paints.pens },
    selected: selected && { isLit: selected.isLit, strokes: { length: selected.strokes.length } },
    pixelRatio,
    only,
    gain,
  };
}

/** Draws links on the CPU, in a worker. If that dies, the page's own thread does its work in slices. */
export class WorkerLinkRenderer implements LinkRenderer {
  readonly isSharpAtOnce = false;
  private client: ServiceClient<LinkService> = new WorkerClient<LinkService>(
    new LinkWorker({ name: 'gingham-links' }),
  );
  /** The diagram that the service holds. */
  private sent: StrokeGeometry | null = null;
  private spare: Density[] = [];

  render: LinkRenderer['render'] = async (request, supervision) => {
    const { signal, onProgress } = supervision;
    // The animation that used this memory is over.
    this.spare = [];
    try {
      await this.send(request.view.diagram, signal);
      signal.throwIfAborted();
      let progress = await this.client.call('start', jobOf(request), { signal });
      for (; !progress.isDone; progress = await this.client.call('resume', null, { signal })) {
        signal.throwIfAborted();
        onProgress?.(progress.sprite);
      }
      return progress;
    } catch (error) {
      if (signal.aborted || !(error instanceof WorkerDiedError)) throw error;
      this.client = localClient(new LinkService());
      this.sent = null;
      return this.render(request, supervision);
    }
  };

  renderNow(request: BitmapRequest): RenderedLinks {
    const coarse = { ...request, pixelRatio: 1, mostPixels: AT_ONCE.pixels };
    const bitmap = new StrokeBitmap(coarse, this.spare);
    const startedAt = performance.now();
    runSlice(bitmap.draw(), AT_ONCE.milliseconds);
    return { sprite: bitmap.toneMapped(), milliseconds: performance.now() - startedAt };
  }

  isBlank({ rgba, width }: Sprite, { left, top, right, bottom }: Box): boolean {
    for (let row = top; row < bottom; row++)
      if (rgba.subarray((row * width + left) * 4, (row * width + right) * 4).some(Boolean))
        return false;
    return true;
  }

  destroy(): void {
    this.client.end();
  }

  private async send(diagram: StrokeGeometry, signal: AbortSignal): Promise<void> {
    if (diagram === this.sent) return;
    const copy = await copyForWorker(geometryOf(diagram), signal);
    signal.throwIfAborted();
    this.sent = diagram;
    await this.client.call('setGeometry', copy);
  }
}
