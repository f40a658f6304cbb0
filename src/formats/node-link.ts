import { ReadError } from '../core/errors';
import { quoted } from '../core/wording';
import type { AttributeColumns } from './declared/columns';
import { DIRECTED } from './declared/edges';
import { DeclaredGraph } from './declared/graph';
import { chosenNetwork } from './network-choice';
import type { Reading } from './reading';
import { idOf, isObject, type JsonObject, objectOf, walkJson } from './syntax/json';
import { type HeadingKind, HEADINGS } from './table/headings';

const EDGE_LISTS = ['links', 'edges'];
/** The keys under which some libraries keep the attributes. */
const NESTED = ['attributes', 'data', 'metadata'];
/** Ids, and the positions and speeds that a force layout leaves behind. */
const NOT_DATA = new Set(['id', 'key', 'index', 'x', 'y', 'vx', 'vy', 'fx', 'fy']);

function describe(
  columns: AttributeColumns,
  row: number,
  item: JsonObject,
  ends: string[] = [],
): void {
  if (row < 0) return;
  for (const key in item)
    if (!NOT_DATA.has(key) && !ends.includes(key) && !(NESTED.includes(key) && isObject(item[key])))
      columns.set(row, key, item[key]);
  for (const inner of NESTED) if (isObject(item[inner])) describe(columns, row, item[inner]);
}

const keyOf = (node: JsonObject): unknown => node.id ?? node.key ?? node.name ?? node.label;

const objectsIn = (list: unknown): JsonObject[] =>
  Array.isArray(list) ? list.filter(isObject) : [];

const END_KINDS = [
  ['source', 'target'],
  ['first', 'second'],
] as const;

/** The keys of a link's two ends. A table that was saved as a list of rows has its headings as keys. */
function endKeysOf(link: JsonObject): string[] | undefined {
  if ('source' in link && 'target' in link) return ['source', 'target'];
  if ('from' in link && 'to' in link) return ['from', 'to'];
  const bestKey = (kind: HeadingKind): string | undefined =>
    Object.keys(link)
      .filter((key) => HEADINGS[kind](key) > 0)
      .sort((a, b) => HEADINGS[kind](b) - HEADINGS[kind](a))[0];
  const found = END_KINDS.map((kinds) => kinds.map(bestKey)).find((keys) => keys.every(Boolean));
  if (found) return found as string[];
  return 'from' in link ? ['from', 'to'] : 'source' in link ? ['source', 'target'] : undefined;
}

/** NetworkX's and D3's `{ nodes, links }`, or a bare list of links. */
export async function readNodeLink(reading: Reading): Promise<void> {
  const graph = new DeclaredGraph(reading);
  /** In the order of the file, since older links name a node by its place. */
  const ids: string[] = [];
  const known = new Set<string>();
  let firstKey: unknown;
  let linksCameFirst = false;
  /** Whether the links are bare rows, whose ends are names and not ids. */
  let isTable = false;

  const addNode = (item: JsonObject, line: number): void => {
    let id = idOf(keyOf(item)) ?? String(ids.length);
    if (item.id === undefined && known.has(id)) id = `${id} (${ids.length})`;
    ids.push(id);
    known.add(id);
    describe(graph.nodes, graph.node(id, line), item);
  };
  const endOf = (end: unknown): string | undefined => {
    const id = idOf(isObject(end) ? keyOf(end) : end);
    if (isTable) return id?.trim().normalize();
    return typeof end === 'number' && !known.has(id!) && typeof firstKey !== 'number'
      ? (ids[end] ?? id)
      : id;
  };
  const addLink = (item: JsonObject, line: number): void => {
    const ends = endKeysOf(item) ?? ['source', 'target'];
    const edge = graph.edge(endOf(item[ends[0]]), endOf(item[ends[1]]), line);
    describe(graph.edges, edge, item, [...ends, 'undirected']);
    // Graphology marks the undirected edges of a mixed graph.
    if (edge >= 0 && item.undirected === true) graph.edges.set(edge, DIRECTED, false);
  };

  const root = await walkJson(reading, (item, list, line) => {
    if (list === 'nodes') {
      firstKey ??= keyOf(item);
      addNode(item, line);
    } else if (EDGE_LISTS.includes(list)) {
      linksCameFirst ||= ids.length === 0;
      if (!linksCameFirst) addLink(item, line);
    } else if (list === '' && endKeysOf(item)) {
      isTable = ids.length === 0;
      addLink(item, line);
    } else return false;
    return true;
  });
  if (linksCameFirst) {
    await walkJson(reading, (item, list, line) => {
      if (EDGE_LISTS.includes(list)) addLink(item, line);
      return true;
    });
  }

  const { graph: only, graphs, adjacency } = objectOf(root);
  const top = { ...objectOf(only), ...objectOf(root) };
  if (Array.isArray(graphs) && graphs.length > 0) {
    // The JSON Graph Format may list several graphs, which lie too deep to be streamed.
    const listed = graphs.map(objectOf).map((each) => ({
      each,
      name: idOf(each.label ?? each.id) ?? '',
      size: objectsIn(each.edges).length,
    }));
    Object.assign(top, chosenNetwork(listed, reading).each);
    for (const node of objectsIn(top.nodes)) addNode(node, 1);
  }
  // The JSON Graph Format keeps its nodes in an object, by id.
  for (const [id, node] of Object.entries(objectOf(top.nodes)))
    describe(graph.nodes, graph.node(id, 1), objectOf(node));
  if (graphs) for (const link of objectsIn(top.edges)) addLink(link, 1);
  // NetworkX's `adjacency_data` lists the neighbours of each node in turn.
  for (const [at, neighbours] of (Array.isArray(adjacency) ? adjacency : []).entries())
    for (const next of objectsIn(neighbours))
      addLink({ ...next, source: ids[at], target: next.id }, 1);
  const lists = EDGE_LISTS.map((list) => top[list]).filter(Array.isArray);
  if (reading.draft.relations.length === 0 && !lists.some(({ length }) => length === 0))
    refuse(top);
  const directed =
    top.directed ??
    { directed: true, mixed: true, undirected: false }[String(objectOf(top.options).type)];
  if (typeof directed === 'boolean') reading.draft.directed = directed;
  graph.finish(['name', 'label']);
}

function refuse(top: JsonObject): never {
  const message = top.message ?? top.error ?? top.detail;
  throw new ReadError(
    typeof message === 'string'
      ? `it is a message in JSON, perhaps from a failed download: ${quoted(message)}.`
      : 'it is JSON, but has no list of "links" or "edges" with a "source" and a "target". Export it as node-link data, Cytoscape.js JSON or CX.',
  );
}
