import type { Regl } from 'regl';
import discFrag from '../../../shaders/discs.frag?raw';
import ribbonFrag from '../../../shaders/ribbons.frag?raw';
import sphereFrag from '../../../shaders/spheres.frag?raw';
import vert from '../../../shaders/shapes.vert?raw';
import type { Disc, Ribbon } from '../primitives';
import { QUAD_CORNERS, type Uniforms } from './programs';
import { premultiplied, TriangleStream } from './stream';

/** Each rail moves out by half a device pixel, over which the shader fades it. */
export function createRibbons(regl: Regl): (ribbons: Ribbon[], screen: Uniforms) => void {
  const stream = new TriangleStream(regl, vert, ribbonFrag);
  return (ribbons, screen) => {
    const pixelRatio = screen.pixelRatio as number;
    for (const ribbon of ribbons) {
      const paint = premultiplied(ribbon);
      const addCorner = (index: number, side: number): void => {
        const inner = ribbon.inner[index];
        const acrossX = ribbon.outer[index].x - inner.x;
        const acrossY = ribbon.outer[index].y - inner.y;
        const width = Math.sqrt(acrossX * acrossX + acrossY * acrossY) * pixelRatio;
        const share = side + (side - 0.5) / Math.max(width, 0.01);
        const x = inner.x + acrossX * share;
        const y = inner.y + acrossY * share;
        stream.add(x, y, side * (width + 1), (1 - side) * (width + 1), paint);
      };
      for (let index = 1; index < ribbon.inner.length; index++)
        for (const corner of QUAD_CORNERS) addCorner(index - 1 + corner[0], corner[1]);
    }
    stream.draw(screen);
  };
}

export function createDiscs(
  regl: Regl,
  asSpheres = false,
): (discs: Disc[], screen: Uniforms) => void {
  const stream = new TriangleStream(regl, vert, asSpheres ? sphereFrag : discFrag);
  return (discs, screen) => {
    const pixelRatio = screen.pixelRatio as number;
    const add = ({ x, y }: Disc, radius: number, paint: number[]): void => {
      const reach = radius + 0.5 / pixelRatio;
      for (const [across, down] of QUAD_CORNERS) {
        const [u, v] = [across * 2 - 1, down * 2 - 1];
        stream.add(
          x + u * reach,
          y + v * reach,
          u * reach * pixelRatio,
          v * reach * pixelRatio,
          paint,
        );
      }
    };
    for (const disc of discs) {
      const paper = (screen.paper as number[]).map((channel) => channel * disc.opacity);
      if (disc.halo > 0) add(disc, disc.radius + disc.halo, [...paper, disc.opacity]);
      add(disc, disc.radius, premultiplied(disc));
    }
    stream.draw(screen);
  };
}
