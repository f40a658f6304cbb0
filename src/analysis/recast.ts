import { OptionError } from '../core/errors';
import { formatCount, quoted } from '../core/wording';
import { signOf } from '../formats/signs';
import { buildNetwork } from '../graph/build';
import { choicesText } from '../graph/check-filter';
import { codedAttribute, codedOf, picked, pickedAttribute } from '../graph/coded';
import { NETWORK_LIMITS } from '../graph/limits';
import type { Attribute, Network } from '../graph/network';
import { regrouped } from '../graph/regroup';
import { RelationList } from '../graph/relation-list';
import { itemsOfLevel, numberIn } from '../graph/tested-columns';

const YES = /^(true|yes|t|y|1)$/i;
const NO = /^(false|no|f|n|0|none|-|)$/i;
const GRADE = /^[A-H]$/;

const textOf = (level: string | number): string => (Number.isNaN(level) ? '' : String(level));

function attributeNamed({ relationAttributes = [] }: Network, name: string): Attribute {
  const found = relationAttributes.find((attribute) => attribute.name === name);
  if (found) return found;
  const names = relationAttributes.map((attribute) => attribute.name);
  throw new OptionError(
    `The relations have no further column ${quoted(name)}. They have ${choicesText(names, name) || 'none'}.`,
  );
}

/** Whether a column says only yes or no, as one for a kind of evidence does. */
export function isYesOrNo(attribute: Attribute): boolean {
  const levels: ArrayLike<string | number> & Iterable<string | number> = codedOf(attribute).levels;
  for (const level of levels)
    if (!itemsOfLevel(textOf(level)).every((item) => YES.test(item) || NO.test(item))) return false;
  return true;
}

/** By level: a column's numbers; or 1 for yes and 0 for no; or for grades, the most for A. Null for other text. */
export function weightsOfLevels(attribute: Attribute): Float64Array | null {
  const { levels } = codedOf(attribute);
  if (!Array.isArray(levels)) return levels;
  const items = [...new Set(levels.flatMap(itemsOfLevel))].filter((item) => item !== '');
  const worst = Math.max(...items.slice(0, 8).map((item) => item.charCodeAt(0)));
  let weightOf = numberIn;
  if (items.every((item) => GRADE.test(item)))
    weightOf = (item) => worst + 1 - `${item}`.charCodeAt(0);
  else if (isYesOrNo(attribute)) weightOf = (item) => Number(YES.test(`${item}`));
  else if (items.some((item) => !Number.isFinite(Number(item)))) return null;
  return Float64Array.from(levels, (level) =>
    level === '' ? NaN : Math.max(...itemsOfLevel(level).map(weightOf)),
  );
}

/** Keeps a column that has lost its role as an attribute, so that it can still be read and tested. */
function retired(
  network: Network,
  role: 'type' | 'weight',
  make: (name: string) => Attribute,
): Network {
  const { origin, relationAttributes = [] } = network;
  const heading = origin.headings?.[role];
  const isFree = heading && relationAttributes.every(({ name }) => name !== heading);
  return {
    ...network,
    relationAttributes: [...relationAttributes, make(isFree ? heading : `${role} in the file`)],
    origin: { ...origin, headings: { ...origin.headings, [role]: undefined } },
  };
}

export function withWeightFrom(network: Network, column: string): Network {
  const attribute = attributeNamed(network, column);
  const [levels, { codes }] = [weightsOfLevels(attribute), codedOf(attribute)];
  if (!levels)
    throw new OptionError(`${quoted(column)} holds no numbers, so it cannot be the weight.`);
  const { weights: values } = network;
  const base = values ? retired(network, 'weight', (name) => ({ name, values })) : network;
  return { ...base, weights: codes ? picked(levels, codes) : levels };
}

/** The length of the words with which several headings all begin, such as "is_evidence_". */
function sharedStartOf(headings: string[]): number {
  const starts = [...headings[0].matchAll(/[_. ](?=.)/g)].map(({ index }) =>
    headings[0].slice(0, index + 1),
  );
  const isShared = (start: string): boolean =>
    headings.every((name) => name.startsWith(start) && name !== start);
  return headings.length > 1 ? (starts.filter(isShared).at(-1)?.length ?? 0) : 0;
}

/** Gives the names of the types that a relation gets. */
function typeNamer(attributes: Attribute[]): (relation: number) => string[] {
  const shared = sharedStartOf(attributes.map(({ name }) => name));
  const columns = attributes.map((attribute) => {
    const { codes, levels } = codedOf(attribute);
    const name = attribute.name.slice(shared);
    const isFlag = attributes.length > 1 || isYesOrNo(attribute);
    const namesOf = (level: string | number): string[] => {
      const items = itemsOfLevel(textOf(level));
      if (isFlag) return items.every((item) => NO.test(item)) ? [] : [name];
      return items
        .filter(Boolean)
        .map((item) => (/^\w$/.test(item) ? item : (signOf(item) ?? item)));
    };
    const byLevel: string[][] = [];
    return (relation: number): string[] =>
      codes
        ? (byLevel[codes[relation]] ??= namesOf(levels[codes[relation]]))
        : namesOf(levels[relation]);
  });
  const none = [attributes.length > 1 ? 'none of these' : `no ${attributes[0].name}`];
  return (relation) => {
    let names = columns[0](relation);
    for (let at = 1; at < columns.length; at++) {
      const more = columns[at](relation);
      if (more.length > 0) names = names.length > 0 ? [...names, ...more] : more;
    }
    return names.length > 0 ? names : none;
  };
}

/**
 * One column's values become the types. Of several columns, each is a type, which a relation has
 * where that column says yes. So a relation may become several, and several may become one.
 */
export function withTypesFrom(network: Network, columns: readonly string[]): Network {
  const { names, outgoing, relationTypes, weights, files } = network;
  const namesOf = typeNamer(columns.map((column) => attributeNamed(network, column)));
  const isMixed = new Set(network.types.map(({ directed }) => directed)).size > 1;
  const types: { name: string; directed: boolean }[] = [];
  const ids = [new Map<string, number>(), new Map<string, number>()];
  const idOf = (name: string, directed: boolean): number => {
    const known = ids[Number(directed)];
    if (known.has(name)) return known.get(name)!;
    if (types.length === NETWORK_LIMITS.types)
      throw new OptionError(
        `${quoted(columns[0])} has more than ${formatCount(types.length)} values, so it cannot be the type.`,
      );
    known.set(name, types.length);
    return types.push({ name: isMixed && !directed ? `${name} (undirected)` : name, directed }) - 1;
  };
  const relations = new RelationList();
  const origins: number[] = [];
  for (let source = 0, relation = 0; source < names.length; source++) {
    for (; relation < outgoing.offsets[source + 1]; relation++) {
      const { directed } = network.types[relationTypes[relation]];
      for (const name of namesOf(relation)) {
        relations.add(source, idOf(name, directed), outgoing.nodes[relation], weights?.[relation]);
        origins.push(relation);
      }
    }
  }
  const levels = network.types.map(({ name }) => name);
  const base = retired(network, 'type', (name) =>
    codedAttribute(name, { codes: relationTypes, levels }),
  );
  const [rows, relationOf] = [Uint32Array.from(origins), new Uint32Array(origins.length)];
  const built = buildNetwork({ names, types, relations, origin: base.origin }, relationOf).network;
  const { length } = built.relationTypes;
  const listed = base.relationAttributes!.map((attribute) => pickedAttribute(attribute, rows));
  const recast = { ...base, ...built, relationAttributes: regrouped(listed, relationOf, length) };
  if (files) {
    const { bits } = (recast.files = { names: files.names, bits: new Uint16Array(length) });
    rows.forEach((relation, at) => (bits[relationOf[at]] |= files.bits[relation]));
  }
  return recast;
}
