import { positionsOf } from '../../core/arrays';
import type { Task } from '../../core/task';
import type { Network } from '../../graph/network';
import type { MotifClass } from './classes';
import { kindBetween, placeFrom, type RankedAdjacency } from './links';
import { kindIn, linkedPairs } from './patterns';

/** An instance's nodes, in the order of its class's nodes. The array is reused. Return false to stop. */
export type Visit = (nodes: readonly number[]) => boolean | void;

const STEPS_BETWEEN_PAUSES = 200_000;

/** Finds the induced copies of a class by backtracking, and holds only the one at hand. */
class Search {
  /** By node of the class: the rank that stands for it. */
  readonly ranks: number[];
  /** The class's nodes in the order in which they are placed. */
  private readonly order: number[];
  /** By depth, then by earlier depth: the link from the earlier node to this one. */
  private readonly kinds: number[][];
  /** By depth: an earlier depth whose rank must be lower, or −1. So each copy is found once. */
  private readonly floors: number[];
  private readonly placed: number[];
  private readonly cursors = [0, 0, 0, 0];
  private readonly limits = [0, 0, 0, 0];
  private readonly anchors = [0, 0, 0, 0];
  private depth = 0;
  private stepsLeft = STEPS_BETWEEN_PAUSES;

  /** `pinned` are the class's nodes that `start` is given. */
  constructor(
    private readonly ranked: RankedAdjacency,
    { size, id, symmetries }: MotifClass,
    private readonly pinned: number[],
  ) {
    const order = [...pinned];
    const linksTo = (node: number, others: number[]): number =>
      others.filter((other) => kindIn(size, id, node, other) !== 0).length;
    const priority = (node: number): number =>
      size * linksTo(node, order) + linksTo(node, symmetries[0]);
    while (order.length < size) {
      const rest = symmetries[0].filter((node) => !order.includes(node));
      order.push(rest.reduce((best, node) => (priority(node) > priority(best) ? node : best)));
    }
    this.order = order;
    this.kinds = order.map((node) => order.map((earlier) => kindIn(size, id, earlier, node)));
    this.floors = order.map(() => -1);
    let remaining = symmetries;
    order.forEach((node, depth) => {
      for (const symmetry of depth < pinned.length ? [] : remaining)
        if (symmetry[node] !== node) this.floors[order.indexOf(symmetry[node])] = depth;
      remaining = remaining.filter((symmetry) => symmetry[node] === node);
    });
    this.ranks = order.map(() => 0);
    this.placed = order.map(() => 0);
  }

  start(...ranks: number[]): void {
    ranks.forEach((rank, depth) => (this.ranks[this.order[depth]] = this.placed[depth] = rank));
    this.open(ranks.length);
  }

  /** Moves to the next copy. 'paused' lets a long search yield, and the next call goes on. */
  next(): 'found' | 'paused' | 'done' {
    const { cursors, limits, placed, order } = this;
    while (this.depth >= this.pinned.length) {
      if (--this.stepsLeft < 0) {
        this.stepsLeft = STEPS_BETWEEN_PAUSES;
        return 'paused';
      }
      const { depth } = this;
      if (cursors[depth] === limits[depth]) {
        this.depth--;
        continue;
      }
      const end = this.ranked.ends[cursors[depth]++];
      if (!this.fits(end, depth)) continue;
      this.ranks[order[depth]] = placed[depth] = end >> 2;
      if (depth === order.length - 1) return 'found';
      this.open(depth + 1);
    }
    return 'done';
  }

  /** Takes the candidates for a depth from the placed partner with the shortest list. */
  private open(depth: number): void {
    const { placed, ranked } = this;
    let anchor = -1;
    for (let earlier = 0; earlier < depth; earlier++) {
      if (this.kinds[depth][earlier] !== 0 && (anchor < 0 || placed[earlier] < placed[anchor]))
        anchor = earlier;
    }
    const least = this.floors[depth] < 0 ? 0 : placed[this.floors[depth]] + 1;
    this.anchors[depth] = anchor;
    this.cursors[depth] = placeFrom(ranked, placed[anchor], least);
    this.limits[depth] = ranked.offsets[placed[anchor] + 1];
    this.depth = depth;
  }

  private fits(end: number, depth: number): boolean {
    const kinds = this.kinds[depth];
    const anchor = this.anchors[depth];
    if ((end & 3) !== kinds[anchor]) return false;
    for (let earlier = 0; earlier < depth; earlier++) {
      if (earlier === anchor) continue;
      const other = this.placed[earlier];
      if (other === end >> 2 || kindBetween(this.ranked, other, end >> 2) !== kinds[earlier])
        return false;
    }
    return true;
  }
}

/** Visits each instance of a class once, always in the same order; with `node`, those that have it. */
export function* visitInstances(
  ranked: RankedAdjacency,
  motif: MotifClass,
  visit: Visit,
  node?: number,
): Task<void> {
  const { nodes } = ranked;
  const instance = motif.orbits.map(() => 0);
  for (const [search, rank, progress] of startsOf(ranked, motif, node)) {
    search.start(rank);
    for (let step = search.next(); step !== 'done'; step = search.next()) {
      if (step === 'paused') yield progress;
      else if (node !== undefined || leadsItsOrbit(search.ranks, motif)) {
        for (let at = 0; at < motif.size; at++) instance[at] = nodes[search.ranks[at]];
        if (visit(instance) === false) return;
      }
    }
  }
}

/** Hubs come first, since they are in the most instances. */
function* startsOf(
  ranked: RankedAdjacency,
  motif: MotifClass,
  node?: number,
): Generator<[Search, number, number]> {
  const { nodes } = ranked;
  if (node === undefined) {
    const search = new Search(ranked, motif, [0]);
    for (let rank = nodes.length - 1; rank >= 0; rank--)
      yield [search, rank, 1 - (rank + 1) / nodes.length];
    return;
  }
  for (const orbit of new Set(motif.orbits))
    yield [new Search(ranked, motif, [orbit]), nodes.indexOf(node), orbit / motif.size];
}

/** The search finds an instance once from each node in the orbit of the class's first node. Only one find is kept. */
function leadsItsOrbit(ranks: number[], { orbits }: MotifClass): boolean {
  for (let at = 1; at < ranks.length; at++)
    if (orbits[at] === 0 && ranks[at] > ranks[0]) return false;
  return true;
}

/** Up to `limit` instances after the first `offset`, each as its nodes. */
export function* pageOfInstances(
  ranked: RankedAdjacency,
  motif: MotifClass,
  { offset = 0, limit, node }: { offset?: number; limit: number; node?: number },
): Task<number[][]> {
  const page: number[][] = [];
  let seen = 0;
  const keep: Visit = (nodes) => {
    if (seen++ >= offset) page.push([...nodes]);
    return page.length < limit;
  };
  if (limit > 0) yield* visitInstances(ranked, motif, keep, node);
  return page;
}

/** By relation: 1 where it passes and lies in an instance. The search at a link stops at its first instance, which keeps it quick. */
export function* relationsInClass(
  { outgoing }: Network,
  ranked: RankedAdjacency,
  motif: MotifClass,
  passes: (relation: number) => boolean,
): Task<Uint8Array> {
  const { nodes, offsets, ends } = ranked;
  const { size, id, symmetries } = motif;
  const pairs = linkedPairs(size, id);
  const isFirstOfItsKind = ([from, to]: number[]): boolean =>
    symmetries.every((order) => order[from] * size + order[to] >= from * size + to);
  const searches = pairs
    .flatMap((pair) => [pair, pair.toReversed()])
    .filter(isFirstOfItsKind)
    .map((pair) => ({
      kind: kindIn(size, id, pair[0], pair[1]),
      search: new Search(ranked, motif, pair),
    }));
  const used = new Uint8Array(ends.length);
  const placeOf = (one: number, other: number): number =>
    placeFrom(ranked, Math.min(one, other), Math.max(one, other));

  for (let rank = 0; rank < nodes.length; rank++) {
    for (let at = placeFrom(ranked, rank, rank); at < offsets[rank + 1]; at++) {
      for (const { kind, search } of searches) {
        if (used[at] || kind !== (ends[at] & 3)) continue;
        search.start(rank, ends[at] >> 2);
        let step;
        while ((step = search.next()) === 'paused') yield at / ends.length;
        if (step === 'done') continue;
        for (const [from, to] of pairs) used[placeOf(search.ranks[from], search.ranks[to])] = 1;
      }
    }
  }

  const ranks = positionsOf(nodes, nodes.length);
  const found = new Uint8Array(outgoing.nodes.length);
  for (let source = 0; source < nodes.length; source++) {
    for (let at = outgoing.offsets[source]; at < outgoing.offsets[source + 1]; at++) {
      const target = outgoing.nodes[at];
      if (target !== source && passes(at)) found[at] = used[placeOf(ranks[source], ranks[target])];
    }
  }
  return found;
}
