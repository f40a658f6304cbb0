import { ReadError } from '../core/errors';
import { quoted } from '../core/wording';
import type { AttributeColumns } from './declared/columns';
import { DeclaredGraph } from './declared/graph';
import type { Reading } from './reading';
import { idOf, isObject, type JsonObject, objectOf, walkJson } from './syntax/json';

const EDGE_LISTS = ['links', 'edges'];
/** What says which node or edge it is, and what a simulation of forces leaves behind. */
const NOT_DATA = new Set(['id', 'key', 'attributes', 'index', 'x', 'y', 'vx', 'vy', 'fx', 'fy']);

function describe(
  columns: AttributeColumns,
  row: number,
  item: JsonObject,
  ends: string[] = [],
): void {
  if (row < 0) return;
  for (const key in item)
    if (!NOT_DATA.has(key) && !ends.includes(key)) columns.set(row, key, item[key]);
  if (isObject(item.attributes)) describe(columns, row, item.attributes);
}

const keyOf = (node: JsonObject): unknown => node.id ?? node.key ?? node.name ?? node.label;

/** NetworkX's and D3's `{ nodes, links }`, or a bare list of links. */
export async function readNodeLink(reading: Reading): Promise<void> {
  const graph = new DeclaredGraph(reading);
  /** In the order of the file, since older links name a node by its place. */
  const ids: string[] = [];
  const known = new Set<string>();
  let firstKey: unknown;
  let linksCameFirst = false;

  const addNode = (item: JsonObject, line: number): void => {
    let id = idOf(keyOf(item)) ?? String(ids.length);
    if (item.id === undefined && known.has(id)) id = `${id} (${ids.length})`;
    ids.push(id);
    known.add(id);
    describe(graph.nodes, graph.node(id, line), item);
  };
  const endOf = (end: unknown): string | undefined => {
    const id = idOf(isObject(end) ? keyOf(end) : end);
    return typeof end === 'number' && !known.has(id!) && typeof firstKey !== 'number'
      ? (ids[end] ?? id)
      : id;
  };
  const addLink = (item: JsonObject, line: number): void => {
    const ends = 'source' in item || 'target' in item ? ['source', 'target'] : ['from', 'to'];
    describe(graph.edges, graph.edge(endOf(item[ends[0]]), endOf(item[ends[1]]), line), item, ends);
  };

  const root = await walkJson(reading, (item, list, line) => {
    if (list === 'nodes') {
      firstKey ??= keyOf(item);
      addNode(item, line);
    } else if (EDGE_LISTS.includes(list)) {
      linksCameFirst ||= ids.length === 0;
      if (!linksCameFirst) addLink(item, line);
    } else if (list === '' && ('source' in item || 'from' in item)) addLink(item, line);
    else return false;
    return true;
  });
  if (linksCameFirst) {
    await walkJson(reading, (item, list, line) => {
      if (EDGE_LISTS.includes(list)) addLink(item, line);
      return true;
    });
  }

  const top = { ...objectOf(objectOf(root).graph), ...objectOf(root) };
  const lists = EDGE_LISTS.map((list) => top[list]).filter(Array.isArray);
  if (reading.draft.relations.length === 0 && !lists.some(({ length }) => length === 0))
    refuse(top);
  const directed =
    top.directed ?? { directed: true, undirected: false }[String(objectOf(top.options).type)];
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
