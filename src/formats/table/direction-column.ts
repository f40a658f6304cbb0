import { arrowOf } from '../arrows';
import type { ColumnSample } from './column-sample';
import type { SampleRow } from './sample';

/** What a row says of its own direction. */
export type RowDirection = 'forward' | 'backward' | 'none';

/** A column that gives each row its direction. */
export interface DirectionColumn {
  index: number;
  /** A column that says whether the first end is the one that acts, as in STRING's actions. Older ones have only this. */
  firstActs?: number;
}

export const isDirectionWord = (value: string): boolean => /^((un)?directed|mutual)$/i.test(value);
export const holdsDirectionWords = (column: ColumnSample): boolean =>
  column.share(isDirectionWord) >= 0.75;
export const isFalse = (value: string): boolean => /^(0|f|false|no)$/i.test(value);

/** Finds `is_directed`, Gephi's `Type`, or arrows beside another column of types. */
export function directionColumnOf(free: ColumnSample[]): DirectionColumn | null {
  const column = free.find(
    (each) =>
      each.heading !== undefined &&
      (holdsDirectionWords(each) ||
        (/^(is)?direct(ed|ional)$/.test(each.key) && each.holdsFlags) ||
        (/^(direction|arrow)$/.test(each.key) && each.values.some(arrowOf))),
  );
  const firstActs = free.find(({ key }) => key === 'aisacting')?.index;
  const index = column?.index ?? firstActs;
  return index === undefined ? null : { index, firstActs };
}

export function rowDirectionOf(cell: string): RowDirection {
  const arrow = arrowOf(cell);
  if (arrow)
    return arrow.forward && arrow.backward ? 'none' : arrow.forward ? 'forward' : 'backward';
  return isFalse(cell) || /^(undirected|mutual|-+$)/i.test(cell.normalize('NFKC'))
    ? 'none'
    : 'forward';
}

/** What the comments above a table say of direction, as those of KONECT and SNAP do. */
export function directionInComments(comments: SampleRow[]): boolean | undefined {
  for (const { cells } of comments) {
    const text = cells.join(' ');
    if (/^%\s*sym\b|^[#%]+\s*undirected\b/i.test(text)) return false;
    if (/^%\s*asym\b|^[#%]+\s*directed\b/i.test(text)) return true;
  }
  return undefined;
}

/** Whether a column says of every row that it has no direction, in a word or in VisANT's code. */
export function saysUndirected(column: ColumnSample, next: ColumnSample | undefined): boolean {
  const all = (each: ColumnSample | undefined, pattern: RegExp): boolean =>
    each !== undefined &&
    each.values.length > 0 &&
    each.values.every((value) => pattern.test(value));
  return (
    all(column, /^undirected$/i) ||
    (column.index === 2 && all(column, /^0$/) && all(next, /^M\d{4}$/))
  );
}
