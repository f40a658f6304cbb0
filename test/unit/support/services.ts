// The four services on a loopback port, answering as their documentation and source say.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { owl } from './biopax';
import { SYNTHETIC_DATA } from './service-data';

const json = (value, status = 200) => ({ status, body: JSON.stringify(value) });
const table = (columns, rows) =>
  [columns, ...rows.map((row) => columns.map((column) => row[column]))]
    .map((cells) => cells.join('\t'))
    .join('\n');

function string({ path, parameters }, { string: rows, aliases = {} }) {
  const asked = parameters.get('identifiers').split('\r');
  if (parameters.get('species') !== '9606') return json([{ Error: 'unknown organism' }], 400);
  const ids = new Map(
    rows.flatMap((row) =>
      ['A', 'B'].map((end) => [row[`preferredName_${end}`], row[`stringId_${end}`]]),
    ),
  );
  if (path === '/api/json/get_string_ids') {
    const found = asked.flatMap((name, queryIndex) => {
      const preferredName = aliases[name.toUpperCase()] ?? name.toUpperCase();
      return ids.has(preferredName)
        ? { queryIndex, stringId: ids.get(preferredName), preferredName }
        : [];
    });
    return json(found, found.length > 0 ? 200 : 404);
  }
  if (path !== '/api/tsv/network') return { status: 404 };
  const wanted = asked.map((name) => ids.get(name) ?? name);
  const leastEnds = asked.length === 1 || Number(parameters.get('add_nodes')) > 0 ? 1 : 2;
  const kept = rows.filter(
    ({ stringId_A, stringId_B, score }) =>
      score * 1000 >= Number(parameters.get('required_score')) &&
      [stringId_A, stringId_B].filter((id) => wanted.includes(id)).length >= leastEnds,
  );
  return { body: `${table(Object.keys(rows[0]), kept)}\n` };
}

const OMNIPATH_PARAMETERS =
  /^(datasets|organisms|partners|sources|targets|source_target|genesymbols|fields|license|loops)$/;

function omnipath({ path, parameters }, { omnipath: rows }) {
  if (path !== '/interactions') return { status: 404 };
  const wrong = [...parameters.keys()].find((key) => !OMNIPATH_PARAMETERS.test(key));
  if (wrong) return { body: `Something is not entirely good:\n\n ==> Unknown argument: ${wrong}` };
  const list = (key) => parameters.get(key)?.split(',');
  const isIn = (key, row, end) =>
    [row[end], row[`${end}_genesymbol`]].some((name) => list(key).includes(name));
  const kept = rows.filter((row) => {
    if (!(list('datasets') ?? ['omnipath']).some((dataset) => row[dataset] === 'True'))
      return false;
    if (
      row.ncbi_tax_id_source !== (parameters.get('organisms') ?? '9606') ||
      row.is_directed !== '1'
    )
      return false;
    if (row.source === row.target && parameters.get('loops') !== 'yes') return false;
    if (list('partners')) return isIn('partners', row, 'source') || isIn('partners', row, 'target');
    if (!list('sources')) return true;
    const ends = [isIn('sources', row, 'source'), isIn('targets', row, 'target')];
    return parameters.get('source_target') === 'AND' ? ends.every(Boolean) : ends.some(Boolean);
  });
  const columns = Object.keys(rows[0])
    .slice(0, 10)
    .filter((column) => parameters.has('genesymbols') || !column.endsWith('symbol'));
  const body = table([...columns, ...(list('fields') ?? [])], kept);
  return { body: body.replace(/\t1(?=\t)/g, '\tTrue').replace(/\t0(?=\t)/g, '\tFalse') };
}

function ndex({ method, path, body, headers }, { ndex: networks }) {
  const summaryOf = (externalId) => ({
    ...networks[externalId],
    cx2: undefined,
    externalId,
    owner: 'synthetic',
  });
  if (path.startsWith('/v2/search/network')) {
    if (method !== 'POST' || headers['content-type'] !== 'application/json') return { status: 415 };
    const words = JSON.parse(body).searchString.toLowerCase().split(' ');
    const found = Object.keys(networks).filter((uuid) => {
      const { isPrivate, name, cx2 } = networks[uuid];
      return (
        !isPrivate &&
        words.some((word) => (path.endsWith('/genes') ? cx2 : name).toLowerCase().includes(word))
      );
    });
    return json({ numFound: found.length, start: 0, networks: found.map(summaryOf) });
  }
  const [, uuid, summary] = /^\/v3\/networks\/([^/]+)(\/summary)?$/.exec(path) ?? [];
  if (!networks[uuid])
    return json({ errorCode: 'NDEx_Object_Not_Found_Exception', message: 'Not found.' }, 404);
  if (networks[uuid].isPrivate)
    return json({ errorCode: 'NDEx_Unauthorized_Operation_Exception' }, 401);
  return summary ? json(summaryOf(uuid)) : { body: networks[uuid].cx2 };
}

function pathwaycommons({ path, parameters, headers }, { sif, pathways }) {
  if (path === '/get') return { body: pathways[parameters.get('uri')]?.owl ?? owl([]) };
  if (path === '/graph' && parameters.get('format') === 'SIF') {
    const leastEnds = { neighborhood: 1, pathsbetween: 2 }[parameters.get('kind')];
    const isAsked = (name) => parameters.getAll('source').includes(name);
    return {
      body: sif.filter((line) => line.split('\t').filter(isAsked).length >= leastEnds).join('\n'),
    };
  }
  if (path !== '/search') return { status: 400 };
  if (headers.accept !== 'application/json') return { body: '<searchResponse/>' };
  const searchHit = Object.entries(pathways)
    .filter(([, { name }]) => name.toLowerCase().includes(parameters.get('q').toLowerCase()))
    .map(([uri, { name }]) => ({ uri, name, dataSource: ['pc14:synthetic'], numProcesses: 2 }));
  return searchHit.length > 0 ? json({ numHits: searchHit.length, searchHit }) : { body: '' };
}

const ANSWERS = { string, omnipath, ndex, pathwaycommons };

/**
 * Each of `faults` stands in for one reply, in turn: `{status, headers, body}`, `silence`, `cut`
 * for half a body, or null for the usual reply. The services in `withoutCors` refuse pages.
 */
export async function mockServices({
  data = SYNTHETIC_DATA,
  faults = [],
  withoutCors = ['omnipath'],
} = {}) {
  const calls = [];
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const url = new URL(request.url, 'http://127.0.0.1');
    const [, service, path] = /^\/(\w*)(.*)/.exec(url.pathname);
    if (!withoutCors.includes(service)) {
      response.setHeader('Access-Control-Allow-Origin', '*');
      response.setHeader('Access-Control-Allow-Headers', 'Content-Type');
    }
    if (method === 'OPTIONS' || !ANSWERS[service]) return void response.writeHead(204).end();
    const at = performance.now();
    const body = await text(request);
    const isForm = headers['content-type']?.includes('urlencoded');
    const parameters = isForm ? new URLSearchParams(body) : url.searchParams;
    const closed = new Promise((resolve) => response.on('close', resolve));
    const call = { service, method, path, parameters, body, headers, at, closed };
    calls.push(call);
    const fault = faults.shift();
    if (fault === 'silence') return;
    const reply = fault && fault !== 'cut' ? fault : ANSWERS[service](call, data);
    response.writeHead(reply.status ?? 200, reply.headers);
    if (fault === 'cut')
      response.write(reply.body.slice(0, reply.body.length / 2), () => response.destroy());
    else response.end(reply.body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = `127.0.0.1:${server.address().port}`;
  const names = Object.keys(ANSWERS);
  return {
    calls,
    faults,
    host,
    /** For the library. */
    services: Object.fromEntries(names.map((name) => [name, `http://${host}/${name}`])),
    /** For the command. */
    env: Object.fromEntries(
      names.map((name) => [`GINGHAM_${name.toUpperCase()}_URL`, `http://${host}/${name}`]),
    ),
    stop: () => void server.close().closeAllConnections(),
  };
}
