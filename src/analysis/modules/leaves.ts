import type { Task } from '../../core/task';
import type { Arrangement } from './arrangement';
import { LINKS_BETWEEN_PAUSES } from './link-graph';

/** So many vertices are compared with each other at a time. */
const BATCH = 24;
const MOST_ROUNDS = 3;

/** Orders the vertices of modules that are not split further, so that those with like partners are neighbours. */
export class LeafOrder {
  /** By vertex of the whole graph: the latest entry of a list of the batch's links to it, or 0. */
  private readonly latest: Int32Array;
  private earlier = new Int32Array(0);
  private owners = new Uint8Array(0);
  private values = new Float32Array(0);
  private partners = new Int32Array(0);
  private readonly likeness = new Float64Array(BATCH * BATCH);
  private readonly norms = new Float64Array(BATCH);
  private readonly batch = new Int32Array(BATCH);
  private readonly path = new Int32Array(BATCH);
  /** By vertex of the module: its pull for each link, and its number of links. */
  private readonly leanings: Float64Array;
  private readonly degrees: Int32Array;
  private work = 0;

  constructor(private readonly arrangement: Arrangement) {
    this.latest = new Int32Array(arrangement.graph.size);
    this.leanings = new Float64Array(arrangement.graph.size);
    this.degrees = new Int32Array(arrangement.graph.size);
  }

  /** The module must be the one last opened. */
  *settle(from: number, to: number): Task<void> {
    const { arrangement } = this;
    const rowCount = Math.max(0, arrangement.rowsIn(from, to));
    const sorted = this.sortByLeaning(from, to, rowCount);
    const result = new Int32Array(to - from);
    for (let start = 0, count; start < sorted.length; start += count) {
      const left = (start < rowCount ? rowCount : sorted.length) - start;
      count = Math.ceil(left / Math.ceil(left / BATCH));
      this.settleBatch(from, sorted, result, start, count);
      if (this.work < 4 * LINKS_BETWEEN_PAUSES) continue;
      this.work = 0;
      yield 0;
    }
    arrangement.put(result, from, true);
  }

  /** Indexes into the module: its rows and then its columns, those first that lean to the start. */
  private sortByLeaning(from: number, to: number, rowCount: number): number[] {
    const { order, pulls, graph } = this.arrangement;
    const { leanings, degrees } = this;
    const indexes: number[] = [];
    for (let at = 0; at < to - from; at++) {
      degrees[at] = graph.offsets[order[from + at] + 1] - graph.offsets[order[from + at]];
      leanings[at] = pulls[at] / (degrees[at] || 1);
      indexes.push(at);
    }
    return indexes.sort(
      (a, b) =>
        +(a >= rowCount) - +(b >= rowCount) ||
        +(leanings[a] > leanings[b]) - +(leanings[a] < leanings[b]) ||
        degrees[b] - degrees[a],
    );
  }

  private settleBatch(
    from: number,
    sorted: number[],
    result: Int32Array,
    start: number,
    count: number,
  ): void {
    const { batch, path, leanings } = this;
    for (let at = 0; at < count; at++)
      batch[at] = this.arrangement.order[from + sorted[start + at]];
    if (count > 2) this.compare(count);
    this.findPath(count);
    let leaning = 0;
    for (let at = 0; at < count; at++)
      leaning += leanings[sorted[start + path[at]]] * (2 * at + 1 - count);
    for (let at = 0; at < count; at++)
      result[start + (leaning < 0 ? count - 1 - at : at)] = batch[path[at]];
  }

  /** Sets `likeness` to the cosines between the batch's rows of the matrix. In a one-sided graph each is its own partner. */
  private compare(count: number): void {
    const { offsets, ends, weights, rowCount } = this.arrangement.sample;
    const { batch } = this;
    let room = count + 1;
    for (let at = 0; at < count; at++) room += offsets[batch[at] + 1] - offsets[batch[at]];
    if (this.earlier.length < room) {
      this.earlier = new Int32Array(2 * room);
      this.owners = new Uint8Array(2 * room);
      this.values = new Float32Array(2 * room);
      this.partners = new Int32Array(2 * room);
    }
    const { latest, earlier, owners, values, partners, likeness, norms } = this;
    likeness.fill(0, 0, count * BATCH);
    let length = 1;
    let work = room;
    for (let owner = 0; owner < count; owner++) {
      const vertex = batch[owner];
      const end = offsets[vertex + 1];
      let squares = 0;
      let strongest = 0;
      for (let at = offsets[vertex]; at < (rowCount < 0 ? end + 1 : end); at++) {
        const partner = at < end ? ends[at] : vertex;
        const value = at < end ? weights[at] : strongest;
        if (value > strongest) strongest = value;
        squares += value * value;
        for (let entry = latest[partner]; entry > 0; entry = earlier[entry], work++)
          likeness[owner * BATCH + owners[entry]] += value * values[entry];
        earlier[length] = latest[partner];
        owners[length] = owner;
        values[length] = value;
        partners[length] = partner;
        latest[partner] = length++;
      }
      norms[owner] = Math.sqrt(squares) || 1;
      for (let other = 0; other < owner; other++)
        likeness[other * BATCH + owner] = likeness[owner * BATCH + other] /=
          norms[owner] * norms[other];
    }
    for (let entry = 1; entry < length; entry++) latest[partners[entry]] = 0;
    this.work += work;
  }

  /** Goes from the first to the likest that is left, and then turns stretches round while that joins liker ones. */
  private findPath(count: number): void {
    const { path, likeness } = this;
    for (let at = 0; at < count; at++) path[at] = at;
    if (count <= 2) return;
    for (let at = 1; at < count; at++) {
      const row = path[at - 1] * BATCH;
      let best = at;
      for (let other = at + 1; other < count; other++)
        if (likeness[row + path[other]] > likeness[row + path[best]]) best = other;
      const next = path[best];
      for (; best > at; best--) path[best] = path[best - 1];
      path[at] = next;
    }
    for (let round = 0; round < MOST_ROUNDS && this.turnStretches(count); round++);
  }

  private turnStretches(count: number): boolean {
    const { path, likeness } = this;
    let hasTurned = false;
    for (let first = 0; first < count - 1; first++) {
      for (let last = first + 1; last < count; last++) {
        let gain = 0;
        if (first > 0) {
          const before = path[first - 1] * BATCH;
          gain += likeness[before + path[last]] - likeness[before + path[first]];
        }
        if (last < count - 1) {
          const after = path[last + 1] * BATCH;
          gain += likeness[after + path[first]] - likeness[after + path[last]];
        }
        if (gain < 1e-9) continue;
        for (let a = first, b = last; a < b; a++, b--) {
          const held = path[a];
          path[a] = path[b];
          path[b] = held;
        }
        hasTurned = true;
      }
    }
    return hasTurned;
  }
}
