import type { Regl, Texture2D } from 'regl';
import vert from '../../../shaders/shapes.vert?raw';
import frag from '../../../shaders/sprites.frag?raw';
import type { Sprite, TextureSprite } from '../primitives';
import { QUAD_CORNERS, type Uniforms } from './programs';
import { TriangleStream } from './stream';

const UNTINTED = [1, 1, 1, 1];

/** Draws bitmaps, and loads each only once however often it moves. */
export function createSprites(
  regl: Regl,
): (sprites: (Sprite | TextureSprite)[], screen: Uniforms) => void {
  const stream = new TriangleStream(regl, vert, frag);
  const slots: { texture: Texture2D; rgba?: Uint8Array }[] = [];
  const upload = ({ width, height, rgba }: Sprite, index: number): Texture2D => {
    const slot = (slots[index] ??= { texture: regl.texture() });
    // Smoothing would double the cost of a pixel in software, for a picture that is about to be replaced.
    if (slot.rgba !== rgba) slot.texture({ width, height, data: (slot.rgba = rgba) });
    return slot.texture;
  };
  return (sprites, screen) =>
    sprites.forEach((sprite, index) => {
      const { box } = sprite;
      for (const [u, v] of QUAD_CORNERS)
        stream.add(u ? box.right : box.left, v ? box.bottom : box.top, u, v, UNTINTED);
      stream.draw({
        ...screen,
        sprite: 'texture' in sprite ? sprite.texture : upload(sprite, index),
      });
    });
}
