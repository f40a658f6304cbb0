import { describe, expect, it } from 'vitest';
import { noticesOf, read, relationsOf } from './support/networks';

const PAIRS = ['TFA GB1', 'TFA GC2', 'TFD GB1', 'TFD GE3', 'TFF GC2', 'TFF TFA'];
const idOf = (name: string): number => 1000 + parseInt(name, 36);

/** A synthetic table of `PAIRS`. In `row`, `$s` and `$t` are the ends, `$w` a weight, and so on. */
function tableOf(header: string, row: string): string {
  const rows = PAIRS.map((pair, at) => {
    const [s, t] = pair.split(' ');
    const values: Record<string, string | number> = {
      s,
      t,
      S: idOf(s),
      T: idOf(t),
      w: `0.${at + 1}`,
      p: `1e-${at + 1}`,
      n: at + 1,
      k: at * 7 + 3,
      m: at % 2 ? -1 : 1,
      r: 12345678 + at * 999,
    };
    return row.replace(/\$(\w)/g, (_, key) => String(values[key]));
  });
  return [header, ...rows].join('\n').trim();
}

const expected = (type: (at: number) => string, weight: (at: number) => string): string[] =>
  PAIRS.map((pair, at) => pair.replace(' ', ` ${type(at)} `) + weight(at)).sort();
const linked = (): string => 'linked';
const signed = (at: number): string => (at % 2 ? 'repression' : 'activation');
const weighted = (at: number): string => ` 0.${at + 1}`;

describe('the ends and the weight', () => {
  it.each([
    ['filtered row names', 'regulatoryGene targetGene weight', '$k $s $t $w'],
    ['row names and a last separator', 'from,to,rank,score,', '$n,$s,$t,$k,$w,'],
    ['row names and no header', '', '$k,$s,$t,$w'],
    ["pandas' numbered columns", '0,1,2', '$s,$t,$w'],
    ['two columns of indexes', ',Unnamed: 0,x,y,z', '$n,$k,$s,$t,$w'],
    ['ids before names', '', '$S,$s,$T,$t,$w'],
    ['ids after names', '', '$s,$t,$S,$T,$w'],
    ['PubMed ids before the weight', '', '$s,$t,$r,$w'],
    ['a database first', 'db,year,protA,protB,conf', 'x,201$n,$s,$t,$w'],
    ['twin headings', 'x_id,x_name,y_id,y_name,w', '$S,$s,$T,$t,$w'],
    ['the kind before the end', 'ID.TF,ID.Target,Name.TF,Name.Target,MI', '$S,$T,$s,$t,$w'],
    ['a count first', 'regulator.values,target.values,count.values,mi.values', '$s,$t,$k,$w'],
    ['a flag first', 'tf,gene,motif,force', '$s,$t,1.0,$w'],
    ['p-values first', 'TF,target,adj.P.Val,FDR,logFC', '$s,$t,$p,$p,$w'],
    ['ids under no telling heading', 'TF,target,a,b', '$s,$t,$S,$w'],
    ["Gephi's directions", 'Source,Target,Type,Id,Weight', '$s,$t,Directed,$n,$w'],
    ['a sentence for each row', 'TF,target,interaction,score', '$s,$t,$s turns up the gene $t,$w'],
  ])('are found with %s', async (_, header, row) => {
    expect(relationsOf(await read(tableOf(header, row)))).toEqual(expected(linked, weighted));
  });

  it.each(['rank', 'distance', 'Organism', 'start'])('%s is no weight', async (heading) => {
    expect((await read(tableOf(`TF,target,${heading}`, '$s,$t,$k'))).weights).toBeNull();
  });

  it('prefers a full column to a half-empty one', async () => {
    const network = await read('TF,target_symbol,target\nA,,B\nB,,C\nC,x,D');
    expect(network.names).toEqual(['A', 'B', 'C', 'D']);
  });

  it('is unsure between two pairs of ends, and offers the other', async () => {
    const text = tableOf('source,target,ligand,receptor', 'B cell,T cell,$s,$t');
    const { origin } = await read(text);
    expect(origin.unsure).toBe(true);
    const other = await read(text, origin.notices[0].offer!.options);
    expect(relationsOf(other)).toEqual(expected(linked, () => ''));
  });

  it("reads VisANT's rows as undirected and weighted", async () => {
    expect(relationsOf(await read('B A 0 M0039 0.5\nA C 0 M0039 0.25'))).toEqual([
      'A linked B 0.5',
      'A linked C 0.25',
    ]);
  });
});

describe('signs', () => {
  it.each([
    ['before a weight, with no header', '', '$s,$t,$m,$w'],
    ["between R's made-up headings", 'V1,V2,V3,V4', '$s,$m,$t,$w'],
    ['beside row names that are text', 'tf,target,score,mor', '$s_$t,$s,$t,$w,$m'],
  ])('are found %s', async (_, header, row) => {
    expect(relationsOf(await read(tableOf(header, row)))).toEqual(expected(signed, weighted));
  });

  it('are dropped as types where there are hundreds', async () => {
    const rows = Array.from({ length: 1300 }, (_, at) => `A,B${at},kind${Math.max(at, 999)}`);
    const network = await read(['from,to,type', ...rows].join('\n'));
    expect(network.types.map(({ name }) => name)).toEqual(['linked']);
    expect(noticesOf(network)).toMatch(/301 different values/);
  });
});

describe('p-values', () => {
  const text = 'from,to,padj\nA,B,0.001\nB,C,0\nC,D,1';
  const weightsOf = async (...input: Parameters<typeof read>) => [
    ...(await read(...input)).weights!,
  ];

  it('become −log10, with 0 as the least other', async () => {
    expect(await weightsOf(text)).toEqual([3, 3, 0]);
  });

  it('stay as they are where the user says so, or picks the column', async () => {
    expect(await weightsOf(text, { pValues: false })).toEqual([0.001, 0, 1]);
    expect(await weightsOf(text, { weight: 'padj' })).toEqual([0.001, 0, 1]);
  });

  it('are suspected without a header', async () => {
    const { origin } = await read('A,B,1e-20\nB,C,0.01');
    expect(origin.unsure).toBe(true);
    expect(await weightsOf('A,B,1e-20\nB,C,0.01', origin.notices[0].offer!.options)).toEqual([
      20, 2,
    ]);
  });
});

describe('the direction of a row', () => {
  it.each<[string, string, string[]]>([
    ['a passive sign', 'from,to,effect\nA,B,inhibited by', ['B repression A']],
    ['another passive', 'A\tphosphorylated_by\tB\nB\tpd\tC', ['B pd C', 'B phosphorylates A']],
    ['no known passive type', 'A\tconsumption-controlled-by\tB', ['A consumption-controlled-by B']],
    ['two heads', 'A,|->,B', ['A activation B', 'B repression A']],
    [
      'an arrow and a passive once',
      'from,to,effect,arrow\nA,B,activated by,<-',
      ['B activation A'],
    ],
    ['a flag', 'from,to,directed\nA,B,1\nB,C,0', ['A linked B', 'B linked C', 'C linked B']],
    [
      "STRING's flags",
      'item_id_a,item_id_b,mode,is_directional,a_is_acting\nA,B,catalysis,t,f\nC,B,binding,f,f',
      ['B binding C', 'B catalysis A'],
    ],
    ["KONECT's two sides", '% bip\n1 1\n2 1', ['left 1 linked right 1', 'left 2 linked right 1']],
    ["SNAP's comment", '# Undirected graph\n2\t1', ['1 linked 2']],
    ['a signed symmetric matrix', ',A,B\nA,0,-1\nB,-1,0', ['A repression B']],
    ['unequal weights', ',A,B\nA,0,2\nB,3,0', ['A linked B 2', 'B linked A 3']],
    ['labels after the values', 'A,B,\n0,2,A\n0,0,B', ['A linked B 2']],
  ])('follows %s', async (_, text, relations) => {
    expect(relationsOf(await read(text))).toEqual(relations);
  });
});

describe('a regulator and its gene', () => {
  it.each([
    ['Cyc8p', 'CYC8'],
    ['H-NS', 'hns'],
  ])('are joined on request: %s and %s', async (protein, gene) => {
    const text = `TF,target\n${protein},X\nY,${gene}`;
    const { names, origin } = await read(text);
    expect(names).toHaveLength(4);
    expect((await read(text, origin.notices[0].offer!.options)).names).toEqual([protein, 'X', 'Y']);
  });

  it("are joined by a table's column of genes, where a molecule has none", async () => {
    const text =
      'regulatorId,regulatorName,regulatorGeneName,regulatedName\nr1,CRP,crp,lacZ\nr2,Fis,fis,crp\nr3,ppGpp,,fis';
    const { notices } = (await read(text, { matchCase: true })).origin;
    const { options } = notices.find(({ text }) => /genes are in/.test(text))!.offer!;
    expect((await read(text, options)).names).toEqual(['crp', 'lacZ', 'fis', 'ppGpp']);
  });
});

it('a name with two ids gets a notice, and the offer to go by ids', async () => {
  const text = 'source_name,source_id,target_name,target_id\nA,p1,B,p3\nA,p2,B,P3';
  const [{ text: notice, offer }] = (await read(text)).origin.notices;
  expect(notice).toMatch(/1 name with more than one id, such as "A"/);
  expect((await read(text, offer!.options)).names).toContain('p2');
});

it.each([
  ['a header among the rows', 'A,B\nB,C\nC,D\nD,A\nSource,Target\nA,C', /"Source".*--header/],
  ['lists as names', 'TF\ttarget\nA\tB,C,D\nB\tC,E,F', /look like lists.*--source/],
])('the reading is unsure of %s', async (_, text, notice) => {
  const network = await read(text);
  expect([network.origin.unsure, noticesOf(network)]).toEqual([
    true,
    expect.stringMatching(notice),
  ]);
});

it.each([
  ['nodeName\taltName\tnodeAttr\nA\tNA\tbrown\nB\tNA\tblue', /table of nodes.*--source/],
  ['Id,Label,class\n0,A,1\n1,B,1\n2,C,2', /table of nodes/],
  ['gene,module\nA,blue\nB,blue', /table of nodes/],
  ['from,to\n=A2&B2,C\n=A3&B3,D', /formulas such as "=A2&B2"/],
])('%j is no network', (text, cause) => expect(read(text)).rejects.toThrow(cause));

it.each(['', 'NA'])(
  'signs and weights count even if the first 3,000 rows have "%s"',
  async (blank) => {
    const rows = Array.from({ length: 3100 }, (_, at) => {
      const rest = at < 3000 ? [blank, blank] : [at % 2 ? -1 : 1, at / 1e4];
      return [`T${at % 50}`, `G${at}`, ...rest].join();
    });
    const { types, weights } = await read(['source,target,effect,weight', ...rows].join('\n'));
    expect(Object.fromEntries(types.map(({ name, count }) => [name, count]))).toEqual({
      unknown: 3000,
      activation: 50,
      repression: 50,
    });
    expect(weights.filter((weight) => weight >= 0.3)).toHaveLength(100);
  },
);
