import { ReadError } from '../../core/errors';
import { parseNumber } from '../numbers';
import type { Reading } from '../reading';
import { LineTally } from '../report';
import { keyOf } from '../table/headings';
import { hasValue, type Separator } from '../table/rows';
import { cellTexts, cellText, rowExample, scanDataRows } from '../table/scan';

/** One `('gene', 1.5)` of a Python list. NumPy 2 writes the number as `np.float64(1.5)`. */
const TARGET = /\((?:np\.str_\()?(?:'([^']*)'|"([^"]*)")\)?,\s*(?:np\.\w+\()?([^()]*)\)/g;
const HEADER_ROWS = 6;

/** What `pyscenic ctx` writes. Its header has three rows, each with some of the headings. */
export async function readRegulonTable({ source, start, draft, options }: Reading): Promise<void> {
  const { names, types, report } = draft;
  const [, before, after] = /([\t,;]?)"?\s*Target[ _.]?Genes\s*"?([\t,;]?)/i.exec(start) ?? [];
  const separator = (before || after || ',') as Separator;
  const columns = { tf: -1, context: -1, targetgenes: -1 };
  const faulty = new LineTally();
  let [headerRows, hasBegun] = [0, false];
  draft.directed = true;
  await scanDataRows(source, { separator, firstLine: 1 }, report, (row) => {
    const text = (cell: number): string =>
      cell >= 0 && hasValue(row, cell)
        ? draft.decoder.decode(row.bytes.subarray(row.starts[cell], row.ends[cell])).trim()
        : '';
    const list = text(columns.targetgenes);
    hasBegun ||= list.startsWith('[');
    if (!hasBegun && headerRows++ < HEADER_ROWS) {
      cellTexts(row).forEach((heading, cell) => {
        const key = keyOf(heading);
        if (Object.hasOwn(columns, key)) columns[key as keyof typeof columns] = cell;
      });
      return;
    }
    const factor = text(Math.max(0, columns.tf));
    if (!factor || !/^\[.*\]$/s.test(list)) return faulty.add(row.line, () => rowExample(row));
    const context =
      columns.context < 0 || options.type === 'none' ? '' : cellText(row, columns.context);
    const sign = /activating/.test(context)
      ? 'activation'
      : /repressing/.test(context)
        ? 'repression'
        : '';
    const [regulator, type] = [names.idOf(factor), types.idOf(sign)];
    for (const [, single, double, importance] of list.matchAll(TARGET))
      draft.relate(regulator, type, names.idOf(single ?? double), parseNumber(importance));
  });
  if (draft.relations.length === 0)
    throw new ReadError(
      "it holds no regulons: no row has a list such as [('GENE', 1.5)] under TargetGenes.",
    );
  faulty.noteSkipped(report, 'without a factor or a list of targets');
  if (options.weight === 'none') draft.relations.weights = null;
  else report.fact('Weight', "each target's importance");
}
