import type { Task } from '../../core/task';
import { type Digraph, NEGLIGIBLE, weightAt } from './arcs';

const [UP, DOWN] = [-1, 1];
/** Trades gain less and less, and could go on for as many rounds as there are layers. */
const TRADING_ROUNDS = 30;

/** Moves vertices between layers, only ever to shorten the weighted length of the arcs and never past the width limit. */
class Promotion {
  /** By vertex: how much shorter its arcs get when it rises by one layer. */
  private readonly gains: Float64Array;
  private readonly counts = new Map<number, number>();
  private readonly movedBy: Uint32Array;
  private readonly moving: Uint32Array;
  private attempt = 0;

  constructor(
    private readonly graph: Digraph,
    private readonly layers: Int32Array,
    private readonly maxWidth: number,
  ) {
    const sent = weightAt(graph, graph.from);
    this.gains = weightAt(graph, graph.to).map((received, vertex) => received - sent[vertex]);
    this.movedBy = new Uint32Array(graph.size);
    this.moving = new Uint32Array(graph.size);
    for (const layer of layers) this.count(layer, 1);
  }

  /** One pass of Nikolov and Tarassov's promotion, or of its mirror image. Says whether anything moved. */
  pass(step: number): boolean {
    let hasMoved = false;
    for (let vertex = 0; vertex < this.graph.size; vertex++)
      while (this.gains[vertex] * step < 0 && this.shift(vertex, step)) hasMoved = true;
    return hasMoved;
  }

  /** Full layers block every promotion, but two of them can still trade vertices. */
  trade(): boolean {
    const { graph, layers, gains } = this;
    const [heldUp, heldDown] = [new Uint8Array(graph.size), new Uint8Array(graph.size)];
    const members = new Map<number, number[]>();
    for (let vertex = 0; vertex < graph.size; vertex++)
      if (!members.get(layers[vertex])?.push(vertex)) members.set(layers[vertex], [vertex]);
    let hasMoved = false;
    for (const layer of [...members.keys()].sort((a, b) => a - b)) {
      const [upper, lower] = [members.get(layer)!, members.get(layer + 1)];
      if (!lower) continue;
      const { offsets, ends } = graph.outgoing;
      for (const vertex of upper)
        for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++)
          if (layers[ends[at]] === layer + 1) heldUp[vertex] = heldDown[ends[at]] = 1;
      upper.sort((a, b) => heldUp[a] - heldUp[b] || gains[a] - gains[b]);
      lower.sort((a, b) => heldDown[a] - heldDown[b] || gains[b] - gains[a]);
      for (let at = 0; at < upper.length && at < lower.length; at++) {
        const [sinking, rising] = [upper[at], lower[at]];
        if (heldUp[sinking] || heldDown[rising] || gains[rising] - gains[sinking] < NEGLIGIBLE)
          break;
        layers[(lower[at] = sinking)]++;
        layers[rising]--;
        hasMoved = true;
      }
    }
    return hasMoved;
  }

  /** Moves a vertex and those that block it by one layer, if that shortens the arcs and keeps to the width limit. */
  private shift(start: number, step: number): boolean {
    const { layers, gains, movedBy, moving } = this;
    const { offsets, ends } = step === UP ? this.graph.incoming : this.graph.outgoing;
    const attempt = ++this.attempt;
    let [length, gain] = [1, 0];
    moving[0] = start;
    for (let head = 0; head < length; head++) {
      const vertex = moving[head];
      gain -= gains[vertex] * step;
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        const end = ends[at];
        if (layers[end] !== layers[vertex] + step || movedBy[end] === attempt) continue;
        movedBy[end] = attempt;
        moving[length++] = end;
      }
    }
    if (gain < NEGLIGIBLE) return false;
    const moved = moving.subarray(0, length);
    this.move(moved, step);
    if (moved.every((vertex) => this.counts.get(layers[vertex])! <= this.maxWidth)) return true;
    this.move(moved, -step);
    return false;
  }

  private move(vertices: Uint32Array, step: number): void {
    for (const vertex of vertices) {
      this.count(this.layers[vertex], -1);
      this.count((this.layers[vertex] += step), 1);
    }
  }

  private count(layer: number, change: number): void {
    this.counts.set(layer, (this.counts.get(layer) ?? 0) + change);
  }
}

/** The layers after promotion and demotion have come to rest, numbered from 0 with none empty. */
export function* promoted(graph: Digraph, given: Int32Array, maxWidth: number): Task<Int32Array> {
  const layers = given.slice();
  const promotion = new Promotion(graph, layers, maxWidth);
  for (let round = 1, hasMoved = true; hasMoved; round++) {
    hasMoved = promotion.pass(UP);
    hasMoved = promotion.pass(DOWN) || hasMoved;
    if (maxWidth < graph.size && round <= TRADING_ROUNDS) hasMoved = promotion.trade() || hasMoved;
    yield 1 - 1 / round;
  }
  const used = [...new Set(layers)].sort((a, b) => a - b);
  const numbers = new Map(used.map((layer, number) => [layer, number]));
  return layers.map((layer) => numbers.get(layer)!);
}
