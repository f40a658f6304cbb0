import { counted, quoted } from '../../core/wording';
import type { Attribute, Network } from '../../graph/network';
import { KNOWN_TYPES } from '../../graph/vocabulary';
import { exportedColumnsOf, inPieces, isKnownValue, noticesOfAll, type Written } from './written';

/** Characters that XML cannot hold, not even by number. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(value: string | number): string {
  return String(value)
    .replace(FORBIDDEN, '\ufffd')
    .replace(
      /[&<>"\t\n\r]/g,
      (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
    );
}

function* keysOf(columns: Attribute[], kind: 'node' | 'edge'): Generator<string> {
  for (const [at, { name, values }] of columns.entries()) {
    const type = values instanceof Float64Array ? 'double' : 'string';
    yield `  <key id="${kind[0]}${at}" for="${kind}" attr.name="${escaped(name)}" attr.type="${type}"/>\n`;
  }
}

function dataOf(columns: Attribute[], prefix: string, row: number): string {
  return columns
    .map(({ values }, at) =>
      isKnownValue(values[row]) ? `<data key="${prefix}${at}">${escaped(values[row])}</data>` : '',
    )
    .join('');
}

export function writeGraphml(network: Network): Written {
  const { names, types, outgoing, relationTypes } = network;
  const { nodes, edges } = exportedColumnsOf(network);
  const notices = noticesOfAll(network, 'GraphML');
  const unfit = [...nodes, ...edges].flatMap(({ values }) =>
    Array.isArray(values) ? values.filter((value) => value.search(FORBIDDEN) >= 0) : [],
  );
  if (unfit.length > 0)
    notices.push(
      `XML cannot hold control characters: replaced those of ${counted(unfit.length, 'text')}, such as ${quoted(unfit[0])}.`,
    );

  const isDirected = types.some(({ directed }) => directed);
  const undirected = types.find(({ directed }) => !directed);
  if (isDirected && undirected) {
    notices.push(
      `The GraphML has both directed and undirected edges (${quoted(undirected.name)}), and NetworkX refuses such a file. ` +
        'To give all edges one direction, convert with --directed or --undirected.',
    );
  }
  // An edge states its direction if that differs from the graph's, or from the usual one of its type.
  const directions = types.map(({ name, directed }) =>
    directed === isDirected && (!directed || KNOWN_TYPES.get(name) !== false)
      ? ''
      : ` directed="${directed}"`,
  );
  const ids = names.map((name, node) =>
    escaped(name.search(FORBIDDEN) < 0 ? name : `${name} (${node})`),
  );
  function* lines(): Generator<string> {
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
    yield* keysOf(nodes, 'node');
    yield* keysOf(edges, 'edge');
    yield `  <graph edgedefault="${isDirected ? 'directed' : 'undirected'}">\n`;
    for (const [node, id] of ids.entries())
      yield `    <node id="${id}">${dataOf(nodes, 'n', node)}</node>\n`;
    for (const [node, id] of ids.entries()) {
      for (let at = outgoing.offsets[node]; at < outgoing.offsets[node + 1]; at++) {
        const ends = `source="${id}" target="${ids[outgoing.nodes[at]]}"`;
        yield `    <edge ${ends}${directions[relationTypes[at]]}>${dataOf(edges, 'e', at)}</edge>\n`;
      }
    }
    yield '  </graph>\n</graphml>\n';
  }
  return { text: inPieces(lines()), notices };
}
