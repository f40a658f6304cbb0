import { counted, quoted } from '../../core/wording';
import { type Attribute, type Network, relationCount } from '../../graph/network';
import { withUniqueNames } from '../attributes';

export interface Written {
  /** The file's text, in pieces. */
  text: Iterable<string>;
  /** What the format cannot hold. */
  notices: string[];
}

/** A file in any format, text or binary. Its pieces are made as they are asked for. */
export interface WrittenFile {
  pieces: Iterable<string | Uint8Array<ArrayBuffer>>;
  notices: string[];
}

export const PIECE_LENGTH = 2 ** 16;

/** Joins short texts into pieces that are worth writing. */
export function* inPieces(texts: Iterable<string>): Generator<string> {
  let piece = '';
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

export function isKnownValue(value: string | number): boolean {
  return value !== '' && !Number.isNaN(value);
}

/** Everything that is known of the nodes and of the relations, under the names that Cytoscape uses. */
export function exportedColumnsOf(network: Network): { nodes: Attribute[]; edges: Attribute[] } {
  const { names, identifiers, types, relationTypes, weights } = network;
  const interactions = Array.from(
    { length: relationCount(network) },
    (_, at) => types[relationTypes[at]].name,
  );
  return {
    nodes: [
      { name: 'name', values: names },
      ...(identifiers ? [{ name: 'represents', values: identifiers }] : []),
      ...withUniqueNames(network.nodeAttributes ?? [], [
        'name',
        ...(identifiers ? ['represents'] : []),
      ]),
    ],
    edges: [
      { name: 'interaction', values: interactions },
      ...(weights ? [{ name: 'weight', values: weights }] : []),
      ...withUniqueNames(network.relationAttributes ?? [], ['interaction', 'weight', 'directed']),
    ],
  };
}

/** What no format that Gingham writes can hold. */
export function noticesOfAll({ complexes, files }: Network, format: string): string[] {
  const notices: string[] = [];
  if (complexes?.length)
    notices.push(
      `${format} cannot hold complexes: left out ${complexes.length}, such as ${quoted(complexes[0].name)}.`,
    );
  if (files)
    notices.push(
      `${format} cannot say which of the ${counted(files.names.length, 'file')} a relation came from.`,
    );
  return notices;
}
