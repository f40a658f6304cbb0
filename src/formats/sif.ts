import { counted, quoted } from '../core/wording';
import { errorAt } from './errors';
import { isNumber } from './numbers';
import type { Reading } from './reading';
import { LineTally } from './report';
import type { Source } from './source';
import { type ColumnSample, columnSamplesOf } from './table/column-sample';
import { isNamedSif } from './table/first-rows';
import { namesWithIds } from './table/guessed-ends';
import { tableOf } from './table/header';
import { decodeSignCodes } from './table/number-columns';
import { hasValue, type Separator } from './table/rows';
import { dataRowsOf, filledCount, type Sample, SEPARATOR_NAMES, shareOf } from './table/sample';
import { rowExample, scanDataRows } from './table/scan';
import { doubtMeasuresAsNames } from './table/sense';
import { MOST_GUESSED_TYPES } from './table/type-column';

/** Whether rows read as `source type target…`. The file's name decides only a close call. */
export function looksLikeSif(sample: Sample, name: string): boolean {
  const isNamed = isNamedSif(name);
  const rows = dataRowsOf(sample);
  const linking = rows.filter(({ cells }) => filledCount(cells) > 1);
  if (linking.length === 0) return isNamed && rows.length > 0;
  if (sample.separator !== '\t' && sample.separator !== ' ') return false;
  if (shareOf(linking, ({ cells }) => filledCount(cells) >= 3) < 0.6) return false;
  if (tableOf(sample).header) return false;

  const [sources, types, targets, extra] = columnSamplesOf(linking, 4);
  const isEven = linking.every(({ cells }) => cells.length === linking[0].cells.length);
  if (!isNamed && isEven && namesWithIds([sources, types, targets, extra])) return false;
  if (!isNamed && types.distinct.size === 0 && !types.values.includes('-')) return false;
  const numbersIn = ({ values }: ColumnSample): number => shareOf(values, isNumber);
  const endsInWeight = numbersIn(extra) > 0.9 && numbersIn(targets) < 0.5;
  if (endsInWeight && extra.values.length === linking.length) return false;
  if (numbersIn(targets) > 0.9 && numbersIn(sources) < 0.5 && !isNamed) return false;
  // Some tools write a weight where the type should be, and a table's reader finds it there.
  const holdsWeights = types.holdsNumbers && (types.holdsFractions || types.distinct.size > 10);
  if (holdsWeights && extra.values.length === 0) return false;
  const thirdHoldsTypes = targets.holdsTypesBeside(sources, types);
  if (!types.holdsTypesBeside(sources, targets))
    return isNamed && !(thirdHoldsTypes && linking.length > 10);
  return isNamed || !thirdHoldsTypes || types.distinct.size <= targets.distinct.size;
}

/** A SIF file that has a tab anywhere is separated by tabs alone. */
async function hasTab(source: Source): Promise<boolean> {
  for await (const chunk of source.chunks()) if (chunk.includes(9)) return true;
  return false;
}

/** Whether the sample's tabs are only in comments or at the ends of lines, and so separate nothing. */
function tabsArePadding(sample: Sample, head: Uint8Array): boolean {
  const text = new TextDecoder().decode(head);
  return (
    sample.separator === ' ' &&
    dataRowsOf(sample).some(({ cells }) => cells.length > 2) &&
    text.includes('\t') &&
    !/^[^#\r\n]*\S *\t+ *\S/m.test(text)
  );
}

async function separatorOf({ source, options, firstRows }: Reading): Promise<Separator> {
  const { sample, head } = await firstRows();
  if (options.separator !== undefined) return sample.separator;
  return !tabsArePadding(sample, head.bytes) && (await hasTab(source)) ? '\t' : ' ';
}

const isRemark = (cell: string): boolean => /^https?:|^\d{6,}\b|[;|]\S|\S \S+ \S/.test(cell);

/** Whether the cells after the first target describe the relation, as in CausalPath and Pathway Commons. */
function endsInRemarks(sample: Sample, name: string): boolean {
  const rows = dataRowsOf(sample).filter(({ cells }) => filledCount(cells) > 2);
  const [sources, , targets, ...rest] = columnSamplesOf(rows, 8);
  const [extra] = rest;
  if (sample.separator !== '\t' || extra.distinct.size === 0) return false;
  if (extra.overlapWith(sources) + extra.overlapWith(targets) > 0) return false;
  const holdsRemarks = (column: ColumnSample): boolean =>
    column.filled > 0.3 && column.share(isRemark) >= 0.5;
  if (rest.some(holdsRemarks)) return targets.share(isRemark) < 0.1;
  // A few values that fill the column of an even table name a database or a method.
  const isEven = rows.every(({ cells }) => cells.length === rows[0].cells.length && cells[3]);
  return isEven && !isNamedSif(name) && extra.distinct.size * 3 <= targets.distinct.size;
}

export async function readSif(reading: Reading): Promise<void> {
  const { source, options, draft } = reading;
  const { sample } = await reading.firstRows();
  const separator = await separatorOf(reading);
  const { names, types, report } = draft;
  report.fact('Separator', SEPARATOR_NAMES[separator]);
  report.detected.separator = SEPARATOR_NAMES[separator];
  const incomplete = new LineTally();
  const spaced = new LineTally();
  const firstLine = dataRowsOf(sample)[0]?.line ?? 1;
  const hasRemarks = options.format === undefined && endsInRemarks(sample, source.name);
  if (hasRemarks) {
    const { cells } = dataRowsOf(sample).find((row) => row.cells[3])!;
    report.notice(
      `Left out the cells after the third, such as ${quoted(cells[3])}, since they describe the relations.`,
      { label: 'Read them as targets', options: { format: 'sif' } },
    );
  }

  await scanDataRows(source, { separator, firstLine }, report, (row) => {
    const { bytes, starts, ends } = row;
    let last = row.count - 1;
    while (!hasValue(row, last)) last--;
    if (last === 1 || !hasValue(row, 0)) return incomplete.add(row.line, () => rowExample(row));
    const node = names.idOfBytes(bytes, starts[0], ends[0]);
    if (last === 0) {
      if (/\s\S+\s/.test(names.values[node])) spaced.add(row.line, () => rowExample(row));
      return;
    }
    const type = types.idOfBytes(bytes, starts[1], ends[1]);
    for (let cell = 2; cell <= (hasRemarks ? 2 : last); cell++) {
      if (hasValue(row, cell))
        draft.relate(node, type, names.idOfBytes(bytes, starts[cell], ends[cell]));
    }
  });

  if (incomplete.count > draft.relations.length) {
    throw errorAt(
      incomplete.lines[0],
      `${incomplete.example} is not a source, a type and a target. Read the file as a table.`,
    );
  }
  incomplete.noteSkipped(report, 'without a source or a target');
  if (spaced.count > 0) {
    report.notice(
      `The file has tabs, so spaces do not separate. Read ${counted(spaced.count, 'line')} without ` +
        `a tab as a lone node (${spaced.where}), such as ${spaced.example}.`,
    );
  }
  if (types.values.length > MOST_GUESSED_TYPES && options.format === undefined) {
    report.doubt(
      `The second column gives ${counted(types.values.length, 'type')}, so this may be no SIF file.`,
      { label: 'Read it as a table', options: { format: 'table' } },
    );
  }
  doubtMeasuresAsNames(draft);
  decodeSignCodes(draft, false, options.signs);
}
