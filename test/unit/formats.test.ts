import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { ReadError } from '../../src/core/errors';
import { Draft } from '../../src/formats/draft';
import { LIMITS } from '../../src/formats/limits';
import { readSource } from '../../src/formats/read';
import { Report } from '../../src/formats/report';
import { withinSizeLimit } from '../../src/formats/source';
import { WRITERS } from '../../src/formats/write';
import { anyNetwork, attributesOf, noticesOf, read, relationsOf, SEEDED } from './support/networks';

const FEW = { ...SEEDED, numRuns: 40 };
const RELATION = ['A linked Bé 2'];
const SAMPLES = Object.entries({
  GraphML:
    '<graphml><key id="w" for="edge" attr.name="weight" attr.type="double"/><graph edgedefault="directed"><node id="A"/><node id="Bé"/><edge source="A" target="Bé"><data key="w">2</data></edge></graph></graphml>',
  GEXF: '<gexf><graph><nodes><node id="0" label="A"/><node id="1" label="Bé"/></nodes><edges><edge source="0" target="1" weight="2"/></edges></graph></gexf>',
  XGMML:
    '<graph directed="1"><node id="0" label="A"/><node id="1" label="Bé"/><edge source="0" target="1"><att name="weight" type="real" value="2"/></edge></graph>',
  GML: 'graph [\r\n node [ id 0 label "A" ]\n node [ id 1 label "B&#233;" ]\n edge [ source 0 target 1 value 2 ] ]',
  DOT: '/* c */ digraph g {\r\n rankdir=LR; edge [weight=2]\n A:p -> { "B" + "é" } // d\n}',
  'Cytoscape.js JSON':
    '{"elements":[{"data":{"id":"A"}},{"data":{"id":"b","name":"Bé"}},{"data":{"source":"A","target":"b","weight":2}}]}',
  'node-link JSON':
    '{"links":[{"source":0,"target":1,"value":2}],"nodes":[{"name":"A"},{"name":"Bé"}]}',
  CX: '[{"nodes":[{"@id":0,"n":"A"},{"@id":1,"n":"Bé"}]},{"edges":[{"@id":2,"s":0,"t":1}]},{"edgeAttributes":[{"po":2,"n":"weight","v":"2","d":"double"}]}]',
  CX2: '[{"CXVersion":"2.0"},{"attributeDeclarations":[{"nodes":{"name":{"a":"n"}},"edges":{"weight":{"v":2}}}]},{"nodes":[{"id":0,"v":{"n":"A"}},{"id":1,"v":{"n":"Bé"}}]},{"edges":[{"s":0,"t":1}]}]',
  'PSI-MITAB':
    'db:1\tdb:2\t-\t-\tdb:A(gene name)\tdb:Bé(gene name)\tpsi-mi:"MI:0018"(y2h)\t-\t-\t-\t-\t-\t-\t-\tscore:2\n',
  'NetworkX edge list': "# c\nA Bé {'weight': 2}\n",
  'Cytoscape edge table': 'SUID,name,shared name,weight\n71,A () Bé,A () Bé,2\n',
  STRING: 'protein1 protein2 combined_score\nA Bé 2\n',
  'adjacency matrix': 'target\\regulator,A,Bé\nA,0,0\nBé,2,0\n',
  'BioGRID tab':
    '#ID\tOfficial Symbol Interactor A\tOfficial Symbol Interactor B\tExperimental System\n1\tA\tBé\tFRET\n',
  'Matrix Market': '%%MatrixMarket matrix array real symmetric\n% c\n2 2\n0\n2\n0\n',
});
const EXPECTED = { 'BioGRID tab': ['A FRET Bé'], 'Matrix Market': ['1 linked 2 2'] };

describe.each(SAMPLES)('%s', (format, text) => {
  const bytes = strToU8(text);

  it('is recognised and read', async () => {
    const network = await read(text);
    expect([network.origin.format, relationsOf(network)]).toEqual([
      format,
      EXPECTED[format] ?? RELATION,
    ]);
  });

  it('reads the same in chunks of any size', async () => {
    const whole = await read(text);
    for (const size of [1, 2, 3, 7, 50]) {
      async function* chunks() {
        for (let at = 0; at < bytes.length; at += size) yield bytes.slice(at, at + size);
      }
      expect(await readSource({ name: 'net.txt', chunks }, {})).toEqual(whole);
    }
  });

  it('ends in a network or a clear error when mutated', async () => {
    const edit = fc.tuple(
      fc.nat(bytes.length),
      fc.nat(4),
      fc.constantFrom('', ...'"<>[]{}:,\t\n\\-0é&'),
    );
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (edits) => {
        const mutated = edits.reduce(
          (now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut),
          text,
        );
        await read(mutated).catch((error) => expect(error).toBeInstanceOf(ReadError));
      },
    );
    await fc.assert(property, FEW);
  });

  if (/[>\]}]$/.test(text)) {
    it('is refused when cut off', () => expect(read(text.slice(0, -1))).rejects.toThrow(/cut off/));
  }
});

describe.each(['graphml', 'cx2'] as const)('written as %s', (format) => {
  it('a network reads back with its directions, weights, lone nodes and attributes', async () => {
    const property = fc.asyncProperty(anyNetwork, fc.boolean(), async (plain, isAllDirected) => {
      const numbers = Float64Array.from(plain.relationTypes, (_, at) => at / 3);
      const network = {
        ...plain,
        names: plain.names.map((name) => `<"${name}'&\té>`),
        types: plain.types.map((type) => ({ ...type, directed: type.directed || isAllDirected })),
        weights: numbers.length > 0 ? numbers : null,
        nodeAttributes: [{ name: 'code', values: plain.names.map((_, at) => `00${at}`) }],
        relationAttributes: [{ name: 'p', values: numbers }],
      };
      const back = await read([...WRITERS[format](network).text].join(''));
      const essence = (each) => [each.names, each.types, relationsOf(each), attributesOf(each)];
      expect(essence(back)).toEqual(essence(network));
    });
    await fc.assert(property, FEW);
  });
});

it('a workbook opens on its network, or on the chosen sheet', async () => {
  const sheet = (...rows: string[][]) =>
    strToU8(
      `<worksheet>${rows.map((row) => `<row>${row.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join('')}</row>`).join('')}</worksheet>`,
    );
  const workbook = zipSync({
    '[Content_Types].xml': strToU8('<Types/>'),
    'xl/workbook.xml': strToU8(
      '<workbook><sheet name="One" r:id="a"/><sheet name="Two" r:id="b"/></workbook>',
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      '<R><R Id="a" Type="/worksheet" Target="a.xml"/><R Id="b" Type="/worksheet" Target="b.xml"/></R>',
    ),
    'xl/a.xml': sheet(['X', 'Y']),
    'xl/b.xml': sheet(['from', 'to'], ['A', 'B']),
  });
  expect(relationsOf(await read(workbook))).toEqual(['A linked B']);
  expect(relationsOf(await read(workbook, { sheet: 'One' }))).toEqual(['X linked Y']);
});

it('1,234 is settled by its column, or by the user after a notice', async () => {
  const weightsOf = async (text, options = {}) => [...(await read(text, options)).weights!];
  expect(await weightsOf('A;B;1,234\nB;C;0,5')).toEqual([1.234, 0.5]);
  expect(await weightsOf('A;B;1,234\nB;C;0.5')).toEqual([1234, 0.5]);
  expect(await weightsOf('A;B;1,234\nB;C;7', { decimal: 'point' })).toEqual([1234, 7]);
  expect(noticesOf(await read('A;B;1,234\nB;C;7'))).toMatch(/"1,234".*may mark thousands/);
});

it('a title of two words does not silently become a relation', async () => {
  expect((await read('My network\n\nA B\nB C\nC D')).names).toEqual(['A', 'B', 'C', 'D']);
  expect(noticesOf(await read('My network\nA B\nB C\nC D'))).toMatch(/"My network".*title/);
});

describe('a limit is named for', () => {
  it.each([
    ['<graphml>', '<a>'],
    ['{"nodes":', '['],
    ['graph [', ' a ['],
    ['graph {', '{'],
  ])('nesting after %s', (start, level) =>
    expect(read(start + level.repeat(1e4))).rejects.toThrow(/256 levels/),
  );

  it.each(['<graphml>', '{"nodes":"', 'graph [ a "'])(
    'an endless text after %s',
    async (start) => {
      async function* chunks() {
        yield strToU8(start);
        for (;;) yield new Uint8Array(2 ** 20).fill(0x78);
      }
      await expect(readSource({ name: 'endless', chunks }, {})).rejects.toThrow(/16 MiB/);
    },
    30_000,
  );

  it('nodes and relations', () => {
    const draft = new Draft(new Report());
    draft.names.values.length = LIMITS.nodes;
    expect(() => draft.names.idOf('one more')).toThrow(/2 million nodes/);
    draft.relations.length = LIMITS.relations;
    expect(() => draft.relate(0, 0, 0)).toThrow(/50 million relations/);
  });

  it('an endless stream', async () => {
    const chunk = new Uint8Array(2 ** 24);
    async function* endless() {
      for (;;) yield chunk;
    }
    const limited = withinSizeLimit(endless());
    for (let taken = 0; taken < LIMITS.bytes; taken += chunk.length) await limited.next();
    await expect(limited.next()).rejects.toThrow(/2 GiB/);
  });
});

it("Cytoscape's table of edges has its ends in their names, which may have brackets", async () => {
  const network = await read(
    [
      '"Betweenness","interaction","name","selected","shared name"',
      '"49.5","pd","A (pd) B","false","A (pd) B"',
      '"2","pd","Ca (2+) ion (pd) B","true",""',
      '"1","","A (x) B (y) C","false",""',
    ].join('\n'),
  );
  expect(relationsOf(network)).toEqual(['A pd B', 'Ca (2+) ion pd B']);
  expect(network.relationAttributes).toEqual([
    { name: 'Betweenness', values: Float64Array.of(49.5, 2) },
  ]);
  expect(network.origin.notices.map(({ text }) => text).join()).toMatch(/Skipped 1 row.*line 4/);
  const withEnds = await read('name,interaction,from,to\n1 (pd) 2,pd,A,B\n');
  expect(relationsOf(withEnds)).toEqual(['A pd B']);
});

it.each([
  ['pandas', ',#ID(s) interactor A,ID(s) interactor B,Negative,Confidence value(s)'],
  ['R', 'X.ID.s..interactor.A,ID.s..interactor.B,Negative,Confidence.value.s.'],
])('PSI-MITAB is read by its headings once %s has saved some of its columns', async (_, header) => {
  const network = await read(`${header}\n1,db:1,db:2,false,score:2\n2,db:1,db:3,true,score:1\n`);
  expect([network.origin.format, relationsOf(network)]).toEqual([
    'PSI-MITAB',
    ['db:1 linked db:2 2'],
  ]);
});
