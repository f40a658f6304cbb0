import { afterAll, describe, expect, test, vi } from 'vitest';
import { withCredits } from '../../src/render/export/caption';
import { ReadError } from '../../src/core/errors';
import { writeWorkspace } from '../../src/formats/workspace/write';
import { sourcesOf } from '../../src/graph/subnetwork';
import { baseAddressOf } from '../../src/services/addresses';
import { geneNamesIn } from '../../src/services/genes';
import { retrieve } from '../../src/services/retrieve';
import { SERVICES } from '../../src/services/services';
import { speciesOf } from '../../src/services/species';
import { readFiltered } from '../../src/viewer/read-network';
import { searchPathways } from '../../src/viewer/search-pathways';
import { openWorkspace } from '../../src/viewer/workspace';
import { cx2Of, HUGE_UUID, PATHWAY_URI, PRIVATE_UUID, UUID } from './support/service-data';
import { mockServices } from './support/services';

// The tests mostly wait out the services' pauses, so they run side by side, each with its own mock.

const mocks = [];
afterAll(() => mocks.forEach((mock) => mock.stop()));

async function mocked(...faults) {
  const mock = await mockServices({ faults });
  mocks.push(mock);
  const { services } = mock;
  const read = (input, options) => readFiltered(input, { services, ...options });
  const failure = (input, options) =>
    read(input, options).then(
      () => new Error('It was read.'),
      (error) => error,
    );
  return { ...mock, read, failure };
}

function relationsOf(network) {
  const { names, types, relationTypes, outgoing } = network;
  const line = (source, at) =>
    `${names[source]} ${types[relationTypes[at]].name} ${names[outgoing.nodes[at]]}`;
  return Array.from(sourcesOf(network), line).sort();
}
const noticesOf = ({ origin }) => origin.notices.map(({ text }) => text);
const genes = (count) => Array.from({ length: count }, (_, at) => `G${at}`).join();

describe.concurrent('answers', () => {
  test('STRING resolves names first, is told who calls, and gets a second between calls', async () => {
    const { read, calls, host } = await mocked();
    const network = await read('string:p1, GB2 GC3;GB2,NOPE,GE5', { confidence: 0.7 });
    expect(relationsOf(network)).toEqual(['GA1 linked GB2', 'GB2 linked GC3']);
    expect([...network.weights]).toEqual([0.95, 0.75]);
    expect(network.types[0].directed).toBe(false);
    expect(noticesOf(network)).toEqual([
      'STRING does not know NOPE in Homo sapiens.',
      'STRING read p1 as GA1.',
      'Left out 1 protein with no relation at this confidence: GE5.',
    ]);
    expect(network.origin.credits).toEqual([
      {
        source: `STRING (${host})`,
        query: 'relations among GA1, GB2, GC3, GE5; Homo sapiens; confidence at least 0.7',
        date: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
        licence: 'CC BY 4.0',
        citation: expect.stringContaining('10.1093/nar/gkae1113'),
      },
    ]);
    expect(
      calls.map(({ method, parameters }) => [method, parameters.get('caller_identity')]),
    ).toEqual(Array(2).fill(['POST', 'gingham']));
    expect(calls[1].parameters.get('identifiers')).toBe('9606.GA1\r9606.GB2\r9606.GC3\r9606.GE5');
    expect(calls[0].headers['user-agent']).toMatch(/^gingham\/\d/);
    expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(1000);
  });

  test('a list of which STRING knows one name is credited as that protein with partners', async () => {
    const network = await (await mocked()).read('string:GD4,NOPE');
    expect(relationsOf(network)).toEqual(['GA1 linked GD4']);
    expect(network.origin.credits[0].query).toMatch(/^GD4, with partners/);
  });

  test.each([
    ['omnipath:collectri', {}, ['GA1 activation GA1', 'GA1 repression GD4', 'GE5 unknown GF6']],
    ['omnipath:ga1,GB2', {}, ['GA1 activation GB2', 'GB2 repression GA1']],
    ['omnipath:GC3,GD4', { partners: true }, ['GC3 activation GA1']],
    ['omnipath:CollecTRI,GD4', {}, ['GA1 repression GD4']],
    ['omnipath:GA1', { species: 'Mus musculus' }, ['Ga1 repression Gb2']],
    ['pathwaycommons:GA1', {}, ['GA1 controls-expression-of GB2', 'GA1 interacts-with GC3']],
    ['pathwaycommons:GA1,GB2', {}, ['GA1 controls-expression-of GB2']],
    [`pathwaycommons:${PATHWAY_URI}`, {}, ['A controls-state-change-of B', 'A neighbor-of B']],
    [`ndex:${UUID}`, {}, ['GA1 activation GB2', 'GB2 activation GC3']],
  ])('%s %j', async (input, options, relations) => {
    const network = await (await mocked()).read(input, options);
    expect(relationsOf(network)).toEqual(relations);
    expect(network.weights).toBeNull();
    expect(network.origin.credits).toHaveLength(1);
  });

  test.each(['omnipath', 'pathwaycommons'])(
    'names that %s leaves out get a notice',
    async (name) => {
      const network = await (await mocked()).read(`${name}:GA1,GB2,NOPE`);
      expect(noticesOf(network)[0]).toContain('lacks NOPE.');
    },
  );

  test('an NDEx network has its own terms as plain text, and none are made up', async () => {
    const { origin } = await (await mocked()).read(`ndex:${UUID}`);
    expect(origin.name).toBe('Synthetic cascade (NDEx)');
    expect(origin.credits[0]).toMatchObject({
      licence: 'CC0; rights holder: Synthetic holder',
      citation: 'Synthetic reference, 2001',
    });
    const bare = await (await mocked(null, { body: cx2Of({}) })).read(`ndex:${UUID}`);
    expect(bare.origin.credits[0].licence).toBe('not stated');
  });

  test("a caption in the user's words keeps the credit, once", () => {
    const credit = { source: 'S', query: 'q', date: '2020-01-01', licence: 'L', citation: 'Doe' };
    const caption = withCredits('Mine.', [credit]);
    expect(caption).toMatch(/^Mine\. .*2020-01-01.*Doe/);
    expect(withCredits(caption, [credit])).toBe(caption);
  });

  test('credits outlast a merge, a filter and a workspace', async () => {
    const own = new File(['GA1\tbinds\tX\nX\tbinds\tY\n'], 'own.sif');
    const inputs = ['string:GA1,GB2', own, 'omnipath:collectri'];
    const network = await (await mocked()).read(inputs, { only: ['GA1'], steps: 1 });
    expect(network.names.toSorted()).toEqual(['GA1', 'GB2', 'GD4', 'X']);
    const saved = await writeWorkspace({ network, state: {}, size: { width: 9, height: 9 } });
    const { credits } = (await openWorkspace(saved, 'w.gingham')).network.origin;
    expect(credits.map(({ source }) => source.split(' ')[0])).toEqual(['STRING', 'OmniPath']);
    expect(credits).toEqual(network.origin.credits);
  });

  test("an answer is read again with the user's options, and refused if its first line is damaged", async () => {
    const { services, calls } = await mocked();
    const { file } = await retrieve('omnipath:GC3', { services });
    const byIds = await readFiltered(file, { source: 'source', target: 'target' });
    expect(byIds.names).toEqual(['U-GC3', 'U-GA1']);
    expect(calls).toHaveLength(1);
    const damaged = (await file.text()).replace('"licence"', '"other"');
    await expect(readFiltered(new Blob([damaged]))).rejects.toThrow('names its source, is damaged');
  });

  test('a search gives names that open, and its punctuation is no operator', async () => {
    const { services, calls } = await mocked();
    expect(await searchPathways('cascade', { services })).toEqual({
      total: 1,
      hits: [
        {
          input: `pathwaycommons:${PATHWAY_URI}`,
          name: 'Synthetic cascade',
          provider: 'synthetic',
          size: '2 processes',
        },
      ],
    });
    expect(await searchPathways('NF-kB (a/b) -x', { services })).toEqual({ total: 0, hits: [] });
    expect(calls[1].parameters.get('q')).toBe('NF-kB \\(a\\/b\\) \\-x');
    expect(calls[1].parameters.get('user')).toBe('gingham');
    const { hits } = await searchPathways('GB2, NOPE', { services, in: 'ndex', genes: true });
    expect(hits).toMatchObject([{ input: `ndex:${UUID}`, size: '3 nodes, 2 edges' }]);
  });
});

describe.concurrent('faults', () => {
  const page = '<!DOCTYPE html><style>p{}</style><h1>Down</h1><p>for \x1b[2J maintenance</p>';
  const busy = { status: 503, headers: { 'Retry-After': '1' } };

  test.each([
    ['string:NOPE', {}, [], /does not know NOPE in Homo sapiens. Check the spelling/],
    ['string:GA1,GE5', {}, [], /no relation among GA1, GE5.*Lower the confidence, or add/],
    ['string:GA1,GB2', {}, [null, { body: '' }], /no relation among GA1, GB2/],
    ['string:GA1', { species: 1234 }, [], /"unknown organism".*taxon number 1234/],
    ['string:GA1', {}, [{ body: '[{"error": "too busy"}]' }], /error in place of data.*"too busy"/],
    [
      'string:GA1',
      {},
      [null, { body: 'Error\tErrorMessage\nbad\tlist' }],
      /in place of data.*bad list/,
    ],
    ['omnipath:NOPE', {}, [], /no relation for NOPE in its dataset omnipath.*another dataset/],
    [
      'omnipath:GA1',
      {},
      [{ body: 'Something is not entirely good:\n\n ==> x' }],
      /"Something is not entirely good: ==> x"/,
    ],
    ['omnipath:GA1', {}, [{ body: page }], /It said: "Down for \ufffd\[2J maintenance"/],
    ['omnipath:GA1', {}, [{ status: 404 }], /status 404. Check that its address is http:/],
    ['pathwaycommons:NOPE', {}, [], /no relation for NOPE. Check that these are human/],
    ['pathwaycommons:reactome:R-0', {}, [], /nothing at "reactome:R-0".*search for the pathway/],
    ['pathwaycommons:GA1', {}, [{ body: page }], /error in place of data/],
    [`pathwaycommons:${PATHWAY_URI}`, {}, [{ body: 'Error in exporter' }], /"Error in exporter"/],
    [`ndex:${PRIVATE_UUID}`, {}, [], /private. Sign in/],
    [`ndex:${UUID.replace(/1$/, 'f')}`, {}, [], /no such network.*"Not found."/],
    [`ndex:${UUID}`, {}, [null, { body: page }], /error in place of data/],
    [
      `ndex:${UUID}`,
      {},
      [null, { body: cx2Of({}, { success: false, error: 'cut' }) }],
      /reported a failure, "cut"/,
    ],
  ])('%s %j %j', async (input, options, faults, message) => {
    const error = await (await mocked(...faults)).failure(input, options);
    expect(error).toBeInstanceOf(ReadError);
    expect(error.message).toMatch(message);
  });

  test('what cannot work is refused before anything is sent', async () => {
    const { failure, calls } = await mocked();
    for (const [input, options, message] of [
      ['string:', {}, 'Say what to get'],
      ['string:GA1', { species: 'unicorn' }, 'NCBI taxon number'],
      ['string:GA1', { confidence: 700 }, 'from 0 to 1'],
      ['string:GA1', { timeout: NaN }, 'number of seconds'],
      [`string:${genes(2001)}`, {}, 'more than the 2,000'],
      [`omnipath:${genes(301)}`, {}, 'get the whole dataset'],
      [`pathwaycommons:${genes(201)}`, {}, 'more than the 200'],
      ['omnipath:GA1', { species: 'yeast' }, 'only human, mouse and rat'],
      ['pathwaycommons:GA1', { species: 'mouse' }, 'only human'],
      ['ndex:../admin', {}, 'no UUID'],
    ])
      expect(await failure(input, options)).toMatchObject({
        name: 'OptionError',
        message: expect.stringContaining(message),
      });
    expect(calls).toEqual([]);
  });

  test('a network past the limits is not downloaded', async () => {
    const { failure, calls } = await mocked();
    expect((await failure(`ndex:${HUGE_UUID}`)).message).toContain('60,000,000 edges');
    expect(calls.map(({ path }) => path)).toEqual([`/v3/networks/${HUGE_UUID}/summary`]);
  });

  test.each([[busy], ['cut']])('%j is tried once more, after a pause', async (fault) => {
    const { read, calls } = await mocked(fault);
    expect(relationsOf(await read('omnipath:collectri'))).toHaveLength(3);
    expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(1000);
  });

  test.each([
    [[busy, busy], 2, /not working at present \(status 503\). Try again later/],
    [['cut', 'cut'], 2, /connection to OmniPath at 127.0.0.1:\d+ failed/],
    [[{ status: 429, headers: { 'Retry-After': '600' } }], 1, /too many requests.*in 10 minutes/],
    [[{ status: 400 }], 1, /refused the request/],
  ])('%j ends after %i calls', async (faults, count, message) => {
    const { failure, calls } = await mocked(...faults);
    expect((await failure('omnipath:collectri')).message).toMatch(message);
    expect(calls).toHaveLength(count);
  });

  test('a silent service is given up', async () => {
    const { failure } = await mocked('silence');
    expect((await failure('omnipath:GA1', { timeout: 0.2 })).message).toContain(
      'sent nothing for 0.2 seconds',
    );
  });

  test('cancelling hangs up, and drops a call that waits its turn', async () => {
    const { failure, read, calls } = await mocked('silence');
    const [first, second] = [new AbortController(), new AbortController()];
    const running = failure('omnipath:GA1', { signal: first.signal });
    await vi.waitUntil(() => calls.length > 0, 30_000);
    const waiting = failure('omnipath:GB2', { signal: second.signal });
    const last = read('omnipath:GC3');
    setTimeout(() => second.abort(), 50);
    expect((await waiting).name).toBe('AbortError');
    expect(calls).toHaveLength(1);
    first.abort();
    expect((await running).name).toBe('AbortError');
    await Promise.all([calls[0].closed, last]);
    expect(calls.map(({ parameters }) => parameters.get('partners'))).toEqual(['GA1', 'GC3']);
  });
});

test('in tests, every service is off unless it is given an address', () => {
  for (const service of Object.values(SERVICES))
    expect(() => baseAddressOf(service, {})).toThrow('switched off');
});

test('an address is trimmed, and a wrong one is not replaced by the public one', () => {
  const at = (string) => baseAddressOf(SERVICES.string, { services: { string } });
  expect(at('http://127.0.0.1:8/mirror/')).toBe('http://127.0.0.1:8/mirror');
  for (const wrong of ['', 'mirror', 'javascript:1'])
    expect(() => at(wrong)).toThrow('GINGHAM_STRING_URL');
});

test('of a pasted table of results, only the genes are names', () => {
  expect(geneNamesIn('gene\tlogFC\tp\nGA1\t1.5\t1e-8\nGB2\t-2\tNA\n')).toEqual(['GA1', 'GB2']);
  expect(geneNamesIn('"1","GA1",0.5\n"2","GB2",0.25')).toEqual(['GA1', 'GB2']);
  expect(geneNamesIn('7157 0.5\n672 NA')).toEqual(['7157', '672']);
  expect(geneNamesIn('GA1 GB2\n7157, AC004.1')).toEqual(['GA1', 'GB2', '7157', 'AC004.1']);
});

test('a species has a common name, a Latin name and a number', () => {
  const names = ['Mouse', 'mus_musculus', 10090, 'C. elegans', 'E. coli', '9913'];
  expect(names.map((name) => speciesOf(name).taxon)).toEqual([
    10090, 10090, 10090, 6239, 511145, 9913,
  ]);
});
