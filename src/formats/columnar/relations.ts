import { ReadError } from '../../core/errors';
import type { Draft } from '../draft';
import { LIMITS, PAST_LIMIT } from '../limits';
import type { StringTable } from '../string-table';
import { type ColumnRoles, NONE } from '../table/columns';
import { Namesakes } from '../table/namesakes';
import type { Row } from '../table/rows';
import { type ColumnCells, lengthOfCells, type Texts } from './cells';
import { RowWriter } from './row-writer';
import type { ColumnTable } from './table';

/** Whole numbers below this find their id in an array, and others in a map. */
const SMALL_NUMBERS = 2 ** 22;

/** Finds the ids of a column's cells. Each entry of a dictionary is looked up once. */
class CellIds {
  private cells: ColumnCells = new Float64Array();
  private texts: Texts | undefined;
  /** These two hold an id plus 1, and 0 until it is known. */
  private byCode = new Int32Array();
  private bySmallNumber: Int32Array | undefined;
  private readonly byNumber = new Map<number, number>();

  constructor(private readonly table: StringTable) {}

  turnTo(cells: ColumnCells): void {
    this.cells = cells;
    if (cells instanceof Float64Array || cells.texts === this.texts) return;
    this.texts = cells.texts;
    this.byCode = new Int32Array(cells.texts.starts.length);
  }

  has(row: number): boolean {
    const { cells } = this;
    return cells instanceof Float64Array ? !Number.isNaN(cells[row]) : cells.codes[row] >= 0;
  }

  idAt(row: number): number {
    const { cells } = this;
    if (cells instanceof Float64Array) return this.idOfNumber(cells[row]);
    const code = cells.codes[row];
    const known = this.byCode[code];
    if (known > 0) return known - 1;
    const { bytes, starts, ends } = cells.texts;
    return (this.byCode[code] = this.table.idOfBytes(bytes, starts[code], ends[code]) + 1) - 1;
  }

  private idOfNumber(value: number): number {
    if (value >>> 0 === value && value < SMALL_NUMBERS) {
      const ids = (this.bySmallNumber ??= new Int32Array(SMALL_NUMBERS));
      return (ids[value] ||= this.table.idOf(String(value)) + 1) - 1;
    }
    let id = this.byNumber.get(value);
    if (id === undefined) this.byNumber.set(value, (id = this.table.idOf(String(value))));
    return id;
  }
}

export interface RowHandlers {
  /** The line of the first relation. The header is line 1. */
  firstLine: number;
  /** Whether a filter drops rows while they are read, which lifts the limit on their number. */
  isSifted: boolean;
  /** The columns that are kept as attributes. */
  further: number[];
  /** Gets a row that needs the rules for text, such as one without a name. */
  onOddRow(row: Row): void;
  /** Gets the `further` cells of a row that has just become a relation. */
  onRelation(row: Row): void;
}

/** Whether a relation is no more than the cells of its ends, its type and its weight. */
function arePlain(columns: ColumnRoles): boolean {
  const { direction, signFlags, hasGradedSigns, sourceIds, targetIds } = columns;
  return (
    !direction &&
    !signFlags &&
    !hasGradedSigns &&
    sourceIds === NONE &&
    targetIds === NONE &&
    !Namesakes.of(columns)
  );
}

/** Turns the rows of a table into relations, straight from the codes and numbers of its columns. */
export async function relateColumns(
  table: ColumnTable,
  columns: ColumnRoles,
  draft: Draft,
  { firstLine, isSifted, further, onOddRow, onRelation }: RowHandlers,
): Promise<void> {
  if (!isSifted && table.rowCount > LIMITS.relations) throw new ReadError(PAST_LIMIT.relations);
  if (!isSifted && table.rowCount > 0) draft.relations.reserve(table.rowCount);
  const [sources, targets] = [new CellIds(draft.names), new CellIds(draft.names)];
  const types = columns.type === NONE ? null : new CellIds(draft.types);
  const untyped = types || columns.signFlags ? NONE : draft.types.idOf('');
  const everyColumn = [...table.header.keys()];
  const writer = new RowWriter(everyColumn.length);
  let line = 2;
  for await (const batch of table.batches()) {
    sources.turnTo(batch[columns.source]);
    targets.turnTo(batch[columns.target]);
    types?.turnTo(batch[columns.type]);
    const weighing = batch[columns.weight];
    const weights = weighing instanceof Float64Array ? weighing : null;
    const isPlain = arePlain(columns) && (weights !== null || columns.weight === NONE);
    const count = lengthOfCells(batch[0]);
    for (let at = Math.max(0, firstLine - line); at < count; at++) {
      const weight = weights ? weights[at] : NaN;
      if (
        isPlain &&
        sources.has(at) &&
        targets.has(at) &&
        (!types || types.has(at)) &&
        (!weights || Number.isFinite(weight))
      ) {
        const source = sources.idAt(at);
        const target = targets.idAt(at);
        draft.relate(source, types ? types.idAt(at) : untyped, target, weight);
        onRelation(writer.rowAt(batch, at, further, line + at));
      } else onOddRow(writer.rowAt(batch, at, everyColumn, line + at));
    }
    line += count;
    writer.take();
  }
}
