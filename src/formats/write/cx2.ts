import { type Attribute, type Network, relationCount } from '../../graph/network';
import { exportedColumnsOf, inPieces, isKnownValue, noticesOfAll, type Written } from './written';

function declarationsOf(columns: Attribute[]): object {
  return Object.fromEntries(
    columns.map(({ name, values }) => [
      name,
      { d: values instanceof Float64Array ? 'double' : 'string' },
    ]),
  );
}

function valuesOf(columns: Attribute[], row: number): object {
  return Object.fromEntries(
    columns
      .filter(({ values }) => isKnownValue(values[row]))
      .map(({ name, values }) => [name, values[row]]),
  );
}

export function writeCx2(network: Network): Written {
  const { names, types, outgoing, relationTypes, origin } = network;
  const { nodes, edges } = exportedColumnsOf(network);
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
          nodes: declarationsOf(nodes),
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
    for (const id of names.keys()) yield item(id, { id, v: valuesOf(nodes, id) });
    yield ']},\n{"edges":[';
    for (const s of names.keys()) {
      for (let id = outgoing.offsets[s]; id < outgoing.offsets[s + 1]; id++) {
        const { directed } = types[relationTypes[id]];
        yield item(id, { id, s, t: outgoing.nodes[id], v: { ...valuesOf(edges, id), directed } });
      }
    }
    yield ']},\n{"status":[{"error":"","success":true}]}]\n';
  }
  return { text: inPieces(lines()), notices: noticesOfAll(network, 'CX2') };
}
