import { OptionError } from '../core/errors';
import { quoted } from '../core/wording';

export type Comparison = '<' | '<=' | '>' | '>=';

/** One test of `--where` or `--where-node`, such as `score=A,B` or `weight>=0.7`. */
export type Condition =
  | { column: string; operator: '=' | '!='; values: string[] }
  | { column: string; operator: Comparison; bound: number };

const OPERATOR = /^\s*(!=|<=|>=|==?|<|>)(.*)$/s;
const QUOTED_COLUMN = /^\s*"((?:[^"]|"")*)"/;
const VALUE = /,(?:\s*"((?:[^"]|"")*)"\s*(?=,|$)|([^,]*))/g;

const unescaped = (text: string): string => text.replaceAll('""', '"');
const inQuotes = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Null if the text is no test. As in CSV, double quotes protect a comma or an operator. */
export function conditionIn(text: string): Condition | null {
  const enclosed = QUOTED_COLUMN.exec(text);
  const end = enclosed ? enclosed[0].length : text.search(/!=|[<=>]/);
  const [, sign, rest] = (end > 0 && OPERATOR.exec(text.slice(end))) || [];
  if (!sign) return null;
  const column = enclosed ? unescaped(enclosed[1]) : text.slice(0, end).trim();
  if (/[<>]/.test(sign)) {
    const bound = rest.trim() === '' ? NaN : Number(rest);
    return Number.isNaN(bound) ? null : { column, operator: sign as Comparison, bound };
  }
  // The comma in front gives the first value the same form as the others, even if it is empty.
  const values = [...`,${rest}`.matchAll(VALUE)].map(([, inner, plain]) =>
    inner === undefined ? plain.trim() : unescaped(inner),
  );
  return { column, operator: sign === '!=' ? sign : '=', values };
}

export function parseCondition(text: string): Condition {
  const condition = conditionIn(text);
  if (condition) return condition;
  throw new OptionError(
    `${quoted(text)} is no test. Write a column and then =A,B or !=A,B, or <, <=, > or >= and a number.`,
  );
}

export function conditionText(condition: Condition): string {
  const { column, operator } = condition;
  const guarded = (text: string, special: RegExp): string =>
    special.test(text) || text !== text.trim() ? inQuotes(text) : text;
  const rest =
    'bound' in condition
      ? condition.bound
      : condition.values.map((value) => guarded(value, /[,"]|^=/)).join();
  return `${guarded(column, /[!<=>"]/)}${operator}${rest}`;
}

const SIGNS = { '=': ':', '!=': ': not', '<': ' <', '<=': ' ≤', '>': ' >', '>=': ' ≥' };
const MOST_NAMED = 6;

/** A test for people to read, such as "score: A, B, C". */
export function conditionTitle(condition: Condition): string {
  const start = `${condition.column}${SIGNS[condition.operator]} `;
  if ('bound' in condition) return start + condition.bound;
  const named = condition.values.slice(0, MOST_NAMED).map((value) => value || '(empty)');
  const rest = condition.values.length - named.length;
  return start + named.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
