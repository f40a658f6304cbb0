import { describe, expect, it } from 'vitest';
import { Report } from '../../src/formats/report';
import { withEndsApart } from '../../src/formats/table/joined-ends';
import { noticesOf, read, relationsOf } from './support/networks';

// Synthetic rows, laid out as the tools that the titles name write theirs.

it.each<[string, string, string[]]>([
  [
    'ANANSE',
    'tf_target\tprob\ttf_expression\nA—B\t0.5\t1\nA—C_1\t0.25\t1',
    ['A linked B 0.5', 'A linked C_1 0.25'],
  ],
  [
    'a quoted pair',
    '"source_target","weight"\r\n"A_B",2\r\n"A_C",3\r\n',
    ['A linked B 2', 'A linked C 3'],
  ],
  [
    'a matrix with such a corner',
    'from_to,g_a,g_b\ng_a,0,2\ng_b,3,0',
    ['g_a linked g_b 2', 'g_b linked g_a 3'],
  ],
  ['CausalPath', 'A\tpd\tB\thttp://a.example/1\tS5;T7\nA\tpd\tC\t\tS9', ['A pd B', 'A pd C']],
  [
    'a database in the last column',
    'A\tpd\tB\tKEGG\nA\tpd\tC\tKEGG\nB\tpd\tD\tKEGG',
    ['A pd B', 'A pd C', 'B pd D'],
  ],
  ['SIF with two targets', 'A\tpd\tB\tC\nB\tpd\tC\tD', ['A pd B', 'A pd C', 'B pd C', 'B pd D']],
  [
    'Tetrad',
    'Graph Nodes:\nA;B;C\n\nGraph Edges:\n1. A --> B\n2. C <-- B\n3. C --- A\n4. D --> A',
    ['A linked C', 'A points to B', 'B points to C', 'D points to A'],
  ],
  ['signed long arrows', 'A --> B\nB --| C', ['A activation B', 'B repression C']],
  [
    "STRING's older actions",
    'item_id_a\titem_id_b\tmode\ta_is_acting\nA\tB\tactivation\t0\nB\tA\tactivation\t1',
    ['B activation A'],
  ],
  ["pandas' stack", 'level_0,level_1,0\nA,B,0.5\nA,C,0.25', ['A linked B 0.5', 'A linked C 0.25']],
  [
    'a stack with named levels',
    'source,target,0\nA,B,0.5\nA,C,0.25',
    ['A linked B 0.5', 'A linked C 0.25'],
  ],
  ['a passive heading', 'Gene,Regulated by\nB,A\nC,A', ['A linked B', 'A linked C']],
  [
    'a header above a bare mark',
    '# Regulated,Regulator\n#\nB,A\nC,A',
    ['A linked B', 'A linked C'],
  ],
  [
    'a genetic screen',
    'Query ID,Query name,Array ID,Array name\nY1_a,a,Y2_b,b\nY1_a,a,Y3_b,c',
    ['a linked b', 'a linked c'],
  ],
  [
    'JSON Lines',
    '{"from":"A","to":"B","weight":2}\n{"from":"B","to":"C","weight":3}\n',
    ['A linked B 2', 'B linked C 3'],
  ],
  [
    'ARACNe with a gap',
    'Title\n>  MI threshold  0.1\n>  DPI tolerance  0\nA\tB\tNA\tC\t0.5',
    ['A linked C 0.5'],
  ],
  [
    'lists of targets',
    'rank\tTF\tOverlapping_Genes\n1\tA\tB,ARG5,6\n2\tB\tC',
    ['A linked ARG5,6', 'A linked B', 'B linked C'],
  ],
  [
    'lists without a header',
    'A\tB;C\nB\tC;D',
    ['A linked B', 'A linked C', 'B linked C', 'B linked D'],
  ],
  ['groups of proteins', 'bait\tprey\nA\tB;C\nD\tB;C', ['A linked B;C', 'D linked B;C']],
  ['complexes', 'A\tB+C\nB\tC+D', ['A linked B+C', 'B linked C+D']],
  [
    "Enrichr's GMT",
    'A\tna\tB,1.0\tC,0.5\tD,0.25\nB\tna\tC,2.0',
    ['A linked B 1', 'A linked C 0.5', 'A linked D 0.25', 'B linked C 2'],
  ],
  ['Infomap', '*Vertices 2\n1 "A"\n2 "B"\n*Links 1\n2 1 0.5', ['B linked A 0.5']],
  [
    "NetworkX's adjacency data",
    '{"nodes":[{"id":"A"},{"id":"B"}],"adjacency":[[],[{"id":"A","weight":2}]]}',
    ['B linked A 2'],
  ],
  [
    'a list of JSON graphs',
    '{"graphs":[{"edges":[]},{"directed":false,"nodes":{"a":{"label":"B"},"b":{"label":"A"}},"edges":[{"source":"a","target":"b"}]}]}',
    ['A linked B'],
  ],
  [
    'joined ends below a title',
    'My network\n\n"note", "TF Target",weight\n"a,b", "A->B",2\nc,A->C,3',
    ['A linked B 2', 'A linked C 3'],
  ],
  [
    "Pathway Commons' SIF with sources",
    'A\tpd\tB\tKEGG\t\t\thttp://a.example/1\nA\tpd\tC\tHPRD\t\t\thttp://a.example/2',
    ['A pd B', 'A pd C'],
  ],
])('reads %s', async (_, text, relations) => {
  expect(relationsOf(await read(text))).toEqual(relations);
});

it('splits joined ends wherever the chunks are cut', async () => {
  const rows = Array.from({ length: 20 }, (_, at) => `A—B${at}\t1\n`).join('');
  const text = `tf_target\tprob\n${rows}lone\t2\n\nA—C`;
  async function* chunks() {
    for (const byte of new TextEncoder().encode(text)) yield Uint8Array.of(byte);
  }
  const bytes: number[] = [];
  for await (const chunk of withEndsApart({ name: 'a', chunks }, text, new Report()).chunks())
    bytes.push(...chunk);
  expect(String(Buffer.from(bytes))).toBe(
    `tf\ttarget\tprob\n${rows.replaceAll('—', '\t')}lone\t\t2\n\nA\tC`,
  );
});

describe('small numbers', () => {
  const under = (heading: string) => read(`tf\ttarget\t${heading}\nA\tB\t1e-8\nA\tC\t0.01`);

  it.each(['perm_p', 'p_BH', 'Pr(>|t|)', 'empirical P'])('under %s are p-values', async (heading) =>
    expect(relationsOf(await under(heading))).toEqual(['A linked B 8', 'A linked C 2']),
  );

  it('raise a doubt under an unknown heading, and none under a strength', async () => {
    expect(noticesOf(await under('significance'))).toMatch(/may be p-values/);
    expect(noticesOf(await under('prob'))).toBe('');
  });

  it('raise a doubt as the targets of SIF', async () =>
    expect(noticesOf(await read('A pd B 0.5\nA pd C 0.7 D 0.1\nB pd C'))).toMatch(
      /may be weights/,
    ));
});

it.each<[string, RegExp]>([
  [
    'IGRAPH 1a2b3c4 DN-- 2 1 --\n+ edges from 1a2b3c4 (vertex names):\n[1] A->B',
    /as igraph prints/,
  ],
  ["('A', 'B', 0.5)\n('A', 'C', 1)", /Python tuples/],
  [
    '<http://a.example/A> <http://a.example/binds> <http://a.example/B> .\n<http://a.example/B> <http://a.example/binds> <http://a.example/C> .',
    /N-Triples/,
  ],
  ['weight\nA (pp) B = 0.5\nA (pp) C = 1', /edge attributes/],
  ['{"from":"A","to":"B"}\n{"from":"B","to":', /line 2: the file is cut off/],
  ['>  MI threshold  0.1\nA\tchecked\tB\t0.2\tC\t0.5', /line 2: no number follows "checked"/],
  ['graph [\nnode [ id 1 ] stray\nnode [ id 2 ] ]', /line 2: "stray"/],
  ['A: B && !C\nB: A\nC: A || B', /Boolean rules/],
  ['x = (y * ~z)\ny = x + z', /Boolean rules/],
  ['!A + B = C\nA = B', /Boolean rules/],
  ['A -> B\nB -? A\n$A: !B', /Boolean rules/],
  ['A: B C D\nB: C\nD:', /adjacency list with colons/],
  ['A -> B, C\nB -> C', /adjacency list with colons/],
  ['R1: A + B -> C\nR2: C <=> D', /list of reactions/],
  ['A\tB\tC\nna\tna\tna\nD\tE\tF', /GMX/],
  ['1 A\n2 B\n#\n1 2', /Trivial Graph/],
  ['((A:1,B:2):3,C:1);', /Newick/],
  ['Too many connections', /a message/],
  [
    'Something is not right:\nUnknown argument: x\n\nYou might have a typo.\nAsk for more help',
    /a message/,
  ],
  ['sep=,\nnodedef>name\nA\nedgedef>node1,node2\nA,A', /GDF/],
  ['"targets"," factors"\n"A"," B"', /Boolean rules/],
])('refuses %j', (text, cause) => expect(read(text)).rejects.toThrow(cause));

it('doubts a network with an operator among its nodes', async () =>
  expect(noticesOf(await read('A pd B + C\nB pd C'))).toMatch(/A node is called "\+"/));

it('does not try every way to read a long cell as a rule', async () => {
  const cell = `${'B | '.repeat(60)}?`;
  expect((await read(`A\t${cell}\nA\tC\nD\tC`)).names).toEqual(['A', cell, 'C', 'D']);
});

it("offers to read DOT's arrowheads as signs", async () => {
  const text = 'digraph { A -> B; B -> C [arrowhead=tee] }';
  const { origin } = await read(text);
  const network = await read(text, origin.notices[0].offer!.options);
  expect(relationsOf(network)).toEqual(['A activation B', 'B repression C']);
});
