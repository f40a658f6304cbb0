import { grown, moveDown } from '../../core/arrays';
import { counted, quoted } from '../../core/wording';
import { withUniqueNames } from '../attributes';
import type { Draft } from '../draft';
import { KEPT_COLUMNS } from '../limits';
import type { ReadOptions } from '../options';
import { Report } from '../report';
import type { Source } from '../source';
import { ColumnStore } from './column-store';
import { type ColumnRoles, NONE } from './columns';
import type { Table } from './header';
import { titleOfHeading } from './headings';
import type { RelationRows } from './relation-rows';
import type { Row } from './rows';
import { type RowRange, scanDataRows } from './scan';

const ROWS_BETWEEN_CHECKS = 1024;

/** Keeps the headed columns that have no role as attributes of the relations. */
export class OtherColumns {
  stores: ColumnStore[];
  private readonly leftOut: ColumnStore[] = [];
  private length = 0;
  /** Where rows were sifted out: for each one that stays, up to `placed`, its place among all. */
  private places = new Uint32Array();
  private placed = 0;
  private siftedOut = 0;

  constructor(
    private readonly table: Table,
    private readonly columns: ColumnRoles,
    private readonly hasPValues: boolean,
    private readonly options: ReadOptions,
    private readonly draft: Draft,
  ) {
    this.stores = this.withoutRole().map((column) => this.storeFor(column));
  }

  /** Call it after each row has had its chance to become a relation. */
  add(row: Row): void {
    if (this.length === this.draft.relations.length) return;
    const { stores } = this;
    for (let at = 0; at < stores.length; at++) stores[at].add(row);
    this.countRun(1);
  }

  /** How many rows the stores may be given before `countRun` is due. */
  get room(): number {
    return ROWS_BETWEEN_CHECKS - (this.length % ROWS_BETWEEN_CHECKS);
  }

  countRun(rows: number): void {
    if ((this.length += rows) % ROWS_BETWEEN_CHECKS === 0) this.keepWithinLimits();
  }

  /** Of the rows from `from` on, only `kept` stay. */
  keep(from: number, kept: Uint32Array): void {
    for (const store of this.stores) store.keep(from, kept);
    this.placeRows();
    moveDown(this.places, from, kept);
    this.siftedOut += this.length - from - kept.length;
    this.length = this.placed = from + kept.length;
  }

  private placeRows(): void {
    if (this.places.length < this.length) this.places = grown(this.places, 2 * this.length);
    for (; this.placed < this.length; this.placed++)
      this.places[this.placed] = this.placed + this.siftedOut;
  }

  /** Reads the table again only for a column that lost its role, or that was mistaken for numbers. */
  async finish(source: Source, range: RowRange, rows: RelationRows): Promise<void> {
    const { draft, leftOut } = this;
    const done = this.stores.filter((store) => !store.wasMistaken);
    const settled = new Set([...done, ...leftOut].map(({ column }) => column));
    const again = this.withoutRole().filter((column) => !settled.has(column));
    if (this.length !== draft.relations.length) {
      if (this.stores.length > 0)
        draft.report.notice('Left out the further columns, since some rows were dropped.');
      return;
    }
    this.stores = again.map((column) => this.storeFor(column, true));
    if (again.length > 0) await this.readAgain(source, range, rows);

    const kept = [...done, ...this.stores].sort((a, b) => a.column - b.column);
    draft.relationAttributes = withUniqueNames(kept.flatMap((store) => store.finish() ?? []));
    if (leftOut.length > 0) {
      draft.report.notice(
        `Left out ${counted(leftOut.length, 'column')}, such as ${quoted(leftOut[0].title)}: a table's further ` +
          `columns are kept up to ${KEPT_COLUMNS.bytes / 1e6} MB in all, and a million distinct texts in each.`,
      );
    }
  }

  private async readAgain(source: Source, range: RowRange, rows: RelationRows): Promise<void> {
    this.placeRows();
    const none = new Uint32Array();
    let [place, kept] = [0, 0];
    await scanDataRows(source, range, new Report(), (row) => {
      if (place === this.draft.listedCount || rows.faultOf(row)) return;
      for (const store of this.stores) store.add(row);
      if (kept < this.length && this.places[kept] === place >>> 0) kept++;
      else for (const store of this.stores) store.keep(kept, none);
      if (++place % ROWS_BETWEEN_CHECKS === 0) this.keepWithinLimits();
    });
  }

  private withoutRole(): number[] {
    const { source, target, type, weight, hasGradedSigns } = this.columns;
    // Of graded signs the type keeps only the sign, and of p-values the weight only the logarithm.
    const roles = [source, target, hasGradedSigns ? NONE : type, this.hasPValues ? NONE : weight];
    return [...(this.table.header ?? []).entries()].flatMap(([column, heading]) =>
      titleOfHeading(heading) && !roles.includes(column) ? column : [],
    );
  }

  private storeFor(column: number, staysCoded = false): ColumnStore {
    const { decoder, report } = this.draft;
    const title = titleOfHeading(this.table.header![column]);
    return new ColumnStore(title, column, { decoder, report, options: this.options }, staysCoded);
  }

  /** The largest column goes first, so that categories and scores outlast free text. */
  private keepWithinLimits(): void {
    for (;;) {
      const { stores } = this;
      const isFull = stores.reduce((sum, { bytes }) => sum + bytes, 0) > KEPT_COLUMNS.bytes;
      const dropped = isFull
        ? stores.reduce((most, store) => (store.bytes >= most.bytes ? store : most))
        : stores.find(({ levels }) => levels > KEPT_COLUMNS.levels);
      if (!dropped) return;
      this.stores = stores.filter((store) => store !== dropped);
      dropped.release();
      this.leftOut.push(dropped);
    }
  }
}
