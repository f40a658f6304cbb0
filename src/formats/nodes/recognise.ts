import { ReadError } from '../../core/errors';
import { nearlyAllDistinct } from '../attributes';
import { formatOf, isPlainRows } from '../formats';
import { isNumber } from '../numbers';
import { type NamedBlob, openFile } from '../open';
import { Report } from '../report';
import { columnOf, namesBothEnds } from '../table/header';
import { dataRowsOf, shareOf } from '../table/sample';
import { NodeMatcher } from './matcher';
import { KEY_COLUMNS } from './table';

/**
 * Whether a file is a table about the nodes in `names`, and not a network. Without `names`, it only
 * tells whether the file could be one.
 */
export async function describesNodes(file: NamedBlob, names?: string[]): Promise<boolean> {
  try {
    const reading = await openFile(file, {}, new Report());
    if (reading.retrieval || !isPlainRows(await formatOf(reading))) return false;
    const { sample } = await reading.firstRows();
    if (sample.rows.slice(0, 50).some(({ cells }) => namesBothEnds(cells))) return false;
    const rows = dataRowsOf(sample);
    const columns = Array.from({ length: KEY_COLUMNS }, (_, at) => columnOf(rows, at)).filter(
      (values) => values.length * 2 > rows.length,
    );
    if (!names) {
      const [first, second] = columns;
      const isKey = (values: string[] | undefined): boolean =>
        values !== undefined && nearlyAllDistinct(values);
      return isKey(first) || (isKey(second) && shareOf(second, isNumber) < 0.5);
    }
    const matcher = new NodeMatcher(names);
    const matched = (values: string[]): number =>
      values.filter((value) => matcher.nodeOf(value) >= 0).length;
    const [best = []] = columns.sort((a, b) => matched(b) - matched(a));
    const linking = rows.filter(({ cells }) => {
      const nodes = cells.slice(0, KEY_COLUMNS).map((cell) => matcher.nodeOf(cell));
      return new Set(nodes.filter((node) => node >= 0)).size > 1;
    });
    const isAdjacencyMatrix = matched(rows[0]?.cells.slice(1) ?? []) > 2;
    return (
      matched(best) >= Math.max(1, Math.min(rows.length, names.length) * 0.05) &&
      nearlyAllDistinct(best) &&
      linking.length * 3 < matched(best) &&
      !isAdjacencyMatrix
    );
  } catch (error) {
    // Reading it as a network will tell what is wrong with it.
    if (error instanceof ReadError) return false;
    throw error;
  }
}
