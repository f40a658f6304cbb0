import type { Regl } from 'regl';
import frag from '../../../shaders/rects.frag?raw';
import vert from '../../../shaders/shapes.vert?raw';
import type { Rect } from '../primitives';
import { QUAD_CORNERS, type Uniforms } from './programs';
import { premultiplied, TriangleStream } from './stream';

/** Draws translucent rectangles, all in one call. */
export function createRects(regl: Regl): (shades: Rect[], screen: Uniforms) => void {
  const stream = new TriangleStream(regl, vert, frag);
  return (shades, screen) => {
    for (const shade of shades) {
      const { left, top, right, bottom } = shade;
      if (left >= right || top >= bottom) continue;
      const paint = premultiplied(shade);
      for (const [x, y] of QUAD_CORNERS)
        stream.add(x ? right : left, y ? bottom : top, 0, 0, paint);
    }
    stream.draw(screen);
  };
}
