import type { DrawCommand, Regl } from 'regl';
import frag from '../../../shaders/instances.frag?raw';
import vert from '../../../shaders/instances.vert?raw';
import { FULL_TONE, leadSector, SECTOR_BITS, TONE_SHIFT } from '../../scene/grid/marks';
import type { Bins } from '../grid/bins';
import { forEachCellIn } from '../grid/cells-in-box';
import type { CellLayer } from '../grid/layer';
import { hasRoomForGlyphs, type Patches, type Stretch } from '../grid/stretches';
import { command, lazily, shader, type Uniforms } from './programs';

const QUADS_PER_INSTANCE = 256;
/** Past this many cells, looking up each pixel is the quicker way on a software renderer. */
const MOST_CELLS = 12 * QUADS_PER_INSTANCE;

export const INSTANCE_EXTENSIONS = ['angle_instanced_arrays', 'oes_texture_float'];

/** Flags, from the cell `first` on, for the cells of an axis that have room for glyphs. */
function roomyCells(stretches: Stretch[], { edges }: Bins): { first: number; flags: Uint8Array } {
  const runs = stretches
    .filter(hasRoomForGlyphs)
    .map(({ bins }) => bins.map((bin) => edges[Math.round(bin)]));
  const first = runs[0]?.[0] ?? 0;
  const flags = new Uint8Array((runs.at(-1)?.[1] ?? 0) - first);
  for (const [from, to] of runs) flags.fill(1, from - first, to - first);
  return { first, flags };
}

/** Draws a quad for each glyph, if few enough are in view. Says whether it did. */
export function createInstances(
  regl: Regl,
): (layer: CellLayer, patches: Patches, shared: Uniforms) => boolean {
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
  const commandWith = (glyph: CellLayer['glyph']): DrawCommand =>
    command(regl, {
      vert: shader(vert, ['screen', 'lens', 'glyphShape']),
      frag: shader(frag, [glyph]),
      attributes,
      elements,
      instances: regl.prop<{ instances: number }, 'instances'>('instances'),
    });

  const pieCommand = commandWith('pie');
  const discCommand = lazily(() => commandWith('disc'));

  return (layer, { across, down }, shared) => {
    const { projection, xBins, yBins } = layer.grid;
    // A glyph that slid towards a crowded stretch would have to be in both layers.
    if (layer.motion && ![...across, ...down].every(hasRoomForGlyphs)) return false;
    const [columns, rows] = [roomyCells(across, xBins), roomyCells(down, yBins)];
    const box = {
      left: columns.first,
      right: columns.first + columns.flags.length,
      top: rows.first,
      bottom: rows.first + rows.flags.length,
    };
    const { x, y } = projection;
    let length = 0;
    const areFew = forEachCellIn(layer, box, (column, row, mark) => {
      if (!layer.motion && !(columns.flags[column - box.left] && rows.flags[row - box.top]))
        return true;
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
