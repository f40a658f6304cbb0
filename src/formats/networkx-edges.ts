import { DeclaredGraph } from './declared/graph';
import type { Reading } from './reading';
import { LineTally } from './report';
import { rowExample, scanDataRows } from './table/scan';

const ENDS = /^([^\t,; ]+)[\t,; ]([^\t,; ]+)[\t,; ](?=\{)|^([^\t]+)\t([^\t]+)\t(?=\{)/;
/** A key of a Python dictionary, and its value: a text, a list, or a number as NumPy may wrap it. */
const ENTRY = /[{,]\s*'([^']*)': (?:'([^']*)'|"([^"]*)"|\[([^[\]]*)\]|(?:np\.\w+\()?([^,})]*))/g;

/** What NetworkX's `write_edgelist` writes by default: `A B {'weight': 2.5}`. */
export async function readNetworkxEdges(reading: Reading): Promise<void> {
  const { source, draft } = reading;
  const graph = new DeclaredGraph(reading);
  graph.impliesNodes = true;
  draft.declaresNodes = false;
  const odd = new LineTally();
  await scanDataRows(source, { separator: '\t', firstLine: 1 }, draft.report, (row) => {
    const line = draft.decoder
      .decode(row.bytes.subarray(row.starts[0], row.ends[row.count - 1]))
      .trimEnd();
    const ends = ENDS.exec(line);
    if (!ends || !line.endsWith('}')) return odd.add(row.line, () => rowExample(row));
    const edge = graph.edge(ends[1] ?? ends[3], ends[2] ?? ends[4], row.line);
    for (const [, key, single, double, list, bare] of line.slice(ends[0].length).matchAll(ENTRY)) {
      if (bare === undefined)
        graph.edges.set(edge, key, single ?? double ?? list.replaceAll("'", '').split(', '));
      else if (!/^(None|nan|-?inf)$/.test(bare))
        graph.edges.set(edge, key, bare === '' || Number.isNaN(Number(bare)) ? bare : Number(bare));
    }
  });
  odd.noteSkipped(draft.report, 'without a source, a target and attributes in braces');
  graph.finish([]);
}
