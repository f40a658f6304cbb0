import { kindOf, KINDS } from './catalogue';
import { edgeBetween, type MotifGraph, upwardOf } from './graph';
import type { MotifName } from './names';

/**
 * Instances that share their first nodes, the heads. Each adds one of the tails, or two that are not
 * linked, or all of them. So a million bi-fans of two regulators are one list of 1,400 targets.
 */
export interface Family {
  /** The narrowest named motif that they all are. */
  name: MotifName;
  heads: readonly number[];
  /** Rising. It may be a view of an array that the next family overwrites. */
  tails: ArrayLike<number> & Iterable<number>;
  takes: 1 | 2 | 'all';
}

/** Visits the families whose first head is a node. Each instance is in exactly one family. */
export type Finder = (anchor: number, visit: (family: Family) => void) => void;

export interface Instance {
  name: MotifName;
  /** The heads, and then the tails. */
  nodes: number[];
  headCount: number;
}

export function placeAmongTails({ tails }: Family, node: number): number {
  let [from, to] = [0, tails.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (tails[middle] < node) from = middle + 1;
    else to = middle;
  }
  return tails[from] === node ? from : -1;
}

/** Counts the instances of families without making them. */
export class InstanceCounter {
  /** For each tail of the last family counted: how many of the counted instances contain it. */
  readonly shares: Uint32Array;
  /** By node: its place among the tails at hand, plus 1. */
  private readonly places: Uint32Array;

  constructor(private readonly graph: MotifGraph) {
    this.shares = new Uint32Array(graph.size);
    this.places = new Uint32Array(graph.size);
  }

  /** With `gene`, only the instances that have it. `shares` means nothing if there are none. */
  count(family: Family, gene = -1): number {
    const { heads, tails, takes } = family;
    const isWhole = gene < 0 || heads.includes(gene);
    const place = isWhole ? -1 : placeAmongTails(family, gene);
    if (!isWhole && place < 0) return 0;
    if (takes === 2) return isWhole ? this.countPairs(tails) : this.countPairsWith(tails, place);
    const takesOne = takes === 1 && !isWhole;
    this.shares.fill(Number(!takesOne), 0, tails.length);
    if (takesOne) this.shares[place] = 1;
    return takes === 1 && isWhole ? tails.length : 1;
  }

  private countPairs(tails: Family['tails']): number {
    const { shares, places } = this;
    const { offsets, nodes } = upwardOf(this.graph);
    const { length } = tails;
    let linked = 0;
    for (let at = 0; at < length; at++) {
      places[tails[at]] = at + 1;
      shares[at] = length - 1;
    }
    for (let at = 0; at < length; at++) {
      const end = offsets[tails[at] + 1];
      for (let edge = offsets[tails[at]]; edge < end; edge++) {
        const other = places[nodes[edge]];
        if (other === 0) continue;
        shares[at]--;
        shares[other - 1]--;
        linked++;
      }
    }
    for (let at = 0; at < length; at++) places[tails[at]] = 0;
    return (length * (length - 1)) / 2 - linked;
  }

  private countPairsWith(tails: Family['tails'], place: number): number {
    let count = 0;
    for (let at = 0; at < tails.length; at++) {
      const isFree = at !== place && edgeBetween(this.graph.partners, tails[place], tails[at]) < 0;
      count += this.shares[at] = Number(isFree);
    }
    return (this.shares[place] = count);
  }
}

/** A family's instances, or those that have `gene`, always in the same order. */
export function* instancesOf(graph: MotifGraph, family: Family, gene = -1): Generator<Instance> {
  const { name, heads, tails, takes } = family;
  const made = (taken: Iterable<number>): Instance => ({
    name,
    nodes: [...heads, ...taken],
    headCount: heads.length,
  });
  const isWhole = gene < 0 || heads.includes(gene);
  if (!isWhole && placeAmongTails(family, gene) < 0) return;
  if (takes === 'all') return yield made(tails);
  const firsts = isWhole ? tails : [gene];
  for (let first = 0; first < firsts.length; first++) {
    const one = firsts[first];
    if (takes === 1) yield made([one]);
    for (let second = isWhole ? first + 1 : 0; takes === 2 && second < tails.length; second++) {
      const other = tails[second];
      if (other !== one && edgeBetween(graph.partners, one, other) < 0)
        yield made([Math.min(one, other), Math.max(one, other)]);
    }
  }
}

/** Visits the edges of the instances that are made of the heads and those tails that `has` takes. */
export function forEachEdge(
  graph: MotifGraph,
  { name, heads, tails }: Pick<Family, 'name' | 'heads' | 'tails'>,
  visit: (source: number, target: number) => void,
  has: (place: number) => boolean = () => true,
): void {
  const kind = kindOf(name);
  const { edges } = KINDS[kind];
  const [first, last] = [heads[0], heads[heads.length - 1]];
  if (edges === 'ring' && tails.length === 0) visit(last, first);
  if (edges === 'joined' || (edges === 'ring' && heads.length > 1)) visit(first, last);
  for (let at = 0; at < tails.length; at++) {
    if (!has(at)) continue;
    const tail = tails[at];
    if (edges === 'inward') visit(tail, first);
    else if (edges === 'ring') {
      visit(last, tail);
      visit(tail, first);
    } else {
      for (const head of heads)
        if (kind !== 'dense-regulon' || edgeBetween(graph.regulators, tail, head) >= 0)
          visit(head, tail);
    }
  }
}
