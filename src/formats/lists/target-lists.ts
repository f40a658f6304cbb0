import { ReadError } from '../../core/errors';
import { counted } from '../../core/wording';
import { isNoName } from '../numbers';
import type { Reading } from '../reading';
import { LineTally } from '../report';
import { preview } from '../table/first-rows';
import { describeColumn, tableOf } from '../table/header';
import { hasValue } from '../table/rows';
import { rowExample, scanDataRows } from '../table/scan';
import { LIST_MARK, listColumnsOf } from './shapes';

/** A table with a row for each regulator, and all of its targets in one cell. */
export async function readTargetLists({
  source,
  options,
  draft,
  firstRows,
}: Reading): Promise<void> {
  const { names, decoder, report } = draft;
  const { sample } = await firstRows();
  const table = tableOf(sample, options.header);
  const [from, to] = listColumnsOf(table)?.map(({ index }) => index) ?? [];
  if (from === undefined)
    throw new ReadError(
      'it has no column of regulators beside a column of lists such as A;B;C. Head them "source" and "targets".',
    );
  preview(table.header, table.data, report);
  if (table.header) draft.directed = true;
  const type = draft.types.idOf('');
  const incomplete = new LineTally();
  await scanDataRows(
    source,
    { separator: sample.separator, firstLine: table.firstLine },
    report,
    (row) => {
      const { bytes, starts, ends } = row;
      if (!hasValue(row, from) || !hasValue(row, to))
        return incomplete.add(row.line, () => rowExample(row));
      const regulator = names.idOfBytes(bytes, starts[from], ends[from]);
      for (const name of decoder
        .decode(bytes.subarray(starts[to], ends[to]))
        .trim()
        .split(LIST_MARK))
        if (name && !isNoName(name)) draft.relate(regulator, type, names.idOf(name));
    },
  );
  incomplete.noteSkipped(report, 'without a source or a target');
  const rest = table.width > 2 ? ` Left out the ${counted(table.width - 2, 'other column')}.` : '';
  report.notice(
    `Each name in the lists of ${describeColumn(table, to)} was read as a target of ${describeColumn(table, from)}.${rest}`,
    { label: 'Read each list as one name', options: { format: 'table' } },
  );
}
