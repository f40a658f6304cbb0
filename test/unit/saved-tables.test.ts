import { describe, expect, it } from 'vitest';
import { readSource } from '../../src/formats/read';
import { attributesOf, noticesOf, read, relationsOf } from './support/networks';

describe('an adjacency matrix', () => {
  const RELATIONS = ['A-1 linked B 2', 'B linked C 3', 'C linked A-1 0.5'];
  it.each([
    ['a row of totals', ',A-1,B,C\nA-1,0,2,0\nB,0,0,3\nC,.5,0,0\nTotal,.5,2,3', /row "Total"/],
    [
      "pandas' margins",
      ',A-1,B,C,All\nA-1,0,2,0,2\nB,0,0,3,3\nC,.5,0,0,.5\nAll,.5,2,3,5.5',
      /column "All" and the row "All"/,
    ],
    ['a column of remarks', ',A-1,B,C,Note\nA-1,0,2,0,new\nB,0,0,3,\nC,.5,0,0,', /"Note"/],
    ['its labels last', 'A-1,B,C,gene\n0,2,0,A-1\n0,0,3,B\n.5,0,0,C', /rows to its columns/],
    ['an index', ',gene,A-1,B,C\n0,A-1,0,2,0\n1,B,0,0,3\n2,C,.5,0,0', /rows to its columns/],
    ['no labels for its rows', 'A-1,B,C\n0,2,0\n0,0,3\n.5,0,0', /order of the columns/],
    ["R's headings", ',A.1,B,C\nA-1,0,2,0\nB,0,0,3\nC,.5,0,0', /"A.1" for "A-1"/],
    ['groups above its labels', ',TFs,,Other\n,A-1,B,C\nA-1,0,2,0\nB,0,0,3\nC,.5,0,0', /above/],
  ])('reads the same with %s', async (_, text, notice) => {
    const network = await read(text);
    expect([network.names, relationsOf(network)]).toEqual([['A-1', 'B', 'C'], RELATIONS]);
    expect(noticesOf(network)).toMatch(notice);
  });

  it('keeps its remarks as attributes', async () => {
    const { nodes } = attributesOf(await read(',A,B,Note\nA,0,1,new\nB,1,0,'));
    expect(nodes).toEqual({ A: { Note: 'new' }, B: {} });
  });

  it('may be filled with ticks', async () => {
    expect(relationsOf(await read(',A,B,C\nA,,x,\nB,,,x\nC,no,,'))).toEqual([
      'A linked B',
      'B linked C',
    ]);
  });

  it('keeps a gene called "sum" that sums nothing', async () => {
    const { names } = await read(',A,B,sum\nA,0,1,0\nB,1,0,0\nsum,0,1,0');
    expect(names).toEqual(['A', 'B', 'sum']);
  });

  it('is not seen in three rows of numbered nodes', async () => {
    expect((await read('i,j,w\n1,2,0.5\n2,3,0.1\n3,1,4')).names).toEqual(['1', '2', '3']);
  });
});

describe('a table of node attributes', () => {
  const columnsOf = async (table: string) => {
    const network = await read('from,to\nA,B\nC,D', { nodes: new File([table], 'genes.csv') });
    const columns = network.nodeAttributes!.map(({ name, values }) => [name, [...values]]);
    return { ...Object.fromEntries(columns), notices: noticesOf(network) };
  };

  it.each(['ca. 1', '#DIV/0!', 'Inf'])('stays numbers beside one %s', async (cell) => {
    expect(await columnsOf(`gene,level\nA,${cell}\nB,2\nC,3\nD,4`)).toEqual({
      level: [NaN, 2, 3, 4],
      notices: expect.stringContaining(`"${cell}", counted as missing`),
    });
  });

  it('stays text where half of it is', async () => {
    expect((await columnsOf('gene,chr\nA,1\nB,2\nC,X\nD,Y')).chr).toEqual(['1', '2', 'X', 'Y']);
  });

  it.each([
    'gene,cold,,heat,\n,mean,sd,mean,sd',
    ',cold,cold,heat,heat\ngene,mean,sd,mean,sd',
    ',cold,,heat,\ngene,mean,sd,mean,sd',
  ])('joins the two rows of the header %j', async (header) => {
    const columns = await columnsOf(`${header}\nA,1,2,3,4\nB,5,6,7,8`);
    expect(Object.keys(columns).join()).toBe('cold mean,cold sd,heat mean,heat sd,notices');
    expect(columns['heat mean']).toEqual([3, 7, NaN, NaN]);
  });

  it('takes a point for thousands beside decimal commas, and says so', async () => {
    const { reads, notices } = await columnsOf('gene;level;reads\nA;1,5;1.200\nB;2;30');
    expect(reads).toEqual([1200, 30, NaN, NaN]);
    expect(notices).toMatch(/"1.200".*thousands/);
  });
});

describe('an edge list', () => {
  it.each([
    ['groups over id and name', 'Regulator,,Target,\nid,name,id,name\nr1,A,g1,B\nr2,B,g2,C'],
    ['a second row of headings', 'source,target\n(gene),(gene)\nA,B\nB,C'],
    ['a ruled line', '| source | target |\n|---|---|\n| A | B |\n| B | C |'],
    ['groups over a header that starts with #', 'Pair,,Other\n#target,source,x\nB,A,u\nC,B,v'],
    ["NetworkX's empty braces", 'A B {} \nB C {}\t'],
    ['a space that cannot be seen', 'A,B\u200b\nB,C'],
  ])('reads the same with %s', async (_, text) => {
    expect(relationsOf(await read(text))).toEqual(['A linked B', 'B linked C']);
  });

  it('keeps a first row in brackets where the next is too', async () => {
    expect((await read('from,to\n[a],[b]\n[b],[c]')).names).toEqual(['[a]', '[b]', '[c]']);
  });

  it('from NetworkX keeps its attributes', async () => {
    const network = await read(
      "A B {'weight': 2.5, 'db': ['x', 'y']}\nB C {'note': \"5' end, {\", 'weight': np.float64(1e-05)}\nC D {'wei",
    );
    expect(relationsOf(network)).toEqual(['A linked B 2.5', 'B linked C 0.00001']);
    expect(Object.values(attributesOf(network).relations)).toEqual([
      { db: 'x; y' },
      { note: "5' end, {" },
    ]);
    expect(noticesOf(network)).toMatch(/Skipped 1 row.*line 3/);
  });

  it.each(['Source,Target,Type\nA,B,Undirected', 'fromNode,toNode,direction\nA,B,undirected'])(
    'is undirected where it says so: %j',
    async (text) => expect((await read(text)).types[0].directed).toBe(false),
  );
});

it.each([
  ['404: Not Found', /failed download: "404: Not Found"/],
  ['Rate limit exceeded\n', /failed download/],
  ['Error\tErrorMessage\nnot found\tSorry', /failed download/],
  ['chr1\t100\t200\tpeak1\nchr2\t5\t90\tpeak2', /region of a genome/],
  ['0 1 0\n0 0 1\n1 0 0', /table of numbers/],
])('%j is refused with its cause', (text, cause) => expect(read(text)).rejects.toThrow(cause));

it('weights may be typed in brackets, with a last minus, in wide digits or in per cent', async () => {
  const { weights } = await read('from,to,weight\nA,B,(3.5)\nB,C,2.5-\nC,D,１.５\nD,E,50%');
  expect([...weights!]).toEqual([-3.5, -2.5, 1.5, 0.5]);
});

it('two columns of flags give the signs, and further flags are no weights', async () => {
  const text =
    'source,target,source_genesymbol,target_genesymbol,is_stimulation,is_inhibition,consensus_direction\n' +
    'p1,p2,A,B,1,0,1\np2,p3,B,C,0,1,0\np3,p4,C,D,True,True,1\np4,p1,D,A,False,False,1';
  expect(relationsOf(await read(text))).toEqual([
    'A activation B',
    'B repression C',
    'C dual D',
    'D unknown A',
  ]);
});

it('an id stands in for a missing name, and else the placeholder gets a notice', async () => {
  const network = await read('TF,target_name,target_id\nA,N/A,g1\nB,,g2\nC,nan,g3');
  expect(relationsOf(network)).toEqual(['A linked g1', 'B linked g2', 'C linked nan']);
  expect(noticesOf(network)).toMatch(/In 2 rows an id stands in.*"g1"/);
  expect(noticesOf(await read('from,to\nA,NA\nB,NA'))).toMatch(/A node is called "NA"/);
});

it('a stray byte spoils no other character', async () => {
  const bytes = Buffer.concat([Buffer.from('graph { "TGF-β" -- "caf'), Buffer.of(0xe9, 34, 125)]);
  expect((await read(bytes)).names).toEqual(['TGF-β', 'café']);
});

it('MITAB opens after a spreadsheet saved it with commas', async () => {
  const text =
    '#ID Interactor A,ID Interactor B\ndb:1,db:2,-,-,db:A(gene name),db:B(gene name),-,-,-,-,-,-';
  expect(relationsOf(await read(text))).toEqual(['A linked B']);
});

describe('JSON', () => {
  it("may have Python's NaN and Infinity, wherever its chunks are cut", async () => {
    const bytes = Buffer.from(
      '{"nodes":[{"id":"NaN","v":NaN},{"id":"\\"Infinity\\\\","v":-1}],' +
        '"links":[{"source":"NaN","target":"\\"Infinity\\\\","weight":-Infinity,"p":Infinity}]}',
    );
    for (const size of [1, 2, 3, 5, 1000]) {
      async function* chunks() {
        for (let at = 0; at < bytes.length; at += size)
          yield new Uint8Array(bytes.subarray(at, at + size));
      }
      expect(attributesOf(await readSource({ name: 'net', chunks }, {}))).toEqual({
        nodes: { NaN: {}, '"Infinity\\': { v: -1 } },
        relations: { 'NaN linked "Infinity\\': {} },
      });
    }
  });

  it.each(['// made by us', '```json'])('is not taken for a table below %s', (line) =>
    expect(read(`${line}\n{"links":[{"source":"A","target":"B"}]}`)).rejects.toThrow(
      /line 1: the JSON is damaged/,
    ),
  );
});
