import { listAt } from '../core/arrays';
import { counted, quoted } from '../core/wording';
import { IDENTIFIERS, itemsOf, LIST_SEPARATOR, RELATED_IDENTIFIERS, SYNONYMS } from './annotations';
import type { Attribute, Complex, Network } from './network';

const LISTS = [SYNONYMS, IDENTIFIERS, RELATED_IDENTIFIERS];

/** One file's attributes, and where each of their values goes. */
export interface Placed {
  attributes: Attribute[] | undefined;
  places: ArrayLike<number>;
}

/** Joins attributes by name. Lists are united; of other values that disagree, the first stays. */
export function mergeAttributes(files: Placed[], length: number, notices: string[]): Attribute[] {
  const names = new Set(
    files.flatMap(({ attributes }) => attributes ?? []).map(({ name }) => name),
  );
  return [...names].map((name) => {
    const columns = files.flatMap(({ attributes = [], places }) =>
      attributes.filter((one) => one.name === name).map(({ values }) => ({ values, places })),
    );
    const isText = columns.some(({ values }) => Array.isArray(values));
    const merged = isText ? new Array<string>(length).fill('') : new Float64Array(length).fill(NaN);
    let disagreements = 0;
    let example = '';
    for (const { values, places } of columns) {
      for (let at = 0; at < values.length; at++) {
        if (isMissing(values[at])) continue;
        const value = isText ? String(values[at]) : values[at];
        const known = merged[places[at]];
        if (isMissing(known)) merged[places[at]] = value;
        else if (known === value) continue;
        else if (isText && LISTS.includes(name))
          merged[places[at]] = united(`${known}`, `${value}`);
        else if (disagreements++ === 0) example = `${quoted(`${known}`)} and ${quoted(`${value}`)}`;
      }
    }
    if (disagreements > 0) {
      notices.push(
        `The files disagree on ${counted(disagreements, 'value')} of ${quoted(name)}, ` +
          `such as ${example}. The first was kept.`,
      );
    }
    return { name, values: merged };
  });
}

function isMissing(value: string | number): boolean {
  return value === '' || Number.isNaN(value);
}

function united(a: string, b: string): string {
  return [...new Set([...itemsOf(a), ...itemsOf(b)])].join(LIST_SEPARATOR);
}

/** A complex with the name and the members of one in an earlier file is that complex. */
export function mergeComplexes(networks: Network[], nodesOf: Int32Array[]): Complex[] {
  const merged: Complex[] = [];
  const known = new Map<string, number[]>();
  networks.forEach(({ complexes = [] }, file) => {
    const earlier = merged.length;
    // A file may hold one complex in several states, which pair off with the other file's in order.
    const met = new Map<string, number>();
    const places = complexes.map(({ name, members }) => {
      const nodes = members.map((node) => nodesOf[file][node]).sort((a, b) => a - b);
      const key = `${nodes.join()} ${name}`;
      const turn = met.get(key) ?? 0;
      met.set(key, turn + 1);
      const equals = listAt(known, key);
      return (equals[turn] ??= merged.push({ name, members: nodes, parts: [] }) - 1);
    });
    complexes.forEach(({ parts }, at) => {
      const whole = merged[places[at]];
      // The first file to have a complex gives its parts, which keeps two hierarchies from forming a cycle.
      if (places[at] >= earlier) whole.parts = parts.map((part) => places[part]);
    });
  });
  return merged;
}
