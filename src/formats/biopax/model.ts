import * as classes from './classes';
import type { Element, LinkProperty } from './element';

/** Directions are bits, so `|` combines them. 0 means that none is stated, and both bits mean reversible. */
export type ConversionDirection = number;
export const LEFT_TO_RIGHT = 1;
export const RIGHT_TO_LEFT = 2;
const DIRECTIONS = new Map([
  ['LEFT-TO-RIGHT', LEFT_TO_RIGHT],
  ['RIGHT-TO-LEFT', RIGHT_TO_LEFT],
  ['REVERSIBLE', LEFT_TO_RIGHT | RIGHT_TO_LEFT],
]);

const NONE: readonly never[] = [];

/** A molecule, whatever its state. The references of proteins, DNA and RNA become the nodes. */
export interface Reference {
  element: Element;
  index: number;
  isSequence: boolean;
  members: readonly Reference[];
}

/** A molecule in one state and place, a complex, or a generic that stands for several. */
export interface Entity {
  element: Element;
  index: number;
  kind: string;
  isSequence: boolean;
  reference: Reference | undefined;
  components: readonly Entity[];
  /** Its components and the members of a generic. */
  children: readonly Entity[];
}

export interface Interaction {
  element: Element;
  kind: string;
  isConversion: boolean;
  participants: readonly Entity[];
  left: readonly Entity[];
  right: readonly Entity[];
  products: readonly Entity[];
  controllers: readonly Entity[];
  controlled: readonly Interaction[];
  /** Its own conversionDirection or catalysisDirection. */
  direction: ConversionDirection;
  /** The pathway steps that hold it and state a direction. */
  steps: { direction: ConversionDirection }[];
}

export interface Model {
  references: Reference[];
  entities: Entity[];
  interactions: Interaction[];
}

function directionOf(word: string | undefined): ConversionDirection {
  return word ? (DIRECTIONS.get(word.replaceAll('_', '-')) ?? 0) : 0;
}

function resolved<T>(elements: readonly Element[], list: T[]): readonly T[] {
  return elements.length > 0 ? elements.map(({ index }) => list[index]) : NONE;
}

/** Ties the elements together, and drops values of the wrong class. */
export function modelOf(elements: Element[]): Model {
  const sorts = [classes.REFERENCES, classes.ENTITIES, classes.INTERACTIONS].map((kinds) => ({
    kinds,
    members: [] as Element[],
  }));
  const listOf = new Map(
    sorts.flatMap(({ kinds, members }) => [...kinds].map((kind) => [kind, members] as const)),
  );
  for (const element of elements) {
    element.index = (listOf.get(element.kind)?.push(element) ?? 0) - 1;
  }
  const references = referencesOf(sorts[0].members);
  const entities = entitiesOf(sorts[1].members, references);
  const interactions = interactionsOf(sorts[2].members, entities);
  for (const element of elements) {
    if (element.kind !== 'BiochemicalPathwayStep') continue;
    const step = { direction: directionOf(element.text('stepDirection')) };
    if (!step.direction) continue;
    const held = [
      ...element.links('stepProcess', classes.INTERACTIONS),
      ...element.links('stepConversion', classes.CONVERSIONS),
    ];
    for (const { index } of held) interactions[index].steps.push(step);
  }
  return { references, entities, interactions };
}

function referencesOf(elements: Element[]): Reference[] {
  const references = elements.map((element, index): Reference => {
    const isSequence = classes.SEQUENCE_REFERENCES.has(element.kind);
    return { element, index, isSequence, members: NONE };
  });
  for (const reference of references) {
    const members = reference.element.links('memberEntityReference', classes.REFERENCES);
    reference.members = resolved(members, references);
  }
  return references;
}

function entitiesOf(elements: Element[], references: Reference[]): Entity[] {
  const entities = elements.map((element, index): Entity => {
    const { kind } = element;
    const allowed = classes.OWN_REFERENCE.get(kind);
    const own = allowed && element.link('entityReference', allowed);
    const reference = own && references[own.index];
    const isSequence = classes.SEQUENCES.has(kind);
    return { element, index, kind, isSequence, reference, components: NONE, children: NONE };
  });
  for (const entity of entities) {
    const linked = (link: LinkProperty): readonly Entity[] =>
      resolved(entity.element.links(link, classes.ENTITIES), entities);
    const members = linked('memberPhysicalEntity');
    if (entity.kind === 'Complex') entity.components = linked('component');
    entity.children = members.length > 0 ? [...entity.components, ...members] : entity.components;
  }
  return entities;
}

function interactionOf(element: Element, entities: Entity[]): Interaction {
  const { kind } = element;
  const participants: Entity[] = [];
  const linked = (
    link: LinkProperty,
    applies: boolean,
    kinds = classes.ENTITIES,
  ): readonly Entity[] => {
    if (!applies) return NONE;
    const found = resolved(element.links(link, kinds), entities);
    const earlier = participants.length;
    for (const entity of found) {
      if (earlier === 0 || participants.lastIndexOf(entity, earlier - 1) < 0)
        participants.push(entity);
    }
    return found;
  };
  const isConversion = classes.CONVERSIONS.has(kind);
  linked('participant', true);
  linked('template', kind === 'TemplateReaction', classes.NUCLEIC_ACIDS);
  linked('cofactor', kind === 'Catalysis');
  let direction = 0;
  if (isConversion) direction = directionOf(element.text('conversionDirection'));
  if (kind === 'Catalysis') direction = directionOf(element.text('catalysisDirection'));
  return {
    element,
    kind,
    isConversion,
    participants,
    left: linked('left', isConversion),
    right: linked('right', isConversion),
    products: linked('product', kind === 'TemplateReaction'),
    controllers: linked('controller', classes.CONTROLS.has(kind)),
    controlled: NONE,
    direction,
    steps: [],
  };
}

function interactionsOf(elements: Element[], entities: Entity[]): Interaction[] {
  const interactions = elements.map((element) => interactionOf(element, entities));
  for (const control of interactions) {
    const allowed = classes.CONTROLLABLE.get(control.kind);
    if (!allowed) continue;
    control.controlled = resolved(control.element.links('controlled', allowed), interactions);
  }
  return interactions;
}
