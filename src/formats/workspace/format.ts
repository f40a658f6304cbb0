// A workspace is one line of text that names the format and its version, then gzipped JSON Lines (a
// manifest, and columns in pieces), and in a large one binary blocks. docs/sharing.md has the details.
// Files of every released version must open for ever, so nothing here follows `Network` in memory.
import type { Network } from '../../graph/network';
import { nameOfInput } from '../input-name';

export const SIGNATURE = 'Gingham workspace ';
/** Version 2 added coded columns, and version 3 blocks. A small workspace is still written as version 1. */
export const VERSION = 3;

export interface Workspace {
  network: Network;
  /** The viewer's state. The viewer knows what it may hold, and checks it. */
  state: object;
  /** The picture's size in CSS pixels, on which the camera's meaning depends. */
  size: { width: number; height: number };
}

export function isNamedWorkspace(input: string | object): boolean {
  return /\.gingham$/i.test(nameOfInput(input));
}

/** A file that cannot be read is none: the reader that gets it next will say why. */
export async function startsAsWorkspace(blob: Blob): Promise<boolean> {
  const start = blob.slice(0, SIGNATURE.length + 12).text();
  return new RegExp(`^${SIGNATURE}\\d+\\r?\\n`).test(await start.catch(() => ''));
}
