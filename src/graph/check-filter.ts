import { OptionError } from '../core/errors';
import { formatCount, quoted } from '../core/wording';
import { type Condition, parseCondition } from './conditions';
import type { ColumnFilter } from './filter';
import type { Network } from './network';
import {
  columnNamed,
  itemsOfLevel,
  nodeColumnsOf,
  numberIn,
  passingLevels,
  relationColumnsOf,
  type TestedColumn,
  type TestedColumns,
  textsMeant,
} from './tested-columns';

const MOST_LISTED = 30;

/** Some of many texts, for a message. Those that begin as `near` does come first, if not all fit. */
export function choicesText(texts: string[], near: string): string {
  const start = near.slice(0, 2).toLowerCase();
  const isNear = (text: string): number => Number(text.toLowerCase().startsWith(start));
  const rest = texts.length - MOST_LISTED;
  const first = rest > 0 ? [...texts].sort((a, b) => isNear(b) - isNear(a)) : texts;
  const listed = first.slice(0, MOST_LISTED).map(quoted).join(', ');
  return rest > 0 ? `${listed} and ${formatCount(rest)} more` : listed;
}

function valuesText({ levels }: TestedColumn, near: string): string {
  const distinct = new Set<string | number>();
  for (const level of levels) {
    if (typeof level === 'string') for (const item of itemsOfLevel(level)) distinct.add(item);
    else if (!Number.isNaN(level) && distinct.size <= MOST_LISTED) distinct.add(level);
  }
  distinct.delete('');
  if (Array.isArray(levels) || distinct.size <= MOST_LISTED) {
    const sorted = [...distinct].sort((a, b) => (a < b ? -1 : 1));
    return `It has ${choicesText(sorted.map(String), near) || 'no values'}.`;
  }
  const low = levels.reduce((least, level) => (level < least ? level : least), Infinity);
  const high = levels.reduce((most, level) => (level > most ? level : most), -Infinity);
  return `Its numbers go from ${low} to ${high}.`;
}

function strangerIn(
  column: TestedColumn,
  { values, ...rest }: Condition & { values: string[] },
): string | undefined {
  const meant = Array.isArray(column.levels) ? textsMeant(column, values) : null;
  return values.find((value, at) => {
    if (value === '') return false;
    if (meant) return meant[at].length === 0;
    const alone: Condition = { ...rest, operator: '=', values: [value] };
    return Number.isNaN(Number(value)) || !passingLevels(column, alone).includes(1);
  });
}

function checkTest(text: string, columns: TestedColumns, owner: string): void {
  const condition = parseCondition(text);
  const column = columnNamed(columns, condition.column);
  const name = quoted(condition.column);
  if (!column) {
    throw new OptionError(
      `The ${owner} have no column ${name}. They have ${choicesText([...columns.keys()], condition.column)}.`,
    );
  }
  const { levels } = column;
  if ('values' in condition) {
    // The degree, which is not worked out for this check, has no levels.
    const stranger = levels.length > 0 ? strangerIn(column, condition) : undefined;
    if (stranger !== undefined)
      throw new OptionError(
        `${quoted(stranger)} never occurs in ${name}. ${valuesText(column, stranger)}`,
      );
  } else if (Array.isArray(levels) && levels.every((level) => Number.isNaN(numberIn(level)))) {
    throw new OptionError(
      `${name} holds no numbers, so test it with = or !=. ${valuesText(column, '')}`,
    );
  }
}

/** Throws an `OptionError` that lists what there is, if a filter names what the network lacks. */
export function checkFilter(network: Network, filter: ColumnFilter): void {
  const { where = [], whereNode = [], top = null } = filter;
  const nodeColumns = nodeColumnsOf(network, () => new Float64Array());
  for (const text of where) checkTest(text, relationColumnsOf(network), 'relations');
  for (const text of whereNode) checkTest(text, nodeColumns, 'nodes');
  if (top !== null && !network.weights) {
    throw new OptionError(
      'The relations have no weights, so none is the strongest. Choose a column of numbers as the weight.',
    );
  }
}
