import type { AttributeColumns } from './declared/columns';
import { DIRECTED } from './declared/edges';
import { DeclaredGraph } from './declared/graph';
import type { Reading } from './reading';
import { LineTally } from './report';
import { typed, walkXml, type XmlAttributes } from './syntax/xml';

interface Key {
  name: string;
  type?: string;
  /** yEd's drawings, of which only the label is data. */
  isDrawing: boolean;
  fallback?: string;
}

export async function readGraphml(reading: Reading): Promise<void> {
  const { draft, source } = reading;
  const graph = new DeclaredGraph(reading);
  /** Kept by kind, since some programs give a key of nodes and a key of edges the same id. */
  const keys = { node: new Map<string, Key>(), edge: new Map<string, Key>() };
  /** The nodes and edges that are open. A node may hold a graph of its own. */
  const owners: { columns: AttributeColumns; row: number; keys: Map<string, Key> }[] = [];
  const hyperedges = new LineTally();
  let key: Key | undefined;
  let graphs = 0;
  /** For each open graph, whether its edges are directed unless they say otherwise. */
  const edgeDefaults: (boolean | undefined)[] = [];
  let hasLabel = false;

  const declareKey = (attributes: XmlAttributes): void => {
    const { id = '', for: domain = 'all' } = attributes;
    key = {
      name: attributes['attr.name'] ?? id,
      type: attributes['attr.type'],
      isDrawing: 'yfiles.type' in attributes,
    };
    for (const kind of ['node', 'edge'] as const) {
      if (domain !== kind && domain !== 'all') continue;
      keys[kind].set(id, key);
      graph[`${kind}s`].declare(key.name);
    }
  };
  const set = (name: string, value: unknown): void => {
    const owner = owners.at(-1);
    if (owner && owner.row >= 0) owner.columns.set(owner.row, name, value);
  };
  const fallbacks: Partial<Record<'node' | 'edge', Key[]>> = {};
  const enter = (kind: 'node' | 'edge', row: number): void => {
    owners.push({ columns: graph[`${kind}s`], row, keys: keys[kind] });
    fallbacks[kind] ??= [...keys[kind].values()].filter(({ fallback }) => fallback);
    for (const { name, type, fallback } of fallbacks[kind]) set(name, typed(fallback!, type));
  };

  await walkXml(source, draft.decoder, {
    open(name, attributes, parent, line) {
      if (name === 'graph' && parent === 'graphml' && ++graphs === 1 && attributes.edgedefault)
        draft.directed = attributes.edgedefault !== 'undirected';
      if (graphs > 1) return;
      if (name === 'key') declareKey(attributes);
      else if (name === 'graph') {
        const { edgedefault } = attributes;
        edgeDefaults.push(edgedefault ? edgedefault !== 'undirected' : edgeDefaults.at(-1));
      } else if (name === 'data') {
        hasLabel = false;
        const id = attributes.key ?? '';
        const isOwned = parent === 'node' || parent === 'edge';
        key = isOwned ? (owners.at(-1)?.keys.get(id) ?? { name: id, isDrawing: false }) : undefined;
      } else if (parent !== 'graph') return;
      else if (name === 'node') enter(name, graph.node(attributes.id, line));
      else if (name === 'hyperedge') hyperedges.add(line, () => '');
      else if (name === 'edge') {
        enter(name, graph.edge(attributes.source, attributes.target, line));
        const nested = edgeDefaults.at(-1) === draft.directed ? undefined : edgeDefaults.at(-1);
        set(DIRECTED, attributes.directed ?? nested);
      }
    },
    close(name, text, parent) {
      if (graphs > 1) return;
      if ((name === 'node' || name === 'edge') && parent === 'graph') owners.pop();
      else if (name === 'graph') edgeDefaults.pop();
      else if (!key) return;
      else if (name === 'default' && parent === 'key') key.fallback = text.trim();
      else if (name === 'data' && !key.isDrawing) set(key.name, typed(text.trim(), key.type));
      else if (/^(Node|Edge)Label$|^Label\.Text$/.test(name) && !hasLabel) {
        // In yEd the first label is the name, and later ones are marks such as a phosphorylation site.
        hasLabel = text.trim() !== '';
        set('label', text.trim());
      }
    },
  });
  if (hyperedges.count > 0)
    draft.report.notice(
      `Skipped the hyperedges, which have more than two ends: ${hyperedges.count} (${hyperedges.where}).`,
    );
  if (graphs > 1)
    draft.report.notice(`The file holds ${graphs} graphs, and only the first was read.`);
  graph.finish(['name', 'label', 'shared name', 'canonicalName']);
}
