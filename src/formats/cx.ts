import { ReadError } from '../core/errors';
import { quoted } from '../core/wording';
import { DeclaredGraph } from './declared/graph';
import { Draft } from './draft';
import { chosenNetwork, type ListedNetwork } from './network-choice';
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

/** One network of a collection. Null stands for all the nodes or edges of the file. */
interface Subnetwork extends ListedNetwork {
  id: string;
  nodes: Set<string | undefined> | null;
  edges: Set<string | undefined> | null;
}

/** A network's members and its name come in different aspects, in any order. */
function noteSubnetwork(
  subnetworks: Map<string, Subnetwork>,
  item: JsonObject,
  list: string,
): void {
  const subnetwork = (given: unknown): Subnetwork => {
    const id = String(given);
    if (!subnetworks.has(id))
      subnetworks.set(id, { id, name: '', size: 0, nodes: new Set(), edges: new Set() });
    return subnetworks.get(id)!;
  };
  if (/^(cyS|s)ubNetworks$/.test(list)) {
    const members = (ids: unknown = []): Subnetwork['nodes'] =>
      Array.isArray(ids) ? new Set(ids.map(idOf)) : null;
    Object.assign(subnetwork(item['@id']), {
      nodes: members(item.nodes),
      edges: members(item.edges),
    });
  } else if (/^(cyN|n)etworkRelations$/.test(list) && item.r !== 'view' && item.name)
    subnetwork(item.c).name = String(item.name);
  else if (list === 'networkAttributes' && item.n === 'name' && item.s !== undefined)
    subnetwork(item.s).name = String(item.v);
}

/** NDEx's first format, in which attributes stand apart from what they describe. */
export async function readCx(reading: Reading): Promise<void> {
  const subnetworks = new Map<string, Subnetwork>();
  let graph = await graphOf(reading, subnetworks);
  // A collection lists its networks after their nodes and edges, so the chosen one is read afresh.
  const listed = [...subnetworks.values()].filter(({ nodes }) => nodes?.size !== 0);
  if (listed.length > 1) {
    for (const each of listed) each.size = each.edges?.size ?? reading.draft.relations.length;
    reading.draft = new Draft(reading.draft.report);
    graph = await graphOf(reading, new Map(), chosenNetwork(listed, reading));
  }
  graph.finish(['name', 'shared name'], { keepsIds: false });
}

/** Reads the nodes and edges of `only`, or all of them, and lists the networks in `subnetworks`. */
async function graphOf(
  reading: Reading,
  subnetworks: Map<string, Subnetwork>,
  only?: Subnetwork,
): Promise<DeclaredGraph> {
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
    if ((list === 'nodes' || list === 'edges') && only?.[list]?.has(id) === false) return true;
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
      if (only && item.s !== undefined && String(item.s) !== only.id) return true;
      for (const owner of [item.po].flat().map(idOf))
        if (!describe(kind, owner, item)) early.push([kind, owner, item]);
    } else if (list === 'status') refuseFailure(item);
    else noteSubnetwork(subnetworks, item, list);
    return true;
  });
  const orphans = early.filter((attribute) => !describe(...attribute));
  if (orphans.length > 0 && !only) {
    reading.draft.report.notice(
      `Skipped the attributes of nodes or edges that the file does not have: ${orphans.length}, such as ${quoted(String(orphans[0][2].n))}.`,
    );
  }
  return graph;
}
