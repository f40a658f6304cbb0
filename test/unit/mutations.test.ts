import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { ReadError } from '../../src/core/errors';
import type { Network } from '../../src/graph/network';
import { read, relationsOf, SEEDED, triplesOf } from './support/networks';

const PIECES = ['', ...'"\t,; \n\r#<>/&-.0é\0', '9999999', 'NaN', 'Total', 'source', '\n\n'];

function mutationsOf(text: string): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(8), fc.constantFrom(...PIECES));
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text),
    );
}

async function expectNetworkOrClearError(reading: Promise<Network>) {
  const network = await reading.catch((error) => {
    if (!(error instanceof ReadError)) throw error;
    expect(error.message).toMatch(/^\w+\.\w+: ./);
  });
  if (!network) return;
  const { names, types, nodeAttributes = [] } = network;
  expect(new Set(names).size).toBe(names.length);
  for (const [, type, target] of triplesOf(network))
    expect([typeof names[target], typeof types[type].name]).toEqual(['string', 'string']);
  for (const { values } of nodeAttributes) expect(values).toHaveLength(names.length);
}

it.each([
  [
    'an edge list',
    'Title\n\nTF,target,effect,weight,note\nA,"B, 1",+,0.5,x\nB,C,-,2,"y\nz"\nC,A,?,1,\n',
  ],
  ['an edge list without a header', '1 2 1\n2 3 0\n3 1 1\n4 1 1\n'],
  [
    'an edge list with ids and flags',
    'from;to_name;to_id;activates;inhibits;score\nA;N/A;g1;1;0;0,5\nB;C;g2;0;1;1.200\n',
  ],
  ['SIF', 'Z\nA pd B C\nB pp C\nC pd A\n'],
  [
    'extended SIF',
    'PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\nA\tpp\tB\n\nPARTICIPANT\tPARTICIPANT_TYPE\nB\tRna\n',
  ],
  [
    'a matrix with margins',
    ',A.1,B,C,Total,Note\nA-1,0,2,0,2,x\nB,0,0,3,3,y\nC,1,0,0,1,z\nTotal,1,2,3,6,\n',
  ],
  ['a matrix without row labels', 'A,B,C\n0,2,0\n0,0,3\n1,0,0\n'],
])('%s ends in a network or a clear error when mutated', async (_, text) => {
  expect(relationsOf(await read(text))).not.toEqual([]);
  const property = fc.asyncProperty(mutationsOf(text), (mutated) =>
    expectNetworkOrClearError(read(mutated)),
  );
  await fc.assert(property, SEEDED);
});

it('so does a table of node attributes', async () => {
  const table = ',cold,,heat\ngene,mean,sd,mean\nA,1,2,3\nB,4,5,6\n';
  const property = fc.asyncProperty(mutationsOf(table), (mutated) =>
    expectNetworkOrClearError(read('A,B\nB,C', { nodes: new File([mutated], 'genes.csv') })),
  );
  await fc.assert(property, SEEDED);
});

const PARTS = {
  '[Content_Types].xml': '<Types/>',
  'xl/workbook.xml': '<workbook><workbookPr date1904="0"/><sheet name="One" r:id="a"/></workbook>',
  'xl/_rels/workbook.xml.rels': '<R><R Id="a" Type="/worksheet" Target="a.xml"/></R>',
  'xl/sharedStrings.xml': '<sst><si><t>from</t></si><si><r><t>t</t></r><r><t>o</t></r></si></sst>',
  'xl/styles.xml':
    '<s><numFmt numFmtId="164" formatCode="d-mmm"/><cellXfs><xf numFmtId="164"/></cellXfs></s>',
  'xl/a.xml':
    '<w><dimension ref="B2:C3"/><row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c></row>' +
    '<row r="3"><c r="B3" t="inlineStr"><is><t>A</t></is></c><c r="C3" s="0"><v>36951</v></c></row></w>',
};

function workbookOf(parts: Record<string, string>): Uint8Array {
  const files = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(files), { mtime: '2020-01-01' });
}

it('so does a workbook with a mutated part', async () => {
  expect(relationsOf(await read(workbookOf(PARTS)))).toEqual(['A linked 2001-03-01']);
  const mutatedPart = fc.oneof(
    ...Object.entries(PARTS).map(([path, text]) =>
      mutationsOf(text).map((mutated) => ({ [path]: mutated })),
    ),
  );
  const property = fc.asyncProperty(mutatedPart, (part) =>
    expectNetworkOrClearError(read(workbookOf({ ...PARTS, ...part }))),
  );
  await fc.assert(property, SEEDED);
});

it.each([
  ['a workbook', workbookOf(PARTS)],
  ['a gzip file', gzipSync('A pd B\nB pd C\n')],
])('so does %s with damaged bytes', async (_, bytes) => {
  const damage = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(damage, (changes) => {
    const damaged = Uint8Array.from(bytes);
    for (const [at, byte] of changes) damaged[at] = byte;
    return expectNetworkOrClearError(read(damaged));
  });
  await fc.assert(property, { ...SEEDED, numRuns: 80 });
});
