import type { ColumnarSource } from '../columnar/open';
import { settleUndirectedRows } from '../directions';
import type { Draft } from '../draft';
import type { ReadOptions } from '../options';
import type { Reading } from '../reading';
import { describeTable, describeUnused, noteCloseCalls } from './column-notices';
import { type ColumnRoles, columnRolesOf, NONE } from './columns';
import { directionInComments } from './direction-column';
import { preview } from './first-rows';
import { describeColumn, type Table, tableOf } from './header';
import { KnownRows } from './known-rows';
import { rowsOfLateColumns } from './late-columns';
import {
  decodeSignCodes,
  dropZeroRows,
  holdsCountedCodes,
  meaningOfNumbers,
  weightsToSigns,
} from './number-columns';
import { OtherColumns } from './other-columns';
import { refuseUnlessRelations } from './other-tables';
import { resemblePValues, weighBySignificance } from './p-values';
import { RelationRows } from './relation-rows';
import type { Row } from './rows';
import { scanDataRows } from './scan';
import { doubtOddResult, dropGuessedTypes, dropTotalRow } from './sense';
import { MOST_GUESSED_TYPES } from './type-column';
import { holdsPValues, isHeadedAsStrength } from './weight-column';

/** Reads a delimited table with one relation a row. */
export async function readEdgeList(reading: Reading): Promise<void> {
  const { source, options, draft, firstRows } = reading;
  const { report } = draft;
  const { sample } = await firstRows();
  const table = tableOf(sample, options.header);
  preview(table.header, table.data, report);
  refuseUnlessRelations(table, sample, options);
  const range = { separator: sample.separator, firstLine: table.firstLine };
  let columns = columnRolesOf(table, options);
  const later = await rowsOfLateColumns(source, range, columns, options);
  if (later.length > 0)
    columns = columnRolesOf({ ...table, data: [...table.data, ...later] }, options);
  const comments = sample.rows.filter((row) => row.isComment && row.line < table.firstLine);
  draft.directed = directionInComments(comments) ?? columns.directed;
  describeTable(table, sample, columns, report);
  noteCloseCalls(table, columns, options, report);

  const rows = new RelationRows(table, columns, sample.separator === ' ', draft, options.decimal);
  const hasPValues = weighsBySignificance(columns, options);
  const others = new OtherColumns(table, columns, hasPValues, options, draft);
  const isBipartite = comments.some(({ cells }) => /^%\s*bip\b/.test(cells.join(' ')));
  // Two sides are numbered anew below, which would change who wins a tie.
  const sifting = isBipartite
    ? undefined
    : reading.startSifting?.(draft, {
        columns: others.stores,
        keep: (from, kept) => others.keep(from, kept),
        unsettled: [
          ...rows.numbers.unsettled,
          ...others.stores.flatMap(({ unsettled }) => unsettled),
        ],
        undirected: rows.undirected,
        hasPValues,
      });
  const addRest = (row: Row): void => {
    others.add(row);
    sifting?.step();
  };
  const addRow = (row: Row): void => {
    rows.add(row);
    addRest(row);
  };
  const { plan } = rows;
  if ('table' in source) {
    const { relateColumns } = await import('../columnar/relations');
    await relateColumns((source as ColumnarSource).table, columns, draft, {
      firstLine: table.firstLine,
      isSifted: sifting !== undefined,
      further: others.stores.map(({ column }) => column),
      onOddRow: addRow,
      onRelation: addRest,
    });
  } else if (plan) {
    const known = new KnownRows({ width: table.width, plan, rows, others, draft, sifting }, range);
    await known.read(source, options.platform);
  } else await scanDataRows(source, range, report, addRow);
  sifting?.end();
  rows.reportFaults();
  rows.participants?.describeNodes(draft);
  if (isBipartite) keepSidesApart(draft);

  if (columns.type !== NONE) settleTypeColumn(table, columns, options, draft);
  describeUnused(table, columns, report);
  if (columns.weight !== NONE) {
    const { weights } = draft.relations;
    if (weights) rows.numbers.settle(weights, options.decimal, report);
    settleNumbers(table, columns, options, draft);
  }
  doubtOddResult(draft);
  await others.finish(source, range, rows);
  dropTotalRow(draft);
  if (options.directed === undefined) settleUndirectedRows(draft, rows.undirected);
}

/** In KONECT's bipartite networks, each side numbers its own nodes from 1. */
function keepSidesApart({ names, relations, droppedNames, report }: Draft): void {
  const numbers = names.values.slice();
  numbers.forEach((_, node) => droppedNames.add(node));
  const sides = { left: relations.sources, right: relations.targets };
  for (const [side, ends] of Object.entries(sides)) {
    const nodes = new Int32Array(numbers.length).fill(-1);
    for (let at = 0; at < relations.length; at++) {
      if (nodes[ends[at]] < 0) nodes[ends[at]] = names.idOf(`${side} ${numbers[ends[at]]}`);
      ends[at] = nodes[ends[at]];
    }
  }
  report.notice(
    'The file declares two sides that number their nodes apart, so they are called "left 1", "right 1" and so on.',
  );
}

function settleTypeColumn(
  table: Table,
  columns: ColumnRoles,
  options: ReadOptions,
  draft: Draft,
): void {
  const column = describeColumn(table, columns.type);
  if (options.type === undefined && draft.types.values.length > MOST_GUESSED_TYPES) {
    dropGuessedTypes(draft, column, columns.type);
    columns.unused.push(columns.type);
    columns.type = draft.report.detected.roles!.type = NONE;
    return;
  }
  draft.report.fact('Type', column);
  decodeSignCodes(draft, options.type !== undefined, options.signs);
}

function weighsBySignificance({ weight, samples }: ColumnRoles, options: ReadOptions): boolean {
  if (weight === NONE) return false;
  return options.pValues ?? (options.weight === undefined && holdsPValues(samples[weight]));
}

function settleNumbers(
  table: Table,
  columns: ColumnRoles,
  options: ReadOptions,
  draft: Draft,
): void {
  const { weight: index, samples } = columns;
  const { report } = draft;
  const column = describeColumn(table, index);
  const isGuessed = options.weight === undefined;
  const hasHeading = samples[index].heading !== undefined;
  const isHeadedP = holdsPValues(samples[index]);
  if (weighsBySignificance(columns, options)) {
    report.fact('Weight', `−log10 of ${column}`);
    return weighBySignificance(draft, column);
  }
  const meaning = isGuessed ? meaningOfNumbers(draft, hasHeading) : 'weight';
  if (meaning === 'presence') return dropZeroRows(draft, column);
  if (meaning === 'sign') {
    weightsToSigns(draft);
    Object.assign(report.detected.roles!, { type: index, weight: NONE });
    report.fact('Type', column);
    return report.notice(
      `Only signs stand in ${column}: 1 was read as activation, -1 as repression and 0 as unknown.`,
      { label: 'Read as weights', options: { weight: String(index + 1) } },
    );
  }
  report.fact('Weight', column);
  if (
    options.pValues === undefined &&
    (isHeadedP || (!isHeadedAsStrength(samples[index]) && resemblePValues(draft)))
  ) {
    report.doubt(
      `The numbers in ${column} may be p-values. As weights, the least significant are the strongest.`,
      { label: 'Weigh by −log10', options: { pValues: true } },
    );
  }
  if (!table.header && isGuessed && holdsCountedCodes(draft)) {
    report.doubt(
      `Only 1, 2 and 3 stand in ${column}. They were read as weights, but may be codes for activation, repression and dual.`,
      { label: 'Read as signs', options: { type: String(index + 1) } },
    );
  }
}
