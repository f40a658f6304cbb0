import { type AttachmentOptions, readWithAttachments } from '../formats/attachments/read';
import type { NetworkInput, ReadRequest } from '../formats/read';
import { filterNetwork, type NetworkFilter } from '../graph/cut';
import type { Network } from '../graph/network';
import { withAnswers } from '../services/inputs';
import type { ServiceOptions } from '../services/options';

/** Reads a network with its tables, or several files as one network, and keeps what passes the filter. */
export async function readFiltered(
  input: NetworkInput | readonly NetworkInput[],
  request: ReadRequest & AttachmentOptions & NetworkFilter & ServiceOptions = {},
): Promise<Network> {
  return filterNetwork(
    await readWithAttachments(await withAnswers(input, request), { ...request, siftFor: request }),
    request,
  );
}
