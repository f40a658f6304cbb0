import { positionsOf } from '../../core/arrays';
import { ReadError } from '../../core/errors';
import { counted, formatCount, printable, quoted } from '../../core/wording';
import { buildNetwork } from '../../graph/build';
import { weakComponents } from '../../graph/components';
import type { Network } from '../../graph/network';
import type { RelationList } from '../../graph/relation-list';
import { KNOWN_TYPES } from '../../graph/vocabulary';
import { LIMITS } from '../limits';
import type { ReadOptions } from '../options';
import type { Report } from '../report';
import type { Source } from '../source';
import { Blocks, TYPE_NAMES } from './blocks';
import { Expansion } from './expansion';
import { type Model, modelOf, type Reference } from './model';
import { complexesOf, pathwayNodesOf } from './nodes';
import { parse, type Parsed } from './parse';
import { reactionsOf } from './reactions';
import { findExpression } from './rules/expression';
import { findPrecedence } from './rules/precedes';
import { findStateChanges } from './rules/state-change';
import { findComplexPartners, findInteractors, findNeighbours } from './rules/undirected';
import { textsOf } from './text';

/** Reads BioPAX Level 3, and reduces it to binary relations between proteins and genes. */
export async function readBiopax(
  source: Source,
  options: Pick<ReadOptions, 'ignoreUbiquitous' | 'directed' | 'transpose'>,
  report: Report,
  name: string,
): Promise<Network> {
  const parsed = await parse(textsOf(source, report));
  const model = modelOf(parsed.elements);
  const expansion = new Expansion(model);
  const relations = relationsOf(model, expansion, options.ignoreUbiquitous ?? false, report);
  if (relations.length === 0) report.notice(whyNoRelations(model));

  const linked = linkedReferences(model, relations);
  const nodeOf = positionsOf(
    linked.map(({ index }) => index),
    model.references.length,
  );
  relations.renumberNodes(nodeOf);
  if (options.transpose) {
    [relations.sources, relations.targets] = [relations.targets, relations.sources];
    report.fact('Transposed', 'sources and targets are swapped');
  }
  const { names, ...annotations } = pathwayNodesOf(model, linked, report);
  const complexes = complexesOf(model, expansion, nodeOf);
  const { facts, notices } = report;
  const { network } = buildNetwork({
    names,
    types: TYPE_NAMES.map((type) => ({
      name: type,
      directed: options.directed ?? KNOWN_TYPES.get(type)!,
    })),
    relations,
    origin: { name, format: 'BioPAX Level 3', synthetic: false, facts, notices },
  });
  notePathways(parsed, report);
  report.fact('Interactions', formatCount(model.interactions.length));
  report.fact('Complexes', formatCount(complexes.length));
  network.origin.pathwayFaults = noteFaults(parsed, report);
  noteComponents(network, report);
  return { ...network, ...annotations, ...(complexes.length > 0 && { complexes }) };
}

function relationsOf(
  model: Model,
  expansion: Expansion,
  ignoreUbiquitous: boolean,
  report: Report,
): RelationList {
  const blocks = new Blocks(model.references, expansion);
  const reactions = reactionsOf(model.interactions, expansion);
  const context = { model, expansion, reactions, blocks };
  findStateChanges(context);
  findExpression(context);
  const molecules = findPrecedence(context);
  findComplexPartners(context);
  findInteractors(context);
  findNeighbours(context);

  const { relations, ubiquitous } = blocks.expand(ignoreUbiquitous);
  if (ubiquitous === 0) return relations;
  const which = counted(ubiquitous, 'catalysis-precedes relation');
  const why = `only on ubiquitous small molecules, such as ${printable(molecules.slice(0, 3).join(', '))}`;
  const verb = ubiquitous === 1 ? 'rests' : 'rest';
  report.notice(
    ignoreUbiquitous ? `Left out ${which} that ${verb} ${why}.` : `${which} ${verb} ${why}.`,
    {
      label: ignoreUbiquitous ? 'Count these molecules' : 'Ignore these molecules',
      options: { ignoreUbiquitous: !ignoreUbiquitous },
    },
  );
  return relations;
}

/** In the order of their URIs, which puts the smaller end of an undirected relation first, as Paxtools does. */
function linkedReferences({ references }: Model, relations: RelationList): Reference[] {
  const isLinked = new Uint8Array(references.length);
  const { sources, targets, length } = relations;
  for (let at = 0; at < length; at++) isLinked[sources[at]] = isLinked[targets[at]] = 1;
  const linked = references.filter(({ index }) => isLinked[index]);
  if (linked.length > LIMITS.nodes) {
    throw new ReadError('it has more than the limit of 2 million nodes. Export a smaller pathway.');
  }
  const uris = references.map(({ element }) => element.uri);
  return linked.sort((a, b) => (uris[a.index] < uris[b.index] ? -1 : 1));
}

function whyNoRelations({ interactions, entities }: Model): string {
  const start = 'The file is BioPAX Level 3, but yields no relations';
  const sequences = entities.filter(({ isSequence }) => isSequence);
  if (sequences.length === 0) return `${start}: it has no proteins or genes.`;
  if (!sequences.some(({ reference }) => reference)) {
    return `${start}: none of its proteins or genes has an entityReference.`;
  }
  return (
    `${start}: no complex and none of its ${counted(interactions.length, 'interaction')} links ` +
    'two proteins or genes. Small molecules are not nodes.'
  );
}

/** Returns the notice about missing elements, if there is one. */
function noteFaults({ missing, repeated }: Parsed, report: Report): string[] {
  const faults: string[] = [];
  if (missing.length > 0) {
    const examples = missing.slice(0, 3).map(({ shortId }) => quoted(shortId));
    faults.push(
      `${counted(missing.length, 'element is', 'elements are')} referred to but missing from the file, ` +
        `such as ${examples.join(', ')}. Those references were dropped.`,
    );
    report.notice(faults[0]);
  }
  if (repeated.length > 0) {
    report.notice(
      `Merged ${counted(repeated.length, 'repeated declaration')} of an element, ` +
        `such as ${quoted(repeated[0].shortId)}.`,
    );
  }
  return faults;
}

function notePathways({ elements }: Parsed, report: Report): void {
  const [first, ...rest] = elements.filter(({ kind, name }) => kind === 'Pathway' && name);
  const others = rest.length > 0 ? `, and ${formatCount(rest.length)} more` : '';
  if (first) report.fact('Pathway', printable(first.name!.slice(0, 200)) + others);
}

function noteComponents(network: Network, report: Report): void {
  const sizes = weakComponents(network).sizes.sort((a, b) => b - a);
  if (sizes.length < 2) return;
  const [largest, next] = sizes.map(formatCount);
  report.notice(
    `The pathway falls into ${counted(sizes.length, 'disconnected component')}. ` +
      `The largest has ${largest} nodes, and the next ${next}.`,
  );
}
