import type { Random } from '../../core/random';
import type { Task } from '../../core/task';
import { type CensusLinks, offsetsOfLinks } from './links';
import { MUTUAL, opposite, OUT } from './patterns';

/** The size of the bit matrix that tells in one step whether two nodes are linked: 32 MB, at two bits a pair. */
const ROW_WORDS = 2 ** 23;
/** A list of up to so many links is as quick to search as a row. */
const SHORT_LIST = 8;
const ATTEMPTS_BETWEEN_PAUSES = 2 ** 18;
/** How often each link is offered a switch. */
export const SWEEPS = 10;

/** Links whose ends can be exchanged. Each node keeps its numbers of in, out and mutual links. */
export class Rewiring {
  readonly sources: Uint32Array;
  readonly targets: Uint32Array;
  /** As in a `RankedAdjacency`, but each list is unsorted. */
  readonly offsets: Uint32Array;
  readonly ends: Int32Array;
  /** By link: its places in `ends`. */
  readonly sourcePlaces: Uint32Array;
  readonly targetPlaces: Uint32Array;
  /** Rows of the bit matrix, for the highest ranks only. The other nodes' lists are short enough to search. */
  private readonly rows: Int32Array;
  private readonly firstRow: number;
  private readonly rowLength: number;

  constructor(private readonly start: CensusLinks) {
    const nodeCount = start.nodes.length;
    this.sources = start.sources.slice();
    this.targets = start.targets.slice();
    this.offsets = offsetsOfLinks(start);
    this.ends = new Int32Array(2 * this.sources.length);
    this.sourcePlaces = new Uint32Array(this.sources.length);
    this.targetPlaces = new Uint32Array(this.sources.length);
    this.rowLength = (nodeCount >> 4) + 1;
    this.firstRow = Math.max(0, nodeCount - Math.floor(ROW_WORDS / this.rowLength));
    while (this.firstRow < nodeCount && this.degreeOf(this.firstRow) <= SHORT_LIST) this.firstRow++;
    this.rows = new Int32Array((nodeCount - this.firstRow) * this.rowLength);
    const next = this.offsets.slice();
    for (let link = 0; link < this.sources.length; link++) {
      this.sourcePlaces[link] = next[this.sources[link]]++;
      this.targetPlaces[link] = next[this.targets[link]]++;
      this.attach(link);
    }
  }

  get links(): CensusLinks {
    return { ...this.start, sources: this.sources, targets: this.targets };
  }

  degreeOf(node: number): number {
    return this.offsets[node + 1] - this.offsets[node];
  }

  kindOf(link: number): number {
    return link < this.start.oneWayCount ? OUT : MUTUAL;
  }

  kindBetween(from: number, to: number): number {
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    let kind = 0;
    if (high >= this.firstRow) {
      const word = this.rows[(high - this.firstRow) * this.rowLength + (low >> 4)];
      kind = (word >> ((low & 15) << 1)) & 3;
    } else {
      const end = this.offsets[low + 1];
      for (let at = this.offsets[low]; at < end; at++)
        if (this.ends[at] >> 2 === high) kind = this.ends[at] & 3;
    }
    return from < to ? kind : opposite(kind);
  }

  /** A random link of a kind, which must exist. A mutual link is also given a random direction. */
  randomLink(kind: number, random: Random): number {
    const { oneWayCount } = this.start;
    if (kind !== MUTUAL) return random.below(oneWayCount);
    const draw = random.below(2 * (this.sources.length - oneWayCount));
    if (draw & 1) this.turn(oneWayCount + (draw >> 1));
    return oneWayCount + (draw >> 1);
  }

  /** False if the switch would link a node to itself, or a pair that is linked already. */
  canSwitch(link: number, other: number): boolean {
    const { sources, targets } = this;
    return (
      sources[link] !== targets[other] &&
      sources[other] !== targets[link] &&
      this.kindBetween(sources[link], targets[other]) === 0 &&
      this.kindBetween(sources[other], targets[link]) === 0
    );
  }

  /** A → B and C → D become A → D and C → B. Doing it again undoes it. */
  switchTargets(link: number, other: number): void {
    this.toggleInRows(link);
    this.toggleInRows(other);
    exchange(this.targets, link, this.targets, other);
    exchange(this.targetPlaces, link, this.targetPlaces, other);
    this.attach(link);
    this.attach(other);
  }

  /** Refused switches count as steps too, which keeps all reachable networks equally likely. */
  *shuffle(random: Random, sweeps = SWEEPS): Task<void> {
    const count = this.sources.length;
    for (let done = 0; done < sweeps * count; done += ATTEMPTS_BETWEEN_PAUSES) {
      if (done > 0) yield done / (sweeps * count);
      this.attempt(done % count, Math.min(ATTEMPTS_BETWEEN_PAUSES, sweeps * count - done), random);
    }
  }

  private attempt(link: number, attempts: number, random: Random): void {
    for (; attempts > 0; attempts--) {
      const other = this.randomLink(this.kindOf(link), random);
      if (this.canSwitch(link, other)) this.switchTargets(link, other);
      if (++link === this.sources.length) link = 0;
    }
  }

  /** Swaps the ends of a mutual link, either of which may count as its source. */
  turn(link: number): void {
    exchange(this.sources, link, this.targets, link);
    exchange(this.sourcePlaces, link, this.targetPlaces, link);
  }

  private attach(link: number): void {
    const kind = this.kindOf(link);
    this.ends[this.sourcePlaces[link]] = (this.targets[link] << 2) | kind;
    this.ends[this.targetPlaces[link]] = (this.sources[link] << 2) | opposite(kind);
    this.toggleInRows(link);
  }

  private toggleInRows(link: number): void {
    const low = Math.min(this.sources[link], this.targets[link]);
    const high = Math.max(this.sources[link], this.targets[link]);
    if (high < this.firstRow) return;
    const kind = low === this.sources[link] ? this.kindOf(link) : opposite(this.kindOf(link));
    this.rows[(high - this.firstRow) * this.rowLength + (low >> 4)] ^= kind << ((low & 15) << 1);
  }
}

function exchange(one: Uint32Array, at: number, other: Uint32Array, otherAt: number): void {
  const value = one[at];
  one[at] = other[otherAt];
  other[otherAt] = value;
}
