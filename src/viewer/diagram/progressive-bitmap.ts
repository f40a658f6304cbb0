import type { Point } from '../../core/geometry';
import { isCancellation } from '../../core/task';
import { bitmapExtentOf, type BitmapRequest } from '../../render/diagram/bitmap-request';
import { strokeInBitmap } from '../../render/diagram/stroke-picking';
import type { ViewTransform } from '../../render/diagram/view';
import type { LinkRenderer, LinkSprite, RenderedLinks } from './link-renderer';

/** A bitmap that took fewer milliseconds than this is drawn again for each frame of a gesture. */
const QUICK_MILLISECONDS = 9;
/** Any other waits until the camera has rested for this long. */
const REST_MILLISECONDS = 90;

/** Keeps one bitmap up to date. Until the next one is drawn, it moves and stretches the last. */
export class ProgressiveBitmap {
  private work: { request: BitmapRequest; stopping: AbortController; isDone: boolean } | null =
    null;
  private last: { sprite: LinkSprite; view: ViewTransform } | null = null;
  private cost = Infinity;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly renderer: LinkRenderer,
    private readonly hooks: { onSharper(): void; onError(error: unknown): void },
  ) {}

  get isBusy(): boolean {
    return this.work?.isDone === false;
  }

  /** The request, once its bitmap is finished. */
  get sharp(): BitmapRequest | null {
    return this.work?.isDone ? this.work.request : null;
  }

  /** The best bitmap that there is for a request, if any. `hurries` has it drawn at once. */
  spritesFor(request: BitmapRequest, hurries = false): LinkSprite[] {
    if (request !== this.work?.request) this.start(request, hurries);
    if (!this.last) return [];
    const { sprite, view } = this.last;
    const factor = request.view.scale / view.scale;
    const [left, top] = [request.view.x - view.x * factor, request.view.y - view.y * factor];
    const [right, bottom] = [left + sprite.box.right * factor, top + sprite.box.bottom * factor];
    return [{ ...sprite, box: { left, top, right, bottom } }];
  }

  /** The stroke within a reach of a point of the finished bitmap, or −1. */
  strokeAt(at: Point, reach: number): number {
    const { sharp, last } = this;
    if (!sharp || !last) return -1;
    const { width, height, scale } = bitmapExtentOf(sharp);
    const box = {
      left: Math.max(0, Math.floor((at.x - reach) * scale)),
      top: Math.max(0, Math.floor((at.y - reach) * scale)),
      right: Math.min(width, Math.ceil((at.x + reach) * scale)),
      bottom: Math.min(height, Math.ceil((at.y + reach) * scale)),
    };
    // The search is slowest where it finds nothing, which the bitmap can tell at once.
    const isBlank =
      box.left >= box.right || box.top >= box.bottom || this.renderer.isBlank(last.sprite, box);
    return isBlank ? -1 : strokeInBitmap(sharp, at, reach);
  }

  /** Stops, and drops the last bitmap, which must not stand in for an unrelated one. */
  forget(): void {
    this.stop();
    this.last = null;
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.work?.stopping.abort();
    this.work = null;
  }

  private start(request: BitmapRequest, hurries: boolean): void {
    const { renderer, hooks } = this;
    const { view } = request;
    const former = this.work?.request.view;
    const isGesture = former?.diagram === view.diagram && former !== view;
    const isQuick = this.cost < QUICK_MILLISECONDS;
    this.stop();
    const work = (this.work = {
      request,
      stopping: new AbortController(),
      isDone: false as boolean,
    });
    const { signal } = work.stopping;

    const finish = ({ sprite, milliseconds }: RenderedLinks): void => {
      this.last = { sprite, view };
      this.cost = milliseconds;
      work.isDone = true;
    };
    const onProgress = (sprite: LinkSprite): void => {
      this.last = { sprite, view };
      hooks.onSharper();
    };
    const onError = (error: unknown): void => {
      if (signal.aborted || isCancellation(error)) return;
      work.isDone = true;
      this.last = null;
      hooks.onError(error);
    };
    const render = (): void => {
      renderer.render(request, { signal, onProgress }).then((rendered) => {
        if (signal.aborted) return;
        finish(rendered);
        hooks.onSharper();
      }, onError);
    };

    if (hurries || (isGesture && isQuick && renderer.isSharpAtOnce)) {
      try {
        finish(renderer.renderNow(request));
      } catch (error) {
        onError(error);
      }
    } else this.timer = setTimeout(render, isGesture && !isQuick ? REST_MILLISECONDS : 0);
  }
}
