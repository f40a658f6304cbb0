import { LimitError, OptionError, ReadError } from '../core/errors';
import type { ColumnFilter } from '../graph/filter';
import type { Network } from '../graph/network';
import { mayBeParts } from './columnar/parts';
import { finish } from './finish';
import { formatOf, isPlainRows } from './formats';
import { FILTER_ADVICE, filterOfferIn, PAST_LIMIT, SIFTED_BYTES } from './limits';
import {
  fetched,
  type NamedBlob,
  type NetworkInput,
  openFile,
  openSource,
  type ReadRequest,
  withFileNameInErrors,
} from './open';
import type { Reading } from './reading';
import { Report } from './report';
import { credited, withRetrievalOptions } from './retrieved';
import type { Source } from './source';
import { doubtOperatorsAsNames } from './table/sense';
import { refuseUnreadFormat } from './unread-formats';

export type { NetworkInput, ReadRequest };

/**
 * Reads a network, or throws a `ReadError` that names the file and the cause. Several files are
 * merged, and a table of node attributes among them is joined to the rest.
 */
export async function readNetwork(
  input: NetworkInput | readonly NetworkInput[],
  request: ReadRequest = {},
): Promise<Network> {
  const inputs: NetworkInput[] = [input].flat();
  if (inputs.length === 0) throw new OptionError('Name at least one file.');
  let files: NamedBlob[] = [];
  for (const each of inputs)
    files.push(await (inputs.length === 1 ? fetchedAlone(each, request) : fetched(each, request)));
  if (await mayBeParts(files))
    files = await (await import('./columnar/open')).withPartsJoined(files);
  const kept = keptFilterOf(request);
  let network = await (files.length === 1
    ? readFile(files[0], request)
    : // A relation's rows may be spread over the files, so none can be left out early.
      readSeveral(files, {
        ...request,
        siftFor: undefined,
        keepWhere: undefined,
        keepTop: undefined,
      }).catch(withoutAdvice));
  if (kept && files.length > 1) network = await keptOf(network, kept);
  if (request.nodes !== undefined) {
    const { joinNodeTable } = await import('./nodes/join');
    return joinNodeTable(network, await fetched(request.nodes, request), request);
  }
  return network;
}

export function readFile(
  file: NamedBlob,
  request: ReadRequest,
  report = new Report(),
): Promise<Network> {
  const kept = keptFilterOf(request);
  const filter = earlyFilterOf(request);
  return withFileNameInErrors(file.name, request, async () => {
    const isSifted = filter !== null && (await canSift(file, request));
    const network = await (isSifted
      ? readFileSifted(file, request, filter, report)
      : readFileWhole(file, request, report));
    return kept ? keptOf(network, kept) : network;
  });
}

function keptFilterOf({ keepWhere = [], keepTop }: ReadRequest): ColumnFilter | null {
  return keepWhere.length > 0 || keepTop !== undefined ? { where: keepWhere, top: keepTop } : null;
}

/** The filter that can apply while reading, if there is one. */
function earlyFilterOf(request: ReadRequest): ColumnFilter | null {
  const filter = keptFilterOf(request) ?? request.siftFor;
  return filter?.where?.length || typeof filter?.top === 'number' ? filter : null;
}

/** One file may be past the limit if it is filtered. A download that is refused has not shown its format yet. */
async function fetchedAlone(input: NetworkInput, request: ReadRequest): Promise<NamedBlob> {
  try {
    return await fetched(
      input,
      request,
      request.name,
      earlyFilterOf(request) ? SIFTED_BYTES : undefined,
    );
  } catch (error) {
    if (!(error instanceof ReadError) || !error.message.endsWith(PAST_LIMIT.bytes)) throw error;
    throw withAdvice(error, 'top');
  }
}

/** Puts the way to filter in place of a limit's last sentence. */
function withAdvice({ message }: Error, filter: keyof typeof FILTER_ADVICE): ReadError {
  return new ReadError(
    `${message.slice(0, message.lastIndexOf('. ') + 1)} ${FILTER_ADVICE[filter]}`,
  );
}

function withoutAdvice(error: Error): never {
  const offer = filterOfferIn(error.message);
  if (!offer) throw error;
  throw new ReadError(
    `${offer.limit} A filter can lift that limit only for a file that is opened alone.`,
  );
}

async function keptOf(network: Network, filter: ColumnFilter): Promise<Network> {
  const kept = (await import('../graph/cut')).filterNetwork(network, filter);
  const { facts, notices } = kept.origin;
  const which = facts.findLast(({ label }) => label === 'Filter')!.value;
  notices.push({ text: `Loaded only what passed a filter while reading: ${which}.` });
  return kept;
}

/** Whether a filter can apply while a file is read, which its start tells. */
async function canSift(
  file: NamedBlob,
  request: ReadRequest,
  report = new Report(),
): Promise<boolean> {
  const quiet = { ...request, onProgress: undefined };
  return (await formatOf(await openFile(file, quiet, report, SIFTED_BYTES))).sifts === true;
}

async function readFileWhole(
  file: NamedBlob,
  request: ReadRequest,
  report: Report,
): Promise<Network> {
  try {
    return await readOpened(await openFile(file, request, report), request);
  } catch (error) {
    const limits: unknown[] = [PAST_LIMIT.bytes, PAST_LIMIT.relations];
    if (!(error instanceof ReadError) || !limits.includes(error.message)) throw error;
    // The import dialog shows the first rows, also of a file that was refused for its size.
    const preview = report.detected.rows ? undefined : report;
    if (!(await canSift(file, request, preview).catch(() => false))) throw error;
    const hasNoWeight = report.detected.roles?.weight === -1 || request.weight === 'none';
    throw withAdvice(error, hasNoWeight ? 'where' : 'top');
  }
}

async function readFileSifted(
  file: NamedBlob,
  request: ReadRequest,
  filter: ColumnFilter,
  report: Report,
): Promise<Network> {
  const { readSifted } = await import('./sieve/passes');
  const again: ReadRequest = {
    ...request,
    onRelations: undefined,
    onProgress: ({ stage, fraction }) =>
      request.onProgress?.({ stage: stage === 'Reading' ? 'Reading again' : stage, fraction }),
  };
  return readSifted(
    async (startSifting, pass) => {
      const own = pass === 0 ? request : again;
      const reading = await openFile(file, own, pass === 0 ? report : new Report(), SIFTED_BYTES);
      return readOpened({ ...reading, startSifting }, own);
    },
    { ...request, where: filter.where, whereNode: filter.whereNode, top: filter.top },
  );
}

export async function readSource(content: Source, request: ReadRequest): Promise<Network> {
  return readOpened(await openSource(content, request, new Report()), request);
}

export async function readOpened(reading: Reading, request: ReadRequest): Promise<Network> {
  const { retrieval } = reading;
  return credited(await read(reading, withRetrievalOptions(request, retrieval)), retrieval);
}

async function read(reading: Reading, request: ReadRequest): Promise<Network> {
  const format = await formatOf(reading);
  reading.draft.report.detected.format = format.name;
  const isGuessed = request.format === undefined && request.source === undefined;
  const isUnsure = isGuessed && (isPlainRows(format) || format.name === 'sif');
  if (isUnsure && !['gmt', 'aracne'].includes(format.name)) refuseUnreadFormat(reading);
  const finished = await (await format.reader())(reading);
  if (finished) return finished;
  if (isUnsure) doubtOperatorsAsNames(reading.draft);
  request.onProgress?.({ stage: 'Building the network', fraction: null });
  return finish(reading.draft, request, { name: reading.name, format: format.title });
}

async function readSeveral(files: NamedBlob[], request: ReadRequest): Promise<Network> {
  const [{ mergeNetworks }, { joinNodeTable }, { describesNodes }] = await Promise.all([
    import('../graph/merge'),
    import('./nodes/join'),
    import('./nodes/recognise'),
  ]);
  // Whether a file describes the nodes of the others shows only once those are read.
  const networks = new Map<NamedBlob, Network>();
  const doubtful: NamedBlob[] = [];
  for (const file of files) {
    if (await describesNodes(file)) doubtful.push(file);
    else networks.set(file, await readFile(file, request));
  }
  const tables: NamedBlob[] = [];
  for (const file of doubtful) {
    const names = [...networks.values()].flatMap((network) => network.names);
    if (names.length > 0 && (await describesNodes(file, names))) tables.push(file);
    else {
      try {
        networks.set(file, await readFile(file, request));
      } catch (error) {
        if (!(error instanceof ReadError) || (networks.size === 0 && file === doubtful.at(-1)))
          throw error;
        tables.push(file);
      }
    }
  }
  const inOrder = files.flatMap((file) => networks.get(file) ?? []);
  let network: Network;
  try {
    network = mergeNetworks(inOrder);
  } catch (error) {
    throw error instanceof LimitError ? new OptionError(error.message) : error;
  }
  for (const table of tables) network = await joinNodeTable(network, table, request);
  return network;
}
