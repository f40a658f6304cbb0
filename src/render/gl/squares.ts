import type { Regl } from 'regl';
import type { Task } from '../../core/task';
import { Binner, tonesOfCodes } from '../grid/binning';
import type { CellLayer } from '../grid/layer';
import { lensPartition, type Partition, visiblePartition } from '../grid/partition';
import { visibleCells } from '../grid/projection';
import { IN_LENS, type RoomyRuns, type Stretch, stretchesOf, TILE_SIDE } from '../grid/stretches';
import { createPatches, type PatchSide } from './patches';
import { lazily, type Uniforms } from './programs';
import { coarseSteps, createScratchTexture, TileCache } from './tiles';
import { TonedTiles } from './toned-tiles';

/** The lens's bands are made for each frame, so their bins are at least this many CSS pixels wide. */
const LENS_BIN = 1.5;

/** A column or a row of tiles, and the stretches that show it. */
interface TileSide {
  tile: number;
  stretches: Stretch[];
}

export interface Squares {
  /** Draws all but the patches whose columns and rows are both `roomy`, which are left to glyphs. */
  draw(layer: CellLayer, roomy: RoomyRuns, shared: Uniforms): void;
  tiles: TileCache;
}

/** Draws bins as plain squares: from the tiles, and in the lens's two bands from finer ones. */
export function* createSquares(regl: Regl): Task<Squares> {
  const binner = new Binner();
  const tiles = new TileCache(regl, binner);
  const scratches = [0, 1, 2, 3].map(() => createScratchTexture(regl));
  const toned = new TonedTiles(regl);
  yield 0;
  const patches = yield* createPatches(regl);

  const draw: Squares['draw'] = (layer, roomy, shared) => {
    const { projection } = layer.grid;
    const steps = layer.motion ? coarseSteps(layer) : tiles.stepsFor(layer);
    const [x, y] = (['x', 'y'] as const).map((name) => {
      const axis = projection[name];
      const fine = lensPartition(axis, steps[name], Math.max(LENS_BIN, layer.curve.binSize));
      const stretches = stretchesOf(
        axis,
        { step: steps[name], fine, roomy: roomy[name] },
        projection.pixelRatio,
        patches.setBent[name],
      );
      const even = lazily(() => visiblePartition(axis, steps[name]));
      const outside = stretches.filter(({ tile }) => tile !== IN_LENS);
      return {
        fine,
        even,

        inLens: { first: 0, stretches: stretches.filter(({ tile }) => tile === IN_LENS) },
        outside: { first: Math.floor(visibleCells(axis)[0] / steps[name]), stretches: outside },
        byTile: [...new Set(outside.map(({ tile }) => tile))].map((tile) => ({
          tile,
          stretches: outside.filter((stretch) => stretch.tile === tile),
        })),
      };
    });

    const isPlain = ({ stretches }: Pick<PatchSide, 'stretches'>): boolean =>
      stretches.some(({ isRoomy }) => !isRoomy);
    const tones = lazily(() => tonesOfCodes(layer, steps));
    const addFresh = (
      slot: number,
      across: PatchSide,
      down: PatchSide,
      bins: () => Partition[],
    ): void => {
      if (across.stretches.length === 0 || down.stretches.length === 0) return;
      if (!isPlain(across) && !isPlain(down)) return;
      const [columns, rows] = bins();
      const image = binner.imageOf(layer, steps, columns, rows, tones());
      if (image.filled > 0) patches.add(across, down, scratches[slot](image));
    };
    addFresh(0, x.inLens, y.inLens, () => [x.fine!, y.fine!]);
    addFresh(1, x.inLens, y.outside, () => [x.fine!, y.even()]);
    addFresh(2, x.outside, y.inLens, () => [x.even(), y.fine!]);
    if (layer.motion) addFresh(3, x.outside, y.outside, () => [x.even(), y.even()]);
    else {
      // Nearly always there is one part. A screen as wide as the largest texture has more.
      for (const columns of partsOf(x.byTile, toned.mostTiles)) {
        for (const rows of partsOf(y.byTile, toned.mostTiles)) {
          toned.start(layer, steps, { x: spanOf(columns), y: spanOf(rows) });
          for (const across of columns) {
            for (const down of rows) {
              const image =
                (isPlain(across) || isPlain(down)) &&
                tiles.tile(layer, steps, across.tile, down.tile);
              if (!image) continue;
              const corner = toned.place(image, across.tile, down.tile);
              patches.add(sideIn(across, corner.x), sideIn(down, corner.y), toned.texture);
            }
          }
          toned.finish();
          patches.draw(shared);
        }
      }
    }
    patches.draw(shared);
  };
  return { draw, tiles };
}

function spanOf(tiles: TileSide[]): number {
  return tiles.at(-1)!.tile - tiles[0].tile + 1;
}

/** Runs of tiles that each span no more than `most`. */
function partsOf(tiles: TileSide[], most: number): TileSide[][] {
  const parts: TileSide[][] = [];
  for (const each of tiles) {
    if (parts.length > 0 && each.tile - parts.at(-1)![0].tile < most) parts.at(-1)!.push(each);
    else parts.push([each]);
  }
  return parts;
}

function sideIn({ tile, stretches }: TileSide, corner: number): PatchSide {
  return { first: tile * TILE_SIDE - corner, stretches };
}
