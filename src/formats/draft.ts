import { lowerBound } from '../core/arrays';
import { ReadError } from '../core/errors';
import type { Attribute } from '../graph/network';
import { RelationList } from '../graph/relation-list';
import { ValueDecoder } from './encoding';
import { LIMITS, PAST_LIMIT } from './limits';
import type { Report } from './report';
import { StringTable } from './string-table';

/** Relations as a file lists them: repeats are not yet merged, and directions not yet settled. */
export interface RelationBatch {
  /** By id. The batches of one file share this list, which grows. */
  names: readonly string[];
  /** These two hold ids, and are valid only during the call. */
  sources: Uint32Array;
  targets: Uint32Array;
}

const BATCH_LENGTH = 2 ** 14;

/** What a reader found in a file, before the rules that all formats share are applied. */
export class Draft {
  readonly decoder = new ValueDecoder();
  readonly names = new StringTable(this.decoder, 'nodes');
  /** As the file spells them; the empty string is no type. */
  readonly types = new StringTable(this.decoder, 'types');
  readonly relations = new RelationList();
  /** Whether the file says that its relations are directed; undefined where it does not tell. */
  directed: boolean | undefined;
  /** By type id, where the file leaves no doubt. This outranks what a type's name suggests. */
  readonly typeDirections = new Map<number, boolean>();
  /** Whether a column of arrows has turned the rows already, so that a passive verb must not. */
  hasOrientedRows = false;
  /** Whether the file declares its nodes, so that no guess may join two of them. */
  declaresNodes = false;
  /** By node, the names to show, if they differ from the ids that the relations use. */
  labels: string[] | undefined;
  identifiers: string[] | undefined;
  nodeAttributes: Attribute[] = [];
  /** By index in `relations`. */
  relationAttributes: Attribute[] = [];
  /** Ids of names that only rows without a relation mention, and that are no nodes. */
  readonly droppedNames = new Set<number>();

  /** By type id, the name that it has in the finished network. */
  typeNames: string[] = [];
  /** Whether rows are being taken out for a filter. */
  isSifted = false;
  /** How many were. */
  siftedOut = 0;

  /** How many of `relations` were passed to `onRelations`. */
  private announced = 0;

  constructor(
    readonly report: Report,
    private readonly onRelations?: (batch: RelationBatch) => void,
  ) {}

  relate(source: number, type: number, target: number, weight = NaN): void {
    if (this.relations.length >= LIMITS.relations) throw new ReadError(PAST_LIMIT.relations);
    this.relations.add(source, type, target, weight);
    this.announceIfDue();
  }

  relateAll(source: number, type: number, targets: Uint32Array, weights: Float64Array): void {
    const { relations } = this;
    if (relations.length + targets.length > LIMITS.relations)
      throw new ReadError(PAST_LIMIT.relations);
    const at = relations.extend(targets.length, true);
    relations.sources.fill(source, at, relations.length);
    relations.types.fill(type, at, relations.length);
    relations.targets.set(targets, at);
    relations.weights!.set(weights, at);
    this.announceIfDue();
  }

  announceIfDue(): void {
    if (this.relations.length - this.announced >= BATCH_LENGTH && !this.isSifted) this.announce();
  }

  /** How many relations the file has listed so far. */
  get listedCount(): number {
    return this.relations.length + this.siftedOut;
  }

  /** Of the relations from `from` on, only `kept` stay. */
  keepRelations(from: number, kept: Uint32Array): void {
    if (this.announced > from)
      this.announced = from + lowerBound(kept, this.announced, 0, kept.length);
    this.siftedOut += this.relations.length - from - kept.length;
    this.relations.keep(from, kept);
  }

  /** Passes on the relations added since the last call. A reader that fills `relations` in bulk calls it after each part. */
  announce(): void {
    const { sources, targets, length } = this.relations;
    const from = this.announced;
    this.announced = length;
    if (length <= from) return;
    this.onRelations?.({
      names: this.names.values,
      sources: sources.subarray(from, length),
      targets: targets.subarray(from, length),
    });
  }
}
