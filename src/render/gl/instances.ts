import type { DrawCommand, Regl } from 'regl';
import frag from '../../../shaders/instances.frag?raw';
import vert from '../../../shaders/instances.vert?raw';
import { FULL_TONE, leadSector, SECTOR_BITS, TONE_SHIFT } from '../../scene/grid/marks';
import { boxOfSpans, forEachCellIn } from '../grid/cells-in-box';
import type { Span } from '../grid/guides';
import type { CellLayer } from '../grid/layer';
import { type Axis, visibleCells } from '../grid/projection';
import type { RoomyRuns } from '../grid/stretches';
import { command, lazily, shader, type Uniforms } from './programs';

const QUADS_PER_INSTANCE = 256;
/** Past this many cells, looking up each pixel is the quicker way on a software renderer. */
const MOST_CELLS = 12 * QUADS_PER_INSTANCE;

export const INSTANCE_EXTENSIONS = ['angle_instanced_arrays', 'oes_texture_float'];

/** By cell, from the start of the first run: 1 within the runs. */
function flagsOf(runs: Span[]): Uint8Array {
  const [[first]] = runs;
  const flags = new Uint8Array(runs.at(-1)![1] - first);
  for (const [from, to] of runs) flags.fill(1, from - first, to - first);
  return flags;
}

/** Draws a quad for each glyph, if few enough are in view. Says whether it did. */
export function createInstances(
  regl: Regl,
): (layer: CellLayer, roomy: RoomyRuns, shared: Uniforms) => boolean {
  if (!INSTANCE_EXTENSIONS.every(regl.hasExtension) || regl.limits.maxVertexTextureUnits < 2)
    return () => false;

  const batches = MOST_CELLS / QUADS_PER_INSTANCE;
  const texels = new Float32Array(MOST_CELLS * 4);
  const cells = regl.texture({ width: QUADS_PER_INSTANCE, height: batches, type: 'float' });
  const quads = Array.from({ length: QUADS_PER_INSTANCE }, (_, quad) => quad);
  const attributes = {
    cornerAndColumn: regl.buffer(
      quads.flatMap((quad) => [0, 1, 2, 3].map((corner) => [corner & 1, corner >> 1, quad])),
    ),
    batch: { buffer: regl.buffer(quads.slice(0, batches)), divisor: 1 },
  };
  const elements = regl.elements({
    type: 'uint16',
    data: quads.flatMap((quad) => [0, 1, 2, 2, 1, 3].map((corner) => quad * 4 + corner)),
  });
  const commandWith = (glyph: 'pie' | 'disc'): DrawCommand =>
    command(regl, {
      vert: shader(vert, ['screen', 'lens', 'glyphShape']),
      frag: shader(frag, [glyph]),
      attributes,
      elements,
      instances: regl.prop<{ instances: number }, 'instances'>('instances'),
    });

  const pieCommand = commandWith('pie');
  const discCommand = lazily(() => commandWith('disc'));

  return (layer, roomy, shared) => {
    const { x, y } = layer.grid.projection;
    const [columns, rows] = [flagsOf(roomy.x), flagsOf(roomy.y)];
    const isAllRoomy = (flags: Uint8Array, axis: Axis): boolean => {
      const [first, end] = visibleCells(axis);
      return flags.length === end - first && !flags.includes(0);
    };
    // A glyph that slid towards a crowded stretch would have to be a square too.
    if (layer.motion && !(isAllRoomy(columns, x) && isAllRoomy(rows, y))) return false;
    const box = boxOfSpans(roomy.x, roomy.y);
    let length = 0;
    const areFew = forEachCellIn(layer, box, (column, row, mark) => {
      if (!layer.motion && !(columns[column - box.left] && rows[row - box.top])) return true;
      if (length === texels.length) return false;
      texels[length++] = column - x.lens.cell;
      texels[length++] = row - y.lens.cell;
      texels[length++] = mark & SECTOR_BITS;
      texels[length++] = leadSector(mark) + (mark >>> TONE_SHIFT) / FULL_TONE / 2;
      return true;
    });
    if (!areFew || length === 0) return areFew;

    const instances = Math.ceil(length / 4 / QUADS_PER_INSTANCE);
    const data = texels.subarray(0, instances * QUADS_PER_INSTANCE * 4).fill(0, length);
    cells.subimage({ width: QUADS_PER_INSTANCE, height: instances, data });
    (layer.glyph === 'pie' ? pieCommand : discCommand())({
      ...shared,
      cells,
      instances,
      texelSize: [1 / QUADS_PER_INSTANCE, 1 / batches],
    });
    return true;
  };
}
