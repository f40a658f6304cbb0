import { keyOf } from './table/headings';
import type { SampleRow } from './table/sample';

/** The columns of PSI-MITAB 2.5 and later that are read: the place from 0, and the usual headings. */
const COLUMNS = {
  idA: [0, /^x?ids?interactora$/],
  idB: [1, /^ids?interactorb$/],
  otherIdsA: [2, /^altids?interactora$/],
  otherIdsB: [3, /^altids?interactorb$/],
  aliasesA: [4, /^alias(es)?interactora$/],
  aliasesB: [5, /^alias(es)?interactorb$/],
  method: [6, /^interactiondetectionmethods?$/],
  author: [7, /^publication(1st|first)authors?$/],
  publications: [8, /^publicationidentifiers?$/],
  organismA: [9, /^taxidinteractora$/],
  organismB: [10, /^taxidinteractorb$/],
  type: [11, /^interactiontypes?$/],
  database: [12, /^sourcedatabases?$/],
  interactionIds: [13, /^interactionidentifiers?$/],
  confidence: [14, /^confidencevalues?$/],
  roleA: [16, /^biologicalroles?interactora$/],
  negative: [35, /^negative$/],
  mechanism: [44, /^causalregulatorymechanisms?$/],
  statement: [45, /^causalstatements?$/],
} as const;

/** −1 for a column that the file lacks. */
export type MitabColumns = Record<keyof typeof COLUMNS, number>;

/** The format fixes the places, but a script may have added an index, or dropped or moved columns. */
export function mitabColumnsOf(rows: SampleRow[]): { columns: MitabColumns; header?: SampleRow } {
  const header = rows
    .slice(0, 60)
    .find(({ cells }) => cells.some((cell) => COLUMNS.idA[1].test(keyOf(cell))));
  const keys = header?.cells.map(keyOf) ?? [];
  // R gives its row names no heading.
  const first = header && rows[rows.indexOf(header) + 1]?.cells;
  if (first?.length === keys.length + 1 && /^\d+$/.test(first[0])) keys.unshift('');
  const found = Object.entries(COLUMNS).map(([name, [place, heading]]) => ({
    name,
    place,
    headed: keys.findIndex((key) => heading.test(key)),
  }));
  const isInOrder = found.every(({ place, headed }) => headed < 0 || headed === place);
  const places = found.map(({ name, place, headed }) => [name, isInOrder ? place : headed]);
  return { columns: Object.fromEntries(places), header };
}
