import { closeness } from './arrangement';
import type { LinkGraph } from './link-graph';

/** Sliding takes cubic time. A longer row is only turned to face its partners. */
export const MOST_TO_SLIDE = 80;
const MOST_ROUNDS = 3;

/** What is known of the parts of a split, by part. */
export interface Siblings {
  /** The summed links between parts, each listed only at its lower end. */
  ties: LinkGraph;
  sizes: Float64Array;
  /** The magnitude of a part's links within the parent. */
  strengths: Float64Array;
  /** The sum of its vertices' pulls in the `Arrangement`. */
  pulls: Float64Array;
}

/** Siblings in a row of length 1, each of which slides to where it is closest to its partners. */
export class SiblingRow {
  private count = 0;
  /** From left to right: the places that the siblings had at first. The other arrays go by those. */
  private readonly row = new Int32Array(MOST_TO_SLIDE);
  private readonly parts = new Int32Array(MOST_TO_SLIDE);
  private readonly widths = new Float64Array(MOST_TO_SLIDE);
  private readonly middles = new Float64Array(MOST_TO_SLIDE);
  private readonly pulls = new Float64Array(MOST_TO_SLIDE);
  /** By pair: the weight between them beyond what their strengths explain. */
  private readonly excess = new Float64Array(MOST_TO_SLIDE * MOST_TO_SLIDE);
  /** By part. */
  private readonly places: Int32Array;

  constructor(private readonly siblings: Siblings) {
    this.places = new Int32Array(siblings.sizes.length);
  }

  /** Improves an order of parts in place. It must hold every part that one of them is tied to. */
  settle(order: Int32Array): void {
    const size = sumOver(order, this.siblings.sizes);
    if (this.leaning(order, size) < 0) order.reverse();
    if (order.length < 3 || order.length > MOST_TO_SLIDE) return;
    this.lineUp(order, size);
    this.measureExcess(order);
    for (let round = 0, hasMoved = true; hasMoved && round < MOST_ROUNDS; round++) {
      hasMoved = false;
      for (let item = 0; item < order.length; item++) if (this.slide(item)) hasMoved = true;
    }
    for (let at = 0; at < order.length; at++) order[at] = this.parts[this.row[at]];
  }

  /** Positive if the outside pulls the later siblings to the end more than the earlier ones. */
  private leaning(order: Int32Array, size: number): number {
    const { sizes, pulls } = this.siblings;
    let sum = 0;
    for (let at = 0, start = -size / 2; at < order.length; start += sizes[order[at++]])
      sum += pulls[order[at]] * (start + sizes[order[at]] / 2);
    return sum;
  }

  private lineUp(order: Int32Array, size: number): void {
    this.count = order.length;
    for (let at = 0, start = 0; at < order.length; start += this.widths[at++]) {
      this.row[at] = this.places[order[at]] = at;
      this.parts[at] = order[at];
      this.widths[at] = this.siblings.sizes[order[at]] / size;
      this.middles[at] = start + this.widths[at] / 2;
      this.pulls[at] = this.siblings.pulls[order[at]];
    }
  }

  private measureExcess(order: Int32Array): void {
    const { ties, strengths } = this.siblings;
    const { count, excess, places } = this;
    let between = 0;
    let products = 0;
    for (let a = 0; a < count; a++) {
      for (let tie = ties.offsets[order[a]]; tie < ties.offsets[order[a] + 1]; tie++)
        between += ties.weights[tie];
      for (let b = 0; b < a; b++) products += strengths[order[a]] * strengths[order[b]];
    }
    const expected = products > 0 ? between / products : 0;
    for (let a = 0; a < count; a++)
      for (let b = 0; b < count; b++)
        excess[a * count + b] = -expected * strengths[order[a]] * strengths[order[b]];
    for (let a = 0; a < count; a++) {
      for (let tie = ties.offsets[order[a]]; tie < ties.offsets[order[a] + 1]; tie++) {
        const b = places[ties.ends[tie]];
        excess[b * count + a] = excess[a * count + b] += ties.weights[tie];
      }
    }
  }

  private slide(item: number): boolean {
    const start = this.row.indexOf(item);
    let best = start;
    let bestGain = 1e-9;
    for (let step = -1; step <= 1; step += 2) {
      let at = start;
      for (let gain = 0; at + step >= 0 && at + step < this.count; at += step) {
        gain += this.gainOfSwap(Math.min(at, at + step));
        this.carry(at, at + step);
        if (gain <= bestGain) continue;
        best = at + step;
        bestGain = gain;
      }
      this.carry(at, step < 0 ? start : best);
    }
    return best !== start;
  }

  /** Of the sibling at a place and the one after it. */
  private gainOfSwap(at: number): number {
    const { count, row, widths, middles, excess, pulls } = this;
    const left = row[at];
    const right = row[at + 1];
    let gain = pulls[left] * widths[right] - pulls[right] * widths[left];
    for (let other = 0; other < count; other++) {
      if (other === left || other === right) continue;
      const fromLeft = middles[left] - middles[other];
      const fromRight = middles[right] - middles[other];
      gain +=
        excess[left * count + other] * (closeness(fromLeft + widths[right]) - closeness(fromLeft)) +
        excess[right * count + other] *
          (closeness(fromRight - widths[left]) - closeness(fromRight));
    }
    return gain;
  }

  private carry(from: number, to: number): void {
    const { row, widths, middles } = this;
    while (from !== to) {
      const at = from < to ? from++ : --from;
      const left = row[at];
      const right = row[at + 1];
      middles[left] += widths[right];
      middles[right] -= widths[left];
      row[at] = right;
      row[at + 1] = left;
    }
  }
}

function sumOver(indexes: Int32Array, values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < indexes.length; at++) sum += values[indexes[at]];
  return sum;
}
