import type { DrawCommand, Regl } from 'regl';
import frag from '../../../shaders/lookup.frag?raw';
import vert from '../../../shaders/lookup.vert?raw';
import { BinBuffer } from '../grid/bin-buffer';
import type { CellLayer } from '../grid/layer';
import { hasRoomForGlyphs, type Patches, type Stretch } from '../grid/stretches';
import { command, lazily, QUAD_CORNERS, shader, type Uniforms } from './programs';

const FLOATS_PER_VERTEX = 10;
const TEXTURE_STEP = 128;

type Patch = [x: Stretch, y: Stretch];

function showsGlyphs(patch: Patch): boolean {
  return patch.every(hasRoomForGlyphs);
}

function verticesOf(patches: Patch[]): Float32Array {
  const vertices = new Float32Array(patches.length * QUAD_CORNERS.length * FLOATS_PER_VERTEX);
  let at = 0;
  for (const [x, y] of patches) {
    const shared = [
      x.cells[0],
      y.cells[0],
      x.cells[1],
      y.cells[1],
      x.bins[0],
      y.bins[0],
      x.bins[1],
      y.bins[1],
    ];
    for (const corner of QUAD_CORNERS) {
      vertices.set(corner, at);
      vertices.set(shared, at + 2);
      at += FLOATS_PER_VERTEX;
    }
  }
  return vertices;
}

/** Draws any number of cells by looking each pixel up in a sheet of bins. `skipsGlyphs` leaves those to others. */
export function createLookup(
  regl: Regl,
): (layer: CellLayer, patches: Patches, shared: Uniforms, skipsGlyphs: boolean) => void {
  const binBuffer = new BinBuffer();
  const colours = regl.texture({ width: 1, height: 1 });
  const marks = regl.texture({ width: 1, height: 1 });
  const buffer = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
  const stride = FLOATS_PER_VERTEX * 4;
  const commandWith = (glyph: CellLayer['glyph'], flags: string[]): DrawCommand =>
    command(regl, {
      vert: shader(vert, ['screen', 'lens', 'glyphShape'], flags),
      frag: shader(frag, [glyph], flags),
      attributes: {
        corner: { buffer, stride },
        cells: { buffer, stride, offset: 8 },
        bins: { buffer, stride, offset: 24 },
      },
      offset: regl.prop<{ offset: number }, 'offset'>('offset'),
      count: regl.prop<{ count: number }, 'count'>('count'),
    });
  const squareCommand = commandWith('disc', []);
  const pieCommand = commandWith('pie', ['GLYPHS']);
  const discCommand = lazily(() => commandWith('disc', ['GLYPHS']));

  return (layer, { across, down }, shared, skipsGlyphs) => {
    const patches = across
      .flatMap((x) => down.map((y): Patch => [x, y]))
      .filter((patch) => !(skipsGlyphs && showsGlyphs(patch)));
    if (patches.length === 0) return;
    binBuffer.fill(layer);
    const { width, height } = binBuffer;
    if (width > colours.width || height > colours.height) {
      const room = (needed: number, present: number): number =>
        Math.max(present, Math.ceil(needed / TEXTURE_STEP) * TEXTURE_STEP);
      const size = { width: room(width, colours.width), height: room(height, colours.height) };
      for (const texture of [colours, marks]) texture(size);
    }
    const [withGlyphs, withSquares] = [
      patches.filter(showsGlyphs),
      patches.filter((patch) => !showsGlyphs(patch)),
    ];
    const bytesOf = (texels: Uint32Array): Uint8Array =>
      new Uint8Array(texels.buffer, 0, width * height * 4);
    colours.subimage({ width, height, data: bytesOf(binBuffer.colours) });
    if (withGlyphs.length > 0) marks.subimage({ width, height, data: bytesOf(binBuffer.marks) });
    buffer({ usage: 'stream', data: verticesOf([...withSquares, ...withGlyphs]) });

    const uniforms = {
      ...shared,
      colours,
      marks,
      texelSize: [1 / colours.width, 1 / colours.height],
    };
    const [squares, glyphs] = [withSquares, withGlyphs].map(
      ({ length }) => length * QUAD_CORNERS.length,
    );
    if (squares > 0) squareCommand({ ...uniforms, offset: 0, count: squares });
    if (glyphs > 0)
      (layer.glyph === 'pie' ? pieCommand : discCommand())({
        ...uniforms,
        offset: squares,
        count: glyphs,
      });
  };
}
