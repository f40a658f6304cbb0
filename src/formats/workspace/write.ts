import { type Coded, type Codes, holdsText, storedCodes } from '../../graph/coded';
import { type Attribute, type KeptOrder, type Network, relationCount } from '../../graph/network';
import { sourcesOf } from '../../graph/subnetwork';
import { collected, compressed } from '../deflate';
import { type BlockEntry, writeBlock } from './blocks';
import { SIGNATURE, VERSION, type Workspace } from './format';

const PIECE_VALUES = 2 ** 15;
const PIECE_CHARACTERS = 2 ** 20;
/** The columns that have a value for each relation. */
const BY_RELATION = /^(target|type|weight|files|relation\.\d+)$/;

type Column = ArrayLike<number | string | object>;

/** A column of one piece is written plainly, which earlier releases can read. */
function longCodesOf(attribute: Attribute): Coded | undefined {
  const coded = storedCodes(attribute);
  return coded && coded.codes.length > PIECE_VALUES ? coded : undefined;
}

function described(attributes?: Attribute[]): object[] | undefined {
  return attributes?.map((attribute) => ({
    name: attribute.name,
    kind: holdsText(attribute) ? 'text' : 'number',
    levels: longCodesOf(attribute)?.levels.length,
  }));
}

function numbered(prefix: string, attributes: Attribute[] = []): Record<string, Column> {
  const columns = attributes.flatMap((attribute, index): [string, Column][] => {
    const name = `${prefix}.${index}`;
    const coded = longCodesOf(attribute);
    if (!coded) return [[name, attribute.values]];
    return [
      [name, coded.codes],
      [`${name}.levels`, coded.levels],
    ];
  });
  return Object.fromEntries(columns);
}

function orderEntryOf({ key, checksum, tree }: KeptOrder): object {
  return { key, checksum, tree: tree && { ...tree, modules: undefined } };
}

function manifestOf({ network, state, size }: Workspace): object {
  const { name, format, synthetic, facts, notices, pathwayFaults, headings, typeSpellings } =
    network.origin;
  return {
    state,
    size: { width: size.width, height: size.height },
    // A notice's offer is to read the original again, which a workspace does not hold.
    origin: {
      name,
      format,
      synthetic,
      facts,
      notices: notices.map(({ text }) => text),
      credits: network.origin.credits,
      pathwayFaults,
      headings,
      typeSpellings,
    },
    nodes: network.names.length,
    relations: relationCount(network),
    types: network.types.map(({ name, directed }) => ({ name, directed })),
    nodeAttributes: described(network.nodeAttributes),
    relationAttributes: described(network.relationAttributes),
    files: network.files?.names,
    attachments: network.attachments?.map(({ role, name }) => ({ role, name })),
    order: network.keptOrder && orderEntryOf(network.keptOrder),
  };
}

function cutUp(text: string): string[] {
  return Array.from({ length: Math.floor(text.length / PIECE_CHARACTERS) + 1 }, (_, piece) =>
    text.slice(piece * PIECE_CHARACTERS, (piece + 1) * PIECE_CHARACTERS),
  );
}

type Columns = Record<string, Column | null | undefined>;

function columnsOf(network: Network, isLarge: boolean): Columns {
  const { offsets } = network.outgoing;
  return {
    name: network.names,
    identifier: network.identifiers,
    ...(isLarge
      ? { outdegree: offsets.subarray(1).map((end, node) => end - offsets[node]) }
      : { source: sourcesOf(network) }),
    target: network.outgoing.nodes,
    type: isLarge && network.types.length === 1 ? null : network.relationTypes,
    weight: network.weights,
    files: network.files?.bits,
    complex: network.complexes?.map(({ name, members, parts }) => ({ name, members, parts })),
    'order.columns': network.keptOrder?.columns,
    'order.rows': network.keptOrder?.rows,
    'order.modules': network.keptOrder?.tree?.modules,
    ...numbered('node', network.nodeAttributes),
    ...numbered('relation', network.relationAttributes),
    ...Object.fromEntries(
      (network.attachments ?? []).map(({ role, text }) => [`attachment.${role}`, cutUp(text)]),
    ),
  };
}

/** JSON has no infinities, and writes NaN as null. */
function jsonOf(value: Column[number]): string {
  return JSON.stringify(value === Infinity || value === -Infinity ? String(value) : value);
}

function* piecesOf(column: Column): Generator<string> {
  let at = 0;
  do {
    if (
      column instanceof Uint32Array ||
      column instanceof Uint16Array ||
      column instanceof Uint8Array
    ) {
      yield column.subarray(at, (at += PIECE_VALUES)).join();
      continue;
    }
    const end = Math.min(column.length, at + PIECE_VALUES);
    let piece = '';
    while (at < end && piece.length < PIECE_CHARACTERS) piece += `,${jsonOf(column[at++])}`;
    yield piece.slice(1);
  } while (at < column.length);
}

function* linesOf(manifest: object, columns: Columns): Generator<string> {
  yield `${JSON.stringify(manifest)}\n`;
  for (const [name, column] of Object.entries(columns)) {
    if (column) for (const piece of piecesOf(column)) yield `["${name}",[${piece}]]\n`;
  }
}

export async function writeWorkspace(workspace: Workspace): Promise<Blob> {
  const isLarge = relationCount(workspace.network) > PIECE_VALUES;
  const columns = columnsOf(workspace.network, isLarge);
  const blocks: { entry: BlockEntry; content: Blob }[] = [];
  for (const [name, column] of isLarge ? Object.entries(columns) : []) {
    if (!BY_RELATION.test(name) || !ArrayBuffer.isView(column)) continue;
    blocks.push(await writeBlock(name, column as Codes | Float64Array));
    delete columns[name];
  }
  const manifest = {
    ...manifestOf(workspace),
    blocks: isLarge ? blocks.map(({ entry }) => entry) : undefined,
  };
  const text = new Blob(await collected(compressed(linesOf(manifest, columns), 'gzip')));
  const head = isLarge ? `${SIGNATURE}${VERSION}\n${text.size}\n` : `${SIGNATURE}1\n`;
  return new Blob([head, text, ...blocks.map(({ content }) => content)], {
    type: 'application/octet-stream',
  });
}
