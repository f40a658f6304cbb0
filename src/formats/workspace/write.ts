import { type Coded, holdsText, storedCodes } from '../../graph/coded';
import { type Attribute, type Network, relationCount } from '../../graph/network';
import { sourcesOf } from '../../graph/subnetwork';
import { collected, compressed } from '../deflate';
import { SIGNATURE, VERSION, type Workspace } from './format';

const PIECE_VALUES = 2 ** 15;
const PIECE_CHARACTERS = 2 ** 20;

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
  };
}

function cutUp(text: string): string[] {
  return Array.from({ length: Math.floor(text.length / PIECE_CHARACTERS) + 1 }, (_, piece) =>
    text.slice(piece * PIECE_CHARACTERS, (piece + 1) * PIECE_CHARACTERS),
  );
}

function columnsOf(network: Network): Record<string, Column | null | undefined> {
  return {
    name: network.names,
    identifier: network.identifiers,
    source: sourcesOf(network),
    target: network.outgoing.nodes,
    type: network.relationTypes,
    weight: network.weights,
    files: network.files?.bits,
    complex: network.complexes?.map(({ name, members, parts }) => ({ name, members, parts })),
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

function* linesOf(workspace: Workspace): Generator<string> {
  yield `${JSON.stringify(manifestOf(workspace))}\n`;
  for (const [name, column] of Object.entries(columnsOf(workspace.network))) {
    if (column) for (const piece of piecesOf(column)) yield `["${name}",[${piece}]]\n`;
  }
}

export async function writeWorkspace(workspace: Workspace): Promise<Blob> {
  const body = await collected(compressed(linesOf(workspace), 'gzip'));
  const version = workspace.network.relationAttributes?.some(longCodesOf) ? VERSION : 1;
  return new Blob([`${SIGNATURE}${version}\n`, ...body], { type: 'application/octet-stream' });
}
