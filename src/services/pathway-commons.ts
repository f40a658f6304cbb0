import { OptionError } from '../core/errors';
import { counted, quoted } from '../core/wording';
import { objectOf } from '../formats/syntax/json';
import { CALLER, type Connection } from './connection';
import { ServiceError } from './errors';
import { listedNames, refuseLongList, scopeOf } from './genes';
import { luceneWords } from './lucene';
import { jsonIn, lineOf, startOf, unexpectedReply, valuesInColumns } from './replies';
import type { Answer, PathwayHits, Question, Service } from './service';

// These are the calls of version 1. Unlike those of version 2, they also work as links.

const TITLE = 'Pathway Commons';
/** Its search for paths grows with the square of the list. */
const MOST_GENES = 200;
const TERMS = {
  licence: "each original database's own",
  citation: 'Rodchenkov et al., Nucleic Acids Res. 2020',
};
/** `message` makes an error give its reason. */
const IN_EVERY_CALL = { user: CALLER, message: 'true' };

/** A pathway has a web address or a prefix, as in `reactome:R-HSA-69541`. `HGNC:11998` is a gene. */
export function isPathwayUri(text: string): boolean {
  return /^(https?:\/\/\S+|(?!hgnc|uniprot|ncbigene|chebi)[a-z][\w.]*:[^\s,]+)$/i.test(text);
}

const lastPartOf = (uri: string): string => uri.split(/[/#]/).findLast(Boolean) ?? '';
const addsPartners = ({ names, partners }: Question): boolean => partners || names.length === 1;

function requestFor(question: Question): { path: string; form: URLSearchParams } {
  const { text, names } = question;
  if (isPathwayUri(text))
    return {
      path: '/get',
      form: new URLSearchParams({ uri: text, format: 'BIOPAX', subpw: 'true', ...IN_EVERY_CALL }),
    };
  const kind = addsPartners(question) ? 'neighborhood' : 'pathsbetween';
  const form = new URLSearchParams({ kind, format: 'SIF', ...IN_EVERY_CALL });
  for (const name of names) form.append('source', name);
  return { path: '/graph', form };
}

async function pathwayAnswer(uri: string, bytes: Blob): Promise<Answer> {
  const start = await startOf(bytes);
  if (start.trim() && !/<(\w+:)?RDF\b/.test(start)) throw await unexpectedReply(TITLE, bytes);
  // An empty model has only the elements of RDF and OWL.
  if (!/<(?!rdf:|owl:)\w/.test(start))
    throw new ServiceError(
      'no match',
      `${TITLE} has nothing at ${quoted(uri)}. Its URIs change between releases, so search for the pathway by name.`,
    );
  return {
    bytes,
    reading: { format: 'biopax' },
    title: lineOf(lastPartOf(uri), 120),
    query: `${lineOf(uri)}, with its sub-pathways`,
    ...TERMS,
  };
}

async function genesAnswer(question: Question, bytes: Blob): Promise<Answer> {
  const { names } = question;
  const withPartners = addsPartners(question);
  const start = (await startOf(bytes)).trim();
  if (!start) {
    throw new ServiceError(
      'no match',
      `${TITLE} has no relation ${withPartners ? 'for' : 'among'} ${listedNames(names, 5)}. ` +
        `Check that these are human gene symbols${withPartners ? '' : ', or add their partners'}.`,
    );
  }
  if (!/^[^\t\n]+\t[a-z-]+\t[^\t\n]/.test(start)) throw await unexpectedReply(TITLE, bytes);
  const present = await valuesInColumns(bytes, [0, 2]);
  const absent = names.filter((name) => !present.has(name.toUpperCase()));
  return {
    bytes,
    reading: { format: 'sif' },
    title: listedNames(names, 3),
    query: `${withPartners ? scopeOf(names, true) : `paths between ${listedNames(names, 5)}`}; Homo sapiens`,
    ...TERMS,
    unresolved:
      absent.length > 0
        ? `The answer of ${TITLE} lacks ${listedNames(absent)}. Such a name is unknown to it, has no relation here, or is shown by its gene symbol.`
        : undefined,
  };
}

async function answer(question: Question, connection: Connection): Promise<Answer> {
  const { text, names, species } = question;
  if (species.taxon !== 9606)
    throw new OptionError(`${TITLE} has only human data. For other species, ask STRING.`);
  refuseLongList(TITLE, names, MOST_GENES, 'download its whole network and cut that with --only');
  const { path, form } = requestFor(question);
  const bytes = await connection.call(path, {
    stage: `Getting the network from ${TITLE}`,
    body: form,
  });
  return isPathwayUri(text) ? pathwayAnswer(text, bytes) : genesAnswer(question, bytes);
}

async function search(text: string, connection: Connection): Promise<PathwayHits> {
  const query = new URLSearchParams({ q: luceneWords(text), type: 'pathway', ...IN_EVERY_CALL });
  const reply = await connection.call(`/search?${query}`, {
    stage: `Searching ${TITLE}`,
    accept: 'application/json',
  });
  const body = (await reply.text()).trim();
  if (!body) return { total: 0, hits: [] };
  const { numHits, searchHit } = objectOf(jsonIn(body));
  if (typeof numHits !== 'number') throw await unexpectedReply(TITLE, reply);
  const hits = [searchHit]
    .flat()
    .map(objectOf)
    .filter(({ uri }) => isPathwayUri(lineOf(uri, 2000)))
    .map(({ uri, name, dataSource, numProcesses }) => ({
      input: `pathwaycommons:${lineOf(uri, 2000)}`,
      name: lineOf(name) || 'Unnamed pathway',
      provider: [dataSource]
        .flat()
        .map((source) => lastPartOf(lineOf(source)).replace(/^.*:/, ''))
        .join(', '),
      size: typeof numProcesses === 'number' ? counted(numProcesses, 'process', 'processes') : '',
    }));
  return { total: numHits, hits };
}

export const PATHWAY_COMMONS_SERVICE: Service = {
  name: 'pathwaycommons',
  title: TITLE,
  address: 'https://www.pathwaycommons.org/pc2',
  pauseMilliseconds: 500,
  answer,
  downloadPath(question) {
    const { path, form } = requestFor(question);
    return `${path}?${form}`;
  },
  search,
};
