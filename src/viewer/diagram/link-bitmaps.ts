import type { Point } from '../../core/geometry';
import type { BitmapRequest } from '../../render/diagram/bitmap-request';
import type { DiagramHighlight } from '../../render/diagram/highlight';
import { MOST_HOVERED_LINES } from '../../render/diagram/strokes';
import { canSumCurves, type GlContext, isSoftwareRenderer } from '../../render/gl/gpu-support';
import type { Painter } from '../../render/gl/painter';
import { cached } from '../cached';
import type { ViewerState } from '../state';
import { GpuLinkRenderer } from './gpu-link-renderer';
import type { LinkRenderer, LinkSprite } from './link-renderer';
import { ProgressiveBitmap } from './progressive-bitmap';
import { WorkerLinkRenderer } from './worker-link-renderer';

const MOST_HOVERED_STROKES = 2500;

type Setting = ViewerState['linkRenderer'];

interface Active {
  /** The context that the renderer draws in, or null for the worker. */
  gpu: GlContext | null;
  renderer: LinkRenderer;
  all: ProgressiveBitmap;
  hovered: ProgressiveBitmap;
}

/** The bitmaps of a heavy diagram: all its links, and those under the pointer. It chooses what draws them. */
export class LinkBitmaps {
  private active: Active | null = null;
  /** A context in which drawing has failed, for lack of memory perhaps. */
  private failed: GlContext | null = null;
  private hovered: BitmapRequest | null = null;

  constructor(
    private readonly painter: Pick<Painter, 'context'>,
    private readonly onSharper: () => void,
  ) {}

  get isBusy(): boolean {
    return this.active !== null && (this.active.all.isBusy || this.active.hovered.isBusy);
  }

  /** The request for all links, once its bitmap is finished. */
  get sharp(): BitmapRequest | null {
    return this.active?.all.sharp ?? null;
  }

  /** The best bitmap that there is so far. `hurries` has it drawn at once, for a frame of an animation. */
  all(request: BitmapRequest, setting: Setting, hurries = false): LinkSprite[] {
    const active = this.activeFor(setting);
    // The two bitmaps share the renderer's memory, so only one is drawn at a time.
    if (request !== this.sharp) active?.hovered.forget();
    return active?.all.spritesFor(request, hurries) ?? [];
  }

  /** The bitmap of the hovered links, if they are too many to draw as lines. */
  overlay(hovered: DiagramHighlight | null, colour: string): LinkSprite[] {
    const request = this.hoverRequest(this.sharp, hovered, colour);
    if (request !== this.hovered) this.active?.hovered.forget();
    this.hovered = request;
    return request ? this.active!.hovered.spritesFor(request) : [];
  }

  /** The link within a reach of a point, or −1. None is found until the bitmap is finished. */
  strokeAt(at: Point, reach: number): number {
    return this.active?.all.strokeAt(at, reach) ?? -1;
  }

  /** Drops the bitmaps, but keeps the renderer for the next diagram. */
  forget(): void {
    this.active?.all.forget();
    this.active?.hovered.forget();
  }

  /** Ends the worker, or frees the GPU's memory. */
  release(): void {
    this.forget();
    this.active?.renderer.destroy();
    this.active = null;
  }

  /** While the context is lost, the worker keeps its bitmap, and nothing new is started. */
  private activeFor(setting: Setting): Active | null {
    const { context } = this.painter;
    const gpu =
      context && context !== this.failed && this.usesGpu(context, setting) ? context : null;
    if (this.active && this.active.gpu !== gpu) this.release();
    if (context) this.active ??= this.start(gpu);
    return this.active;
  }

  private start(gpu: GlContext | null): Active {
    const renderer = gpu ? new GpuLinkRenderer(gpu) : new WorkerLinkRenderer();
    const { onSharper } = this;
    const onError = (error: unknown): void => {
      // The next frame hands a failed GPU's work to the worker.
      if (gpu) this.failed = gpu;
      else reportError(error);
      onSharper();
    };
    const bitmap = (): ProgressiveBitmap => new ProgressiveBitmap(renderer, { onSharper, onError });
    return { gpu, renderer, all: bitmap(), hovered: bitmap() };
  }

  private readonly usesGpu = cached(
    (context: GlContext, setting: Setting) =>
      (setting === 'auto' ? !isSoftwareRenderer(context) : setting === 'gpu') &&
      canSumCurves(context),
  );

  private readonly hoverRequest = cached(
    (all: BitmapRequest | null, hovered: DiagramHighlight | null, colour: string) => {
      if (!all || !hovered || hovered.strokes.length <= MOST_HOVERED_LINES) return null;
      const step = Math.ceil(hovered.strokes.length / MOST_HOVERED_STROKES);
      const strokes = hovered.strokes.filter((_, at) => at % step === 0);
      return { ...all, selected: null, only: { strokes, colour } };
    },
  );
}
