import type { BoundingBox, Regl, Texture2D } from 'regl';
import frag from '../../../shaders/bins.frag?raw';
import vert from '../../../shaders/bins.vert?raw';
import { grown } from '../../core/arrays';
import type { Size } from '../../core/geometry';
import { rgbOf } from '../../scene/colours';
import { Binner, octavesOf } from '../grid/binning';
import type { CellLayer } from '../grid/layer';
import { lensPartition, type Partition, type Steps, visiblePartition } from '../grid/partition';
import { visibleCells } from '../grid/projection';
import { IN_LENS, type RoomyRuns, type Stretch, stretchesOf, TILE_SIDE } from '../grid/stretches';
import { command, lazily, QUAD_CORNERS, shader, uniformNames, type Uniforms } from './programs';
import { coarseSteps, createScratchTexture, TileCache } from './tiles';

/** The lens's bands are made for each frame, so their bins are at least this many CSS pixels wide. */
const LENS_BIN = 1.5;

/** The part of one axis that a texture holds: its first bin, and the stretches that show it. */
interface Side {
  first: number;
  stretches: Stretch[];
}

export interface Squares {
  /** Draws all but the patches whose columns and rows are both `roomy`, which are left to glyphs. */
  draw(layer: CellLayer, roomy: RoomyRuns, shared: Uniforms): void;
  tiles: TileCache;
}

/** Draws bins as plain squares: from the tiles, and in the lens's two bands from finer ones. */
export function createSquares(regl: Regl): Squares {
  const binner = new Binner();
  const tiles = new TileCache(regl, binner);
  const scratches = [0, 1, 2, 3].map(() => createScratchTexture(regl));
  const buffer = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
  let vertices = new Float32Array(0);
  const program = { vert: shader(vert, ['screen', 'lens']), frag: shader(frag, []) };
  // regl sets a function without arguments once for all tiles, and a property once for each.
  let uniforms: Uniforms = {};
  const run = command(regl, {
    ...program,
    uniforms: {
      ...Object.fromEntries(uniformNames(program.vert).map((name) => [name, () => uniforms[name]])),
      image: regl.prop<{ image: Texture2D }, 'image'>('image'),
    },
    scissor: { enable: true, box: () => uniforms.scissor as BoundingBox },
    attributes: { place: buffer },
    offset: regl.prop<{ offset: number }, 'offset'>('offset'),
    count: regl.prop<{ count: number }, 'count'>('count'),
  });

  const draw: Squares['draw'] = (layer, roomy, shared) => {
    const { projection } = layer.grid;
    const steps = layer.motion ? coarseSteps(layer) : tiles.stepsFor(layer);
    const [x, y] = (['x', 'y'] as const).map((name) => {
      const axis = projection[name];
      const fine = lensPartition(axis, steps[name], Math.max(LENS_BIN, layer.curve.binSize));
      const stretches = stretchesOf(axis, steps[name], fine, roomy[name], projection.pixelRatio);
      const even = lazily(() => visiblePartition(axis, steps[name]));
      const outside = stretches.filter(({ tile }) => tile !== IN_LENS);
      return {
        fine,
        even,
        inLens: { first: 0, stretches: stretches.filter(({ tile }) => tile === IN_LENS) },
        outside: { first: Math.floor(visibleCells(axis)[0] / steps[name]), stretches: outside },
        byTile: [...new Set(outside.map(({ tile }) => tile))].map((tile) => ({
          tile,
          first: tile * TILE_SIDE,
          stretches: outside.filter((stretch) => stretch.tile === tile),
        })),
      };
    });

    const calls: { image: Texture2D; offset: number; count: number }[] = [];
    let count = 0;
    const add = (across: Side, down: Side, textureOf: () => Texture2D | null): void => {
      const isPlain = ({ stretches }: Side): boolean => stretches.some(({ isRoomy }) => !isRoomy);
      const most = across.stretches.length * down.stretches.length * 6;
      const image = most > 0 && (isPlain(across) || isPlain(down)) && textureOf();
      if (!image) return;
      if ((count + most) * 4 > vertices.length) vertices = grown(vertices, (count + most) * 8);
      const offset = count;
      count = writePatches(vertices, count, across, down, image);
      calls.push({ image, offset, count: count - offset });
    };
    const fresh = (slot: number, columns: Partition, rows: Partition): Texture2D | null => {
      const image = binner.imageOf(layer, steps, columns, rows);
      return image.filled === 0 ? null : scratches[slot](image);
    };
    add(x.inLens, y.inLens, () => fresh(0, x.fine!, y.fine!));
    add(x.inLens, y.outside, () => fresh(1, x.fine!, y.even()));
    add(x.outside, y.inLens, () => fresh(2, x.even(), y.fine!));
    if (layer.motion) add(x.outside, y.outside, () => fresh(3, x.even(), y.even()));
    else {
      for (const across of x.byTile)
        for (const down of y.byTile)
          add(across, down, () => tiles.tile(layer, steps, across.tile, down.tile));
    }
    if (count === 0) return;
    buffer({ usage: 'stream', data: vertices.subarray(0, count * 4) });
    uniforms = { ...shared, ...curveUniforms(layer, steps) };
    run(calls);
  };
  return { draw, tiles };
}

/** Writes two triangles for each patch, from the vertex `start` on. Returns the next vertex. */
function writePatches(
  vertices: Float32Array,
  start: number,
  across: Side,
  down: Side,
  { width, height }: Size,
): number {
  let at = start * 4;
  for (const x of across.stretches) {
    for (const y of down.stretches) {
      if (x.isRoomy && y.isRoomy) continue;
      for (let corner = 0; corner < QUAD_CORNERS.length; corner++) {
        const u = QUAD_CORNERS[corner][0];
        const v = QUAD_CORNERS[corner][1];
        vertices[at++] = x.cells[u];
        vertices[at++] = y.cells[v];
        vertices[at++] = (x.bins[u] - across.first) / width;
        vertices[at++] = (y.bins[v] - down.first) / height;
      }
    }
  }
  return at / 4;
}

/** On logarithmic scales, both parts of the tone curve are straight lines of a texel's code. */
function curveUniforms({ curve, opacity, palette }: CellLayer, steps: Steps): Uniforms {
  const octaves = octavesOf(steps);
  const slopes = [1, curve.power].map((power) => power * curve.contrast);
  const atZero = (slope: number): number =>
    Math.log2(curve.lone) * curve.contrast + slope * (Math.log2(curve.area) - octaves);
  return {
    toneLines: [...slopes.map((slope) => slope * octaves), ...slopes.map(atZero)],
    finish: [
      opacity * curve.opacity * (1 + curve.gain),
      curve.deepening,
      rgbOf(palette.theme.foreground)[1] / 255,
      curve.gain,
    ],
  };
}
