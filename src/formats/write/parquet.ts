import { ByteWriter, ParquetWriter, schemaFromColumnData } from 'hyparquet-writer';
import { counted, quoted } from '../../core/wording';
import { holdsText, valueAt } from '../../graph/coded';
import { degrees, type Network, relationCount } from '../../graph/network';
import { KNOWN_TYPES } from '../../graph/vocabulary';
import { withUniqueNames } from '../attributes';
import { isKnownValue, noticesOfAll, type WrittenFile } from './written';

const GROUP_ROWS = 2 ** 17;

interface Column {
  name: string;
  type: 'STRING' | 'DOUBLE' | 'BOOLEAN';
  valueOf(relation: number, source: number): string | number | boolean;
}

function columnsOfRelations(network: Network): Column[] {
  const { names, types, relationTypes, weights, outgoing, relationAttributes = [] } = network;
  const typeOf = (relation: number): Network['types'][number] => types[relationTypes[relation]];
  const columns: Column[] = [
    { name: 'source', type: 'STRING', valueOf: (_, source) => names[source] },
    { name: 'type', type: 'STRING', valueOf: (at) => typeOf(at).name },
    { name: 'target', type: 'STRING', valueOf: (at) => names[outgoing.nodes[at]] },
  ];
  if (weights) columns.push({ name: 'weight', type: 'DOUBLE', valueOf: (at) => weights[at] });
  if (types.some(({ name, directed }) => !directed && KNOWN_TYPES.get(name) !== false))
    columns.push({ name: 'directed', type: 'BOOLEAN', valueOf: (at) => typeOf(at).directed });
  for (const attribute of withUniqueNames(relationAttributes, [
    'source',
    'type',
    'target',
    'weight',
    'directed',
  ])) {
    const type = holdsText(attribute) ? 'STRING' : 'DOUBLE';
    columns.push({ name: attribute.name, type, valueOf: (at) => valueAt(attribute, at) });
  }
  return columns;
}

function* rowGroups(network: Network): Generator<Uint8Array<ArrayBuffer>> {
  const columns = columnsOfRelations(network);
  const { offsets } = network.outgoing;
  const writer = new ByteWriter();
  const schema = schemaFromColumnData({
    columnData: columns.map(({ name, type }) => ({ name, type, data: [] })),
  });
  const file = new ParquetWriter({ writer, schema });
  const take = (): Uint8Array<ArrayBuffer> => {
    const piece = writer.getBytes().slice();
    writer.index = 0;
    return piece;
  };
  const count = relationCount(network);
  for (let from = 0, source = 0; from < count; from += GROUP_ROWS) {
    const sources = Uint32Array.from({ length: Math.min(GROUP_ROWS, count - from) }, (_, at) => {
      while (offsets[source + 1] <= from + at) source++;
      return source;
    });
    const columnData = columns.map(({ name, type, valueOf }) => ({
      name,
      // The library judges by a sample, in which names seldom repeat.
      encoding: type === 'STRING' ? ('RLE_DICTIONARY' as const) : undefined,
      data: Array.from(sources, (node, at) => {
        const value = valueOf(from + at, node);
        return typeof value === 'boolean' || isKnownValue(value) ? value : null;
      }),
    }));
    void file.write({ columnData, rowGroupSize: GROUP_ROWS });
    yield take();
  }
  void file.finish();
  yield take();
}

/** A row for each relation, with its attributes. */
export function writeParquet(network: Network): WrittenFile {
  const { names, types, nodeAttributes = [] } = network;
  const notices = noticesOfAll(network, 'Parquet');
  const degree = degrees(network);
  const lone = names.filter((_, node) => degree[node] === 0);
  if (lone.length > 0)
    notices.push(
      `A table of relations cannot hold nodes without any: left out ${lone.length}, such as ${quoted(lone[0])}.`,
    );
  if (nodeAttributes.length > 0) {
    notices.push(
      `Left out ${counted(nodeAttributes.length, 'attribute')} of the nodes, such as ${quoted(nodeAttributes[0].name)}. GraphML and CX2 keep them.`,
    );
  }
  const turned = types.find(({ name, directed }) => directed && KNOWN_TYPES.get(name) === false);
  if (turned)
    notices.push(`${quoted(turned.name)} usually has no direction. Read it back with --directed.`);
  return { pieces: rowGroups(network), notices };
}
