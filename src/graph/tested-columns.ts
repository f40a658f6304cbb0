import { itemsOf, LIST_SEPARATOR } from './annotations';
import { codedOf, type Codes } from './coded';
import type { Condition } from './conditions';
import type { Attribute, Network } from './network';
import { sourcesOf } from './subnetwork';

/** A column that a filter can test. Without `codes`, `levels` has the value of each row. */
export interface TestedColumn {
  codes: Codes | null;
  levels: Attribute['values'];
  /** Numbers are compared without their sign. */
  isAbsolute?: boolean;
  /** Other words for some levels, such as the file's 1 for activation. */
  spellings?: [spelling: string, level: string][];
  /** For an end of a relation: its other end, which counts too where there is no direction. */
  otherEnds?: Uint32Array;
}

/** Columns by name. Each is made only when it is asked for. */
export type TestedColumns = Map<string, () => TestedColumn>;

function attributeColumns(attributes: Attribute[] = []): TestedColumns {
  return new Map(attributes.map((attribute) => [attribute.name, () => codedOf(attribute)]));
}

/** The attributes, the columns that have a role under the file's headings, and those under Gingham's words. */
export function relationColumnsOf(network: Network): TestedColumns {
  const { names, types, relationTypes, weights, outgoing, origin } = network;
  const { headings = {}, typeSpellings } = origin;
  const columns = attributeColumns(network.relationAttributes);
  const add = (titles: (string | undefined)[], make: () => TestedColumn): void => {
    for (const title of titles) if (title && !columns.has(title)) columns.set(title, make);
  };
  const typeNames = types.map(({ name }) => name);
  add([headings.type, 'type'], () => ({
    codes: relationTypes,
    levels: typeNames,
    spellings: typeSpellings,
  }));
  if (weights) {
    const titles = [headings.weight ?? 'weight', 'weight'];
    add(titles, () => ({ codes: null, levels: weights }));
    add(
      titles.map((title) => `abs(${title})`),
      () => ({ codes: null, levels: weights, isAbsolute: true }),
    );
  }
  const end = (codes: Uint32Array, otherEnds: Uint32Array): TestedColumn => ({
    codes,
    levels: names,
    otherEnds,
  });
  add([headings.source, 'source'], () => end(sourcesOf(network), outgoing.nodes));
  add([headings.target, 'target'], () => end(outgoing.nodes, sourcesOf(network)));
  return columns;
}

/** What the degree is called, which is `degree` unless an attribute is. */
export function degreeTitleOf({ nodeAttributes }: Network): string {
  return nodeAttributes?.some(({ name }) => name === 'degree') ? 'degree here' : 'degree';
}

export function nodeColumnsOf(network: Network, degrees: () => Float64Array): TestedColumns {
  const columns = attributeColumns(network.nodeAttributes);
  return columns.set(degreeTitleOf(network), () => ({ codes: null, levels: degrees() }));
}

/** The column of that name, or else one that differs only in letter case. */
export function columnNamed(columns: TestedColumns, name: string): TestedColumn | undefined {
  const folded = name.toLowerCase();
  const title = columns.has(name)
    ? name
    : [...columns.keys()].find((other) => other.toLowerCase() === folded);
  return title === undefined ? undefined : columns.get(title)!();
}

/** The values that a text stands for. Rows that were merged into one relation leave a list. */
export function itemsOfLevel(level: string): string[] {
  return level.includes(LIST_SEPARATOR) ? itemsOf(level) : [level];
}

/**
 * The column's texts that each of some values means: the same text, or else the file's spelling of
 * one, or else those in another letter case. A value that never occurs means none.
 */
export function textsMeant({ levels, spellings = [] }: TestedColumn, values: string[]): string[][] {
  const folded = new Map(
    values.map((value): [string, Set<string>] => [value.toLowerCase(), new Set()]),
  );
  for (const level of levels as string[])
    for (const text of [level, ...itemsOfLevel(level)]) folded.get(text.toLowerCase())?.add(text);
  return values.map((value) => {
    const alike = folded.get(value.toLowerCase())!;
    if (alike.has(value)) return [value];
    const spelled = spellings.find(([spelling]) => spelling.toLowerCase() === value.toLowerCase());
    return spelled ? [spelled[1]] : [...alike];
  });
}

export function numberIn(level: string | number): number {
  return level === '' ? NaN : Number(level);
}

/** By level: whether it passes. A missing value passes no comparison. */
export function passingLevels(column: TestedColumn, condition: Condition): Uint8Array {
  const { levels, isAbsolute } = column;
  const passing = new Uint8Array(levels.length);
  const isNegated = condition.operator === '!=';
  if ('values' in condition && Array.isArray(levels)) {
    const listed = new Set(textsMeant(column, condition.values).flat());
    // A merged relation stays if any of its rows would.
    const isKept = (item: string): boolean => listed.has(item) !== isNegated;
    levels.forEach((level, at) => {
      passing[at] = Number(listed.has(level) ? !isNegated : itemsOfLevel(level).some(isKept));
    });
    return passing;
  }
  const numbers = Array.isArray(levels) ? Float64Array.from(levels, numberIn) : levels;
  if ('values' in condition) {
    const listed = new Set(condition.values.map(numberIn));
    for (let at = 0; at < numbers.length; at++)
      passing[at] = Number(
        listed.has(isAbsolute ? Math.abs(numbers[at]) : numbers[at]) !== isNegated,
      );
    return passing;
  }
  const side = condition.operator.startsWith('>') ? 1 : -1;
  const bound = side * condition.bound;
  const isInclusive = condition.operator.endsWith('=');
  for (let at = 0; at < numbers.length; at++) {
    const value = side * (isAbsolute ? Math.abs(numbers[at]) : numbers[at]);
    passing[at] = +(isInclusive ? value >= bound : value > bound);
  }
  return passing;
}
