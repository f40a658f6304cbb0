import { grown, moveDown, release } from '../core/arrays';

/** Relations as they come, repeats included, in columns that grow. */
export class RelationList {
  length = 0;
  sources = new Uint32Array(1024);
  targets = new Uint32Array(1024);
  types = new Uint16Array(1024);
  /** Allocated with the first weight. */
  weights: Float64Array | null = null;

  add(source: number, type: number, target: number, weight = NaN): void {
    if (this.length === this.sources.length) this.grow();
    const at = this.length++;
    this.sources[at] = source;
    this.targets[at] = target;
    this.types[at] = type;
    if (!Number.isNaN(weight)) this.weights ??= new Float64Array(this.sources.length).fill(NaN);
    if (this.weights) this.weights[at] = weight;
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

  renumberTypes(newIds: ArrayLike<number>): void {
    for (let index = 0; index < this.length; index++) this.types[index] = newIds[this.types[index]];
  }

  /** Frees the memory. The list must not be used afterwards. */
  release(): void {
    release(this.sources, this.targets, this.types, this.weights);
  }

  private grow(): void {
    const outgrown = [this.sources, this.targets, this.types, this.weights];
    const capacity = Math.ceil(this.length * 1.5);
    this.sources = grown(this.sources, capacity);
    this.targets = grown(this.targets, capacity);
    this.types = grown(this.types, capacity);
    if (this.weights) this.weights = grown(this.weights, capacity);
    release(...outgrown);
  }
}
