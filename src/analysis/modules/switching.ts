import type { Random } from '../../core/random';
import type { Task } from '../../core/task';

/** In a crowded graph most switches are refused. Switching ends after so many offers for each move that was wanted. */
const OFFERS_FOR_A_MOVE = 2;
const OFFERS_BETWEEN_PAUSES = 2 ** 16;

/** In a mixed list sources stay sources, but a pair is linked whichever way it is listed. */
export type LinkDirection = 'directed' | 'undirected' | 'mixed';

/**
 * Links whose ends are exchanged at random: A → B and C → D become A → D and C → B. Every node keeps
 * its degrees, and no pair is linked twice. Unlike the census's `Rewiring`, it keeps no lists of
 * neighbours, so it is light enough for each of thousands of modules, and for millions of links.
 */
class Switching {
  moves = 0;
  /** How many links hash to each slot. A switch into a taken slot is refused, whoever took it. */
  private readonly slots: Uint8Array;
  /** 0 where every pair has a slot of its own. */
  private readonly shift: number;
  private readonly isDirected: boolean;
  private readonly mayTurn: boolean;

  constructor(
    private readonly sources: Uint32Array,
    private readonly targets: Uint32Array,
    private readonly nodeCount: number,
    direction: LinkDirection,
  ) {
    this.isDirected = direction === 'directed';
    this.mayTurn = direction === 'undirected';
    const bits = Math.min(26, 35 - Math.clz32(sources.length));
    const fits = nodeCount * nodeCount <= 4 * 2 ** bits && nodeCount < 2 ** 13;
    this.shift = fits ? 0 : 32 - bits;
    this.slots = new Uint8Array(fits ? nodeCount * nodeCount : 2 ** bits);
  }

  enter(from: number, to: number): void {
    for (let link = from; link < to; link++)
      this.slots[this.slotOf(this.sources[link], this.targets[link])]++;
  }

  offer(from: number, to: number, random: Random): void {
    const { sources, targets, slots, mayTurn } = this;
    for (let link = from; link < to; link++) {
      const draw = random.below(2 * sources.length);
      const other = draw >> 1;
      const isTurned = mayTurn && (draw & 1) === 1;
      const a = sources[link];
      const b = targets[link];
      const c = isTurned ? targets[other] : sources[other];
      const d = isTurned ? sources[other] : targets[other];
      if (a === d || c === b) continue;
      const one = this.slotOf(a, d);
      const two = this.slotOf(c, b);
      if ((slots[one] | slots[two]) !== 0) continue;
      slots[this.slotOf(a, b)]--;
      slots[this.slotOf(c, d)]--;
      slots[one]++;
      slots[two]++;
      targets[link] = d;
      sources[other] = c;
      targets[other] = b;
      this.moves += 2;
    }
  }

  private slotOf(source: number, target: number): number {
    // Without direction, the lower end comes first.
    const swap = this.isDirected ? 0 : (source ^ target) & ((target - source) >> 31);
    const first = source ^ swap;
    const second = target ^ swap;
    if (this.shift === 0) return first * this.nodeCount + second;
    const mixed = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b);
    return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> this.shift;
  }
}

/** Shuffles links, none of them a self-link, in place, until each has moved about `moves` times. A pair listed twice may stay so. */
export function* switchLinks(
  sources: Uint32Array,
  targets: Uint32Array,
  nodeCount: number,
  direction: LinkDirection,
  moves: number,
  random: Random,
): Task<void> {
  const sweeps = OFFERS_FOR_A_MOVE * moves;
  const count = sources.length;
  const switching = new Switching(sources, targets, nodeCount, direction);
  for (let sweep = 0; sweep <= sweeps && switching.moves < moves * count; sweep++) {
    for (let from = 0; from < count; from += OFFERS_BETWEEN_PAUSES) {
      const to = Math.min(count, from + OFFERS_BETWEEN_PAUSES);
      if (sweep === 0) switching.enter(from, to);
      else switching.offer(from, to, random);
      if (count > OFFERS_BETWEEN_PAUSES) yield (sweep + to / count) / (sweeps + 1);
    }
    // A full matrix has no switch to make.
    if (sweep > 0 && count > OFFERS_BETWEEN_PAUSES && switching.moves < count / 1000) return;
  }
}

/** Permutes values in place. */
export function* permute(values: Float32Array | Float64Array, random: Random): Task<void> {
  for (let at = 1; at < values.length; at++) {
    const other = random.below(at + 1);
    const value = values[at];
    values[at] = values[other];
    values[other] = value;
    if (at % (4 * OFFERS_BETWEEN_PAUSES) === 0) yield at / values.length;
  }
}
