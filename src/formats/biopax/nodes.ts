import { counted, quoted } from '../../core/wording';
import {
  IDENTIFIERS,
  keptApart,
  LIST_SEPARATOR,
  RELATED_IDENTIFIERS,
  SYNONYMS,
  UNRESOLVED,
} from '../../graph/annotations';
import type { Attribute, Complex } from '../../graph/network';
import type { Report } from '../report';
import { describeMolecule, type Description } from './describe';
import type { Element } from './element';
import { append, type Expansion } from './expansion';
import type { Entity, Model, Reference } from './model';

export interface PathwayNodes {
  names: string[];
  identifiers: string[];
  nodeAttributes: Attribute[];
}

function lackOf(description: Description, { members }: Reference): string {
  const { identifiers, related, isNamed } = description;
  // A family is defined by its members.
  const isIdentified = identifiers.length + related.length + members.length > 0;
  if (isIdentified) return isNamed ? '' : 'no name';
  return isNamed ? 'no cross-reference' : 'no name or cross-reference';
}

/** Labels and annotates the linked references, and reports missing names and unlinked references. */
export function pathwayNodesOf(model: Model, linked: Reference[], report: Report): PathwayNodes {
  const statesOf = new Map<Reference, Element[]>();
  for (const { reference, element } of model.entities) {
    if (reference) append(statesOf, reference, element);
  }
  const described = (one: Reference): Description =>
    describeMolecule(one.element, statesOf.get(one) ?? []);
  const descriptions = linked.map(described);
  const labels = descriptions.map(({ label }) => label);
  const names = keptApart(labels, (node) => {
    const { identifiers, related } = descriptions[node];
    const identifier = identifiers[0] ?? related.find((one) => one.startsWith('UniProt:'));
    if (identifier) return identifier.slice(identifier.indexOf(':') + 1);
    // A long id is a hash, which tells a reader less than a number would.
    const { shortId } = linked[node].element;
    return shortId.length <= 30 ? shortId : '';
  });
  const lacks = descriptions.map((description, node) => lackOf(description, linked[node]));

  const isLinked = new Set(linked);
  const unlinked = model.references.filter((one) => one.isSequence && !isLinked.has(one));
  if (unlinked.length > 0) {
    report.notice(
      `Left out ${counted(unlinked.length, 'protein or gene', 'proteins or genes')} with no relation, ` +
        `such as ${quoted(described(unlinked[0]).label)}.`,
    );
  }
  const suffixed = names.filter((name, node) => name !== labels[node]);
  if (suffixed.length > 0) {
    report.notice(
      `A suffix keeps ${counted(suffixed.length, 'node')} apart from others with the same label, ` +
        `such as ${quoted(shortestOf(suffixed))}.`,
    );
  }
  const unresolved = names.filter((_, node) => lacks[node]);
  if (unresolved.length > 0) {
    report.notice(
      `Unresolved identifiers: ${counted(unresolved.length, 'node has', 'nodes have')} no usable ` +
        `cross-reference or no name, such as ${quoted(unresolved[0])}.`,
    );
  }

  const listed = (key: 'synonyms' | 'identifiers' | 'related'): string[] =>
    descriptions.map((description) => description[key].join(LIST_SEPARATOR));
  const nodeAttributes = [
    { name: SYNONYMS, values: listed('synonyms') },
    { name: IDENTIFIERS, values: listed('identifiers') },
    { name: RELATED_IDENTIFIERS, values: listed('related') },
    { name: UNRESOLVED, values: lacks },
  ].filter(({ values }) => values.some(Boolean));
  return { names, identifiers: linked.map(({ element }) => element.uri), nodeAttributes };
}

function shortestOf(names: string[]): string {
  return names.reduce((a, b) => (b.length < a.length ? b : a));
}

/** Every complex of the file. `nodeOf` gives a reference's node, or −1. */
export function complexesOf(model: Model, expansion: Expansion, nodeOf: Int32Array): Complex[] {
  const complexes = model.entities.filter(({ kind }) => kind === 'Complex');
  const indexes = new Map(complexes.map((complex, index) => [complex, index]));
  const partsOf = (complex: Entity): number[] => {
    const parts: number[] = [];
    const reached = new Set(complex.children);
    for (const entity of reached) {
      const part = indexes.get(entity);
      // Generics between two complexes are skipped, and cycles are cut, so that complexes form a hierarchy.
      if (part === undefined) for (const member of entity.children) reached.add(member);
      else if (expansion.inside(entity).length < expansion.inside(complex).length) parts.push(part);
    }
    return parts;
  };
  return complexes.map((complex) => ({
    name: complex.element.name ?? complex.element.shortId,
    members: expansion
      .nodes(complex)
      .map(({ index }) => nodeOf[index])
      .filter((node) => node >= 0)
      .sort((a, b) => a - b),
    parts: partsOf(complex),
  }));
}
