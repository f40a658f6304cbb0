// The fisheye along one axis. Cells have one size near the focus, shrink exponentially from there
// to the rim, and beyond the rim stay where they were. shaders/lens.glsl restates `toPixel`,
// and test/product/lens.test.ts holds the two together.

/** One side of the focus, in pixels from it. */
export interface LensSide {
  /** Cells have their full size up to here. */
  plateau: number;
  rim: number;
  /** Cells shrink by a factor of e^decay with each pixel past the plateau. */
  decay: number;
  /** How wide its cells would be at their full size. */
  unbentRim: number;
}

export interface Lens {
  /** The focus on screen, and the position in cells that is drawn there. */
  pixel: number;
  cell: number;
  /** The size of a cell at the focus, and of one outside the lens. */
  focusSize: number;
  baseSize: number;
  before: LensSide;
  after: LensSide;
}

const PLATEAU_SHARE = 0.5;
const NO_SIDE: LensSide = { plateau: 0, rim: 0, decay: 1, unbentRim: 0 };

/** A lens that changes nothing: the plain scale through one known point. */
export function flatLens(pixel: number, cell: number, size: number): Lens {
  return { pixel, cell, focusSize: size, baseSize: size, before: NO_SIDE, after: NO_SIDE };
}

/** A side that fits `cells` into `rim` pixels. They must be more than fit at `focusSize`. */
export function lensSide(rim: number, cells: number, focusSize: number): LensSide {
  const plateau = rim * PLATEAU_SHARE;
  const slope = rim - plateau;
  const wanted = cells * focusSize - plateau;
  let [low, high] = [1e-9, 40 / slope];
  for (let step = 0; step < 50; step++) {
    const decay = (low + high) / 2;
    if (Math.expm1(decay * slope) / decay < wanted) low = decay;
    else high = decay;
  }
  return { plateau, rim, decay: high, unbentRim: plateau + Math.expm1(high * slope) / high };
}

export function toCell(lens: Lens, pixel: number): number {
  const distance = Math.abs(pixel - lens.pixel);
  const { plateau, rim, decay } = pixel < lens.pixel ? lens.before : lens.after;
  const onSlope = Math.min(distance, rim) - plateau;
  const inside =
    onSlope > 0 ? plateau + Math.expm1(decay * onSlope) / decay : Math.min(distance, rim);
  const cells = inside / lens.focusSize + Math.max(0, distance - rim) / lens.baseSize;
  return pixel < lens.pixel ? lens.cell - cells : lens.cell + cells;
}

export function toPixel(lens: Lens, cell: number): number {
  const { plateau, rim, decay, unbentRim } = cell < lens.cell ? lens.before : lens.after;
  const unbent = Math.abs(cell - lens.cell) * lens.focusSize;
  let distance = unbent;
  if (unbent > plateau) {
    distance =
      unbent < unbentRim
        ? plateau + Math.log1p(decay * (unbent - plateau)) / decay
        : rim + ((unbent - unbentRim) * lens.baseSize) / lens.focusSize;
  }
  return cell < lens.cell ? lens.pixel - distance : lens.pixel + distance;
}

export function cellSize(lens: Lens, cell: number): number {
  return toPixel(lens, cell + 1) - toPixel(lens, cell);
}
