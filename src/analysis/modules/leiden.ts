import type { Random } from '../../core/random';
import type { Task } from '../../core/task';
import {
  groupByPart,
  LinkGraph,
  LINKS_BETWEEN_PAUSES,
  relabel,
  renumber,
  type Split,
  weightInside,
} from './link-graph';

/** A move must gain this share of the vertex's links, so that rounding cannot make moves go round in a circle. */
const LEAST_GAIN = 1e-6;
/** On a graph without structure, moves trickle on for long and gain next to nothing. */
const MOST_VISITS = 4;

export interface Clustering extends Split {
  modularity: number;
  /** Modularity at the resolution that was asked for. */
  quality: number;
}

/**
 * The Leiden method (Traag, Waltman and van Eck 2019) with a greedy refinement, for positive weights.
 *
 * Each vertex has a mass as a row and a mass as a column, stored side by side, and the weight
 * expected between two is the product of one's row and the other's column, both ways round. That
 * is Barber's modularity in a two-sided graph, and Newman's where each mass is half the strength.
 */
export class Leiden {
  private readonly levels = [new LinkGraph(), new LinkGraph()];
  private readonly firstMasses: Float64Array;
  private readonly masses: Float64Array;
  private readonly totals: Float64Array;
  private readonly refinedTotals: Float64Array;
  private readonly linkTo: Float64Array;
  /** By vertex: how far its part was ahead of the next best, less what its neighbours' moves may have cost since. */
  private readonly leads: Float64Array;
  private readonly touched: Int32Array;
  private readonly parts: Int32Array;
  private readonly refined: Int32Array;
  private readonly sizes: Int32Array;
  private readonly queue: Int32Array;
  private readonly starts: Int32Array;
  private readonly unused: Int32Array;
  /** By vertex of the first level: the vertex of the present level that holds it. */
  private readonly holders: Int32Array;
  /** By vertex: whether it is in the queue, or in the refinement whether it is still alone. */
  private readonly flags: Uint8Array;
  private unusedCount = 0;
  private head = 0;
  private waiting = 0;
  private visitsLeft = 0;
  /** The resolution over the total weight. */
  private scale = 0;

  constructor(capacity: number) {
    const pairs = (): Float64Array => new Float64Array(2 * capacity);
    const list = (): Int32Array => new Int32Array(capacity + 1);
    this.firstMasses = pairs();
    this.masses = pairs();
    this.totals = pairs();
    this.refinedTotals = pairs();
    this.linkTo = new Float64Array(capacity);
    this.leads = new Float64Array(capacity);
    this.touched = list();
    this.parts = list();
    this.refined = list();
    this.sizes = list();
    this.queue = list();
    this.starts = list();
    this.unused = list();
    this.holders = list();
    this.flags = new Uint8Array(capacity);
  }

  /** Starts from single vertices, or from `start`. With no iterations it only scores that. */
  *cluster(
    graph: LinkGraph,
    resolution: number,
    iterations: number,
    random: Random,
    start?: Split,
  ): Task<Clustering> {
    const { size } = graph;
    const parts = start ? start.parts.slice() : new Int32Array(size);
    if (!start) for (let vertex = 0; vertex < size; vertex++) parts[vertex] = vertex;
    const total = yield* this.weighAll(graph, resolution);
    if (total === 0) return { parts, count: start?.count ?? size, modularity: 0, quality: 0 };
    for (let done = 0; done < iterations; done++) yield* this.iterate(graph, parts, random);
    return yield* this.scored(graph, parts, resolution, total);
  }

  /** Moves single vertices of a split to their best parts, with about one look at each link. */
  *tidy(graph: LinkGraph, resolution: number, random: Random, split: Split): Task<Clustering> {
    const total = yield* this.weighAll(graph, resolution);
    this.begin(split.parts);
    this.prepareMoves(graph.size, random);
    for (this.visitsLeft = graph.size; this.waiting > 0 && this.visitsLeft > 0; yield 0)
      this.move(graph);
    return yield* this.scored(graph, this.parts.slice(0, graph.size), resolution, total);
  }

  /** Returns the total weight. */
  private *weighAll(graph: LinkGraph, resolution: number): Task<number> {
    let total = 0;
    yield* graph.inRanges((from, to) => (total += this.weigh(graph, from, to)));
    this.scale = resolution / total;
    return total;
  }

  private *scored(
    graph: LinkGraph,
    parts: Int32Array,
    resolution: number,
    total: number,
  ): Task<Clustering> {
    const count = renumber(parts, graph.size, this.touched);
    let inside = 0;
    yield* graph.inRanges((from, to) => (inside += weightInside(graph, parts, from, to)));
    this.sumMasses(this.firstMasses, parts, graph.size);
    let expected = 0;
    for (let part = 0; part < count; part++)
      expected += (this.totals[2 * part] * this.totals[2 * part + 1]) / (total * total);
    const share = inside / total;
    return { parts, count, modularity: share - expected, quality: share - resolution * expected };
  }

  private weigh({ offsets, weights, rowCount }: LinkGraph, from: number, to: number): number {
    let total = 0;
    for (let vertex = from; vertex < to; vertex++) {
      let strength = 0;
      for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++)
        strength += weights[at];
      const asRow = rowCount < 0 ? strength / 2 : vertex < rowCount ? strength : 0;
      this.firstMasses[2 * vertex] = asRow;
      this.firstMasses[2 * vertex + 1] = strength - asRow;
      total += strength;
    }
    return total / 2;
  }

  private sumMasses(masses: Float64Array, parts: Int32Array, size: number): void {
    const { totals, sizes } = this;
    totals.fill(0, 0, 2 * size);
    sizes.fill(0, 0, size);
    for (let vertex = 0; vertex < size; vertex++) {
      totals[2 * parts[vertex]] += masses[2 * vertex];
      totals[2 * parts[vertex] + 1] += masses[2 * vertex + 1];
      sizes[parts[vertex]]++;
    }
  }

  private *iterate(first: LinkGraph, result: Int32Array, random: Random): Task<void> {
    const { parts, refined, holders } = this;
    this.begin(result);
    for (let graph = first, level = 0; ; level++) {
      const { size } = graph;
      this.prepareMoves(size, random);
      for (this.move(graph); this.waiting > 0 && this.visitsLeft > 0; this.move(graph)) yield 0;
      const partCount = renumber(parts, size, this.touched);
      if (partCount === size) break;
      this.prepareRefinement(size, random);
      for (let at = 0; (at = this.refine(graph, at)) < size;) yield 0;
      let count = renumber(refined, size, this.touched);
      if (count === size) {
        refined.set(parts.subarray(0, size));
        count = partCount;
      }
      const next = this.levels[level & 1];
      next.reset(count, -1, graph.endCount);
      groupByPart(refined, size, count, this.starts, this.queue);
      for (let at = 0; (at = this.aggregate(graph, next, at)) < count;) yield 0;
      this.ascend(count);
      relabel(holders, first.size, refined);
      graph = next;
    }
    relabel(holders, first.size, parts);
    result.set(holders.subarray(0, first.size));
  }

  private begin(start: Int32Array): void {
    this.parts.set(start);
    this.masses.set(this.firstMasses.subarray(0, 2 * start.length));
    for (let vertex = 0; vertex < start.length; vertex++) this.holders[vertex] = vertex;
  }

  private queueAll(size: number, random: Random): void {
    const { queue } = this;
    for (let vertex = 0; vertex < size; vertex++) {
      const other = random.below(vertex + 1);
      queue[vertex] = queue[other];
      queue[other] = vertex;
    }
    this.flags.fill(1, 0, size);
  }

  private prepareMoves(size: number, random: Random): void {
    this.sumMasses(this.masses, this.parts, size);
    this.unusedCount = 0;
    for (let part = 0; part < size; part++)
      if (this.sizes[part] === 0) this.unused[this.unusedCount++] = part;
    this.queueAll(size, random);
    this.head = 0;
    this.waiting = size;
    this.visitsLeft = MOST_VISITS * size;
  }

  /** Moves each vertex of the queue to its best part, and queues the neighbours whose best part that may have changed. */
  private move({ size, offsets, ends, weights }: LinkGraph): void {
    const { parts, masses, totals, sizes, queue, flags, linkTo, touched, unused, scale } = this;
    const { leads } = this;
    for (let work = 0; work < LINKS_BETWEEN_PAUSES && this.waiting > 0 && this.visitsLeft-- > 0;) {
      const vertex = queue[this.head];
      if (++this.head === size) this.head = 0;
      this.waiting--;
      flags[vertex] = 0;
      const first = offsets[vertex];
      const end = offsets[vertex + 1];
      work += end - first + 4;
      let count = 0;
      for (let at = first; at < end; at++) {
        const part = parts[ends[at]];
        const sum = linkTo[part];
        touched[count] = part;
        count += +(sum === 0);
        linkTo[part] = sum + weights[at];
      }
      const own = parts[vertex];
      const row = masses[2 * vertex];
      const column = masses[2 * vertex + 1];
      const rowCost = row * scale;
      const columnCost = column * scale;
      totals[2 * own] -= row;
      totals[2 * own + 1] -= column;
      let best = own;
      let bestGain = linkTo[own] - rowCost * totals[2 * own + 1] - columnCost * totals[2 * own];
      bestGain += LEAST_GAIN * (row + column);
      linkTo[own] = 0;
      // A part of its own gains 0.
      let nextGain = 0;
      for (let at = 0; at < count; at++) {
        const part = touched[at];
        const gain = linkTo[part] - rowCost * totals[2 * part + 1] - columnCost * totals[2 * part];
        linkTo[part] = 0;
        if (gain <= nextGain) continue;
        if (gain > bestGain) {
          if (bestGain > 0) nextGain = bestGain;
          bestGain = gain;
          best = part;
        } else nextGain = gain;
      }
      leads[vertex] = bestGain - nextGain;
      if (bestGain < 0 && sizes[own] > 1) best = unused[--this.unusedCount];
      totals[2 * best] += row;
      totals[2 * best + 1] += column;
      if (best === own) continue;
      parts[vertex] = best;
      sizes[best]++;
      if (--sizes[own] === 0) unused[this.unusedCount++] = own;
      for (let at = first; at < end; at++) {
        const other = ends[at];
        const part = parts[other];
        const lead = (leads[other] -= weights[at] * (+(part !== best) + +(part === own)));
        if ((flags[other] | +(part === best) | +(lead > 0)) === 1) continue;
        flags[other] = 1;
        const tail = this.head + this.waiting++;
        queue[tail < size ? tail : tail - size] = other;
      }
    }
  }

  private prepareRefinement(size: number, random: Random): void {
    for (let vertex = 0; vertex < size; vertex++) this.refined[vertex] = vertex;
    this.refinedTotals.set(this.masses.subarray(0, 2 * size));
    this.queueAll(size, random);
  }

  /** Joins each vertex that is still alone to a group within its part, so that groups are connected. Returns how far it got. */
  private refine({ size, offsets, ends, weights }: LinkGraph, from: number): number {
    const { parts, refined, masses, queue, flags, linkTo, touched, scale } = this;
    const totals = this.refinedTotals;
    for (let work = 0; from < size && work < LINKS_BETWEEN_PAUSES; from++) {
      const vertex = queue[from];
      if (flags[vertex] === 0) continue;
      const own = parts[vertex];
      const end = offsets[vertex + 1];
      work += end - offsets[vertex] + 4;
      let count = 0;
      for (let at = offsets[vertex]; at < end; at++) {
        if (parts[ends[at]] !== own) continue;
        const group = refined[ends[at]];
        const sum = linkTo[group];
        touched[count] = group;
        count += +(sum === 0);
        linkTo[group] = sum + weights[at];
      }
      const row = masses[2 * vertex];
      const column = masses[2 * vertex + 1];
      let best = -1;
      let bestGain = 0;
      for (let at = 0; at < count; at++) {
        const group = touched[at];
        const expected = scale * (row * totals[2 * group + 1] + column * totals[2 * group]);
        const gain = linkTo[group] - expected;
        linkTo[group] = 0;
        if (gain > bestGain) {
          bestGain = gain;
          best = group;
        }
      }
      if (best < 0) continue;
      refined[vertex] = best;
      flags[best] = 0;
      totals[2 * best] += row;
      totals[2 * best + 1] += column;
    }
    return from;
  }

  /** Makes each refined group one vertex of the next level. Returns how far it got. */
  private aggregate({ offsets, ends, weights }: LinkGraph, next: LinkGraph, group: number): number {
    const { refined, starts, queue: members, linkTo, touched } = this;
    const { offsets: nextOffsets, ends: nextEnds, weights: nextWeights } = next;
    for (let work = 0; group < next.size && work < LINKS_BETWEEN_PAUSES; group++) {
      let count = 0;
      for (let member = starts[group]; member < starts[group + 1]; member++) {
        const vertex = members[member];
        const end = offsets[vertex + 1];
        work += end - offsets[vertex] + 4;
        for (let at = offsets[vertex]; at < end; at++) {
          const other = refined[ends[at]];
          const sum = linkTo[other];
          touched[count] = other;
          count += +(sum === 0);
          linkTo[other] = sum + weights[at];
        }
      }
      let length = nextOffsets[group];
      for (let at = 0; at < count; at++) {
        const other = touched[at];
        if (other !== group) {
          nextEnds[length] = other;
          nextWeights[length++] = linkTo[other];
        }
        linkTo[other] = 0;
      }
      nextOffsets[group + 1] = length;
    }
    return group;
  }

  /** Carries masses and parts over to the next level. A group's number is never above those of its members, so that works in place. */
  private ascend(count: number): void {
    const { masses, parts, starts, queue: members } = this;
    for (let group = 0; group < count; group++) {
      let row = 0;
      let column = 0;
      for (let at = starts[group]; at < starts[group + 1]; at++) {
        row += masses[2 * members[at]];
        column += masses[2 * members[at] + 1];
      }
      masses[2 * group] = row;
      masses[2 * group + 1] = column;
      parts[group] = parts[members[starts[group]]];
    }
  }
}
