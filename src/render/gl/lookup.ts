import type { DrawCommand, Regl, Texture2D } from 'regl';
import frag from '../../../shaders/lookup.frag?raw';
import vert from '../../../shaders/lookup.vert?raw';
import type { Box } from '../../core/geometry';
import type { Cells } from '../../scene/grid/cells';
import { boxOfSpans, forEachCellIn } from '../grid/cells-in-box';
import type { CellLayer } from '../grid/layer';
import type { RoomyRuns } from '../grid/stretches';
import { command, lazily, QUAD_CORNERS, shader, type Uniforms } from './programs';
import { createScratchTexture } from './tiles';

const FLOATS_PER_VERTEX = 10;
/** The texture covers a box of whole multiples of this many cells, so that most frames can keep it. */
const BOX_GRAIN = 32;

/** Draws any number of glyphs, by looking each pixel's cell up in a texture of marks. */
export function createLookup(
  regl: Regl,
): (layer: CellLayer, roomy: RoomyRuns, shared: Uniforms) => void {
  const upload = createScratchTexture(regl);
  const buffer = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
  const stride = FLOATS_PER_VERTEX * 4;
  const commandWith = (glyph: 'pie' | 'disc'): DrawCommand =>
    command(regl, {
      vert: shader(vert, ['screen', 'lens', 'glyphShape']),
      frag: shader(frag, [glyph]),
      attributes: {
        corner: { buffer, stride },
        cells: { buffer, stride, offset: 8 },
        texels: { buffer, stride, offset: 24 },
      },
      count: regl.prop<{ count: number }, 'count'>('count'),
    });
  const pieCommand = commandWith('pie');
  const discCommand = lazily(() => commandWith('disc'));
  let loaded: { cells: WeakRef<Cells>; key: string; marks: Texture2D } | null = null;

  const marksIn = (layer: CellLayer, box: Box): Texture2D => {
    const { cells } = layer.scene;
    const key = JSON.stringify([box, layer.palette.pointed]);
    if (!layer.motion && loaded?.cells.deref() === cells && loaded.key === key) return loaded.marks;
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    const texels = new Uint32Array(width * height);
    forEachCellIn(layer, box, (x, y, mark) => {
      const [column, row] = [Math.round(x) - box.left, Math.round(y) - box.top];
      if (column >= 0 && column < width && row >= 0) texels[row * width + column] = mark;
      return true;
    });
    const marks = upload({ width, height, texels });
    loaded = layer.motion ? null : { cells: new WeakRef(cells), key, marks };
    return marks;
  };

  return (layer, roomy, shared) => {
    const { left, top, right, bottom } = boxOfSpans(roomy.x, roomy.y);
    const up = (cell: number): number => Math.ceil(cell / BOX_GRAIN) * BOX_GRAIN;
    const box = {
      left: left - (left % BOX_GRAIN),
      top: top - (top % BOX_GRAIN),
      right: Math.min(up(right), layer.scene.width),
      bottom: Math.min(up(bottom), layer.scene.height),
    };
    const marks = marksIn(layer, box);
    const { x, y } = layer.grid.projection;
    const vertices = roomy.x.flatMap(([x0, x1]) =>
      roomy.y.flatMap(([y0, y1]) => {
        const from = (column: number, row: number): number[] => [
          x0 - column,
          y0 - row,
          x1 - column,
          y1 - row,
        ];
        const patch = [...from(x.lens.cell, y.lens.cell), ...from(box.left, box.top)];
        return QUAD_CORNERS.flatMap((corner) => [...corner, ...patch]);
      }),
    );
    buffer({ usage: 'stream', data: new Float32Array(vertices) });
    (layer.glyph === 'pie' ? pieCommand : discCommand())({
      ...shared,
      marks,
      leads: shared.palette,
      texelSize: [1 / marks.width, 1 / marks.height],
      count: vertices.length / FLOATS_PER_VERTEX,
    });
  };
}
