import { ReadError } from '../../core/errors';
import { counted, quoted } from '../../core/wording';
import { inferredAttribute, withUniqueNames } from '../attributes';
import type { Draft } from '../draft';
import { errorAt } from '../errors';
import { isMissing, NumberColumn } from '../numbers';
import { parsePlainNumber } from '../plain-number';
import type { ReadOptions } from '../options';
import { LineTally } from '../report';
import { signOf } from '../signs';
import { withoutFormulaGuard } from '../spreadsheet';
import {
  type ColumnKind,
  isRespelled,
  isSum,
  isTotal,
  kindsOfColumns,
  valueOfMark,
} from './matrix-margins';
import type { MatrixShape } from './matrix-shape';
import { hasValue, type Row } from './rows';
import { cellText, rowExample } from './scan';

/** A column of the matrix, and the cell of a row that belongs to it. */
interface Column {
  cell: number;
  node: number;
}

/** Turns the rows of a matrix into relations, and keeps count of what it leaves out. */
export class MatrixRows {
  readonly numbers: NumberColumn;
  readonly columns: Column[] = [];
  rowCount = 0;
  /** The rows that are named like a column. */
  sharedCount = 0;
  private readonly remarks: { name: string; cell: number; texts: Map<number, string> }[] = [];
  /** By index in `columns`. */
  private readonly sums: Float64Array;
  /** A row's relations that wait to be added at once. */
  private readonly run: { targets: Uint32Array; weights: Float64Array };
  private readonly totals: string[] = [];
  private readonly columnNodes: number;
  private readonly width: number;
  private readonly untyped: number;
  private readonly uneven = new LineTally();
  private readonly short = new LineTally();
  private readonly words = new LineTally();
  private readonly respelled = new LineTally();
  private readonly rowNodes = new Set<number>();
  /** The nodes whose label stands over more than one column, and before more than one row. */
  private readonly repeats = { column: [] as number[], row: [] as number[] };

  constructor(
    private readonly shape: MatrixShape,
    private readonly draft: Draft,
    private readonly options: ReadOptions,
  ) {
    kindsOfColumns(shape).forEach((kind, at) => this.addColumn(kind, at));
    const { length } = this.columns;
    this.sums = new Float64Array(length);
    this.run = { targets: new Uint32Array(length), weights: new Float64Array(length) };
    this.columnNodes = draft.names.values.length;
    this.width = shape.places.reduce((most, cell) => Math.max(most, cell + 1), 0);
    this.untyped = draft.types.idOf('');
    this.numbers = new NumberColumn(draft.report, options.decimal);
  }

  add(row: Row): void {
    const { columns } = this;
    const [labelCell] = this.shape.places;
    const isLabelled = labelCell < 0 ? this.rowCount < columns.length : hasValue(row, labelCell);
    if (!isLabelled || hasValue(row, this.width))
      return this.uneven.add(row.line, () => rowExample(row));
    const label = labelCell < 0 ? '' : this.textOf(row, labelCell);
    const addsUp = (): boolean =>
      this.rowCount > 1 &&
      columns.every(({ cell }, at) => isSum(cellText(row, cell), this.sums[at]));
    if (isTotal(label, addsUp)) return void (this.totals[1] = `the row ${quoted(label)}`);
    if (row.count < this.width) this.short.add(row.line, () => rowExample(row));

    const node = labelCell < 0 ? columns[this.rowCount].node : this.nodeOf(row, label);
    this.rowCount++;
    if (this.rowNodes.has(node)) this.repeats.row.push(node);
    this.rowNodes.add(node);
    if (node < this.columnNodes) this.sharedCount++;
    for (let at = 0; at < columns.length; at++) {
      if (!this.numbers.pointsMayGroup) at = this.addPlainCells(row, node, at);
      if (at < columns.length && hasValue(row, columns[at].cell)) this.addOddCell(row, node, at);
    }
    for (const { cell, texts } of this.remarks) texts.set(node, this.textOf(row, cell));
  }

  finish(): void {
    const { uneven, short, words, respelled, draft } = this;
    const { report, names } = draft;
    if (uneven.count > this.rowCount) {
      throw errorAt(
        uneven.lines[0],
        `${uneven.example} does not fit under the labels, like most rows. Check the separator.`,
      );
    }
    if (this.shape.places[0] < 0) this.noteImpliedLabels();
    uneven.noteSkipped(report, 'without a label or with too many cells');
    words.noteSkipped(report, 'holding neither a number nor a sign', 'cell');
    if (short.count > 0) {
      report.notice(
        `Found ${counted(short.count, 'row')} shorter than the labels (${short.where}), such as ${short.example}. Check that the file is whole.`,
      );
    }
    if (this.totals.length > 0)
      report.notice(`Left out the totals in ${this.totals.filter(Boolean).join(' and ')}.`);
    if (respelled.count > 0) {
      report.notice(
        `Took ${counted(respelled.count, 'column')} for the row in the same place, although spelled differently, such as ${respelled.example}.`,
      );
    }
    for (const [line, nodes] of Object.entries(this.repeats)) {
      if (nodes.length === 0) continue;
      report.notice(
        `Merged ${counted(nodes.length, line)} into an earlier one with the same label, such as ${quoted(names.values[nodes[0]])}.`,
      );
    }
    if (this.remarks.length === 0) return;
    report.notice(
      `Read ${counted(this.remarks.length, 'column')} of text, such as ${quoted(this.remarks[0].name)}, as describing the rows.`,
    );
    draft.nodeAttributes = withUniqueNames(
      this.remarks.flatMap(({ name, texts }) => {
        const cells = names.values.map((_, node) => texts.get(node) ?? '');
        return inferredAttribute(name, cells, this.options, report) ?? [];
      }),
    );
  }

  private addColumn(kind: ColumnKind, at: number): void {
    const [name, cell] = [withoutFormulaGuard(this.shape.header[at]), this.shape.places[at]];
    if (kind === 'node') {
      const known = this.draft.names.values.length;
      const node = this.draft.names.idOf(name);
      if (node < known) this.repeats.column.push(node);
      this.columns.push({ cell, node });
    } else if (kind === 'text') this.remarks.push({ name, cell, texts: new Map() });
    else if (kind === 'total') this.totals[0] = `the column ${quoted(name)}`;
  }

  private textOf(row: Row, cell: number): string {
    if (!hasValue(row, cell)) return '';
    const bytes = row.bytes.subarray(row.starts[cell], row.ends[cell]);
    return withoutFormulaGuard(this.draft.decoder.decode(bytes).trim());
  }

  private nodeOf(row: Row, label: string): number {
    const { names } = this.draft;
    const node = this.columns[this.rowCount]?.node;
    const old = names.values[node];
    if (
      old !== undefined &&
      isRespelled(old, label, this.shape.ignoresCase) &&
      names.rename(node, label)
    ) {
      this.respelled.add(row.line, () => `${quoted(old)} for ${quoted(label)}`);
      return node;
    }
    const [cell] = this.shape.places;
    return names.idOfBytes(row.bytes, row.starts[cell], row.ends[cell]);
  }

  /** Adds the columns from `at` on, and returns the first that holds anything but a plain number. */
  private addPlainCells({ bytes, starts, ends, count }: Row, node: number, at: number): number {
    const { columns, sums } = this;
    const { targets, weights } = this.run;
    let length = 0;
    for (; at < columns.length; at++) {
      const { cell, node: target } = columns[at];
      if (cell >= count || starts[cell] === ends[cell]) continue;
      const value = parsePlainNumber(bytes, starts[cell], ends[cell]);
      if (Number.isNaN(value)) break;
      if (value === 0) continue;
      sums[at] += value;
      targets[length] = target;
      weights[length++] = value;
    }
    if (length > 0)
      this.draft.relateAll(
        node,
        this.untyped,
        targets.subarray(0, length),
        weights.subarray(0, length),
      );
    return at;
  }

  private addOddCell(row: Row, source: number, at: number): void {
    const { draft, numbers } = this;
    const { cell, node: target } = this.columns[at];
    const text = cellText(row, cell);
    let value = valueOfMark(text);
    if (Number.isNaN(value)) value = numbers.read(text, draft.relations.length);
    if (Number.isNaN(value) && signOf(text))
      return draft.relate(source, draft.types.idOf(text), target);
    if (Number.isNaN(value) && !isMissing(text)) this.words.add(row.line, () => quoted(text));
    if (!value) return;
    this.sums[at] += value;
    draft.relate(source, this.untyped, target, value);
  }

  private noteImpliedLabels(): void {
    const rows = this.rowCount + this.uneven.count;
    if (rows !== this.columns.length) {
      throw new ReadError(
        `it is a table of numbers with ${counted(this.columns.length, 'column')} and ${counted(rows, 'row')} that have no labels. ` +
          'Give each row a label, or name the columns of sources and targets.',
      );
    }
    this.draft.report.notice(
      'The rows have no labels, so they were taken to be in the order of the columns.',
    );
  }
}
