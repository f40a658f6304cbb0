import { OptionError } from '../../core/errors';
import { counted, quoted } from '../../core/wording';
import type { Attribute, Network } from '../../graph/network';
import { nearlyAllDistinct, uniqueLabels } from '../attributes';
import { isNumber } from '../numbers';
import type { Report } from '../report';
import { keyOf } from '../table/headings';
import { shareOf } from '../table/sample';
import type { NodeTable } from './table';

/** The column of new names: the chosen one, or the second of a table of id and name. */
export function labelColumn(
  { titles, columns, hasHeader, key }: NodeTable,
  cellsIn: (column: number) => string[],
  choice: string | number | undefined,
): number | undefined {
  if (choice === 'none') return undefined;
  if (choice !== undefined) {
    const column = /^\d+$/.test(String(choice))
      ? Number(choice) - 1
      : titles.map(keyOf).indexOf(keyOf(String(choice)));
    if (titles[column] !== undefined) return column;
    throw new OptionError(
      `there is no column ${quoted(String(choice))} to take names from. Choose from ${titles.slice(0, 30).map(quoted).join(', ')}.`,
    );
  }
  const [only, other] = columns.filter((column) => cellsIn(column).some(Boolean));
  if (only === undefined || other !== undefined) return undefined;
  const labels = cellsIn(only).filter(Boolean);
  const headsNames = (column: number): boolean =>
    /^(gene|protein|node|preferred|official|common|display|hgnc)*(name|symbol|label)$/.test(
      keyOf(titles[column]),
    );
  const areNames = hasHeader
    ? headsNames(only) && !headsNames(key)
    : cellsIn(key).every((id) => id === '' || /\d{3}|^\d+(\.0+)?$/.test(id.normalize('NFKC'))) &&
      shareOf(labels, (label) => label.includes(' ')) < 0.5;
  return areNames && nearlyAllDistinct(labels) && shareOf(labels, isNumber) < 0.5
    ? only
    : undefined;
}

/** The nodes' new names, and the old ones as an attribute. A node without a label keeps its name. */
export function relabelled(
  { names }: Network,
  labels: string[],
  report: Report,
): { names: string[]; old: Attribute } {
  const wanted = names.map((name, node) => labels[node] || name);
  const unique = uniqueLabels(wanted, (node) => names[node]);
  const first = labels.findIndex(Boolean);
  const shared = unique.filter((name, node) => name !== wanted[node]);
  if (first >= 0) {
    report.notice(
      `Renamed ${counted(labels.filter(Boolean).length, 'node')}, such as ${quoted(names[first])} to ${quoted(unique[first])}.` +
        (shared.length > 0
          ? ` A suffix keeps ${shared.length} with equal names apart, such as ${quoted(shared[0])}.`
          : ''),
      { label: 'Keep the old names', options: { labels: 'none' } },
    );
  }
  return { names: unique, old: { name: 'id', values: names } };
}
