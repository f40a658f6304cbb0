import { runToEnd } from '../../core/task';
import type { BitmapRequest } from '../../render/diagram/bitmap-request';
import { CurveRasteriser } from '../../render/gl/curve-rasteriser';
import type { GlContext } from '../../render/gl/gpu-support';
import { type LinkRenderer, PREVIEW_INTERVAL, type RenderedLinks } from './link-renderer';
import { TimedTask } from './timed-task';

/** Draws links on the GPU, in the viewer's own WebGL context. If that is lost, the next frame replaces it. */
export class GpuLinkRenderer implements LinkRenderer {
  readonly isSharpAtOnce = true;
  private readonly rasteriser: CurveRasteriser;
  /** Destroying the context frees all that was made in it. */
  private isContextDestroyed = false;
  private readonly listener: { cancel(): void };

  constructor(context: GlContext) {
    this.rasteriser = new CurveRasteriser(context);
    this.listener = context.on('destroy', () => (this.isContextDestroyed = true));
  }

  render: LinkRenderer['render'] = async (request, { signal, onProgress }) => {
    const drawing = new TimedTask(this.rasteriser.draw(request));
    for (;;) {
      await drawing.runFor(PREVIEW_INTERVAL, signal);
      signal.throwIfAborted();
      const sprite = this.rasteriser.toneMapped(request);
      if (drawing.isDone) return { sprite, milliseconds: drawing.milliseconds };
      onProgress?.(sprite);
      // A slow GPU that is never idle would not get round to showing the preview.
      await new Promise(requestAnimationFrame);
    }
  };

  renderNow(request: BitmapRequest): RenderedLinks {
    const startedAt = performance.now();
    runToEnd(this.rasteriser.draw(request));
    const milliseconds = performance.now() - startedAt;
    return { sprite: this.rasteriser.toneMapped(request), milliseconds };
  }

  isBlank: LinkRenderer['isBlank'] = (_, box) =>
    this.isContextDestroyed || this.rasteriser.isBlank(box);

  destroy(): void {
    this.listener.cancel();
    if (!this.isContextDestroyed) this.rasteriser.destroy();
  }
}
