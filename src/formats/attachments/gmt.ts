import { filledCount, type SampleRow, shareOf } from '../table/sample';

/** Enrichr writes "TP53,1.0". A whole number other than 1 is part of a name, as in ARG5,6. */
const WEIGHT = /,(-?\d+\.\d+(e[+-]?\d+)?|1)$/i;
/** What stands second in a row of GMT, and is no gene: nothing, an address, an id or words. */
const DESCRIPTION = /^(na|n\/a|null|)$|^https?:|^[a-z]+:\d|^R-[A-Z]{3}-\d|\S\s+\S/i;
const SET_NAME = /\p{L}{4}.*[\s_]\S|\S[\s_].*\p{L}{4}|^[A-Z]+:\d{5}|%/u;

export const isNamedGmt = (name: string): boolean => /\.gmt(\.(gz|zip|txt))?$/i.test(name);

export const withoutWeight = (cell: string): string => cell.replace(WEIGHT, '');

/** Whether most of these are phrases or the ids of terms, as the names of genes are not. */
export function namesSets(values: string[]): boolean {
  return shareOf([...new Set(values)], (value) => SET_NAME.test(value.slice(0, 200))) > 0.6;
}

/** Whether rows are GMT by their content: a name, a description, and then lists of varied length. */
export function readsAsGmt(all: SampleRow[]): boolean {
  const rows = all
    .slice(0, 200)
    .map(({ cells }) => cells.slice(0, cells.findLastIndex(Boolean) + 1))
    .filter((cells) => cells.length > 2);
  const isListing = (cells: string[]): boolean =>
    DESCRIPTION.test(cells[1]) &&
    cells.slice(2).every((cell) => cell !== '' && !/\s|^-?\d*[.,]\d+$/.test(cell));
  const widths = rows.map(filledCount);
  const hasNoDescriptions = rows.every((cells) => /^$|^https?:/.test(cells[1]));
  return (
    shareOf(rows, isListing) > 0.9 &&
    new Set(rows.map(([name]) => name)).size > rows.length * 0.9 &&
    (hasNoDescriptions ? Math.max(...widths) > 4 : new Set(widths).size > 2)
  );
}
