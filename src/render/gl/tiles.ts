import type { Regl, Texture2D } from 'regl';
import type { Size } from '../../core/geometry';
import type { Cells } from '../../scene/grid/cells';
import { type BinImage, type Binner, levelFor } from '../grid/binning';
import type { CellLayer } from '../grid/layer';
import { evenPartition, type Partition, type Steps, stepsFor } from '../grid/partition';
import { type Axis, visibleCells } from '../grid/projection';
import { TILE_SIDE } from '../grid/stretches';

/** A tile takes 256 kB. This many hold a 4K screen twice over, and more are kept only while in view. */
const MOST_TILES = 384;
/** How long a frame may spend on tiles that only sharpen the picture. */
const BUDGET_MILLISECONDS = 30;
/** The zoom counts as resting once it has not changed for this long. */
const REST_MILLISECONDS = 140;
/** While the zoom changes, new tiles have bins of at least this many CSS pixels, and so are fewer. */
const COARSE_BIN = 2;
/** Gathering this many into bins takes about 50 ms. */
const MANY_ENTRIES = 3e6;

interface Tile {
  /** Null where the tile is empty. */
  texture: Texture2D | null;
  /** The id of its scene's history, and the last frame that used it. */
  owner: number;
  frame: number;
}

interface History {
  id: number;
  /** What the last frame was drawn with, the cell size that it had, and since when. */
  steps: Steps | null;
  /** Set while those steps are still the ones of the last rest. */
  wasSharp: boolean;
  zoom: number;
  since: number;
}

export function coarseSteps({ grid, curve }: CellLayer): Steps {
  return stepsFor(grid.projection, Math.max(curve.binSize, COARSE_BIN), false);
}

/** Where the pyramid has no level for half an octave and millions of cells are in view, a whole one is far quicker. */
function sharpSteps({ grid: { projection }, curve, scene }: CellLayer): Steps {
  const [half, whole] = [true, false].map((is) => stepsFor(projection, curve.binSize, is));
  const shareInView = (axis: Axis): number => {
    const [first, end] = visibleCells(axis);
    return (end - first) / axis.count;
  };
  const entriesFor = ({ x, y }: Steps): number =>
    (levelFor(scene, x & -x, y & -y) ?? scene.cells).marks.length *
    shareInView(projection.x) *
    shareInView(projection.y);
  return entriesFor(half) > Math.max(MANY_ENTRIES, 3 * entriesFor(whole)) ? whole : half;
}

/** The pyramid's tiles on the GPU. Each is unpacked when it first comes into view, and kept. */
export class TileCache {
  /** Set when a frame was drawn from coarser tiles than it will be at rest. */
  isSharpening = false;
  /** Least recently used first. */
  private readonly tiles = new Map<string, Tile>();
  private readonly histories = new WeakMap<Cells, History>();
  private lastId = 0;
  private frame = 0;

  constructor(
    private readonly regl: Regl,
    private readonly binner: Binner,
  ) {}

  /** Frees the tiles of earlier scenes, and the least recently used if there are too many. */
  startFrame(): void {
    for (const [key, { texture, owner, frame }] of this.tiles) {
      if (frame === this.frame || (owner === this.lastId && this.tiles.size <= MOST_TILES))
        continue;
      texture?.destroy();
      this.tiles.delete(key);
    }
    this.frame++;
    this.isSharpening = false;
  }

  /** The level to draw a layer from: the sharpest, once the zoom rests and all its tiles are there. */
  stepsFor(layer: CellLayer): Steps {
    const { projection } = layer.grid;
    const history = this.historyOf(layer);
    const now = performance.now();
    const zoom = projection.x.lens.baseSize * projection.y.lens.baseSize;
    if (history.steps && zoom !== history.zoom) history.since = now;
    history.zoom = zoom;
    const [sharp, coarse] = [sharpSteps(layer), coarseSteps(layer)];
    const isResting = now - history.since > REST_MILLISECONDS;
    const last = history.steps;
    const stillFits = (axis: 'x' | 'y'): boolean =>
      last !== null && last[axis] >= sharp[axis] * 0.66 && last[axis] <= coarse[axis];
    // A small turn of the wheel leaves the picture sharp.
    let steps = history.wasSharp && stillFits('x') && stillFits('y') ? last! : coarse;
    if (isResting && this.prepare(layer, sharp, now + BUDGET_MILLISECONDS)) steps = sharp;
    history.wasSharp = steps === sharp || steps === last;
    this.isSharpening ||= steps.x !== sharp.x || steps.y !== sharp.y;
    return (history.steps = steps);
  }

  /** Null where the tile is empty. */
  tile(layer: CellLayer, steps: Steps, column: number, row: number): Texture2D | null {
    const key = this.keyOf(layer, steps, column, row);
    const tile = this.tiles.get(key) ?? {
      texture: this.unpack(layer, steps, column, row),
      owner: this.historyOf(layer).id,
      frame: 0,
    };
    tile.frame = this.frame;
    this.tiles.delete(key);
    this.tiles.set(key, tile);
    return tile.texture;
  }

  /** Unpacks the tiles in view until a deadline. Says whether all are there. */
  private prepare(layer: CellLayer, steps: Steps, deadline: number): boolean {
    const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) =>
      visibleCells(layer.grid.projection[axis]).map((cell) => cell / steps[axis] / TILE_SIDE),
    );
    for (let row = Math.floor(top); row < bottom; row++) {
      for (let column = Math.floor(left); column < right; column++) {
        const isThere = this.tiles.has(this.keyOf(layer, steps, column, row));
        if (!isThere && performance.now() > deadline) return false;
        this.tile(layer, steps, column, row);
      }
    }
    return true;
  }

  private unpack(layer: CellLayer, steps: Steps, column: number, row: number): Texture2D | null {
    const part = (tile: number, step: number, count: number): Partition =>
      evenPartition(tile * TILE_SIDE, (tile + 1) * TILE_SIDE, step, count);
    const { width, height } = layer.scene;
    const [x, y] = [part(column, steps.x, width), part(row, steps.y, height)];
    const image = this.binner.imageOf(layer, steps, x, y);
    return image.filled === 0 ? null : this.regl.texture(pixelsOf(image));
  }

  private historyOf({ scene: { cells } }: CellLayer): History {
    if (!this.histories.has(cells))
      this.histories.set(cells, {
        id: ++this.lastId,
        steps: null,
        wasSharp: false,
        zoom: 0,
        since: -Infinity,
      });
    return this.histories.get(cells)!;
  }

  private keyOf(layer: CellLayer, steps: Steps, column: number, row: number): string {
    const { look, pointed, ramp } = layer.palette;
    const colours = `${look.dark} ${look.colourBlind} ${pointed} ${ramp?.name} ${ramp?.low} ${ramp?.high}`;
    return `${this.historyOf(layer).id} ${steps.x} ${steps.y} ${column} ${row} ${colours}`;
  }
}

export function pixelsOf({
  width,
  height,
  texels,
}: Omit<BinImage, 'filled'>): Size & { data: Uint8Array } {
  return { width, height, data: new Uint8Array(texels.buffer, 0, width * height * 4) };
}

/** A texture for images that change from frame to frame. It only grows, which spares allocations. */
export function createScratchTexture(regl: Regl): (image: Omit<BinImage, 'filled'>) => Texture2D {
  const texture = regl.texture({ width: 1, height: 1 });
  return (image) => {
    const room = (side: 'width' | 'height'): number =>
      Math.max(texture[side], Math.ceil(image[side] / 64) * 64);
    if (image.width > texture.width || image.height > texture.height)
      texture({ width: room('width'), height: room('height') });
    return texture.subimage(pixelsOf(image));
  };
}
