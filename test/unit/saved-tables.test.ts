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

  it('is not taken for a table below a comment, and is read inside a fence', async () => {
    const json = '{"links":[{"source":"A","target":"B"}]}';
    await expect(read(`// made by us\n${json}`)).rejects.toThrow(/line 1: the JSON is damaged/);
    expect((await read(`\`\`\`json\n${json}\n\`\`\``)).names).toEqual(['A', 'B']);
  });
});

describe('a table that was saved or typed again', () => {
  const SIGNED = ['A activation B', 'A repression C'];
  const REGULONS = [
    'A linked B',
    'A linked C',
    'A linked D',
    'E linked B',
    'F linked A',
    'F linked C',
  ];
  it.each<[string, string, string[]]>([
    ['a sign in brackets', 'from,to,sign\nA,B,1\nA,C,(1)', SIGNED],
    ['a minus after the sign', 'A\tB\t1\nA\tC\t1-', SIGNED],
    [
      'a full stop and wide letters',
      'from,to,effect\nA,B,activation.\nA,C,ｒｅｐｒｅｓｓｉｏｎ',
      SIGNED,
    ],
    ["Markdown's fence", '```csv\n,A,B,C\nA,0,1,-1\nB,0,0,0\nC,0,0,0\n```\n', SIGNED],
    ['a total', 'from,to,sign,note\nA,B,+,x\nA,C,-,y\nTotal,2 rows,,', SIGNED],
    [
      'ids before names',
      'Q01,Crp,P10,lacZ\nQ01,Crp,P11,araB',
      ['Crp linked araB', 'Crp linked lacZ'],
    ],
    ['a title above gene sets', 'My sets\t\t\nA\tna\tB\tC\tD\nE\tna\tB\nF\tna\tA\tC', REGULONS],
    [
      'remarks beside gene sets',
      'A\tna\tB\tC\tD\tok\nE\tna\tB\t\t\tok\nF\tna\tA\tC\t\tnew',
      REGULONS,
    ],
    [
      'its ends under "Edge"',
      'Edge\tWeight\tShare\nA (pp) B\t0.5\t1\nB (pp) C\t2\t0',
      ['A pp B 0.5', 'B pp C 2'],
    ],
    [
      'partial correlations',
      'pcor,node1,node2,prob\n0.2,A,B,1\n-0.3,B,C,0.9',
      ['A linked B 0.2', 'B linked C -0.3'],
    ],
    [
      'costs, which are no strengths',
      'from,to,cost\nA,B,0.2\nB,C,0.7',
      ['A linked B', 'B linked C'],
    ],
  ])('is read with %s', async (_, text, relations) => {
    const network = await read(text);
    expect(relationsOf(network)).toEqual(relations);
    const ends = relations.flatMap((relation) =>
      relation.split(' ').filter((_, at) => at % 2 === 0),
    );
    expect(new Set(network.names)).toEqual(new Set(ends));
  });

  it('is undirected if it is a symmetric matrix under a header in lower case', async () => {
    const text = ',a,b,c\nA,0,2,0\nB,2,0,3\nC,0,3,0';
    expect(relationsOf(await read(text))).toEqual(['A linked B 2', 'B linked C 3']);
    expect((await read(text, { matchCase: true })).names).toHaveLength(6);
  });

  it('has one node for an accent in two encodings, and tells of names that only look alike', async () => {
    const network = await read('from,to\nR\u00e9,TP53\nRe\u0301,TP53.\nMYC,ＭＹＣ');
    expect(network.names).toEqual(['R\u00e9', 'TP53', 'TP53.', 'MYC', 'ＭＹＣ']);
    expect(noticesOf(network)).toMatch(/Merged 1 name.*\nKept apart 4 names.*"TP53" and "TP53\."/);
  });

  it('asks where unheaded 0 and 1 stand before a score', async () => {
    const { origin } = await read('A X 0 -0.2\nB X 1 3.1\nA Y 1 2.7');
    expect(origin.unsure).toBe(true);
  });

  it('renames nodes whose ids got a decimal point', async () => {
    const nodes = new File(['101.0\tcrp\t\n102.0\tlacZ\t\n'], 'names.tsv');
    expect((await read('101 102', { nodes, labels: 2 })).names).toEqual(['crp', 'lacZ']);
  });

  it.each([
    ['D\tC\tB\tna\tA\n\t\tD\tna\tE\n\tD\tC\tna\tF', /lists of names.*--format gmt/],
    [',A,B,C,D', /header but no relations/],
  ])('is refused if it is %j', (text, cause) => expect(read(text)).rejects.toThrow(cause));
});
