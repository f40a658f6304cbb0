import { type Attribute, type Network, relationCount } from '../../graph/network';
import { withUniqueNames } from '../attributes';
import { exportedColumnsOf, inPieces, isKnownValue, noticesOfAll, type Written } from './written';

/** CX2 gives every node and edge an `id` of its own, and allows no attribute of that name. */
function withoutIds(columns: Attribute[]): Attribute[] {
  const renamed = (column: Attribute): Attribute =>
    column.name === 'id' ? { ...column, name: 'original id' } : column;
  return withUniqueNames(columns.map(renamed));
}

/** NDEx expects a node's `alias` to be a list. Gingham holds a list as one text. */
function declarationsOf(columns: Attribute[], list?: string): object {
  const typeOf = ({ name, values }: Attribute): string =>
    name === list ? 'list_of_string' : values instanceof Float64Array ? 'double' : 'string';
  return Object.fromEntries(columns.map((column) => [column.name, { d: typeOf(column) }]));
}

function valuesOf(columns: Attribute[], row: number, list?: string): object {
  return Object.fromEntries(
    columns
      .filter(({ values }) => isKnownValue(values[row]))
      .map(({ name, values }) => [
        name,
        name === list ? String(values[row]).split('; ') : values[row],
      ]),
  );
}

export function writeCx2(network: Network): Written {
  const { names, types, outgoing, relationTypes, origin } = network;
  const exported = exportedColumnsOf(network);
  const [nodes, edges] = [withoutIds(exported.nodes), withoutIds(exported.edges)];
  const notices = noticesOfAll(network, 'CX2');
  if ([...exported.nodes, ...exported.edges].some(({ name }) => name === 'id'))
    notices.push('CX2 allows no attribute "id", so it was written as "original id".');
  const counts = {
    attributeDeclarations: 1,
    networkAttributes: 1,
    nodes: names.length,
    edges: relationCount(network),
  };
  const opening = [
    { CXVersion: '2.0', hasFragments: false },
    { metaData: Object.entries(counts).map(([name, elementCount]) => ({ name, elementCount })) },
    {
      attributeDeclarations: [
        {
          networkAttributes: { name: { d: 'string' } },
          nodes: declarationsOf(nodes, 'alias'),
          // CX2 has no direction of its own, and NDEx's networks say it in this attribute.
          edges: { ...declarationsOf(edges), directed: { d: 'boolean' } },
        },
      ],
    },
    { networkAttributes: [{ name: origin.name }] },
  ];
  const item = (at: number, value: object): string =>
    `${at > 0 ? ',' : ''}\n${JSON.stringify(value)}`;
  function* lines(): Generator<string> {
    yield `[${opening.map((aspect) => JSON.stringify(aspect)).join(',\n')},\n{"nodes":[`;
    for (const id of names.keys()) yield item(id, { id, v: valuesOf(nodes, id, 'alias') });
    yield ']},\n{"edges":[';
    for (const s of names.keys()) {
      for (let id = outgoing.offsets[s]; id < outgoing.offsets[s + 1]; id++) {
        const { directed } = types[relationTypes[id]];
        yield item(id, { id, s, t: outgoing.nodes[id], v: { ...valuesOf(edges, id), directed } });
      }
    }
    yield ']},\n{"status":[{"error":"","success":true}]}]\n';
  }
  return { text: inPieces(lines()), notices };
}
