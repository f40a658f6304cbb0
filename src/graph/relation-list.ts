import { moveDown, regrown, release } from '../core/arrays';

/** Relations as they come, repeats included, in columns that grow. */
export class RelationList {
  length = 0;
  sources = new Uint32Array(1024);
  targets = new Uint32Array(1024);
  types = new Uint16Array(1024);
  /** Allocated with the first weight. */
  weights: Float64Array | null = null;

  add(source: number, type: number, target: number, weight = NaN): void {
    if (this.length === this.sources.length) this.reserve(Math.ceil(1.5 * this.length));
    const at = this.length++;
    this.sources[at] = source;
    this.targets[at] = target;
    this.types[at] = type;
    if (!Number.isNaN(weight))
      this.weights ??= new Float64Array(this.sources.length).fill(NaN, 0, at);
    if (this.weights) this.weights[at] = weight;
  }

  /** Adds so many relations for the caller to fill in, and returns where they start. */
  extend(count: number, hasWeights: boolean): number {
    const at = this.length;
    if (at + count > this.sources.length) this.reserve(Math.ceil(1.5 * (at + count)));
    this.length += count;
    if (hasWeights) this.weights ??= new Float64Array(this.sources.length).fill(NaN, 0, at);
    else this.weights?.fill(NaN, at, this.length);
    return at;
  }

  /** Keeps the relations whose index passes `keep`, in their order. */
  retain(keep: (index: number) => boolean): void {
    let kept = 0;
    for (let index = 0; index < this.length; index++) {
      if (!keep(index)) continue;
      this.sources[kept] = this.sources[index];
      this.targets[kept] = this.targets[index];
      this.types[kept] = this.types[index];
      if (this.weights) this.weights[kept] = this.weights[index];
      kept++;
    }
    this.length = kept;
  }

  /** Of the relations from `from` on, keeps those with the rising indexes `kept`. */
  keep(from: number, kept: Uint32Array): void {
    for (const column of [this.sources, this.targets, this.types, this.weights])
      if (column) moveDown(column, from, kept);
    this.length = from + kept.length;
  }

  renumberNodes(newIds: ArrayLike<number>): void {
    for (let index = 0; index < this.length; index++) {
      this.sources[index] = newIds[this.sources[index]];
      this.targets[index] = newIds[this.targets[index]];
    }
  }

  renumberTypes(newIds: number[]): void {
    if (newIds.every((id, old) => id === old)) return;
    for (let index = 0; index < this.length; index++) this.types[index] = newIds[this.types[index]];
  }

  /** Makes room for so many relations in all. Room that is never filled takes no memory. */
  reserve(capacity: number): void {
    if (capacity <= this.sources.length) return;
    this.sources = regrown(this.sources, capacity, this.length);
    this.targets = regrown(this.targets, capacity, this.length);
    this.types = regrown(this.types, capacity, this.length);
    this.weights &&= regrown(this.weights, capacity, this.length);
  }

  releaseEnds(): void {
    release(this.sources, this.targets);
    this.sources = this.targets = new Uint32Array();
  }

  /** Frees the memory. The list must not be used afterwards. */
  release(): void {
    this.releaseEnds();
    release(this.types, this.weights);
    [this.types, this.weights] = [new Uint16Array(), null];
  }
}
