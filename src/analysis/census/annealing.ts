import { listAt } from '../../core/arrays';
import type { Random } from '../../core/random';
import type { Task } from '../../core/task';
import { exactCensus } from './exact';
import { rankedAdjacencyOf } from './links';
import { classTable, IN, MUTUAL, opposite, OUT } from './patterns';
import type { Rewiring } from './rewiring';
import { AT_02, AT_12, patternOfCode } from './tally';

/** A round tries as many switches as there are links, and more in a small network. */
const MOST_ROUNDS = 100;
const LEAST_ROUND_LENGTH = 2000;
/** Triangles with more mutual links are matched first: once the others match, mutual links can hardly move. */
const STAGES = [
  { mutualLinks: 3, lastRound: 30 },
  { mutualLinks: 2, lastRound: 60 },
  { mutualLinks: 0, lastRound: MOST_ROUNDS },
];
/** After this many rounds of a stage, half of the attempts aim to close a triangle of a class that has too few. */
const ROUNDS_BEFORE_AIMING = 10;
/** Each stage multiplies the weights of earlier stages' classes by this, so that they stay matched. */
const PRECEDENCE = 10;
const COOLING = 0.9;
const WEIGHT_GROWTH = 1.25;
const ATTEMPTS_BETWEEN_PAUSES = 2 ** 14;

function kindsOf(code: number): number[] {
  return [code & 3, (code >> AT_02) & 3, code >> AT_12];
}

/** The seven classes of triangles: their indexes among the 13, and their codes as in a tally. */
function triangleClasses(): { index: number; mutualLinks: number; codes: number[] }[] {
  const codes = new Map<number, number[]>();
  for (let code = 0; code < 64; code++) {
    if (kindsOf(code).includes(0)) continue;
    listAt(codes, classTable(3).indexes[patternOfCode(3, code)]).push(code);
  }
  return [...codes].map(([index, codes]) => ({
    index,
    codes,
    mutualLinks: kindsOf(codes[0]).filter((kind) => kind === MUTUAL).length,
  }));
}

/**
 * Switches links until the network has the `wanted` counts of 3-node classes, by simulated
 * annealing as in Milo and others (2002). With the degrees fixed, the triangles determine the other
 * six counts, so only they are followed. Returns by how many triangles it is still off.
 */
export function* anneal(rewiring: Rewiring, wanted: Float64Array, random: Random): Task<number> {
  const present = yield* exactCensus(rankedAdjacencyOf(rewiring.links), 3);
  const annealer = new Annealer(rewiring, present, wanted, random);
  const roundLength = Math.max(LEAST_ROUND_LENGTH, rewiring.sources.length);
  let round = 0;
  for (const { mutualLinks, lastRound } of STAGES) {
    annealer.startStage(mutualLinks);
    for (let spent = 0; round < lastRound && annealer.energy > 0; spent++, round++) {
      for (let done = 0; done < roundLength; done += ATTEMPTS_BETWEEN_PAUSES) {
        const attempts = Math.min(ATTEMPTS_BETWEEN_PAUSES, roundLength - done);
        annealer.attempt(attempts, spent >= ROUNDS_BEFORE_AIMING);
        yield (round + done / roundLength) / MOST_ROUNDS;
      }
      annealer.tighten();
    }
  }
  return annealer.excess.reduce((sum, excess) => sum + Math.abs(excess), 0);
}

class Annealer {
  /** The sum of the classes' relative errors. */
  energy = 0;
  private temperature = 0;
  private readonly classes = triangleClasses();
  private readonly classOfCode = new Uint8Array(64);
  /** By class of triangle: its count minus the wanted count, now and after the switch being tried. */
  readonly excess: Float64Array;
  private readonly trial: Float64Array;
  private readonly weights: Float64Array;
  /** By place in the lists: its link. */
  private readonly linkAt: Uint32Array;

  constructor(
    private readonly rewiring: Rewiring,
    present: Float64Array,
    private readonly wanted: Float64Array,
    private readonly random: Random,
  ) {
    this.classes.forEach(({ codes }, at) => codes.forEach((code) => (this.classOfCode[code] = at)));
    this.excess = Float64Array.from(this.classes, ({ index }) => present[index] - wanted[index]);
    this.weights = new Float64Array(this.classes.length);
    this.trial = this.excess.slice();
    this.linkAt = new Uint32Array(rewiring.ends.length);
    for (let link = 0; link < rewiring.sources.length; link++) this.place(link);
  }

  /** Starts a stage, in which the triangles with at least so many mutual links count. */
  startStage(leastMutualLinks: number): void {
    this.classes.forEach(({ index, mutualLinks }, at) => {
      if (mutualLinks >= leastMutualLinks)
        this.weights[at] = PRECEDENCE * this.weights[at] || 1 / (this.wanted[index] + 1);
    });
    this.temperature = Math.min(...this.weights.filter(Boolean)) / 2;
    this.energy = this.trialEnergy();
  }

  attempt(attempts: number, aims: boolean): void {
    const { rewiring, random } = this;
    for (; attempts > 0 && this.energy > 0; attempts--) {
      if (aims && attempts & 1) this.aim();
      else {
        const link = random.below(rewiring.sources.length);
        this.offer(link, rewiring.randomLink(rewiring.kindOf(link), random));
      }
    }
  }

  /** Cools, and gives more weight to the classes that are still off, so that a rare one is not frozen out. */
  tighten(): void {
    this.temperature *= COOLING;
    this.excess.forEach((excess, at) => (this.weights[at] *= excess === 0 ? 1 : WEIGHT_GROWTH));
    this.energy = this.trialEnergy();
  }

  /** Offers the switch that would close a random open triangle of a lacking class. */
  private aim(): void {
    const { rewiring, random } = this;
    const lacking = random.below(this.classes.length);
    if (this.excess[lacking] * this.weights[lacking] >= 0) return;
    const code = random.pick(this.classes[lacking].codes);
    const side = rewiring.randomLink(code & 3, random);
    const [corner, second] =
      (code & 3) === IN
        ? [rewiring.targets[side], rewiring.sources[side]]
        : [rewiring.sources[side], rewiring.targets[side]];
    const thirdPlace = this.randomPlace(corner, (code >> AT_02) & 3);
    if (thirdPlace < 0) return;
    const third = rewiring.ends[thirdPlace] >> 2;
    const [source, target] = code >> AT_12 === IN ? [third, second] : [second, third];
    const kind = code >> AT_12 === MUTUAL ? MUTUAL : OUT;
    const [from, to] = [this.randomPlace(source, kind), this.randomPlace(target, opposite(kind))];
    if (from < 0 || to < 0) return;
    const [link, other] = [this.linkAt[from], this.linkAt[to]];
    if (link === other) return;
    if (rewiring.sources[link] !== source) rewiring.turn(link);
    if (rewiring.targets[other] !== target) rewiring.turn(other);
    this.offer(link, other);
  }

  /** The place of one of a node's links of a kind, or −1. */
  private randomPlace(node: number, kind: number): number {
    const { offsets, ends } = this.rewiring;
    const degree = this.rewiring.degreeOf(node);
    const first = this.random.below(degree);
    for (let step = first; step < first + degree; step++) {
      const at = offsets[node] + (step < degree ? step : step - degree);
      if ((ends[at] & 3) === kind) return at;
    }
    return -1;
  }

  private offer(link: number, other: number): void {
    const { rewiring } = this;
    if (!rewiring.canSwitch(link, other)) return;
    // The two links share no node, before or after, and so no triangle.
    this.addTriangles(link, -1);
    this.addTriangles(other, -1);
    rewiring.switchTargets(link, other);
    this.addTriangles(link, 1);
    this.addTriangles(other, 1);
    const energy = this.trialEnergy();
    const rise = energy - this.energy;
    if (rise <= 0 || this.random.chance(Math.exp(-rise / this.temperature))) {
      this.energy = energy;
      this.excess.set(this.trial);
      this.place(link);
      this.place(other);
    } else {
      rewiring.switchTargets(link, other);
      this.trial.set(this.excess);
    }
  }

  private addTriangles(link: number, sign: number): void {
    const { rewiring } = this;
    const { sources, targets, offsets, ends } = rewiring;
    const low = Math.min(sources[link], targets[link]);
    const high = Math.max(sources[link], targets[link]);
    const kind = rewiring.kindBetween(low, high);
    for (let at = offsets[low]; at < offsets[low + 1]; at++) {
      const closing = rewiring.kindBetween(high, ends[at] >> 2);
      if (closing !== 0)
        this.trial[this.classOfCode[kind | ((ends[at] & 3) << AT_02) | (closing << AT_12)]] += sign;
    }
  }

  private trialEnergy(): number {
    let sum = 0;
    for (let at = 0; at < this.trial.length; at++)
      sum += Math.abs(this.trial[at]) * this.weights[at];
    return sum;
  }

  private place(link: number): void {
    this.linkAt[this.rewiring.sourcePlaces[link]] = link;
    this.linkAt[this.rewiring.targetPlaces[link]] = link;
  }
}
