import type { Task } from '../../core/task';
import { closeness } from './arrangement';
import { groupByPart, type LinkGraph, LINKS_BETWEEN_PAUSES, type Split } from './link-graph';

/** Up to so many siblings are also moved one by one, which takes cubic time. */
const MOST_TO_SLIDE = 80;
const MOST_ROUNDS = 4;

interface Sibling {
  size: number;
  /** The magnitude of its links within the parent. */
  strength: number;
  pull: number;
}

interface Tie {
  one: number;
  other: number;
  weight: number;
}

/**
 * The order of a split's parts in which related ones stand side by side, and each is near its
 * partners outside. Without `pulls` it is the top level, where components go from large to small.
 */
export function* orderSiblings(
  graph: LinkGraph,
  split: Split,
  pulls: Float64Array | null,
  byMagnitude: boolean,
): Task<number[]> {
  const { siblings, ties } = yield* tiesOf(graph, split, pulls, byMagnitude);
  const chains = chainsOf(siblings, ties);
  const groups = pulls ? [chains.flat()] : componentsOf(chains, siblings, ties);
  const tiesByPart: Tie[][] = siblings.map(() => []);
  for (const tie of ties) tiesByPart[tie.one].push(tie);
  for (const group of groups) {
    if (group.length < 2) continue;
    if (pulls && leaning(group, siblings) < 0) group.reverse();
    if (group.length <= MOST_TO_SLIDE) new Row(group, siblings, tiesByPart).settle();
    if (group.length > MOST_TO_SLIDE / 4) yield 0;
  }
  return groups.flat();
}

function* tiesOf(
  { size, offsets, ends, weights }: LinkGraph,
  { parts, count }: Split,
  pulls: Float64Array | null,
  byMagnitude: boolean,
): Task<{ siblings: Sibling[]; ties: Tie[] }> {
  const [starts, members] = [new Int32Array(count + 1), new Int32Array(size)];
  groupByPart(parts, size, count, starts, members);
  const siblings: Sibling[] = [];
  const ties: Tie[] = [];
  const sums = new Float64Array(count);
  const seenFrom = new Int32Array(count).fill(-1);
  const addUp = (one: number): number => {
    const sibling = { size: starts[one + 1] - starts[one], strength: 0, pull: 0 };
    const others: number[] = [];
    let [strength, work] = [0, 0];
    for (let member = starts[one]; member < starts[one + 1]; member++) {
      const vertex = members[member];
      if (pulls) sibling.pull += pulls[vertex];
      work += offsets[vertex + 1] - offsets[vertex] + 4;
      for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
        const other = parts[ends[at]];
        const magnitude = Math.abs(weights[at]);
        strength += magnitude;
        if (seenFrom[other] !== one) {
          seenFrom[other] = one;
          sums[other] = 0;
          if (other > one) others.push(other);
        }
        sums[other] += byMagnitude ? magnitude : weights[at];
      }
    }
    sibling.strength = strength;
    siblings.push(sibling);
    for (const other of others) ties.push({ one, other, weight: sums[other] });
    return work;
  };
  for (let one = 0, work = 0; one < count; one++) {
    work += addUp(one);
    if (work < LINKS_BETWEEN_PAUSES) continue;
    work = 0;
    yield 0;
  }
  return { siblings, ties };
}

/** Disjoint sets of siblings. */
class Unions {
  private readonly leaders: number[];

  constructor(siblings: Sibling[]) {
    this.leaders = siblings.map((_, part) => part);
  }

  leaderOf(part: number): number {
    const { leaders } = this;
    while (leaders[part] !== part) part = leaders[part] = leaders[leaders[part]];
    return part;
  }

  /** False if they were one already. */
  join(one: number, other: number): boolean {
    const [first, second] = [this.leaderOf(one), this.leaderOf(other)];
    this.leaders[first] = second;
    return first !== second;
  }
}

/** Joins siblings end to end, the most closely tied first. */
function chainsOf(siblings: Sibling[], ties: Tie[]): number[][] {
  const affinities = ties.map(
    ({ one, other, weight }) => weight / (siblings[one].strength * siblings[other].strength),
  );
  const neighbours: number[][] = siblings.map(() => []);
  const unions = new Unions(siblings);
  for (const at of ties.map((_, at) => at).sort((a, b) => affinities[b] - affinities[a])) {
    const { one, other } = ties[at];
    if (neighbours[one].length === 2 || neighbours[other].length === 2) continue;
    if (!unions.join(one, other)) continue;
    neighbours[one].push(other);
    neighbours[other].push(one);
  }
  const chains: number[][] = [];
  const isTaken = siblings.map(() => false);
  for (let start = 0; start < siblings.length; start++) {
    if (isTaken[start] || neighbours[start].length === 2) continue;
    const chain: number[] = [];
    for (let part: number | undefined = start; part !== undefined;) {
      chain.push(part);
      isTaken[part] = true;
      part = neighbours[part].find((next) => !isTaken[next]);
    }
    chains.push(chain);
  }
  return chains;
}

function componentsOf(chains: number[][], siblings: Sibling[], ties: Tie[]): number[][] {
  const unions = new Unions(siblings);
  for (const { one, other } of ties) unions.join(one, other);
  const components = new Map<number, { parts: number[]; size: number }>();
  for (const part of chains.flat()) {
    const leader = unions.leaderOf(part);
    const component = components.get(leader) ?? { parts: [], size: 0 };
    components.set(leader, component);
    component.parts.push(part);
    component.size += siblings[part].size;
  }
  return [...components.values()].sort((a, b) => b.size - a.size).map(({ parts }) => parts);
}

/** Positive if the outside pulls the later siblings to the end more than the earlier ones. */
function leaning(order: number[], siblings: Sibling[]): number {
  let start = -order.reduce((sum, part) => sum + siblings[part].size, 0) / 2;
  let sum = 0;
  for (const part of order) {
    sum += siblings[part].pull * (start + siblings[part].size / 2);
    start += siblings[part].size;
  }
  return sum;
}

/** Siblings in a row of length 1, each of which slides to where it is closest to its partners. */
class Row {
  private readonly parts: number[];
  /** Indexes into `parts`, from left to right. */
  private readonly row: number[];
  private readonly widths: number[];
  private readonly middles: number[];
  private readonly pulls: number[];
  /** By pair: the weight between them beyond what their strengths explain. */
  private readonly excess: Float64Array;

  constructor(
    private readonly order: number[],
    siblings: Sibling[],
    tiesByPart: Tie[][],
  ) {
    const count = order.length;
    const own = order.map((part) => siblings[part]);
    const sum = (key: keyof Sibling): number => own.reduce((total, each) => total + each[key], 0);
    const [size, strength] = [sum('size'), sum('strength') || 1];
    this.parts = order.slice();
    this.row = order.map((_, at) => at);
    this.widths = own.map((each) => each.size / size);
    let start = 0;
    this.middles = this.widths.map((width) => (start += width) - width / 2);
    this.pulls = own.map((each) => each.pull);
    this.excess = new Float64Array(count * count);
    const indexes = new Map(order.map((part, at) => [part, at]));
    let between = 0;
    order.forEach((part, a) => {
      for (const { other, weight } of tiesByPart[part]) {
        const b = indexes.get(other)!;
        this.excess[a * count + b] = this.excess[b * count + a] = weight;
        between += 2 * weight;
      }
    });
    const pairs = own.reduce((rest, each) => rest - each.strength ** 2, strength * strength);
    const expected = pairs > 0 ? between / pairs : 0;
    for (let a = 0; a < count; a++)
      for (let b = 0; b < count; b++)
        this.excess[a * count + b] -= expected * own[a].strength * own[b].strength;
  }

  settle(): void {
    for (let round = 0, hasMoved = true; hasMoved && round < MOST_ROUNDS; round++) {
      hasMoved = false;
      for (let item = 0; item < this.row.length; item++) if (this.slide(item)) hasMoved = true;
    }
    this.row.forEach((item, at) => (this.order[at] = this.parts[item]));
  }

  private slide(item: number): boolean {
    const { row } = this;
    const start = row.indexOf(item);
    let [best, bestGain] = [start, 1e-9];
    for (let step = -1; step <= 1; step += 2) {
      let [at, gain] = [start, 0];
      for (; at + step >= 0 && at + step < row.length; at += step) {
        gain += this.gainOfSwap(Math.min(at, at + step));
        this.swap(Math.min(at, at + step));
        if (gain <= bestGain) continue;
        best = at + step;
        bestGain = gain;
      }
      for (; at !== start; at -= step) this.swap(Math.min(at, at - step));
    }
    for (let at = start; at < best; at++) this.swap(at);
    for (let at = start; at > best; at--) this.swap(at - 1);
    return best !== start;
  }

  private gainOfSwap(at: number): number {
    const { row, widths, middles, excess, pulls } = this;
    const count = row.length;
    const left = row[at];
    const right = row[at + 1];
    let gain = pulls[left] * widths[right] - pulls[right] * widths[left];
    for (let other = 0; other < count; other++) {
      if (other === left || other === right) continue;
      const fromLeft = middles[left] - middles[other];
      const fromRight = middles[right] - middles[other];
      gain +=
        excess[left * count + other] *
          (closeness(Math.abs(fromLeft + widths[right])) - closeness(Math.abs(fromLeft))) +
        excess[right * count + other] *
          (closeness(Math.abs(fromRight - widths[left])) - closeness(Math.abs(fromRight)));
    }
    return gain;
  }

  private swap(at: number): void {
    const { row, widths, middles } = this;
    const left = row[at];
    const right = row[at + 1];
    middles[left] += widths[right];
    middles[right] -= widths[left];
    row[at] = right;
    row[at + 1] = left;
  }
}
