import { lowerBound } from '../../core/arrays';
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

/** Gathers cells into bins. Its arrays serve one image after another. */
export class Binner {
  private texels = new Uint32Array(0);
  private sums = new Float32Array(0);
  private filledBins = new Int32Array(0);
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
    if (width * height > this.texels.length) {
      this.texels = new Uint32Array(Math.ceil(width * height * 1.2));
      this.filledBins = new Int32Array(this.texels.length);
      this.sums = new Float32Array(this.texels.length * SUMS);
    }
    if (layer.palette !== this.palette || steps.x * steps.y !== this.area) this.knownMarks.fill(0);
    this.palette = layer.palette;
    this.area = steps.x * steps.y;
    this.filled = 0;
    const { scene, motion } = layer;
    const level = levelFor(scene, x.grain, y.grain);
    if (motion) this.gatherMoving(motion, x, y);
    else if (!level && scene.byColumn && lengthOf(x) * 4 < lengthOf(y))
      this.gather(scene.byColumn, y, x, width, 1);
    else this.gather(level ?? scene.cells, x, y, 1, width);
    const texels = this.texels.subarray(0, width * height).fill(0);
    this.encode(layer, steps, x, y, tones);
    return { width, height, texels, filled: this.filled };
  }

  /** `along` divides the columns of `cells` and `across` its rows. The strides lead from bin to bin. */
  private gather(
    cells: Cells,
    along: Partition,
    across: Partition,
    alongStride: number,
    acrossStride: number,
  ): void {
    const { rowOffsets, columns, marks, weights, counts, shiftX, shiftY } = cells;
    const binOf = binsOfBlocks(along, shiftX, alongStride);
    const left = along.edges[0] >> shiftX;
    const right = left + binOf.length;
    const roundUp = (1 << shiftY) - 1;
    for (let bin = 0; bin < across.edges.length - 1; bin++) {
      const endRow = (across.edges[bin + 1] + roundUp) >> shiftY;
      for (let row = across.edges[bin] >> shiftY; row < endRow; row++) {
        const end = rowOffsets[row + 1];
        let at = left === 0 ? rowOffsets[row] : lowerBound(columns, left, rowOffsets[row], end);
        for (; at < end && columns[at] < right; at++) {
          const target = bin * acrossStride + binOf[columns[at] - left];
          this.add(target, marks[at] | 0, weights ? weights[at] : 0, counts ? counts[at] : 1);
        }
      }
    }
  }

  private gatherMoving({ cells, rows, columns: places }: Motion, x: Partition, y: Partition): void {
    const { rowOffsets, columns, marks, weights } = cells;
    const binsAt = (positions: Float64Array, partition: Partition, stride: number): Int32Array => {
      const binOf = binsOfBlocks(partition, 0, stride);
      const bins = new Int32Array(positions.length);
      for (let line = 0; line < bins.length; line++) {
        const cell = Math.round(positions[line]) - partition.edges[0];
        bins[line] = cell >= 0 && cell < binOf.length ? binOf[cell] : -1;
      }
      return bins;
    };
    const [columnBins, rowBins] = [binsAt(places, x, 1), binsAt(rows, y, x.edges.length - 1)];
    for (let row = 0; row < rowBins.length; row++) {
      for (let at = rowOffsets[row]; rowBins[row] >= 0 && at < rowOffsets[row + 1]; at++) {
        const bin = columnBins[columns[at]];
        if (bin >= 0) this.add(rowBins[row] + bin, marks[at] | 0, weights ? weights[at] : 0, 1);
      }
    }
  }

  private add(bin: number, mark: number, weight: number, count: number): void {
    const { sums, addends } = this;
    const slot = hashOfMark(mark) >>> 22;
    if (this.knownMarks[slot] !== mark) this.learn(slot, mark);
    const from = slot * SUMS;
    const at = bin * SUMS;
    if (sums[at + 4] + sums[at + 5] === 0) this.filledBins[this.filled++] = bin;
    const say = addends[from + 3] * count;
    if (this.palette.ramp === null) {
      sums[at] += addends[from] * say;
      sums[at + 1] += addends[from + 1] * say;
      sums[at + 2] += addends[from + 2] * say;
    } else if (say > 0) sums[at] += weight * say;
    sums[at + 3] += say;
    sums[at + 4] += addends[from + 4] * count;
    sums[at + 5] += addends[from + 5] * count;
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

  /** Turns the sums into texels, and clears them. */
  private encode(
    { scene }: CellLayer,
    steps: Steps,
    x: Partition,
    y: Partition,
    tones?: Tones,
  ): void {
    const { sums, texels, filledBins, palette, area } = this;
    const { ramp, theme } = palette;
    const [paper, grey] = [rgbOf(theme.paper), rgbOf(theme.dimNode)];
    const ink = rgbOf(theme.foreground)[1];
    const codesInOctave = 255 / octavesOf(steps);
    const logWidths = ({ edges }: Partition): Float32Array =>
      new Float32Array(edges.length - 1).map((_, bin) => Math.log2(edges[bin + 1] - edges[bin]));
    const [columnLogs, rowLogs] = [logWidths(x), logWidths(y)];
    // The curve is fitted to the lit cells, and the dimmed ones must not grow darker for that.
    const dimShare =
      loneTone(scene.density.mean * area) / loneTone(litDensity(scene.density, palette) * area);
    for (let index = 0; index < this.filled; index++) {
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
      const row = (bin / columnLogs.length) | 0;
      const octaves = log2(count) - rowLogs[row] - columnLogs[bin - row * columnLogs.length];
      let alpha = Math.max(1, Math.min(255, 255.5 + octaves * codesInOctave)) | 0;
      if (tones) {
        const deepening = tones.deepenings[alpha];
        red += (ink - red) * deepening;
        green += (ink - green) * deepening;
        blue += (ink - blue) * deepening;
        alpha = tones.alphas[alpha];
      }
      texels[bin] = (alpha << 24) | ((blue + 0.5) << 16) | ((green + 0.5) << 8) | (red + 0.5);
      sums[at] = sums[at + 1] = sums[at + 2] = sums[at + 3] = sums[at + 4] = sums[at + 5] = 0;
    }
  }
}

const SMALL_LOGS = Float32Array.from({ length: 256 }, (_, count) => Math.log2(count));

function log2(count: number): number {
  return (count & 255) === count ? SMALL_LOGS[count & 255] : Math.log2(count);
}

function lengthOf({ edges }: Partition): number {
  return edges[edges.length - 1] - edges[0];
}

/** By block of 2^shift cells, from the partition's start: its bin, times `stride`. */
function binsOfBlocks(partition: Partition, shift: number, stride: number): Int32Array {
  const { edges } = partition;
  const binOf = new Int32Array(Math.ceil(lengthOf(partition) / 2 ** shift));
  for (let block = 0, bin = 0; block < binOf.length; block++) {
    while (edges[bin + 1] <= edges[0] + (block << shift)) bin++;
    binOf[block] = bin * stride;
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
