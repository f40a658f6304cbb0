import type { AttributeColumns } from './declared/columns';
import { DIRECTED } from './declared/edges';
import { DeclaredGraph } from './declared/graph';
import type { Reading } from './reading';
import { typed, walkXml } from './syntax/xml';

export async function readXgmml(reading: Reading): Promise<void> {
  const { draft, source } = reading;
  const graph = new DeclaredGraph(reading);
  /** The nodes and edges that are open, each with the list that it is in the middle of. */
  const owners: {
    columns: AttributeColumns;
    row: number;
    list?: { name: string; items: string[] };
  }[] = [];
  const set = (name: string, value: unknown): void => {
    const owner = owners.at(-1);
    if (owner && owner.row >= 0) owner.columns.set(owner.row, name, value);
  };

  await walkXml(source, draft.decoder, {
    open(name, attributes, parent, line) {
      const { id, label, type, value = '', weight = '' } = attributes;
      const owner = owners.at(-1);
      if (name === 'graph' && parent === '' && attributes.directed !== undefined) {
        draft.directed = /^(1|true)$/.test(attributes.directed);
      } else if (name === 'node' || name === 'edge') {
        // Inside a group, a link stands for a node or an edge that is declared elsewhere.
        const row =
          'xlink:href' in attributes
            ? -1
            : name === 'node'
              ? graph.node(id ?? label, line)
              : graph.edge(attributes.source, attributes.target, line);
        owners.push({ columns: graph[`${name}s`], row });
        set('label', label);
        set('weight', typed(weight, 'real'));
        if (attributes['cy:directed'] === '0') set(DIRECTED, false);
        else if (attributes['cy:directed'] === '1' && draft.directed === false) set(DIRECTED, true);
      } else if (name === 'att' && owner) {
        if (parent === 'att') owner.list?.items.push(value);
        else if (attributes.name === undefined || (parent !== 'node' && parent !== 'edge')) return;
        else if (type === 'list') owner.list = { name: attributes.name, items: [] };
        else if (type === 'boolean') set(attributes.name, value && /^(1|true)$/.test(value));
        else set(attributes.name, typed(value, type));
      }
    },
    close(name, _, parent) {
      const owner = owners.at(-1);
      if (name === 'node' || name === 'edge') owners.pop();
      else if (name === 'att' && parent !== 'att' && owner?.list) {
        set(owner.list.name, owner.list.items);
        owner.list = undefined;
      }
    },
  });
  graph.finish(['label', 'name', 'shared name', 'canonicalName']);
}
