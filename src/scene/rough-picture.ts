// A large network takes seconds to read and to order. Meanwhile the viewer shows its relations
// counted in a small grid of bins, which needs neither cells nor a pyramid.
import { byFallingRank, grown, positionsOf } from '../core/arrays';
import type { RelationBatch } from '../formats/draft';
import { degrees, type Network, relationCount } from '../graph/network';

/** The most bins along a side. */
const SIDE = 512;

export interface RoughPicture {
  /** Whether the file is still being read. */
  isPartial: boolean;
  /** How many relations are in it. None is left out, so the tones are exact. */
  relations: number;
  /** In bins. */
  width: number;
  height: number;
  /** By bin, row after row: 0 where it is empty, and up to 255 as its density grows. */
  tones: Uint8Array;
  /** The share of a square's height that its rows should fill. */
  extent: number;
}

/** The least power of two, as its exponent, that fits so many lines into the bins of a side. */
function shiftFor(lines: number): number {
  let shift = 0;
  while (lines > SIDE * 2 ** shift) shift++;
  return shift;
}

/** Counts by bin. Bins are merged in pairs as the matrix outgrows them. */
class Bins {
  readonly counts = new Uint32Array(SIDE * SIDE);
  rowShift = 0;
  columnShift = 0;
  private rows = 0;
  private columns = 0;

  resize(rows: number, columns: number): void {
    const [down, across] = [shiftFor(rows) - this.rowShift, shiftFor(columns) - this.columnShift];
    const filledEnd = Math.ceil(this.rows / 2 ** this.rowShift) * SIDE;
    this.rows = rows;
    this.columns = columns;
    if (down + across === 0) return;
    const { counts } = this;
    // In place, since a bin only moves towards the start.
    for (let at = 0; at < filledEnd; at++) {
      const count = counts[at];
      if (count === 0) continue;
      counts[at] = 0;
      counts[(Math.floor(at / SIDE) >> down) * SIDE + ((at % SIDE) >> across)] += count;
    }
    this.rowShift += down;
    this.columnShift += across;
  }

  toned(): Pick<RoughPicture, 'width' | 'height' | 'tones'> {
    const { counts, rows, columns } = this;
    const [tall, wide] = [2 ** this.rowShift, 2 ** this.columnShift];
    const [width, height] = [Math.ceil(columns / wide), Math.ceil(rows / tall)];
    let [total, filled] = [0, 0];
    for (let at = 0; at < height * SIDE; at++) {
      total += counts[at];
      filled += +(counts[at] > 0);
    }
    // A bin with twice the mean density of the filled ones gets the middle tone.
    const middle = (2 * total) / filled / (tall * wide);
    const tones = new Uint8Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        // The last bins of a side hold fewer lines.
        const cells = Math.min(tall, rows - y * tall) * Math.min(wide, columns - x * wide);
        const density = counts[y * SIDE + x] / cells;
        tones[y * width + x] = Math.ceil((255 * density) / (density + middle));
      }
    }
    return { width, height, tones };
  }
}

/** Numbers nodes in the order in which they first come. */
class Arrivals {
  count = 0;
  /** By node: its line, from 1, or 0 before it has come. */
  lines = new Uint32Array(0);

  admit(nodes: Uint32Array, nodeCount: number): void {
    if (this.lines.length < nodeCount) this.lines = grown(this.lines, 2 * nodeCount);
    const { lines } = this;
    for (let at = 0; at < nodes.length; at++)
      if (lines[nodes[at]] === 0) lines[nodes[at]] = ++this.count;
  }
}

/** The relations read so far: rows and columns are the file's sources and targets, as they first come. */
export class GrowingPicture {
  private relations = 0;
  private readonly bins = new Bins();
  private readonly rows = new Arrivals();
  private readonly columns = new Arrivals();
  /** Each file numbers its own names. The first one's ids serve as they are, and others' are translated. */
  private firstNames?: readonly string[];
  private others?: { ids: Map<string, number>; names: readonly string[]; nodes: number[] };

  add(batch: RelationBatch): void {
    const { bins, rows, columns } = this;
    const { sources, targets, nodeCount } = this.translated(batch);
    rows.admit(sources, nodeCount);
    columns.admit(targets, nodeCount);
    bins.resize(rows.count, columns.count);
    const { counts, rowShift, columnShift } = bins;
    const [rowOf, columnOf] = [rows.lines, columns.lines];
    for (let at = 0; at < sources.length; at++) {
      const y = (rowOf[sources[at]] - 1) >> rowShift;
      counts[y * SIDE + ((columnOf[targets[at]] - 1) >> columnShift)]++;
    }
    this.relations += sources.length;
  }

  /** `readShare` is how much of the file has been read. A file that is sorted by source fills the picture from the top. */
  picture(readShare: number): RoughPicture {
    const extent = Math.min(1, Math.max(readShare, this.rows.count / this.columns.count));
    return { isPartial: true, relations: this.relations, extent, ...this.bins.toned() };
  }

  private translated({ names, sources, targets }: RelationBatch): {
    sources: Uint32Array;
    targets: Uint32Array;
    nodeCount: number;
  } {
    this.firstNames ??= names;
    if (names === this.firstNames && !this.others)
      return { sources, targets, nodeCount: names.length };
    const ids = this.others?.ids ?? new Map(this.firstNames.map((name, id) => [name, id]));
    if (this.others?.names !== names) this.others = { ids, names, nodes: [] };
    const { nodes } = this.others;
    for (const name of names.slice(nodes.length)) {
      if (!ids.has(name)) ids.set(name, ids.size);
      nodes.push(ids.get(name)!);
    }
    const nodeOf = (id: number): number => nodes[id];
    return { sources: sources.map(nodeOf), targets: targets.map(nodeOf), nodeCount: ids.size };
  }
}

/** Each node's line when the largest come first, and how many have any relation. */
function linesBySize(sizes: Uint32Array): { lineOf: Int32Array; count: number } {
  const count = sizes.reduce((sum, size) => sum + Number(size > 0), 0);
  return { lineOf: positionsOf(byFallingRank(sizes), sizes.length), count };
}

/** A whole network, with its hubs first. */
export function roughPictureOf(network: Network): RoughPicture {
  const { names, outgoing, incoming, relationTypes, types } = network;
  const isUndirected = Uint8Array.from(types, ({ directed }) => Number(!directed));
  const both = isUndirected.includes(1) ? linesBySize(degrees(network)) : null;
  const [rows, columns] = [outgoing, incoming].map(
    ({ offsets }) => both ?? linesBySize(offsets.subarray(1).map((end, at) => end - offsets[at])),
  );
  const bins = new Bins();
  bins.resize(rows.count, columns.count);
  const { counts, rowShift, columnShift } = bins;
  const [rowOf, columnOf] = [rows.lineOf, columns.lineOf];
  const { offsets, nodes } = outgoing;
  for (let source = 0; source < names.length; source++) {
    const [y, x] = [rowOf[source] >> rowShift, columnOf[source] >> columnShift];
    for (let at = offsets[source], end = offsets[source + 1]; at < end; at++) {
      const target = nodes[at];
      counts[y * SIDE + (columnOf[target] >> columnShift)]++;
      if (isUndirected[relationTypes[at]] === 1 && target !== source)
        counts[(rowOf[target] >> rowShift) * SIDE + x]++;
    }
  }
  return { isPartial: false, relations: relationCount(network), extent: 1, ...bins.toned() };
}
