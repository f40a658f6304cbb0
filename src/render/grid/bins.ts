import { clamp, lowerBound } from '../../core/arrays';
import { cellSize, toCell, toPixel } from './lens';
import { type Axis, visibleCells } from './projection';

/**
 * A stretch of an axis whose bins are either single cells, or slots of a few pixels that each
 * gather the cells whose middles fall into them.
 */
export interface Zone {
  from: number;
  to: number;
  firstBin: number;
  endBin: number;
  /** Where the first slot starts; null where bins are single cells. */
  slotOrigin: number | null;
}

/** A partition of the visible cells of an axis, in which no bin is too thin for a guide or a pointer. */
export interface Bins {
  /** Bin `b` has the cells from `edges[b]` up to `edges[b + 1]`. */
  edges: Uint32Array;
  zones: Zone[];
  slotSize: number;
}

/** About 2 CSS pixels, in whole device pixels. */
export function slotSizeFor(pixelRatio: number): number {
  return Math.max(2, Math.round(1.5 * pixelRatio)) / pixelRatio;
}

export function binAxis(axis: Axis, slotSize: number): Bins {
  const { lens, origin } = axis;
  const [first, end] = visibleCells(axis);
  let cell = first;
  const edges = [cell];
  const zones: Zone[] = [];
  const standsAlone = (): boolean => cellSize(lens, cell) >= slotSize;

  while (cell < end) {
    const from = zones.at(-1)?.to ?? toPixel(lens, cell);
    const firstBin = edges.length - 1;
    if (standsAlone()) {
      do edges.push(++cell);
      while (cell < end && standsAlone());
      zones.push({
        from,
        to: toPixel(lens, cell),
        firstBin,
        endBin: edges.length - 1,
        slotOrigin: null,
      });
      continue;
    }
    const slotOrigin = origin + Math.round((from - origin) / slotSize) * slotSize;
    let slotEnd = slotOrigin;
    do {
      slotEnd += slotSize;
      cell = clamp(Math.round(toCell(lens, slotEnd)), cell + 1, end);
      edges.push(cell);
    } while (cell < end && !standsAlone());
    // The last slot keeps a width of its own, however few cells are left for it.
    const to = cell < end ? Math.max(toPixel(lens, cell), slotEnd - slotSize / 2) : slotEnd;
    zones.push({ from, to, firstBin, endBin: edges.length - 1, slotOrigin });
  }
  return { edges: Uint32Array.from(edges), zones, slotSize };
}

export function binCount({ edges }: Bins): number {
  return edges.length - 1;
}

/** The bin at a pixel, or −1. */
export function binAt(axis: Axis, { edges, zones, slotSize }: Bins, pixel: number): number {
  const zone = zones.find(({ from, to }) => pixel >= from && pixel < to);
  if (!zone || pixel < axis.from || pixel >= axis.to) return -1;
  const offset =
    zone.slotOrigin === null
      ? toCell(axis.lens, pixel) - edges[zone.firstBin]
      : (pixel - zone.slotOrigin) / slotSize;
  return clamp(zone.firstBin + Math.floor(offset), zone.firstBin, zone.endBin - 1);
}

/** The bin that holds a cell, or −1. */
export function binOfCell({ edges }: Bins, cell: number): number {
  const bin = lowerBound(edges, cell + 1, 0, edges.length) - 1;
  return bin < edges.length - 1 ? bin : -1;
}
