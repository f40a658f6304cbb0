import { lowerBound } from '../../core/arrays';
import type { Rgb } from '../../scene/colours';
import type { Cells } from '../../scene/grid/cells';
import { BinTally, FULL_TONE, isDim, leadSector, TONE_SHIFT } from '../../scene/grid/marks';
import { binCount, type Bins } from './bins';
import type { CellLayer } from './layer';

/** The opacity of one relation alone in a large bin: bold in an empty picture, quiet in a crowded one. */
const LONE_OPACITY = { sparse: 0.7, crowded: 0.32 };
const LEAST_OPACITY = 0.3;
/** A large bin looks full when it holds its area to this power, since real networks are sparse. */
const FULL_AT_POWER = 0.8;
const LOGS = Float32Array.from({ length: 4096 }, (_, value) => Math.log(value));

type Range = [from: number, to: number];

/** The visible cells gathered into a grid of bins, ready to be two textures. It is reused between frames. */
export class BinBuffer {
  width = 0;
  height = 0;
  /** Premultiplied RGBA: the lead type of each bin, as opaque as the bin is dense. */
  colours = new Uint32Array(0);
  private tally = new BinTally(0);
  private binOfColumn = new Int32Array(0);
  private binOfRow = new Int32Array(0);

  /** Stale wherever `colours` is clear. */
  get marks(): Uint32Array {
    return this.tally.marks;
  }

  fill(layer: CellLayer): void {
    const { xBins: x, yBins: y } = layer.grid;
    this.reset(x, y);
    this.binOfColumn = binsOfCells(x, this.binOfColumn);
    this.binOfRow = binsOfCells(y, this.binOfRow);
    if (layer.motion) this.gatherMoving(layer.cells, layer.motion, x, y);
    else this.gatherStill(layer, x, y);
    this.colour(x, y, layer.palette.sectors, loneOpacity(layer.crowding));
  }

  /** The colours as RGBA bytes that are not premultiplied, which is what images hold. */
  straightColours(): Uint8ClampedArray<ArrayBuffer> {
    const bytes = new Uint8ClampedArray(this.colours.buffer, 0, this.width * this.height * 4);
    return bytes.map((value, at) => (at % 4 === 3 ? value : (value * 255) / bytes[at | 3]));
  }

  private reset(x: Bins, y: Bins): void {
    this.width = binCount(x);
    this.height = binCount(y);
    const size = this.width * this.height;
    if (size > this.colours.length) {
      this.colours = new Uint32Array(Math.ceil(size * 1.2));
      this.tally = new BinTally(this.colours.length);
    }
    for (const array of [this.colours, this.tally.counts]) array.fill(0, 0, size);
  }

  /** Takes each part of the view from the coarsest summary whose blocks no bin's edge cuts. They nest around the lens. */
  private gatherStill({ cells, byColumn, grid }: CellLayer, x: Bins, y: Bins): void {
    const [columns, rows] = [rangeOf(x), rangeOf(y)];
    let [openColumns, openRows] = [columns, rows];
    for (const level of [cells, ...grid.pyramid].reverse()) {
      const cutColumns = cutRange(x, 1 << level.shiftX);
      const cutRows = cutRange(y, 1 << level.shiftY);
      for (const band of around(openRows, cutRows))
        for (const part of around(columns, cutColumns)) this.gather(level, part, band);
      for (const band of around(openColumns, cutColumns)) {
        for (const part of around(rows, openRows)) {
          if (level === cells && byColumn) this.gatherByColumn(byColumn, band, part);
          else this.gather(level, band, part);
        }
      }
      [openColumns, openRows] = [cutColumns, cutRows];
    }
  }

  private gatherByColumn(transposed: Cells, [left, right]: Range, [top, bottom]: Range): void {
    const { rowOffsets: offsets, columns: rows, marks } = transposed;
    const { tally, binOfRow, width } = this;
    for (let column = left; column < right; column++) {
      const [bin, end] = [this.binOfColumn[column], offsets[column + 1]];
      for (
        let at = lowerBound(rows, top, offsets[column], end);
        at < end && rows[at] < bottom;
        at++
      )
        tally.add(binOfRow[rows[at]] * width + bin, marks[at], 1);
    }
  }

  private gather(cells: Cells, [left, right]: Range, [top, bottom]: Range): void {
    if (left >= right || top >= bottom) return;
    const { rowOffsets, columns, marks, counts, shiftX, shiftY } = cells;
    const { tally, binOfColumn } = this;
    const [firstColumn, endColumn] = [left >> shiftX, ((right - 1) >> shiftX) + 1];
    for (let row = top >> shiftY; row << shiftY < bottom; row++) {
      const base = this.binOfRow[row << shiftY] * this.width;
      const end = rowOffsets[row + 1];
      for (let at = lowerBound(columns, firstColumn, rowOffsets[row], end); at < end; at++) {
        const column = columns[at];
        if (column >= endColumn) break;
        tally.add(base + binOfColumn[column << shiftX], marks[at], counts ? counts[at] : 1);
      }
    }
  }

  private gatherMoving(
    cells: Cells,
    motion: NonNullable<CellLayer['motion']>,
    x: Bins,
    y: Bins,
  ): void {
    const binsAt = (positions: Float64Array, bins: Bins, binOf: Int32Array): Int32Array => {
      const [from, to] = rangeOf(bins);
      const result = new Int32Array(positions.length);
      for (let line = 0; line < result.length; line++) {
        const cell = Math.round(positions[line]);
        result[line] = cell >= from && cell < to ? binOf[cell] : -1;
      }
      return result;
    };
    const columnBins = binsAt(motion.columns, x, this.binOfColumn);
    const { tally, width } = this;
    const { rowOffsets, columns, marks } = cells;
    binsAt(motion.rows, y, this.binOfRow).forEach((rowBin, row) => {
      if (rowBin < 0) return;
      for (let at = rowOffsets[row]; at < rowOffsets[row + 1]; at++) {
        const columnBin = columnBins[columns[at]];
        if (columnBin >= 0) tally.add(rowBin * width + columnBin, marks[at], 1);
      }
    });
  }

  private colour(x: Bins, y: Bins, sectorColours: Rgb[], faintest: number): void {
    const { colours, width, height } = this;
    const { marks, counts } = this.tally;
    const shades = shadesOf(sectorColours);
    const [logWidths, logHeights] = [logSizes(x), logSizes(y)];
    for (let row = 0, bin = 0; row < height; row++) {
      for (let column = 0; column < width; column++, bin++) {
        const count = counts[bin];
        if (count === 0) continue;
        const logArea = logWidths[column] + logHeights[row];
        let opacity = (marks[bin] >>> TONE_SHIFT) / FULL_TONE;
        if (logArea > 0) {
          const lone = faintest + (1 - faintest) / (1 + logArea * logArea);
          const fullness =
            (count < LOGS.length ? LOGS[count] : Math.log(count)) / (logArea * FULL_AT_POWER);
          opacity = Math.max(
            isDim(marks[bin]) ? opacity * 0.7 : LEAST_OPACITY,
            opacity * (lone + (1 - lone) * Math.min(1, fullness * (0.4 + 0.6 * fullness))),
          );
        }
        colours[bin] = shades[(leadSector(marks[bin]) << 8) | (opacity * 255)];
      }
    }
  }
}

function loneOpacity(crowding: number): number {
  const { sparse, crowded } = LONE_OPACITY;
  return crowded + (sparse - crowded) / (1 + crowding * 4);
}

function rangeOf({ edges }: Bins): Range {
  return [edges[0], edges[edges.length - 1]];
}

function around([from, to]: Range, hole: Range): Range[] {
  if (hole[0] === hole[1]) return [[from, to]];
  return [
    [from, hole[0]],
    [hole[1], to],
  ];
}

/** The whole blocks that some bin's edge cuts through; an empty range if there are none. */
function cutRange(bins: Bins, grain: number): Range {
  const [from, to] = rangeOf(bins);
  const cuts = bins.edges.filter((edge) => edge % grain !== 0 && edge !== to);
  if (cuts.length === 0) return [from, from];
  return [
    cuts[0] - (cuts[0] % grain),
    Math.min(to, Math.ceil(cuts[cuts.length - 1] / grain) * grain),
  ];
}

/** By cell. Entries for cells that are not in view are stale. */
function binsOfCells(bins: Bins, reuse: Int32Array<ArrayBuffer>): Int32Array<ArrayBuffer> {
  const { edges } = bins;
  const size = rangeOf(bins)[1];
  const binOf = reuse.length >= size ? reuse : new Int32Array(size * 2);
  for (let bin = 0; bin < edges.length - 1; bin++) binOf.fill(bin, edges[bin], edges[bin + 1]);
  return binOf;
}

function logSizes({ edges }: Bins): Float32Array {
  return Float32Array.from({ length: edges.length - 1 }, (_, bin) =>
    Math.log(edges[bin + 1] - edges[bin]),
  );
}

const shadeTables = new WeakMap<Rgb[], Uint32Array>();

/** Each sector's colour at each of 256 opacities, premultiplied. */
function shadesOf(sectorColours: Rgb[]): Uint32Array {
  let table = shadeTables.get(sectorColours);
  if (!table) {
    const bytes = new Uint8ClampedArray(sectorColours.length * 256 * 4);
    for (let shade = 0; shade < bytes.length / 4; shade++) {
      const alpha = shade & 255;
      bytes.set(
        [...sectorColours[shade >> 8].map((channel) => (channel * alpha) / 255), alpha],
        shade * 4,
      );
    }
    table = new Uint32Array(bytes.buffer);
    shadeTables.set(sectorColours, table);
  }
  return table;
}
