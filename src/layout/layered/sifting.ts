import { indexesByKey, offsetsOf } from '../../core/arrays';
import { type Incidence, NEGLIGIBLE } from './arcs';
import { type Hierarchy, setLayerOrder } from './hierarchy';

/** Segments as the blocks at their ends; those below layer `l` are from `starts[l]` up to `starts[l + 1]`. */
interface Segments {
  starts: Uint32Array;
  uppers: Uint32Array;
  lowers: Uint32Array;
  weights: Float64Array;
}

/**
 * Global sifting (Bachmaier, Brandenburg, Brunner and Hübner), with weights: each block in turn goes
 * to its best place in the row. A long edge thus moves as a whole, which no step in one layer can do.
 */
export class Sifter {
  /** By block: its place in the row, and its lowest vertex. */
  private readonly places: Uint32Array;
  private readonly bottoms: Uint32Array;
  private readonly all: Segments;
  /** Those that join two blocks. */
  private readonly joining: Segments;
  /** By place: what passing the block there, from the left, adds to the cost. */
  private readonly changes: Float64Array;
  /** By place: the moving block's weight to the left of it, less that to the right. */
  private readonly balances: Float64Array;

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly blocks: Uint32Array,
    readonly row: Uint32Array,
  ) {
    const { size, from, to, layers, weights, starts } = hierarchy;
    this.places = new Uint32Array(size);
    row.forEach((block, place) => (this.places[block] = place));
    this.bottoms = new Uint32Array(size);
    blocks.forEach((block, vertex) => (this.bottoms[block] = vertex));
    const layerOf = from.map((vertex) => layers[vertex]);
    const sorted = indexesByKey(layerOf, starts.length);
    const segments = (chosen: Uint32Array): Segments => ({
      starts: offsetsOf(
        chosen.map((segment) => layerOf[segment]),
        starts.length,
      ),
      uppers: chosen.map((segment) => blocks[from[segment]]),
      lowers: chosen.map((segment) => blocks[to[segment]]),
      weights: new Float64Array(chosen).map((segment) => weights[segment]),
    });
    this.all = segments(sorted);
    this.joining = segments(sorted.filter((at) => blocks[from[at]] !== blocks[to[at]]));
    this.changes = new Float64Array(row.length);
    this.balances = new Float64Array(row.length);
  }

  /** Returns what it saved. Among equally good places it takes the last or the first, which lets the row drift off a plateau. */
  sift(block: number, prefersLast: boolean): number {
    const { hierarchy, places, changes, row, all } = this;
    const { layers, incoming, outgoing } = hierarchy;
    const bottom = this.bottoms[block];
    changes.fill(0);
    this.addEnd(incoming, block, layers[block] - 1, all.uppers, all.lowers);
    this.addEnd(outgoing, bottom, layers[bottom], all.lowers, all.uppers);
    if (bottom !== block) this.addLength(block, bottom);
    const present = places[block];
    changes[present] = 0;
    let [best, least] = [present, 0];
    const [leftSlack, rightSlack] = prefersLast
      ? [-NEGLIGIBLE, NEGLIGIBLE]
      : [NEGLIGIBLE, -NEGLIGIBLE];
    for (let place = present - 1, cost = 0; place >= 0; place--) {
      cost -= changes[place];
      if (cost >= least + leftSlack) continue;
      best = place;
      least = cost;
    }
    for (let place = present + 1, cost = 0; place < row.length; place++) {
      cost += changes[place];
      if (cost >= least + rightSlack) continue;
      best = place;
      least = cost;
    }
    const step = Math.sign(best - present);
    for (let place = present; place !== best; place += step)
      places[(row[place] = row[place + step])] = place;
    places[(row[best] = block)] = best;
    return -least;
  }

  /** Orders the hierarchy's layers by the row. */
  apply(): void {
    const { hierarchy, blocks, places, row } = this;
    const keys = blocks.map((block) => places[block]);
    setLayerOrder(hierarchy, indexesByKey(keys, row.length));
  }

  /** The segments at one end of a block cross or uncross those of each block that it passes in that layer. */
  private addEnd(
    { offsets, arcs, ends }: Incidence,
    vertex: number,
    layer: number,
    far: Uint32Array,
    near: Uint32Array,
  ): void {
    const { places, changes, balances, blocks } = this;
    const { starts, weights } = this.all;
    const [first, last] = [offsets[vertex], offsets[vertex + 1]];
    if (first === last) return;
    if (last - first === 1) {
      const [own, weight] = [places[blocks[ends[first]]], this.hierarchy.weights[arcs[first]]];
      for (let at = starts[layer], end = starts[layer + 1]; at < end; at++) {
        const apart = (places[far[at]] - own) | 0;
        changes[places[near[at]]] += ((apart >> 31) - (-apart >> 31)) * weight * weights[at];
      }
      return;
    }
    balances.fill(0);
    let balance = 0;
    for (let at = first; at < last; at++) {
      balances[places[blocks[ends[at]]]] += this.hierarchy.weights[arcs[at]];
      balance -= this.hierarchy.weights[arcs[at]];
    }
    for (let place = 0; place < balances.length; place++) {
      const here = balances[place];
      balances[place] = balance + here;
      balance += 2 * here;
    }
    for (let at = starts[layer], end = starts[layer + 1]; at < end; at++)
      changes[places[near[at]]] += balances[places[far[at]]] * weights[at];
  }

  /** A chain of bends crosses a segment beside it while it stands between that segment's ends. */
  private addLength(top: number, bottom: number): void {
    const { places, changes } = this;
    const { layers, incoming } = this.hierarchy;
    const { starts, uppers, lowers, weights } = this.joining;
    const weight = this.hierarchy.weights[incoming.arcs[incoming.offsets[top]]];
    for (let at = starts[layers[top]], end = starts[layers[bottom]]; at < end; at++) {
      const upper = places[uppers[at]];
      const lower = places[lowers[at]];
      const change = (((lower - upper) >> 31) | 1) * weight * weights[at];
      changes[upper] += change;
      changes[lower] -= change;
    }
  }
}
