import { buildNetwork } from '../../graph/build';
import type { Network } from '../../graph/network';
import { RelationList } from '../../graph/relation-list';
import { fetched, type NamedBlob, type NetworkInput, type ReadRequest } from '../open';
import { readNetwork } from '../read';
import { type ByRole, givenRoles, mapRoles } from './roles';

/** Tables that go with a network, each a file or its URL. */
export type AttachmentOptions = ByRole<Blob | URL | string>;

function emptyNetwork(name: string): Network {
  const origin = { name, format: 'tables only', synthetic: false, facts: [], notices: [] };
  return buildNetwork({ names: [], types: [], relations: new RelationList(), origin }).network;
}

/**
 * Reads a network and the tables that go with it. Those that the request does not name are found
 * among the files. With tables alone, the network is empty.
 */
export async function readWithAttachments(
  input: NetworkInput | readonly NetworkInput[],
  request: ReadRequest & AttachmentOptions = {},
): Promise<Network> {
  let inputs: NetworkInput[] = [input].flat();
  let tables = await mapRoles(request, (table) => fetched(table, request));
  if (inputs.length > 1 && request.format === undefined) {
    const { sortFiles } = await import('./sort');
    const files: NamedBlob[] = [];
    for (const each of inputs) files.push(await fetched(each, request));
    const roles = givenRoles(tables).map(([role]) => role);
    const sorted = await sortFiles(files, (file) => file, { hasNetwork: false, roles });
    const asFile = ({ blob, name }: NamedBlob): File =>
      blob instanceof File && blob.name === name ? blob : new File([blob], name);
    inputs = sorted.others.map(asFile);
    tables = { ...sorted.tables, ...tables };
    if (sorted.nodes) request = { ...request, nodes: request.nodes ?? asFile(sorted.nodes) };
  }
  const [first] = givenRoles(tables);
  if (!first) return readNetwork(inputs, request);
  const network =
    inputs.length === 0 ? emptyNetwork(first[1].name) : await readNetwork(inputs, request);
  const { attachFiles } = await import('./attach');
  return attachFiles(network, tables, request);
}
