import { ReadError } from '../../core/errors';
import { DIRECTED } from '../declared/edges';
import { DeclaredGraph } from '../declared/graph';
import { chosenNetwork } from '../network-choice';
import type { Reading } from '../reading';
import type { Source } from '../source';
import { networksOf, type SessionNetwork } from './networks';
import { type Described, readBorrowedColumns, readOwnTable, virtualColumnsOf } from './tables';

/** A Cytoscape 3 session: a zip archive with an XGMML file for each collection, and its tables. */
export async function readSession(reading: Reading): Promise<void> {
  const parts = reading.parts ?? [];
  const networks: SessionNetwork[] = [];
  for (const part of parts)
    if (/^networks\/.*\.xgmml$/.test(part.name))
      for (const network of await networksOf(part)) networks.push(network);
  if (networks.length === 0) throw new ReadError('it is no Cytoscape 3 session with a network.');
  const network = chosenNetwork(networks, reading);

  const graph = new DeclaredGraph(reading);
  const nodes: Described = { columns: graph.nodes, rows: new Map() };
  const edges: Described = { columns: graph.edges, rows: new Map() };
  reading.draft.directed = true;
  for (const id of network.nodes) {
    const node = graph.node(id, 1);
    if (node < 0) continue;
    nodes.rows.set(id, node);
    graph.nodes.set(node, 'name', network.collection.labels.get(id));
  }
  for (const id of network.edges) {
    const { source, target, isDirected = true } = network.collection.edges.get(id) ?? {};
    const edge = graph.edge(source, target, 1);
    if (edge < 0) continue;
    edges.rows.set(id, edge);
    if (!isDirected) graph.edges.set(edge, DIRECTED, false);
  }
  await readTables(parts, network, 'CyNode', nodes);
  await readTables(parts, network, 'CyEdge', edges);
  graph.finish(['display name', 'name', 'shared name'], { keepsIds: false });
}

async function readTables(
  parts: Source[],
  { id, collection }: SessionNetwork,
  kind: 'CyNode' | 'CyEdge',
  described: Described,
): Promise<void> {
  const tableOf = (owner: string, scope: string): Source | undefined =>
    parts.find(
      ({ name }) =>
        name.startsWith(`tables/${owner}-`) &&
        name.includes(`/${scope}_ATTRS-org.cytoscape.model.${kind}-`),
    );
  const own = [tableOf(collection.id, 'SHARED') ?? [], tableOf(id, 'LOCAL') ?? []].flat();
  for (const table of own) await readOwnTable(table, described);

  const isOwn = (path = ''): boolean => own.some(({ name }) => name === `tables/${path}`);
  const list = parts.find(({ name }) => name === 'tables/cytables.xml');
  const borrowed = (await virtualColumnsOf(list)).filter(
    ({ sourceTable, targetTable }) => isOwn(targetTable) && !isOwn(sourceTable),
  );
  for (const part of parts) {
    const columns = borrowed.filter(({ sourceTable }) => part.name === `tables/${sourceTable}`);
    if (columns.length > 0) await readBorrowedColumns(part, columns, described);
  }
}
