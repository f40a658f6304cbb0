import type { Regl } from 'regl';
import vert from '../../../shaders/shapes.vert?raw';
import frag from '../../../shaders/texts.frag?raw';
import { FONT_FAMILY } from '../../scene/colours';
import type { Frame } from '../frame';
import type { Text } from '../primitives';
import { QUAD_CORNERS, type Uniforms } from './programs';
import { TriangleStream } from './stream';

const ATLAS_SIZE = 2048;
const MARGIN = 3;
const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };
const UNTINTED = [1, 1, 1, 1];

/** A text's place in the atlas, in device pixels. */
interface Sprite {
  x: number;
  y: number;
  width: number;
  height: number;
}

/**
 * Draws texts from an atlas that is filled as they appear. A 2D canvas over the whole picture
 * would cost a software compositor most of a frame.
 */
export function createTexts(regl: Regl): (frame: Frame, screen: Uniforms) => void {
  const stream = new TriangleStream(regl, vert, frag);
  const atlas = regl.texture({ width: ATLAS_SIZE, height: ATLAS_SIZE });
  const scratch = Object.assign(document.createElement('canvas'), {
    width: ATLAS_SIZE,
    height: 256,
  });
  const context = scratch.getContext('2d', { willReadFrequently: true })!;
  const sprites = new Map<string, Sprite>();
  let shelf = { x: 0, y: 0, height: 0 };

  /** Null if the atlas is full. */
  const rasterise = (
    { text, size, colour, bold, hasHalo }: Text,
    { pixelRatio, palette }: Frame,
  ): Sprite | null => {
    context.font = `${bold ? 600 : 400} ${size * pixelRatio}px ${FONT_FAMILY}`;
    const margin = Math.ceil(MARGIN * pixelRatio);
    const width = Math.min(ATLAS_SIZE, Math.ceil(context.measureText(text).width) + 2 * margin);
    const height = Math.min(scratch.height, Math.ceil(size * pixelRatio) + 2 * margin);
    if (shelf.x + width > ATLAS_SIZE) shelf = { x: 0, y: shelf.y + shelf.height, height: 0 };
    if (shelf.y + height > ATLAS_SIZE) return null;
    const sprite = { x: shelf.x, y: shelf.y, width, height };
    shelf = { x: shelf.x + width, y: shelf.y, height: Math.max(shelf.height, height) };

    const baseline = Math.round(height / 2 + size * pixelRatio * 0.35);
    context.clearRect(0, 0, width, height);
    Object.assign(context, {
      fillStyle: colour,
      strokeStyle: palette.theme.paper,
      lineWidth: 3 * pixelRatio,
      lineJoin: 'round',
    });
    if (hasHalo) context.strokeText(text, margin, baseline);
    context.fillText(text, margin, baseline);
    atlas.subimage(
      {
        width,
        height,
        data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer),
      },
      sprite.x,
      sprite.y,
    );
    return sprite;
  };

  return (frame, screen) => {
    const { pixelRatio, palette } = frame;
    const flush = (): void => stream.draw({ ...screen, atlas });
    for (const text of frame.texts) {
      const key = `${pixelRatio} ${text.size} ${text.bold} ${text.hasHalo && palette.theme.paper} ${text.colour} ${text.text}`;
      let sprite = sprites.get(key) ?? rasterise(text, frame);
      if (!sprite) {
        flush();
        sprites.clear();
        shelf = { x: 0, y: 0, height: 0 };
        sprite = rasterise(text, frame)!;
      }
      sprites.set(key, sprite);

      // On whole device pixels, so that it stays crisp.
      const margin = Math.ceil(MARGIN * pixelRatio);
      const before = margin + (sprite.width - 2 * margin) * ANCHOR_SHARES[text.anchor];
      const left = Math.round(text.x * pixelRatio - (text.upright ? sprite.height / 2 : before));
      const start = Math.round(text.y * pixelRatio + (text.upright ? before : -sprite.height / 2));
      for (const [along, down] of QUAD_CORNERS) {
        const [u, v] = [along * sprite.width, down * sprite.height];
        const [x, y] = text.upright ? [left + v, start - u] : [left + u, start + v];
        stream.add(
          x / pixelRatio,
          y / pixelRatio,
          (sprite.x + u) / ATLAS_SIZE,
          (sprite.y + v) / ATLAS_SIZE,
          UNTINTED,
        );
      }
    }
    flush();
  };
}
