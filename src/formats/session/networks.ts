import { ValueDecoder } from '../encoding';
import { errorAt } from '../errors';
import { LIMITS, PAST_LIMIT } from '../limits';
import type { ListedNetwork } from '../network-choice';
import type { Source } from '../source';
import { walkXml } from '../syntax/xml';

export interface SessionEdge {
  source?: string;
  target?: string;
  isDirected: boolean;
}

/** Networks that share their nodes and edges. Everything goes by Cytoscape's own id, the SUID. */
export interface Collection {
  id: string;
  labels: Map<string, string>;
  edges: Map<string, SessionEdge>;
}

export interface SessionNetwork extends ListedNetwork {
  id: string;
  collection: Collection;
  nodes: string[];
  edges: string[];
}

/** The networks in one of a session's XGMML files, without the hidden ones that hold groups. */
export async function networksOf(part: Source): Promise<SessionNetwork[]> {
  const collection: Collection = { id: '', labels: new Map(), edges: new Map() };
  const networks: SessionNetwork[] = [];
  const open: SessionNetwork[] = [];
  await walkXml(part, new ValueDecoder(), {
    open(name, attributes, parent, line) {
      const { id = '', label = '', source, target } = attributes;
      // A network lists what an earlier one has declared by a link to it.
      const link = attributes['xlink:href']?.replace(/^.*#/, '');
      if (name === 'graph') {
        if (parent === '') collection.id = id;
        open.push({ id, name: label, size: 0, collection, nodes: [], edges: [] });
        if (parent !== '' && !link && attributes['cy:registered'] !== '0')
          networks.push(open.at(-1)!);
      } else if (name === 'node' && parent === 'graph') {
        if (!link) collection.labels.set(id, label);
        if (open.at(-1)!.nodes.push(link ?? id) > LIMITS.nodes)
          throw errorAt(line, PAST_LIMIT.nodes);
      } else if (name === 'edge' && parent === 'graph') {
        const isDirected = attributes['cy:directed'] !== '0';
        if (!link) collection.edges.set(id, { source, target, isDirected });
        open.at(-1)!.size = open.at(-1)!.edges.push(link ?? id);
      }
    },
    close(name) {
      if (name === 'graph') open.pop();
    },
  });
  return networks;
}
