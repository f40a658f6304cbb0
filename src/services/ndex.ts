import { OptionError, ReadError } from '../core/errors';
import { counted, quoted } from '../core/wording';
import { LIMITS } from '../formats/limits';
import { openFile } from '../formats/open';
import { Report } from '../formats/report';
import { isObject, type JsonObject, objectOf, walkJson } from '../formats/syntax/json';
import type { Connection } from './connection';
import { ServiceError } from './errors';
import { geneNamesIn, refuseLongList } from './genes';
import { luceneWords } from './lucene';
import { jsonIn, lineOf, lineOfMarkup, startOf, unexpectedReply } from './replies';
import type { Answer, PathwayHits, Question, Service } from './service';

const LISTED_HITS = 50;
const MOST_GENES = 500;

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

const STATUSES = {
  401: () =>
    new ServiceError(
      'refused',
      'This network is private. Sign in to NDEx, download it as CX2, and open that file.',
    ),
  404: (complaint: string) =>
    new ServiceError(
      'no match',
      `NDEx has no such network, or none in CX2. ${complaint}Check the UUID, or download the network from its page and open that file.`,
    ),
};

function sizeOf({ nodeCount, edgeCount }: JsonObject): string {
  return typeof nodeCount === 'number' && typeof edgeCount === 'number'
    ? `${counted(nodeCount, 'node')}, ${counted(edgeCount, 'edge')}`
    : '';
}

/** Asks for the size first, so that no download starts that could not be read. */
async function summaryOf(uuid: string, connection: Connection): Promise<JsonObject> {
  const reply = await connection.call(`/v3/networks/${uuid}/summary`, {
    stage: 'Asking NDEx about the network',
    statuses: STATUSES,
  });
  const summary = jsonIn(await reply.text());
  if (!isObject(summary) || summary.errorCode) throw await unexpectedReply('NDEx', reply);
  const { nodeCount, edgeCount, cx2FileSize } = summary;
  if (
    Number(nodeCount) > LIMITS.nodes ||
    Number(edgeCount) > LIMITS.relations ||
    Number(cx2FileSize) > LIMITS.bytes
  ) {
    throw new ServiceError(
      'refused',
      `This network (${sizeOf(summary)}) is past Gingham's limits of 2 million nodes, 50 million relations and 2 GiB. ` +
        'Query a part of it on its page at NDEx, download that, and open the file.',
    );
  }
  return summary;
}

/** A network's terms are among its attributes. Those come before its nodes, so the rest is not parsed. */
async function attributesOf(blob: Blob, { signal }: Connection): Promise<JsonObject> {
  let attributes: JsonObject = {};
  const enough = new AbortController();
  try {
    await walkJson(
      await openFile({ name: '', blob }, { signal: enough.signal }, new Report()),
      (item, list) => {
        if (list === 'networkAttributes') attributes = item;
        if (list === 'networkAttributes' || signal?.aborted) enough.abort();
        return true;
      },
    );
  } catch (error) {
    // The reader will say what is wrong with a damaged network.
    if (!enough.signal.aborted && !(error instanceof ReadError)) throw error;
  }
  signal?.throwIfAborted();
  return attributes;
}

async function answer({ text: uuid }: Question, connection: Connection): Promise<Answer> {
  if (!isUuid(uuid))
    throw new OptionError(
      `${quoted(uuid)} is no UUID of a network. To find one, run: gingham search --in ndex WORDS`,
    );
  const summary = await summaryOf(uuid, connection);
  const bytes = await connection.call(`/v3/networks/${uuid}`, {
    stage: 'Getting the network from NDEx',
    statuses: STATUSES,
  });
  if (!/^\s*\[[^]*"CXVersion"/.test(await startOf(bytes)))
    throw await unexpectedReply('NDEx', bytes);
  const { name, rights, rightsHolder, reference } = await attributesOf(bytes, connection);
  const [holder, doi] = [lineOfMarkup(rightsHolder), lineOf(summary.doi)];
  const citations = [lineOfMarkup(reference, 600), doi.startsWith('10.') && `doi:${doi}`].filter(
    Boolean,
  );
  return {
    bytes,
    reading: { format: 'cx2' },
    title: lineOf(name, 120) || lineOf(summary.name, 120) || uuid,
    query: `network ${uuid}`,
    licence: (lineOfMarkup(rights) || 'not stated') + (holder && `; rights holder: ${holder}`),
    citation: citations.join('; ') || `no reference is given, so name NDEx and the UUID`,
  };
}

async function search(
  text: string,
  connection: Connection,
  byGenes: boolean,
): Promise<PathwayHits> {
  const genes = geneNamesIn(text);
  if (byGenes) refuseLongList('NDEx', genes, MOST_GENES, 'ask STRING');
  const reply = await connection.call(
    `/v2/search/network${byGenes ? '/genes' : ''}?start=0&size=${LISTED_HITS}`,
    {
      stage: 'Searching NDEx',
      body: { searchString: byGenes ? genes.join(' ') : luceneWords(text) },
    },
  );
  const { numFound, networks } = objectOf(jsonIn(await reply.text()));
  if (!Array.isArray(networks)) throw await unexpectedReply('NDEx', reply);
  const hits = networks
    .map(objectOf)
    .filter(({ externalId }) => isUuid(lineOf(externalId)))
    .map((summary) => ({
      input: `ndex:${lineOf(summary.externalId)}`,
      name: lineOf(summary.name) || 'Unnamed network',
      provider: lineOf(summary.owner, 60),
      size: sizeOf(summary),
    }));
  return { total: Number(numFound) || hits.length, hits };
}

export const NDEX_SERVICE: Service = {
  name: 'ndex',
  title: 'NDEx',
  address: 'https://www.ndexbio.org',
  pauseMilliseconds: 250,
  answer,
  downloadPath: ({ text }) => `/v3/networks/${text}`,
  search,
};
