import { counted, formatCount, quoted } from '../../core/wording';
import { inferredAttribute, withUniqueNames } from '../attributes';
import type { Draft } from '../draft';
import { KEPT_VALUES } from '../limits';
import type { ReadOptions } from '../options';
import { Report } from '../report';
import type { Source } from '../source';
import { StringTable } from '../string-table';
import type { ColumnRoles } from './columns';
import type { Table } from './header';
import { titleOfHeading } from './headings';
import type { RelationRows } from './relation-rows';
import { hasValue } from './rows';
import { type RowRange, scanDataRows } from './scan';

interface EdgeList {
  source: Source;
  range: RowRange;
  table: Table;
  columns: ColumnRoles;
  rows: RelationRows;
}

/**
 * Keeps the headed columns that have no role as attributes of the relations. A pass of its own,
 * so that a table too large to keep them pays nothing.
 */
export async function readOtherColumns(
  { source, range, table, columns, rows }: EdgeList,
  options: ReadOptions,
  draft: Draft,
): Promise<void> {
  const { report, relations } = draft;
  const titles = (table.header ?? []).map(titleOfHeading);
  const roles = [columns.source, columns.target, columns.type, columns.weight];
  const kept = [...titles.keys()].filter((column) => titles[column] && !roles.includes(column));
  if (kept.length === 0) return;
  if (kept.length * relations.length > KEPT_VALUES.ofEdgeList) {
    return report.notice(
      `Left out ${counted(kept.length, 'further column')}, such as ${quoted(titles[kept[0]])}: a table's ` +
        `attributes are kept only up to ${formatCount(KEPT_VALUES.ofEdgeList)} values.`,
    );
  }
  const texts = new StringTable(draft.decoder, 'nodes');
  const values = kept.map((): string[] => []);
  await scanDataRows(source, range, new Report(), (row) => {
    if (values[0].length === relations.length || rows.faultOf(row)) return;
    for (let at = 0; at < kept.length; at++) {
      const [start, end] = [row.starts[kept[at]], row.ends[kept[at]]];
      values[at].push(
        hasValue(row, kept[at]) ? texts.values[texts.idOfBytes(row.bytes, start, end)] : '',
      );
    }
  });
  draft.relationAttributes = withUniqueNames(
    kept.flatMap(
      (column, at) => inferredAttribute(titles[column], values[at], options, report) ?? [],
    ),
  );
}
