import { OptionError } from '../../core/errors';
import { counted, quoted } from '../../core/wording';
import { knownTypeOf } from '../../graph/vocabulary';
import { BRACKETED_TYPE } from '../cytoscape-table-shape';
import { addOpposites } from '../directions';
import type { Draft } from '../draft';
import { isMissing, isNumber, parseNumber } from '../numbers';
import type { ReadOptions } from '../options';
import { isSignedVerb, SIGNED_CODES, signOf } from '../signs';
import { isDirectionWord } from '../table/direction-column';
import { HEADINGS } from '../table/headings';
import { decodeSignCodes, meaningOfNumbers, weightsToSigns } from '../table/number-columns';
import { shareOf } from '../table/sample';
import type { AttributeColumns } from './columns';

/** The attribute that says of one edge whether it has a direction, as "true" or "false". */
export const DIRECTED = 'directed';

const FLAGS = new Map(Object.entries({ true: true, 1: true, false: false, 0: false }));
const MOST_GUESSED_TYPES = 50;
const HEADS_SIGNS = 3;

const WEIGHT_NAMES = [
  'weight',
  'edge weight',
  'value',
  'combined score',
  'score',
  'stringdb::score',
];
const CAPTIONS = ['label', 'name', 'shared name'];

/** Whether an attribute of edges could give their type, weight or direction. */
export function mayGiveMeaning(name: string, { type, weight }: ReadOptions): boolean {
  const known = [DIRECTED, 'shared interaction', ...CAPTIONS, ...WEIGHT_NAMES, type, weight];
  const folded = (text: unknown): string => String(text).toLowerCase().replace('_', ' ');
  return known.map(folded).includes(folded(name)) || HEADINGS.type(name) > 0;
}

/** Cytoscape calls an edge `A (type) B`, and some files have the type nowhere else. */
function takeTypesFromCaptions(edges: AttributeColumns, length: number): void {
  for (const name of edges.named(...CAPTIONS)) {
    const types = edges.texts(name, length).map((caption) => BRACKETED_TYPE.exec(caption)?.[1]);
    if (shareOf(types, Boolean) < 0.9 || new Set(types).size > MOST_GUESSED_TYPES) continue;
    return types.forEach((type, edge) => edges.set(edge, 'interaction', type));
  }
}

/** Gives the edges their types, weights and directions from their attributes, and keeps the rest. */
export function interpretEdges(edges: AttributeColumns, options: ReadOptions, draft: Draft): void {
  const { relations, types, report } = draft;
  const { length } = relations;
  const headed = edges.names.filter((name) => HEADINGS.type(name) > 0);
  if (edges.named(...headed, 'shared interaction').length === 0)
    takeTypesFromCaptions(edges, length);
  const names = edges.named(...edges.names).filter((name) => name !== DIRECTED);
  report.detected.attributes = { names };
  const type =
    options.type === undefined ? typeAttribute(edges, length) : chosen(edges, 'type', options.type);
  const weight =
    options.weight === undefined
      ? weightAttribute(edges, length, type)
      : chosen(edges, 'weight', options.weight);
  report.detected.attributes = { names, type, weight };

  if (type === undefined) types.idOf('');
  else {
    const spellings = edges.texts(type, length);
    spellings.forEach((spelling, edge) => (relations.types[edge] = types.idOf(spelling.trim())));
    for (const name of [type, ...edges.named('shared interaction')])
      if (
        edges.names.includes(name) &&
        edges.texts(name, length).every((text, edge) => text === spellings[edge])
      )
        edges.delete(name);
    report.fact('Type', quoted(type));
    decodeSignCodes(draft, options.type !== undefined, options.signs);
  }
  if (weight !== undefined) readWeights(edges, weight, options, draft);
  takeDirectionsFromWords(edges, length);
  const mirrored = settleDirections(edges, options, draft);
  draft.relationAttributes = edges.attributes(length, report);
  addOpposites(draft, mirrored);
}

function chosen(
  edges: AttributeColumns,
  role: string,
  choice: string | number,
): string | undefined {
  if (choice === 'none') return undefined;
  const [name] = edges.named(String(choice));
  if (name !== undefined) return name;
  throw new OptionError(
    `the edges have no attribute ${quoted(String(choice))} to use as the ${role}. ` +
      `Choose from ${[...edges.names.slice(0, 30).map(quoted), 'none'].join(', ')}.`,
  );
}

function typeAttribute(edges: AttributeColumns, length: number): string | undefined {
  const [standard] = edges.named('interaction', 'shared interaction');
  if (standard !== undefined) return standard;
  const headed = edges.names
    .filter((name) => HEADINGS.type(name) > 0)
    .sort((a, b) => HEADINGS.type(b) - HEADINGS.type(a));
  return edges.named(...headed, 'label').find((name) => {
    const values = edges.texts(name, length).filter(Boolean);
    const distinct = [...new Set(values)];
    if (distinct.every(isNumber))
      return (
        HEADINGS.type(name) === HEADS_SIGNS &&
        distinct.every((value) => SIGNED_CODES.has(parseNumber(value)))
      );
    if (distinct.length > MOST_GUESSED_TYPES || distinct.every(isDirectionWord)) return false;
    const isKnown = (value: string): boolean => Boolean(signOf(value) ?? knownTypeOf(value));
    // A label that no other edge has is a caption, not a type.
    return (
      headed.includes(name) || distinct.length < values.length || shareOf(distinct, isKnown) >= 0.5
    );
  });
}

function weightAttribute(
  edges: AttributeColumns,
  length: number,
  type: string | undefined,
): string | undefined {
  return edges.named(...WEIGHT_NAMES).find(
    (name) =>
      name !== type &&
      (edges.isNumeric(name) ||
        shareOf(
          edges.texts(name, length).filter((text) => !isMissing(text)),
          isNumber,
        ) >= 0.75),
  );
}

function readWeights(
  edges: AttributeColumns,
  name: string,
  options: ReadOptions,
  draft: Draft,
): void {
  const { relations, report } = draft;
  if (!edges.names.includes(name))
    throw new OptionError(`${quoted(name)} cannot be both the type and the weight.`);
  const words: string[] = [];
  relations.weights = new Float64Array(relations.sources.length);
  relations.weights.set(
    edges.numbers(name, relations.length, (text) => {
      if (!isNumber(text) && !isMissing(text)) words.push(text);
      return parseNumber(text);
    }),
  );
  edges.delete(name);
  if (words.length > 0) {
    report.notice(
      `In ${counted(words.length, 'edge')} the weight is not a number, such as ${quoted(words[0])}. These are kept without a weight.`,
    );
  }
  if (options.weight !== undefined || meaningOfNumbers(draft, true) !== 'sign')
    return report.fact('Weight', quoted(name));
  weightsToSigns(draft);
  report.notice(
    `Only signs stand in ${quoted(name)}: 1 was read as activation, -1 as repression and 0 as unknown.`,
    { label: 'Read as weights', options: { weight: name } },
  );
}

/** Gephi's `Type` holds `Directed` or `Undirected`, and passes into other formats as an attribute. */
function takeDirectionsFromWords(edges: AttributeColumns, length: number): void {
  if (edges.named(DIRECTED).length > 0) return;
  for (const name of edges.named('type', 'direction')) {
    const words = edges.texts(name, length);
    if (!words.every(isDirectionWord)) continue;
    words.forEach((word, edge) => edges.set(edge, DIRECTED, /^directed$/i.test(word)));
    return edges.delete(name);
  }
}

/** A type is directed or not as a whole. Returns the undirected edges of the types that have both. */
function settleDirections(edges: AttributeColumns, options: ReadOptions, draft: Draft): number[] {
  const { relations, typeDirections } = draft;
  const [name] = edges.named(DIRECTED);
  const said = name === undefined ? [] : edges.texts(name, relations.length);
  if (name !== undefined) edges.delete(name);
  const undirected: number[] = [];
  const unsaid = new Set<number>();
  // SIGNOR's networks on NDEx mark an indirect effect as not `directed`. It still runs one way.
  const flags = said.map((text) => FLAGS.get(text.toLowerCase()));
  const hasDirected = new Set<number>();
  flags.forEach((flag, edge) => flag && hasDirected.add(relations.types[edge]));
  const isCausal = draft.types.values.map(
    (type, id) =>
      draft.directed === undefined && (isSignedVerb(type) || (hasDirected.has(id) && signOf(type))),
  );
  const causal: number[] = [];
  for (let edge = 0; edge < relations.length; edge++) {
    const type = relations.types[edge];
    const flag = flags.at(edge);
    if (flag) typeDirections.set(type, true);
    else if (flag === false && isCausal[type]) {
      typeDirections.set(type, true);
      causal.push(edge);
    } else if (flag === false || draft.directed === false) {
      if (!typeDirections.has(type)) typeDirections.set(type, false);
      if (said.length > 0) undirected.push(edge);
    } else unsaid.add(type);
  }
  if (causal.length > 0 && options.directed === undefined) {
    draft.report.notice(
      `Kept the direction of ${counted(causal.length, 'edge')} marked as not directed, since a type such as ${quoted(draft.types.values[relations.types[causal[0]]])} runs from source to target.`,
    );
  }
  for (const type of unsaid) if (typeDirections.has(type)) typeDirections.set(type, true);
  if (options.directed !== undefined) return [];
  return undirected.filter(
    (edge) =>
      typeDirections.get(relations.types[edge]) &&
      relations.sources[edge] !== relations.targets[edge],
  );
}
