import { sequence } from '../core/arrays';
import { ReadError } from '../core/errors';
import { counted, formatCount, quoted } from '../core/wording';
import { buildNetwork, type NetworkParts, type Repeats } from '../graph/build';
import { type Network, relationCount } from '../graph/network';
import { regrouped } from '../graph/regroup';
import { KNOWN_TYPES } from '../graph/vocabulary';
import { turnBackwardRows } from './directions';
import type { Draft } from './draft';
import { fileWordsOf } from './file-words';
import { geneMerges } from './gene-spellings';
import { caseMerges } from './letter-case';
import { lookAlikeMerges } from './look-alikes';
import { isNoName } from './numbers';
import type { ReadOptions } from './options';
import { isSignedVerb } from './signs';
import { looksLikeDate } from './spreadsheet';
import { textOfMarkup } from './syntax/markup';
import { typeNames } from './type-names';

/** Gephi's column `Type` holds these, and the user may choose it as the type. */
const DIRECTIONS = new Map([
  ['directed', true],
  ['undirected', false],
]);

/** Applies the rules that every format shares: signs, direction, letter case and repeats. */
export function finish(
  draft: Draft,
  options: ReadOptions,
  file: { name: string; format: string },
): Network {
  const { relations, report } = draft;
  if (draft.names.values.length === draft.droppedNames.size) {
    throw new ReadError('it holds no relations. Each row should name a source and a target.');
  }
  draft.types.values.forEach((type, id, all) => {
    // Some networks on NDEx give a type as an HTML link to its definition.
    if (/<a\s[^<>]*>.*<\/a>/is.test(type.slice(0, 2000))) all[id] = textOfMarkup(type);
  });
  turnBackwardRows(draft, options.signs);
  if (options.transpose) {
    [relations.sources, relations.targets] = [relations.targets, relations.sources];
    report.fact('Transposed', 'sources and targets are swapped');
  }
  const parts: NetworkParts = {
    names: draft.labels ?? draft.names.values,
    types: settleTypes(draft, options),
    relations,
    origin: { ...file, synthetic: false, facts: report.facts, notices: report.notices },
  };
  removeNodes(parts, draft, draft.droppedNames, []);
  removeNodes(parts, draft, new Set(), lookAlikeMerges(parts.names, !draft.declaresNodes, report));
  const matchCase = options.matchCase ?? (draft.declaresNodes || undefined);
  removeNodes(parts, draft, new Set(), caseMerges(parts, matchCase, report));
  if (!draft.declaresNodes || options.joinGenes)
    removeNodes(parts, draft, new Set(), geneMerges(parts, options.joinGenes, report));
  noteOddNames(parts.names, draft);

  const { relationAttributes, nodeAttributes, identifiers } = draft;
  const relationOf = relationAttributes.length > 0 ? new Uint32Array(relations.length) : undefined;
  const { network, repeats } = buildNetwork(parts, relationOf);
  if (relationOf) {
    network.relationAttributes = regrouped(relationAttributes, relationOf, relationCount(network));
  }
  if (nodeAttributes.length > 0) network.nodeAttributes = nodeAttributes;
  if (identifiers) network.identifiers = identifiers;
  Object.assign(network.origin, fileWordsOf(report.detected, options.transpose === true));
  if (report.doubts.length > 0) network.origin.unsure = true;
  if (repeats.count > 0) noteRepeats(parts, repeats, draft);
  report.fact('Direction', describeDirection(network));
  return network;
}

function settleTypes(draft: Draft, options: ReadOptions): NetworkParts['types'] {
  const spelled = (draft.typeNames = typeNames(draft.types.values, draft.report, options.signs));
  const ids = new Map([...new Set(spelled)].map((name, id) => [name, id]));
  draft.relations.renumberTypes(spelled.map((name) => ids.get(name)!));

  const declared = new Map([...draft.typeDirections].map(([id, is]) => [spelled[id], is]));
  const told = (name: string): boolean | undefined =>
    options.directed ??
    declared.get(name) ??
    DIRECTIONS.get(name.toLowerCase()) ??
    KNOWN_TYPES.get(name) ??
    draft.directed;
  const names = [...ids.keys()];
  // A sign says nothing of direction, but a verb or an arrow does.
  const verbs = new Set(spelled.filter((_, id) => isSignedVerb(draft.types.values[id])));
  const guessed = names.filter((name) => told(name) === undefined && !verbs.has(name));
  if (guessed.length > 0 && draft.relations.length > 0) {
    const which =
      guessed.length < names.length ? `types such as ${quoted(guessed[0])}` : 'its relations';
    draft.report.notice(
      `The file does not say whether ${which} have a direction. ` +
        `They were taken as directed, from the ${options.transpose ? 'second name to the first' : 'first name to the second'}.`,
      { label: 'Read as undirected', options: { directed: false } },
    );
  }
  return names.map((name) => ({ name, directed: told(name) ?? true }));
}

/** Drops some nodes, and folds each set of `merges` into its first. */
function removeNodes(
  parts: NetworkParts,
  draft: Draft,
  dropped: Set<number>,
  merges: number[][],
): void {
  if (dropped.size === 0 && merges.length === 0) return;
  const leaderOf = sequence(parts.names.length);
  for (const nodes of merges) for (const node of nodes) leaderOf[node] = nodes[0];
  const newIds = new Int32Array(leaderOf.length).fill(-1);
  const names: string[] = [];
  leaderOf.forEach((leader, node) => {
    if (dropped.has(node)) return;
    if (newIds[leader] < 0) newIds[leader] = names.push(parts.names[leader]) - 1;
    newIds[node] = newIds[leader];
  });
  parts.relations.renumberNodes(newIds);
  parts.names = names;
  draft.nodeAttributes = regrouped(draft.nodeAttributes, newIds, names.length);
  draft.identifiers &&= draft.identifiers.reduceRight((kept, identifier, node) => {
    if (newIds[node] >= 0) kept[newIds[node]] = identifier;
    return kept;
  }, names.slice());
}

function noteOddNames(names: string[], { report, decoder }: Draft): void {
  const dates = names.filter(looksLikeDate);
  if (dates.length > 0) {
    report.notice(
      `Found ${counted(dates.length, 'name')} that a spreadsheet may have turned into a date, ` +
        `such as ${quoted(dates[0])}. Such names are left as they are.`,
    );
  }
  const placeholder = names.find((name) => name.length <= 4 && isNoName(name));
  if (placeholder) {
    report.notice(
      `A node is called ${quoted(placeholder)}. If that marks missing names, it joins rows that have nothing in common.`,
    );
  }
  if (decoder.legacyExample !== undefined) {
    report.fact('Encoding', 'Windows-1252');
    report.detected.encoding = 'windows-1252';
    report.notice(
      `The file is not UTF-8, and was read as Windows-1252. Check ${quoted(decoder.legacyExample)}.`,
    );
  }
}

function noteRepeats(
  { names, types }: NetworkParts,
  repeats: Repeats,
  { report, siftedOut }: Draft,
): void {
  const example = repeats.example!;
  const source = quoted(names[example.source]);
  const target = quoted(names[example.target]);
  const type = quoted(types[example.type].name);
  const weights =
    repeats.withOtherWeight > 0
      ? ` In ${formatCount(repeats.withOtherWeight)} of them the weight differed, and the strongest was kept.`
      : '';
  report.notice(
    `Merged ${siftedOut > 0 ? 'at least ' : ''}${counted(repeats.count, 'repeated relation')}, such as ${source} to ${target} (${type}).${weights}`,
  );
}

export function describeDirection({ types }: Network): string {
  const undirected = types.filter(({ directed }) => !directed);
  if (undirected.length === 0) return 'directed';
  if (undirected.length === types.length) return 'undirected';
  return `directed, except ${undirected.map(({ name }) => name).join(', ')}`;
}
