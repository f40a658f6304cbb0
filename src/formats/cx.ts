import { ReadError } from '../core/errors';
import { quoted } from '../core/wording';
import { DeclaredGraph } from './declared/graph';
import type { Reading } from './reading';
import { idOf, type JsonObject, walkJson } from './syntax/json';

/** NDEx ends a download that failed halfway with a status that says so. */
export function refuseFailure({ success, error }: JsonObject): void {
  if (success === false)
    throw new ReadError(
      `the server that wrote it reported a failure, ${quoted(String(error ?? ''))}. Download it again.`,
    );
}

/** CX gives numbers as text, with their type beside them. */
function valueOf({ v: value, d: type }: JsonObject): unknown {
  return /^(double|integer|long)$/.test(String(type)) && value !== null && value !== ''
    ? Number(value)
    : value;
}

/** NDEx's first format, in which attributes stand apart from what they describe. */
export async function readCx(reading: Reading): Promise<void> {
  const graph = new DeclaredGraph(reading);
  const rows = {
    nodes: new Map<string | undefined, number>(),
    edges: new Map<string | undefined, number>(),
  };
  const early: [kind: 'nodes' | 'edges', owner: string | undefined, attribute: JsonObject][] = [];
  const describe = (
    kind: 'nodes' | 'edges',
    owner: string | undefined,
    attribute: JsonObject,
  ): boolean => {
    const row = rows[kind].get(owner);
    if (row !== undefined) graph[kind].set(row, String(attribute.n), valueOf(attribute));
    return row !== undefined;
  };

  await walkJson(reading, (item, list, line) => {
    const id = idOf(item['@id']);
    if (list === 'nodes') {
      const node = graph.node(id, line);
      if (node < 0) return true;
      rows.nodes.set(id, node);
      graph.nodes.set(node, 'name', item.n);
      graph.nodes.set(node, 'represents', item.r);
    } else if (list === 'edges') {
      const edge = graph.edge(idOf(item.s), idOf(item.t), line);
      if (edge < 0) return true;
      rows.edges.set(id, edge);
      graph.edges.set(edge, 'interaction', item.i);
    } else if (list === 'nodeAttributes' || list === 'edgeAttributes') {
      const kind = list === 'nodeAttributes' ? 'nodes' : 'edges';
      for (const owner of [item.po].flat().map(idOf))
        if (!describe(kind, owner, item)) early.push([kind, owner, item]);
    } else if (list === 'status') refuseFailure(item);
    return true;
  });
  const orphans = early.filter((attribute) => !describe(...attribute));
  if (orphans.length > 0) {
    reading.draft.report.notice(
      `Skipped the attributes of nodes or edges that the file does not have: ${orphans.length}, such as ${quoted(String(orphans[0][2].n))}.`,
    );
  }
  graph.finish(['name', 'shared name'], { keepsIds: false });
}
