import { indexesByKey, lowerBound, offsetsOf } from '../../core/arrays';
import { rgbOf } from '../../scene/colours';
import type { Cells } from '../../scene/grid/cells';
import {
  FULL_TONE,
  hashOfMark,
  isDim,
  leadSector,
  NO_WEIGHT_BIT,
  pointedMark,
  TONE_SHIFT,
} from '../../scene/grid/marks';
import type { Palette } from '../palette';
import { colourOfWeight } from '../weight-ramp';
import type { CellLayer, Motion } from './layer';
import type { Partition, Steps } from './partition';
import { deepened, litDensity, loneTone, opacityOfTone, toneOf } from './tone';

/** A rectangle of bins, row by row. Each has RGBA bytes: its hue, and a code for its density. */
export interface BinImage {
  width: number;
  height: number;
  texels: Uint32Array;
  filled: number;
}

/** A density's code runs from 1, at this many octaves below one cell in a step's bin, to 255 when full. */
const SPARE_OCTAVES = 4;
/** The share of its hue that a dimmed bin keeps, and how little say it has beside a lit cell. */
const DIM = { strength: 0.3, say: 1e-6 };
/** By bin: red, green, blue (or weight), their divisor, and the numbers of lit and of dimmed cells. */
const SUMS = 6;
const KNOWN_MARKS = 1024;

export function octavesOf({ x, y }: Steps): number {
  return SPARE_OCTAVES + Math.log2(x * y);
}

export function densityOfCode(code: number, steps: Steps): number {
  return 2 ** (octavesOf(steps) * (code / 255 - 1));
}

/** By code of density: how far the hue deepens, and the opacity as a byte. */
export interface Tones {
  deepenings: Float32Array;
  alphas: Uint8Array;
}

export function tonesOfCodes({ curve, opacity }: CellLayer, steps: Steps): Tones {
  const tones = { deepenings: new Float32Array(256), alphas: new Uint8Array(256) };
  for (let code = 1; code < 256; code++) {
    const tone = toneOf(curve, densityOfCode(code, steps));
    tones.deepenings[code] = deepened(curve, 0, 1, tone);
    tones.alphas[code] = Math.max(1, Math.round(opacityOfTone(curve, tone) * opacity * 255));
  }
  return tones;
}

/** The coarsest level whose blocks fit into bins of such a grain. */
export function levelFor(
  { pyramid }: { pyramid: Cells[] },
  grainX: number,
  grainY: number,
): Cells | undefined {
  return pyramid.findLast(({ shiftX, shiftY }) => 1 << shiftX <= grainX && 1 << shiftY <= grainY);
}

/** What turns the sums of an image's bins into texels. */
interface Encoding {
  palette: Palette;
  tones?: Tones;
  paper: number[];
  grey: number[];
  ink: number;
  codesInOctave: number;
  dimShare: number;
  /** Of the widths of the bins along a line, and the stride from each to the next. */
  logWidths: Float32Array;
  stride: number;
}

/** Gathers cells into bins, one line of bins at a time, whose sums then stay in the cache. */
export class Binner {
  private texels = new Uint32Array(0);
  private sums = new Float32Array(0);
  private filledBins = new Int32Array(0);
  /** In the line at hand. */
  private filled = 0;
  // What each mark adds to the sums is worked out once, and kept in a small hash table.
  private readonly knownMarks = new Int32Array(KNOWN_MARKS);
  private readonly addends = new Float32Array(KNOWN_MARKS * SUMS);
  private palette!: Palette;
  private area = 0;

  /**
   * The image lasts until the next call. `steps` are those of the picture that it is part of.
   * With `tones`, it has the final colours and opacities.
   */
  imageOf(layer: CellLayer, steps: Steps, x: Partition, y: Partition, tones?: Tones): BinImage {
    const [width, height] = [x.edges.length - 1, y.edges.length - 1];
    this.prepare(layer.palette, steps, width, height);
    const texels = this.texels.subarray(0, width * height).fill(0);
    const { scene, motion } = layer;
    const level = levelFor(scene, x.grain, y.grain);
    const isByColumn = !motion && !level && scene.byColumn && lengthOf(x) * 4 < lengthOf(y);
    const [along, { edges }] = isByColumn ? [y, x] : [x, y];
    const addLine = motion
      ? this.movingLines(motion, x, y)
      : this.stillLines(isByColumn ? scene.byColumn! : (level ?? scene.cells), along, edges);
    const encoding = encodingOf(layer, steps, along, isByColumn ? width : 1, tones);
    let filled = 0;
    for (let line = 0; line < edges.length - 1; line++) {
      this.filled = 0;
      addLine(line);
      if (this.filled === 0) continue;
      filled += this.filled;
      this.encode(encoding, isByColumn ? line : line * width, edges[line + 1] - edges[line]);
    }
    return { width, height, texels, filled };
  }

  private prepare(palette: Palette, steps: Steps, width: number, height: number): void {
    if (width * height > this.texels.length)
      this.texels = new Uint32Array(Math.ceil(width * height * 1.2));
    if (Math.max(width, height) >= this.filledBins.length) {
      this.filledBins = new Int32Array(2 * Math.max(width, height) + 1);
      this.sums = new Float32Array(this.filledBins.length * SUMS);
    }
    if (palette !== this.palette || steps.x * steps.y !== this.area) this.knownMarks.fill(0);
    this.palette = palette;
    this.area = steps.x * steps.y;
  }

  /** `along` divides the columns of `cells`, and `edges` its rows. */
  private stillLines(cells: Cells, along: Partition, edges: Uint32Array): (line: number) => void {
    const { rowOffsets, columns, shiftX, shiftY } = cells;
    const binOf = binsOfBlocks(along, shiftX);
    const left = along.edges[0] >> shiftX;
    const roundUp = (1 << shiftY) - 1;
    return (line) => {
      const endRow = (edges[line + 1] + roundUp) >> shiftY;
      for (let row = edges[line] >> shiftY; row < endRow; row++) {
        const end = rowOffsets[row + 1];
        const from = left === 0 ? rowOffsets[row] : lowerBound(columns, left, rowOffsets[row], end);
        if (from < end) this.add(cells, from, end, binOf, left);
      }
    };
  }

  private movingLines(
    { cells, rows, columns }: Motion,
    x: Partition,
    y: Partition,
  ): (line: number) => void {
    const binsAt = (positions: Float64Array, partition: Partition, outside: number): Int32Array => {
      const binOf = binsOfBlocks(partition, 0);
      const bins = new Int32Array(positions.length);
      for (let line = 0; line < bins.length; line++) {
        const cell = Math.round(positions[line]) - partition.edges[0];
        bins[line] = cell >= 0 && cell < binOf.length ? binOf[cell] : outside;
      }
      return bins;
    };
    const [columnBins, rowBins] = [binsAt(columns, x, -1), binsAt(rows, y, y.edges.length - 1)];
    const starts = offsetsOf(rowBins, y.edges.length);
    const byBin = indexesByKey(rowBins, y.edges.length);
    return (line) => {
      for (let at = starts[line]; at < starts[line + 1]; at++)
        this.add(
          cells,
          cells.rowOffsets[byBin[at]],
          cells.rowOffsets[byBin[at] + 1],
          columnBins,
          0,
        );
    };
  }

  /** Adds a row's cells as far as `binOf` reaches, which starts at the column `left` and has −1 for no bin. */
  private add(cells: Cells, from: number, to: number, binOf: Int32Array, left: number): void {
    const { columns, marks, weights, counts } = cells;
    const { sums, addends, knownMarks, filledBins } = this;
    const hasRamp = this.palette.ramp !== null;
    let { filled } = this;
    for (let entry = from; entry < to; entry++) {
      const column = columns[entry] - left;
      if (column >= binOf.length) break;
      const bin = binOf[column];
      if (bin < 0) continue;
      const mark = marks[entry] | 0;
      const slot = hashOfMark(mark) >>> 22;
      if (knownMarks[slot] !== mark) this.learn(slot, mark);
      const known = slot * SUMS;
      const at = bin * SUMS;
      const count = counts === null ? 1 : counts[entry];
      // Listed without a branch, which would often be guessed wrong.
      filledBins[filled] = bin;
      filled += +(sums[at + 4] + sums[at + 5] === 0);
      const say = addends[known + 3] * count;
      if (!hasRamp) {
        sums[at] += addends[known] * say;
        sums[at + 1] += addends[known + 1] * say;
        sums[at + 2] += addends[known + 2] * say;
      } else if (say > 0 && weights !== null) sums[at] += weights[entry] * say;
      sums[at + 3] += say;
      sums[at + 4] += addends[known + 4] * count;
      sums[at + 5] += addends[known + 5] * count;
    }
    this.filled = filled;
  }

  private learn(slot: number, stored: number): void {
    const { palette, area } = this;
    const mark = pointedMark(stored >>> 0, palette.pointed);
    const [hue, relations] = hueOf(mark, palette, area);
    // A single cell keeps its own tone, and needs no other dimming.
    const isDimmed = area > 1 && isDim(mark);
    const lit = area > 1 ? Number(!isDimmed) : (mark >>> TONE_SHIFT) / FULL_TONE;
    const say = mark & NO_WEIGHT_BIT ? 0 : relations * (isDimmed ? DIM.say : 1);
    this.knownMarks[slot] = stored;
    this.addends.set([...hue, say, lit, Number(isDimmed)], slot * SUMS);
  }

  /** Turns a line's sums into texels from `start` on, and clears them. It is `height` cells high. */
  private encode(encoding: Encoding, start: number, height: number): void {
    const { sums, texels, filledBins, filled } = this;
    const { tones, paper, grey, ink, codesInOctave, dimShare, logWidths, stride } = encoding;
    const { ramp } = encoding.palette;
    const logHeight = Math.fround(Math.log2(height));
    for (let index = 0; index < filled; index++) {
      const bin = filledBins[index];
      const at = bin * SUMS;
      const say = sums[at + 3];
      let red = sums[at] / say;
      let green = sums[at + 1] / say;
      let blue = sums[at + 2] / say;
      if (ramp) {
        const colour = say > 0 ? colourOfWeight(ramp, red) : grey;
        red = colour[0];
        green = colour[1];
        blue = colour[2];
      }
      let count = sums[at + 4];
      if (count === 0) {
        count = sums[at + 5] * dimShare;
        red = paper[0] + (red - paper[0]) * DIM.strength;
        green = paper[1] + (green - paper[1]) * DIM.strength;
        blue = paper[2] + (blue - paper[2]) * DIM.strength;
      }
      const octaves = log2(count) - logHeight - logWidths[bin];
      let alpha = Math.max(1, Math.min(255, 255.5 + octaves * codesInOctave)) | 0;
      if (tones) {
        const deepening = tones.deepenings[alpha];
        red += (ink - red) * deepening;
        green += (ink - green) * deepening;
        blue += (ink - blue) * deepening;
        alpha = tones.alphas[alpha];
      }
      texels[start + bin * stride] =
        (alpha << 24) | ((blue + 0.5) << 16) | ((green + 0.5) << 8) | (red + 0.5);
      sums[at] = sums[at + 1] = sums[at + 2] = sums[at + 3] = sums[at + 4] = sums[at + 5] = 0;
    }
  }
}

function encodingOf(
  { scene: { density }, palette }: CellLayer,
  steps: Steps,
  { edges }: Partition,
  stride: number,
  tones?: Tones,
): Encoding {
  const { theme } = palette;
  const area = steps.x * steps.y;
  const logWidths = new Float32Array(edges.length - 1);
  for (let bin = 0; bin < logWidths.length; bin++)
    logWidths[bin] = log2(edges[bin + 1] - edges[bin]);
  return {
    palette,
    tones,
    paper: rgbOf(theme.paper),
    grey: rgbOf(theme.dimNode),
    ink: rgbOf(theme.foreground)[1],
    codesInOctave: 255 / octavesOf(steps),
    // The curve is fitted to the lit cells, and the dimmed ones must not grow darker for that.
    dimShare: loneTone(density.mean * area) / loneTone(litDensity(density, palette) * area),
    logWidths,
    stride,
  };
}

const SMALL_LOGS = Float32Array.from({ length: 256 }, (_, count) => Math.log2(count));

function log2(count: number): number {
  return (count & 255) === count ? SMALL_LOGS[count & 255] : Math.log2(count);
}

function lengthOf({ edges }: Partition): number {
  return edges[edges.length - 1] - edges[0];
}

/** By block of 2^shift cells, from the partition's start: its bin. */
function binsOfBlocks(partition: Partition, shift: number): Int32Array {
  const { edges } = partition;
  const binOf = new Int32Array(Math.ceil(lengthOf(partition) / 2 ** shift));
  for (let block = 0, bin = 0; block < binOf.length; block++) {
    while (edges[bin + 1] <= edges[0] + (block << shift)) bin++;
    binOf[block] = bin;
  }
  return binOf;
}

/**
 * A cell's hue, and how many relations it counts for. In large bins each of its types has an equal
 * part. Towards cell size its lead takes over, which is the colour of a cell too small for its pie.
 */
function hueOf(mark: number, palette: Palette, area: number): [hue: number[], relations: number] {
  const { sectors, sectorCount, pointed, ramp } = palette;
  const lead = sectors[leadSector(mark)];
  const present = sectors.filter((_, sector) => sector < sectorCount && (mark >> sector) & 1);
  if (ramp || pointed >= 0 || sectors.length > sectorCount) return [lead, 1];
  const mixing = Math.min(1, Math.log(area) / Math.log(16)) ** 2;
  const hue = lead.map((channel, at) => {
    const mean = present.reduce((sum, colour) => sum + colour[at], 0) / present.length;
    return channel + (mean - channel) * mixing;
  });
  return [hue, 1 + (present.length - 1) * mixing];
}
