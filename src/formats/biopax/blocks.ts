import { sequence } from '../../core/arrays';
import { RelationList } from '../../graph/relation-list';
import { KNOWN_TYPES } from '../../graph/vocabulary';
import { LIMITS } from '../limits';
import { type Expansion, pastRelationLimit } from './expansion';
import type { Reference } from './model';

export const TYPE_NAMES = [
  'controls-state-change-of',
  'controls-transport-of',
  'controls-phosphorylation-of',
  'controls-expression-of',
  'catalysis-precedes',
  'in-complex-with',
  'interacts-with',
  'neighbor-of',
] as const;
export type TypeName = (typeof TYPE_NAMES)[number];

/** catalysis-precedes by way of a molecule such as ATP. It is a separate bit, so that it can be counted or ignored. */
export const PRECEDES_UBIQUITOUSLY = 'precedes-ubiquitously';
const UBIQUITOUS_BIT = 1 << TYPE_NAMES.length;
const PRECEDES_BIT = 1 << TYPE_NAMES.indexOf('catalysis-precedes');
const UNDIRECTED_BITS = TYPE_NAMES.reduce(
  (bits, name, type) => (KNOWN_TYPES.get(name) ? bits : bits | (1 << type)),
  0,
);
/** The owner of a node that pairs with every other node of its block. */
const SHARED = -1;

type Nodes = readonly Reference[];

/** The relations of one type from the nodes whose rows hold this block. */
interface Block {
  id: number;
  bit: number;
  targets: number[];
  /** For an undirected type, where `targets` are also the sources: by target, the one set that has it. */
  owners: number[] | null;
}

/** A node's blocks, each followed by the node's owner in it. */
type Row = (Block | number)[];

export interface Expanded {
  /** Between indexes of references; distinct. */
  relations: RelationList;
  /** How many catalysis-precedes relations rest on ubiquitous molecules alone. */
  ubiquitous: number;
}

/**
 * Relations as the rules find them: whole sets against whole sets. They become pairs one row at a
 * time, so repeats take no memory, and the pairs can be counted before any is stored.
 */
export class Blocks {
  private readonly rows: Row[];
  private readonly ownerOf: Int32Array;
  private readonly rowHashes: Int32Array;
  private blockCount = 0;
  private pairsAtMost = 0;

  constructor(
    private readonly references: Reference[],
    private readonly expansion: Expansion,
  ) {
    this.rows = references.map(() => []);
    this.rowHashes = new Int32Array(references.length);
    this.ownerOf = new Int32Array(references.length);
  }

  /** A directed relation from each source to each target. */
  connect(sources: Nodes, type: TypeName | typeof PRECEDES_UBIQUITOUSLY, targets: Nodes): void {
    if (sources.length === 0 || targets.length === 0) return;
    const bit = type === PRECEDES_UBIQUITOUSLY ? UBIQUITOUS_BIT : 1 << TYPE_NAMES.indexOf(type);
    const indexes: number[] = [];
    for (const { index, isSequence } of targets) if (isSequence) indexes.push(index);
    const block = { id: ++this.blockCount, bit, targets: indexes, owners: null };
    for (const { index, isSequence } of sources) if (isSequence) this.enter(index, block, SHARED);
    this.expansion.spend(sources.length + targets.length);
    this.pairsAtMost += sources.length * targets.length;
  }

  /** An undirected relation between each two nodes from different sets. */
  connectAmong(sets: Nodes[], type: TypeName): void {
    if (sets.length < 2) return;
    const { ownerOf } = this;
    const targets: number[] = [];
    sets.forEach((nodes, set) => {
      for (const { index, isSequence } of nodes) {
        if (!isSequence) continue;
        if (ownerOf[index] === 0) targets.push(index);
        ownerOf[index] = ownerOf[index] === 0 && nodes.length > 1 ? set + 1 : SHARED;
      }
    });
    const bit = 1 << TYPE_NAMES.indexOf(type);
    const block = {
      id: ++this.blockCount,
      bit,
      targets,
      owners: targets.map((index) => ownerOf[index]),
    };
    for (const index of targets) {
      this.enter(index, block, ownerOf[index]);
      ownerOf[index] = 0;
    }
    this.expansion.spend(targets.length * 4);
    this.pairsAtMost += targets.length ** 2 / 2;
  }

  expand(ignoreUbiquitous: boolean): Expanded {
    if (this.pairsAtMost > LIMITS.relations) this.walk(ignoreUbiquitous, null);
    const relations = new RelationList();
    return { relations, ubiquitous: this.walk(ignoreUbiquitous, relations) };
  }

  private enter(node: number, block: Block, owner: number): void {
    this.rows[node].push(block, owner);
    this.rowHashes[node] = Math.imul(this.rowHashes[node] + block.id, 0x01000193) ^ owner;
  }

  /** Visits every distinct relation, and stores it if there is a list. */
  private walk(ignoreUbiquitous: boolean, relations: RelationList | null): number {
    const masks = new Uint16Array(this.references.length);
    const touched = new Uint32Array(this.references.length);
    let count = 0;
    let ubiquitous = 0;
    let gathered: Row = [];
    let length = 0;
    // The members of a family have equal rows. Sorting them together lets each such row be computed once.
    const { rows, rowHashes } = this;
    for (const source of sequence(rows.length).sort((a, b) => rowHashes[a] - rowHashes[b])) {
      const row = rows[source];
      if (row.length !== gathered.length || row.some((entry, at) => entry !== gathered[at])) {
        for (let at = 0; at < length; at++) masks[touched[at]] = 0;
        length = gather((gathered = row), masks, touched);
      }
      for (let at = 0; at < length; at++) {
        const target = touched[at];
        if (target === source) continue;
        // An undirected relation belongs to the row of its lower end.
        let mask = target < source ? masks[target] & ~UNDIRECTED_BITS : masks[target];
        if (mask & UBIQUITOUS_BIT) {
          if (!(mask & PRECEDES_BIT)) ubiquitous++;
          mask = (mask ^ UBIQUITOUS_BIT) | (ignoreUbiquitous ? 0 : PRECEDES_BIT);
        }
        for (; mask; mask &= mask - 1, count++) {
          relations?.add(source, 31 - Math.clz32(mask & -mask), target);
        }
      }
      if (count > LIMITS.relations) throw pastRelationLimit();
    }
    return ubiquitous;
  }
}

/** Sets a bit in `masks` for each relation of a row, lists the targets, and gives their number. */
function gather(row: Row, masks: Uint16Array, touched: Uint32Array): number {
  let length = 0;
  for (let entry = 0; entry < row.length; entry += 2) {
    const { bit, targets, owners } = row[entry] as Block;
    const owner = row[entry + 1] as number;
    for (let at = 0; at < targets.length; at++) {
      const target = targets[at];
      if (owner !== SHARED && owners![at] === owner) continue;
      if (masks[target] === 0) touched[length++] = target;
      masks[target] |= bit;
    }
  }
  return length;
}
