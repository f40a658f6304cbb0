import * as classes from './classes';
import type { Element } from './element';
import type { Entity } from './model';

// What the file says about the state of an entity: its place, its phosphates, its role in an assay.

function placeOf({ element }: Entity): Element | undefined {
  return element.link('cellularLocation', classes.LOCATIONS);
}

export function inDifferentPlaces(a: Entity, b: Entity): boolean {
  const [from, to] = [placeOf(a), placeOf(b)];
  if (!from || !to || from === to) return false;
  const [here, there] = [from.texts('term'), to.texts('term')];
  return here.length > 0 && there.length > 0 && !here.some((term) => there.includes(term));
}

function positionOf(site: Element | undefined): number {
  const position = Number(site?.text('sequencePosition'));
  return position > 0 && position < 100_000 ? position : NaN;
}

function siteOf(feature: Element): string {
  const position = positionOf(feature.link('featureLocation', classes.SITES));
  if (position) return String(position);
  const interval = feature.link('featureLocation', classes.INTERVALS);
  const begin = positionOf(interval?.link('sequenceIntervalBegin', classes.SITES));
  const end = positionOf(interval?.link('sequenceIntervalEnd', classes.SITES));
  return begin < end ? `${begin}-${end}` : '';
}

const knownPhosphates = new WeakMap<Entity, string>();

/** A key that is equal for entities with the same phosphates in the same places. */
export function phosphatesOf(entity: Entity): string {
  let text = knownPhosphates.get(entity);
  if (text !== undefined) return text;
  const found = new Set<string>();
  for (const feature of entity.element.links('feature', classes.MODIFICATIONS)) {
    const terms = feature.link('modificationType', classes.MODIFICATION_TYPES)?.texts('term') ?? [];
    if (!terms.some((term) => /phospho/i.test(term))) continue;
    found.add([siteOf(feature), ...[...new Set(terms)].sort()].join('\t'));
  }
  knownPhosphates.set(entity, (text = [...found].sort().join('\n')));
  return text;
}

/** Bit 1 for prey and bit 2 for bait. */
export function assayRolesOf({ element }: Entity): number {
  const terms = element
    .links('evidence', classes.EVIDENCE)
    .flatMap((evidence) => evidence.links('experimentalForm', classes.FORMS))
    .flatMap((form) => form.links('experimentalFormDescription', classes.FORM_DESCRIPTIONS))
    .flatMap((description) => description.texts('term'));
  return (terms.includes('prey') ? 1 : 0) | (terms.includes('bait') ? 2 : 0);
}
