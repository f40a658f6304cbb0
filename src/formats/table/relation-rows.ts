import { counted, quoted } from '../../core/wording';
import type { Draft } from '../draft';
import { errorAt } from '../errors';
import { isMissing, isNoName, NumberColumn, parseNumber } from '../numbers';
import { parsePlainNumber } from '../plain-number';
import { LineTally } from '../report';
import { StringTable } from '../string-table';
import { type ColumnRoles, NONE } from './columns';
import { isFalse, type RowDirection, rowDirectionOf } from './direction-column';
import type { Table } from './header';
import { Namesakes } from './namesakes';
import { Participants, startsParticipants } from './participants';
import { hasValue, hasValueFrom, type Row } from './rows';
import { cellText, rowExample } from './scan';
import { FLAGGED_SIGNS, flaggedSign } from './sign-flags';

const LONGEST_PLACEHOLDER = 4;
const PLACEHOLDER_STARTS = new Set(new TextEncoder().encode('Nn-.#'));

/** Where a name is missing, its id stands in. Otherwise every "N/A" would merge into one false hub. */
function cellOfEnd(row: Row, name: number, id: number): number {
  return id === NONE || isNamed(row, name) || isNoName(cellText(row, id)) ? name : id;
}

function isNamed(row: Row, cell: number): boolean {
  return (
    hasValue(row, cell) &&
    (row.ends[cell] - row.starts[cell] > LONGEST_PLACEHOLDER ||
      !PLACEHOLDER_STARTS.has(row.bytes[row.starts[cell]]) ||
      !isNoName(cellText(row, cell)))
  );
}

/** A row's place in `FLAGGED_SIGNS`, by whether a number is above or below 0. */
function gradedSign(row: Row, cell: number): number {
  const plain =
    cell < row.count ? parsePlainNumber(row.bytes, row.starts[cell], row.ends[cell]) : 0;
  const value = Number.isNaN(plain) ? parseNumber(cellText(row, cell)) : plain;
  return value > 0 ? 1 : value < 0 ? 2 : 0;
}

/** The columns that make a relation, for a reader that repeats what earlier rows came to. */
export interface RowPlan extends Pick<ColumnRoles, 'source' | 'target' | 'type' | 'weight'> {
  /** The type of every row, in a table without a column of them. */
  untyped: number;
  /** Those whose spelling matters. */
  coded: number[];
  /** A column of names and another, such as their species. A row is news if it pairs them anew. */
  companions: [name: number, companion: number][];
}

/** Turns rows into relations, and keeps count of those that have a fault. */
export class RelationRows {
  readonly numbers: NumberColumn;
  /** The second section of an extended SIF file, once it has begun. */
  participants: Participants | null = null;
  /** The relations whose rows say that they have no direction. */
  readonly undirected: number[] = [];
  private readonly namesakes: Namesakes | null;
  private readonly directionCells: StringTable;
  /** By id in `directionCells`. */
  private readonly directions: RowDirection[] = [];
  private readonly reversed = new LineTally();
  private readonly incomplete = new LineTally();
  private readonly nameless = new LineTally();
  private readonly overlong = new LineTally();
  private readonly surplus = new LineTally();
  private readonly repeatedHeaders = new LineTally();
  private readonly badWeights = new LineTally();
  private readonly sourceHeading: Uint8Array | null;
  private readonly untyped: number;
  private readonly flaggedTypes: number[] = [];

  constructor(
    private readonly table: Table,
    private readonly columns: ColumnRoles,
    private readonly spacesSeparate: boolean,
    private readonly draft: Draft,
    decimal?: string,
  ) {
    this.numbers = new NumberColumn(draft.report, decimal);
    this.namesakes = Namesakes.of(columns);
    this.directionCells = new StringTable(draft.decoder, 'nodes');
    this.sourceHeading = table.header && new TextEncoder().encode(table.header[columns.source]);
    this.untyped = columns.type === NONE && !columns.signFlags ? draft.types.idOf('') : NONE;
  }

  add(row: Row): void {
    const { columns, draft } = this;
    const { bytes, starts, ends } = row;
    if (this.participants) return this.participants.add(row);
    if (startsParticipants(row)) return void (this.participants = new Participants(row));
    const fault = this.faultOf(row);
    if (fault) return fault.add(row.line, () => rowExample(row));
    if (hasValueFrom(row, this.table.width)) this.surplus.add(row.line, () => rowExample(row));

    const from = cellOfEnd(row, columns.source, columns.sourceIds);
    const to = cellOfEnd(row, columns.target, columns.targetIds);
    if (from !== columns.source || to !== columns.target)
      this.nameless.add(row.line, () => quoted(cellText(row, to === columns.target ? from : to)));
    const source = draft.names.idOfBytes(bytes, starts[from], ends[from]);
    const target = draft.names.idOfBytes(bytes, starts[to], ends[to]);
    let type = this.untyped;
    this.namesakes?.add(row, source, target);
    if (columns.signFlags || columns.hasGradedSigns) {
      const sign = columns.signFlags
        ? flaggedSign(row, columns.signFlags)
        : gradedSign(row, columns.type);
      type = this.flaggedTypes[sign] ??= draft.types.idOf(FLAGGED_SIGNS[sign]);
    } else if (type === NONE) {
      type = hasValue(row, columns.type)
        ? draft.types.idOfBytes(bytes, starts[columns.type], ends[columns.type])
        : draft.types.idOf('');
    }
    const weight = columns.weight === NONE ? NaN : this.weightOf(row);
    const direction = columns.direction ? this.directionOf(row) : 'forward';
    if (direction === 'none') this.undirected.push(draft.relations.length);
    if (direction !== 'backward') return draft.relate(source, type, target, weight);
    this.reversed.add(row.line, () => rowExample(row));
    draft.hasOrientedRows = true;
    draft.relate(target, type, source, weight);
  }

  /** Null where a cell's meaning depends on other cells. */
  get plan(): RowPlan | null {
    const { source, target, type, weight, direction, signFlags } = this.columns;
    const sharesColumn = source === target || type === source || type === target;
    if (signFlags || sharesColumn || this.numbers.pointsMayGroup) return null;
    const companions = this.namesakes?.companionsOf(source, target) ?? [];
    const coded = [
      source,
      target,
      type,
      direction?.index,
      direction?.firstActs,
      ...companions.flat(),
    ].filter((column): column is number => column !== undefined && column !== NONE);
    return { source, target, type, weight, untyped: this.untyped, coded, companions };
  }

  /** Whether the cells of a row that gave a relation would give the same in the company of any others of such rows. */
  isOrdinary(row: Row): boolean {
    const { source, target, sourceIds, targetIds, direction } = this.columns;
    return (
      (sourceIds === NONE || isNamed(row, source)) &&
      (targetIds === NONE || isNamed(row, target)) &&
      (!direction || (hasValue(row, direction.index) && this.directionOf(row) === 'forward')) &&
      !this.hasSourceHeading(row)
    );
  }

  private directionOf(row: Row): RowDirection {
    const { index, firstActs } = this.columns.direction!;
    if (!hasValue(row, index)) return 'forward';
    const id = this.directionCells.idOfBytes(row.bytes, row.starts[index], row.ends[index]);
    const direction = (this.directions[id] ??= rowDirectionOf(this.directionCells.values[id]));
    const isSecondActing =
      (direction === 'forward' || index === firstActs) &&
      firstActs !== undefined &&
      isFalse(cellText(row, firstActs));
    return isSecondActing ? 'backward' : direction;
  }

  /** The tally of the fault for which a row is skipped, if it has one. */
  faultOf(row: Row): LineTally | null {
    const { source, target, sourceIds, targetIds } = this.columns;
    if (
      !hasValue(row, cellOfEnd(row, source, sourceIds)) ||
      !hasValue(row, cellOfEnd(row, target, targetIds))
    )
      return this.incomplete;
    // A name with a space in it would shift the columns, and relate the wrong nodes.
    if (this.spacesSeparate && row.count > this.table.width) return this.overlong;
    return this.repeatsHeader(row) ? this.repeatedHeaders : null;
  }

  reportFaults(): void {
    const { incomplete, overlong, surplus, repeatedHeaders, badWeights, nameless } = this;
    const { report, listedCount } = this.draft;
    if (incomplete.count > listedCount) {
      throw errorAt(
        incomplete.lines[0],
        `${incomplete.example} lacks a source or a target, like most rows. Check the separator and the columns.`,
      );
    }
    incomplete.noteSkipped(report, 'without a source or a target');
    overlong.noteSkipped(report, 'with too many cells');
    repeatedHeaders.noteSkipped(report, 'repeating the header');
    this.namesakes?.report(this.draft);
    if (this.reversed.count > 0) {
      report.notice(
        `Read ${counted(this.reversed.count, 'row')} from the second name to the first, as the row says (${this.reversed.where}), such as ${this.reversed.example}.`,
      );
    }
    if (nameless.count > 0) {
      report.notice(
        `In ${counted(nameless.count, 'row')} an id stands in for a missing name (${nameless.where}), such as ${nameless.example}.`,
      );
    }
    if (surplus.count > 0) {
      report.notice(
        `Left out the last cells of ${counted(surplus.count, 'row')} with more than the others (${surplus.where}), ` +
          `such as ${surplus.example}. A name that holds the separator needs quotes.`,
      );
    }
    if (badWeights.count > 0) {
      report.notice(
        `In ${counted(badWeights.count, 'row')} the weight is not a number (${badWeights.where}), ` +
          `such as ${badWeights.example}. These relations are kept without a weight.`,
      );
    }
  }

  private weightOf(row: Row): number {
    const { weight } = this.columns;
    const plain =
      weight < row.count && !this.numbers.pointsMayGroup
        ? parsePlainNumber(row.bytes, row.starts[weight], row.ends[weight])
        : NaN;
    if (!Number.isNaN(plain)) return plain;
    const text = cellText(row, weight);
    const value = this.numbers.read(text, this.draft.relations.length);
    if (Number.isNaN(value))
      this.badWeights.add(row.line, () => (isMissing(text) ? rowExample(row) : quoted(text)));
    return value;
  }

  /** Files that were joined end to end have their header more than once. */
  private repeatsHeader(row: Row): boolean {
    const { target } = this.columns;
    return this.hasSourceHeading(row) && cellText(row, target) === this.table.header![target];
  }

  private hasSourceHeading(row: Row): boolean {
    const { source } = this.columns;
    const heading = this.sourceHeading;
    const start = row.starts[source];
    if (!heading || row.ends[source] - start !== heading.length) return false;
    for (let at = 0; at < heading.length; at++)
      if (row.bytes[start + at] !== heading[at]) return false;
    return true;
  }
}
