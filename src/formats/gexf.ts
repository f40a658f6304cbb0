import type { AttributeColumns } from './declared/columns';
import { DIRECTED } from './declared/edges';
import { DeclaredGraph } from './declared/graph';
import type { Reading } from './reading';
import { typed, walkXml } from './syntax/xml';
import { isDirectionWord } from './table/direction-column';

interface Declaration {
  title: string;
  type?: string;
  fallback?: string;
}

export async function readGexf(reading: Reading): Promise<void> {
  const { draft, source } = reading;
  const graph = new DeclaredGraph(reading);
  const declared = { node: new Map<string, Declaration>(), edge: new Map<string, Declaration>() };
  const fallbacks = { node: [] as Declaration[], edge: [] as Declaration[] };
  const owners: { kind: 'node' | 'edge'; columns: AttributeColumns; row: number }[] = [];
  let declaring: 'node' | 'edge' = 'node';
  let latest: Declaration | undefined;

  const set = (name: string, value: unknown): void => {
    const owner = owners.at(-1);
    if (owner && owner.row >= 0) owner.columns.set(owner.row, name, value);
  };
  const enter = (kind: 'node' | 'edge', row: number): void => {
    owners.push({ kind, columns: graph[`${kind}s`], row });
    for (const { title, type, fallback } of fallbacks[kind]) set(title, typed(fallback!, type));
  };

  await walkXml(source, draft.decoder, {
    open(name, attributes, _, line) {
      const { id, label, type } = attributes;
      if (name === 'graph') {
        // Undirected is the format's default.
        draft.directed = attributes.defaultedgetype === 'directed';
        if (attributes.mode === 'dynamic')
          draft.report.notice(
            'The graph changes over time. All its times are shown together, with the last value of each attribute.',
          );
      } else if (name === 'attributes') declaring = attributes.class === 'edge' ? 'edge' : 'node';
      else if (name === 'attribute' && id !== undefined)
        declared[declaring].set(id, (latest = { title: attributes.title ?? id, type }));
      else if (name === 'node') {
        enter(name, graph.node(id, line));
        set('label', label);
      } else if (name === 'edge') {
        enter(name, graph.edge(attributes.source, attributes.target, line));
        set('label', label);
        set('kind', attributes.kind);
        set('weight', typed(attributes.weight ?? '', 'double'));
        // NetworkX writes an attribute named `type` where the format has the edge's direction.
        if (type && isDirectionWord(type)) set(DIRECTED, /^directed$/i.test(type));
        else set('type', type);
      } else if (name === 'attvalue' && owners.length > 0) {
        const key = attributes.for ?? id ?? '';
        const declaration = declared[owners.at(-1)!.kind].get(key);
        set(declaration?.title ?? key, typed(attributes.value ?? '', declaration?.type));
      }
    },
    close(name, text) {
      if (name === 'node' || name === 'edge') owners.pop();
      else if (name === 'default' && latest)
        fallbacks[declaring].push({ ...latest, fallback: text.trim() });
    },
  });
  graph.edges.fillGaps('weight', 1, draft.relations.length);
  graph.finish(['label', 'name']);
}
