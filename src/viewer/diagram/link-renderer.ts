import type { Box } from '../../core/geometry';
import type { Supervision } from '../../core/task';
import type { BitmapRequest } from '../../render/diagram/bitmap-request';
import type { Sprite, TextureSprite } from '../../render/primitives';

/** How often an unfinished bitmap is shown, in milliseconds. */
export const PREVIEW_INTERVAL = 450;

export type LinkSprite = Sprite | TextureSprite;

export interface RenderedLinks {
  sprite: LinkSprite;
  /** How long the drawing took, without its pauses. */
  milliseconds: number;
}

/** Rasterises the links of a heavy diagram. A request must end or be cancelled before the next starts. */
export interface LinkRenderer {
  /** Whether `renderNow` gives the same picture as `render`. If not, it gives a coarser one. */
  readonly isSharpAtOnce: boolean;
  /** Leaves the page free meanwhile, and reports the unfinished bitmap now and then. */
  render(
    request: BitmapRequest,
    supervision: Supervision<LinkSprite> & { signal: AbortSignal },
  ): Promise<RenderedLinks>;
  /** For a picture that must be part of the present frame. */
  renderNow(request: BitmapRequest): RenderedLinks;
  /** Whether the finished bitmap of all links is transparent in a box of its own pixels. */
  isBlank(sprite: LinkSprite, box: Box): boolean;
  destroy(): void;
}
