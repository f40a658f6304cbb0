import type { Task } from '../../core/task';
import { LinkGraph, LINKS_BETWEEN_PAUSES } from './link-graph';
import { MOST_TO_SLIDE, SiblingRow, type Siblings } from './sibling-row';

/** With no outside to face, the denser end comes first. */
const TIE_BREAK = 1e-9;

/** The parts of a split: part `p` is `members[starts[p] … starts[p + 1])`. */
export interface Parts {
  parts: Int32Array;
  count: number;
  starts: Int32Array;
  members: Int32Array;
}

/** Puts the parts of a split in an order in which related ones stand side by side, and each is near its partners outside. */
export class SiblingOrder {
  private readonly siblings: Siblings;
  private readonly row: SiblingRow;
  /** By part: the place in `ties` of the latest tie to it. */
  private readonly listedAt: Int32Array;
  /** A forest of disjoint sets of parts. */
  private readonly leaders: Int32Array;
  /** By part: how many neighbours it has in its chain, and those two combined by exclusive or. */
  private readonly degrees: Uint8Array;
  private readonly neighbours: Int32Array;

  constructor(capacity: number) {
    const numbers = (): Float64Array => new Float64Array(capacity);
    this.siblings = {
      ties: new LinkGraph(),
      sizes: numbers(),
      strengths: numbers(),
      pulls: numbers(),
    };
    this.row = new SiblingRow(this.siblings);
    this.listedAt = new Int32Array(capacity);
    this.leaders = new Int32Array(capacity);
    this.degrees = new Uint8Array(capacity);
    this.neighbours = new Int32Array(capacity);
  }

  /** At the top level there is no outside, negative links count as ties, and components go from large to small. */
  *of(graph: LinkGraph, split: Parts, pulls: Float64Array | null): Task<Int32Array> {
    const { count } = split;
    this.siblings.ties.reset(count, -1, Math.min(graph.endCount, count * count));
    this.listedAt.fill(-1, 0, count);
    for (let part = 0, work = 0; part < count; part++) {
      work += this.addUp(graph, split, part, pulls);
      if (work < LINKS_BETWEEN_PAUSES) continue;
      work = 0;
      yield 0;
    }
    this.joinEnds();
    const order = this.followChains();
    if (pulls) {
      this.row.settle(order);
      return order;
    }
    const starts = this.sortByComponent(order);
    for (let at = 1; at < starts.length; at++) {
      if (starts[at] - starts[at - 1] < 3) continue;
      this.row.settle(order.subarray(starts[at - 1], starts[at]));
      if (starts[at] - starts[at - 1] > MOST_TO_SLIDE / 4) yield 0;
    }
    return order;
  }

  /** Lists a part's ties to the parts after it. Returns the work that it took. */
  private addUp(graph: LinkGraph, split: Parts, part: number, pulls: Float64Array | null): number {
    const { offsets, ends, weights } = graph;
    const { parts, starts, members } = split;
    const { listedAt, siblings } = this;
    const { offsets: tieOffsets, ends: tieEnds, weights: tieWeights } = siblings.ties;
    const { strengths, pulls: partPulls } = siblings;
    const first = tieOffsets[part];
    let work = 0;
    siblings.sizes[part] = starts[part + 1] - starts[part];
    strengths[part] = partPulls[part] = 0;
    for (let member = starts[part], length = first; member < starts[part + 1]; member++) {
      const vertex = members[member];
      let strength = 0;
      for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
        const other = parts[ends[at]];
        const magnitude = Math.abs(weights[at]);
        strength += magnitude;
        if (other <= part) continue;
        if (listedAt[other] < first) {
          listedAt[other] = length;
          tieEnds[length] = other;
          tieWeights[length++] = 0;
        }
        tieWeights[listedAt[other]] += pulls ? weights[at] : magnitude;
      }
      strengths[part] += strength;
      partPulls[part] += pulls ? pulls[vertex] : -TIE_BREAK * strength;
      tieOffsets[part + 1] = length;
      work += offsets[vertex + 1] - offsets[vertex] + 4;
    }
    return work;
  }

  private leaderOf(part: number): number {
    const { leaders } = this;
    while (leaders[part] !== part) part = leaders[part] = leaders[leaders[part]];
    return part;
  }

  /** Joins parts end to end, the most closely tied first. */
  private joinEnds(): void {
    const { leaders, degrees, neighbours } = this;
    const { ties, strengths } = this.siblings;
    const owners: number[] = [];
    const affinities: number[] = [];
    const ranked: number[] = [];
    for (let part = 0; part < ties.size; part++) {
      leaders[part] = part;
      degrees[part] = neighbours[part] = 0;
      for (let tie = ties.offsets[part]; tie < ties.offsets[part + 1]; tie++) {
        owners.push(part);
        affinities.push(ties.weights[tie] / (strengths[part] * strengths[ties.ends[tie]]));
        ranked.push(tie);
      }
    }
    ranked.sort((a, b) => (affinities[a] > affinities[b] ? -1 : +(affinities[a] < affinities[b])));
    for (let at = 0; at < ranked.length; at++) {
      const one = owners[ranked[at]];
      const other = ties.ends[ranked[at]];
      if (degrees[one] === 2 || degrees[other] === 2) continue;
      const leader = this.leaderOf(one);
      if (leader === this.leaderOf(other)) continue;
      leaders[leader] = other;
      degrees[one]++;
      degrees[other]++;
      neighbours[one] ^= other;
      neighbours[other] ^= one;
    }
  }

  private followChains(): Int32Array {
    const { degrees, neighbours } = this;
    const order = new Int32Array(this.siblings.ties.size);
    for (let start = 0, length = 0; start < order.length; start++) {
      if (degrees[start] === 2) continue;
      order[length++] = start;
      if (degrees[start] === 0) continue;
      for (let before = start, part = neighbours[start]; ;) {
        order[length++] = part;
        if (degrees[part]++ === 1) break;
        degrees[part] = 2;
        const next = neighbours[part] ^ before;
        before = part;
        part = next;
      }
    }
    return order;
  }

  /** Returns where each component starts, and the end. */
  private sortByComponent(order: Int32Array): number[] {
    const { ties, sizes } = this.siblings;
    for (let part = 0; part < ties.size; part++)
      for (let tie = ties.offsets[part]; tie < ties.offsets[part + 1]; tie++)
        this.leaders[this.leaderOf(part)] = this.leaderOf(ties.ends[tie]);
    const components = order.map((_, part) => this.leaderOf(part));
    const totals = new Int32Array(order.length);
    components.forEach((component, part) => (totals[component] += sizes[part]));
    const bySize = (a: number, b: number): number =>
      totals[components[b]] - totals[components[a]] || components[a] - components[b];
    order.set(Array.from(order).sort(bySize));
    const starts = [0];
    for (let at = 1; at <= order.length; at++)
      if (at === order.length || components[order[at]] !== components[order[at - 1]])
        starts.push(at);
    return starts;
  }
}
