// A service's answer travels as a file with one line before its bytes. So its credit goes wherever
// files go: into a worker, through the local server, and into the browser's copy for a reload.
import { ReadError } from '../core/errors';
import type { Credit, Network } from '../graph/network';
import type { ReadOptions } from './options';
import { bytesOf, startsWith } from './source';
import { isCredit, isListOf, isObjectOf, isText } from './workspace/checks';

const SIGNATURE = 'Gingham retrieval ';
const LONGEST_LINE = 2 ** 18;

/** What is known of an answer besides its bytes. */
export interface Retrieval {
  credit: Credit;
  notices: string[];
  /** How to read it, where the user does not say otherwise. */
  reading: ReadOptions;
}

const isRetrieval = isObjectOf({
  credit: isCredit,
  notices: isListOf(isText),
  reading: isObjectOf({}),
});

export function retrievedFile(name: string, retrieval: Retrieval, answer: Blob): File {
  return new File([`${SIGNATURE}${JSON.stringify(retrieval)}\n`, answer], name);
}

export async function isRetrieved(blob: Blob): Promise<boolean> {
  const start = await bytesOf(blob, 0, SIGNATURE.length + 1).catch(() => new Uint8Array());
  return startsWith(start, `${SIGNATURE}{`);
}

/** Takes the first line off a retrieved file. Any other file comes back as it is. */
export async function withoutRetrieval(blob: Blob): Promise<{ blob: Blob; retrieval?: Retrieval }> {
  if (!(await isRetrieved(blob))) return { blob };
  const head = await bytesOf(blob, 0, LONGEST_LINE);
  const end = head.indexOf(10);
  const retrieval: unknown = await new Response(head.subarray(SIGNATURE.length, end))
    .json()
    .catch(() => null);
  if (end < 0 || !isRetrieval(retrieval))
    throw new ReadError('its first line, which names its source, is damaged. Fetch it again.');
  return { blob: blob.slice(end + 1), retrieval: retrieval as Retrieval };
}

export function withRetrievalOptions<Options extends ReadOptions>(
  given: Options,
  retrieval?: Retrieval,
): Options {
  const unset = Object.entries(retrieval?.reading ?? {}).filter(
    ([key]) => given[key as keyof Options] === undefined,
  );
  return { ...given, ...Object.fromEntries(unset) };
}

export function credited(network: Network, retrieval?: Retrieval): Network {
  if (!retrieval) return network;
  network.origin.credits = [retrieval.credit];
  network.origin.notices.unshift(...retrieval.notices.map((text) => ({ text })));
  return network;
}
