import { ReadError } from '../../core/errors';
import { LIMITS } from '../limits';
import type { Entity, Model, Reference } from './model';

export function pastRelationLimit(): ReadError {
  return new ReadError(
    'its generics and complexes expand past the limit of 50 million relations. ' +
      'Export a smaller pathway, or one without whole protein families.',
  );
}

/** An entity that has a reference of its own. */
export type State = Entity & { reference: Reference };

/** Up to this length, searching a list is quicker than making a set of it. */
const SHORT = 32;

/** A set of small numbers that can be emptied in constant time. */
class Marks {
  private readonly rounds: Uint32Array;
  private round = 0;

  constructor(size: number) {
    this.rounds = new Uint32Array(size);
  }

  clear(): void {
    this.round++;
  }

  has({ index }: { index: number }): boolean {
    return this.rounds[index] === this.round;
  }

  isNew({ index }: { index: number }): boolean {
    if (this.rounds[index] === this.round) return false;
    this.rounds[index] = this.round;
    return true;
  }
}

/** What complexes and generics stand for. Each answer is worked out once, and cycles are harmless. */
export class Expansion {
  private readonly seenEntities: Marks;
  private readonly seenReferences: Marks;
  private readonly insides: Entity[][];
  private readonly families: Reference[][];
  private readonly allReferences: (readonly Reference[])[];
  private readonly allStates: State[][];
  private readonly allParts = new Map<Entity, Set<Reference | undefined>>();
  private readonly insideSets = new Map<Entity, Set<Entity>>();
  private spent = 0;

  constructor({ entities, references }: Model) {
    this.seenEntities = new Marks(entities.length);
    this.seenReferences = new Marks(references.length);
    this.insides = new Array(entities.length);
    this.allReferences = new Array(entities.length);
    this.allStates = new Array(entities.length);
    this.families = new Array(references.length);
  }

  /** Counts list entries against the limit, since deep nesting fills memory before any relation is made. */
  spend(entries: number): void {
    this.spent += entries;
    if (this.spent > LIMITS.relations) throw pastRelationLimit();
  }

  /** The entity and all its components and members, at any depth. */
  inside(entity: Entity): Entity[] {
    return (this.insides[entity.index] ??=
      entity.children.length > 0 ? this.insideAll([entity]) : [entity]);
  }

  /** In the order of a breadth-first walk, which never enters `avoided`. */
  insideAll(roots: readonly Entity[], avoided?: Entity): Entity[] {
    const seen = this.seenEntities;
    seen.clear();
    if (avoided) seen.isNew(avoided);
    const found: Entity[] = [];
    for (const root of roots) if (seen.isNew(root)) found.push(root);
    for (let at = 0; at < found.length; at++) {
      for (const child of found[at].children) if (seen.isNew(child)) found.push(child);
    }
    this.spend(found.length);
    return found;
  }

  contains(outer: Entity, entity: Entity): boolean {
    if (this.inside(outer).length <= SHORT) return this.inside(outer).includes(entity);
    let inside = this.insideSets.get(outer);
    if (!inside) this.insideSets.set(outer, (inside = new Set(this.inside(outer))));
    return inside.has(entity);
  }

  /** The reference and its members, at any depth. */
  family(reference: Reference): readonly Reference[] {
    return (this.families[reference.index] ??= this.familiesOf([reference]));
  }

  familiesOf(roots: readonly (Reference | undefined)[]): Reference[] {
    const seen = this.seenReferences;
    seen.clear();
    const found: Reference[] = [];
    for (const root of roots) if (root && seen.isNew(root)) found.push(root);
    for (let at = 0; at < found.length; at++) {
      for (const member of found[at].members) if (seen.isNew(member)) found.push(member);
    }
    this.spend(found.length);
    return found;
  }

  /** The sequence references that an entity stands for. */
  nodes(entity: Entity): readonly Reference[] {
    if (this.allReferences[entity.index]) return this.allReferences[entity.index];
    const all = this.familiesOf(this.inside(entity).map(({ reference }) => reference));
    return (this.allReferences[entity.index] = all.filter(({ isSequence }) => isSequence));
  }

  /** Those of the nodes that none of the entities stands for. */
  without(nodes: readonly Reference[], entities: readonly Entity[]): Reference[] {
    const lists = entities.map((entity) => this.nodes(entity));
    const seen = this.seenReferences;
    seen.clear();
    for (const list of lists) for (const node of list) seen.isNew(node);
    return nodes.filter((node) => !seen.has(node));
  }

  nodesOfAll(entities: readonly Entity[]): readonly Reference[] {
    if (entities.length === 1) return this.nodes(entities[0]);
    return this.union(entities.map((entity) => this.nodes(entity)));
  }

  union(lists: readonly (readonly Reference[])[]): Reference[] {
    const seen = this.seenReferences;
    seen.clear();
    const found: Reference[] = [];
    for (const list of lists) for (const item of list) if (seen.isNew(item)) found.push(item);
    this.spend(found.length);
    return found;
  }

  /** The parts of an entity that have a reference, sorted by reference. */
  states(entity: Entity): State[] {
    return (this.allStates[entity.index] ??= this.inside(entity)
      .filter((state): state is State => state.reference !== undefined)
      .sort((a, b) => a.reference.index - b.reference.index));
  }

  /** Whether a reference is that of a component, at any depth, with no generic on the way. */
  hasPart(complex: Entity, reference: Reference): boolean {
    if (complex.components.length === 0) return false;
    let parts = this.allParts.get(complex);
    if (!parts) {
      const reached = new Set(complex.components);
      for (const { components } of reached) for (const part of components) reached.add(part);
      this.spend(reached.size);
      parts = new Set([...reached].map((part) => part.reference));
      this.allParts.set(complex, parts);
    }
    return parts.has(reference);
  }
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
