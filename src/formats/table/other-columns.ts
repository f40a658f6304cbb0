import { counted, quoted } from '../../core/wording';
import { withUniqueNames } from '../attributes';
import type { Draft } from '../draft';
import { KEPT_COLUMNS } from '../limits';
import type { ReadOptions } from '../options';
import { Report } from '../report';
import type { Source } from '../source';
import { ColumnStore } from './column-store';
import type { ColumnRoles } from './columns';
import type { Table } from './header';
import { titleOfHeading } from './headings';
import type { RelationRows } from './relation-rows';
import type { Row } from './rows';
import { type RowRange, scanDataRows } from './scan';

const ROWS_BETWEEN_CHECKS = 1024;

/** Keeps the headed columns that have no role as attributes of the relations. */
export class OtherColumns {
  private stores: ColumnStore[];
  private readonly leftOut: ColumnStore[] = [];
  private length = 0;

  constructor(
    private readonly table: Table,
    private readonly columns: ColumnRoles,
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
    if (++this.length % ROWS_BETWEEN_CHECKS === 0) this.keepWithinLimits();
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
    this.length = 0;
    if (again.length > 0)
      await scanDataRows(source, range, new Report(), (row) => rows.faultOf(row) ?? this.add(row));

    const kept = [...done, ...this.stores].sort((a, b) => a.column - b.column);
    draft.relationAttributes = withUniqueNames(kept.flatMap((store) => store.finish() ?? []));
    if (leftOut.length > 0) {
      draft.report.notice(
        `Left out ${counted(leftOut.length, 'column')}, such as ${quoted(leftOut[0].title)}: a table's further ` +
          `columns are kept up to ${KEPT_COLUMNS.bytes / 1e6} MB in all, and a million distinct texts in each.`,
      );
    }
  }

  private withoutRole(): number[] {
    const { source, target, type, weight, hasGradedSigns } = this.columns;
    // Of graded signs, the type keeps only the sign.
    const roles = hasGradedSigns ? [source, target, weight] : [source, target, type, weight];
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
      // An empty store in its place frees the memory.
      this.leftOut.push(this.storeFor(dropped.column));
    }
  }
}
