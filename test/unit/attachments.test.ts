import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { reportBiclusters } from '../../src/analysis/biclusters/report';
import { runToEnd } from '../../src/core/task';
import { attachFiles } from '../../src/formats/attachments/attach';
import { parseExpression } from '../../src/formats/attachments/expression';
import { readWithAttachments } from '../../src/formats/attachments/read';
import { biclusterTable } from '../../src/formats/attachments/write-biclusters';
import { readWorkspace } from '../../src/formats/workspace/read';
import { writeWorkspace } from '../../src/formats/workspace/write';

const PPI = 'abc1\tdef2\t0.9\ndef2\tghi3\t0.5\nghi3\tjkl4\t0.7\njkl4\tabc1\t0.2\n';
const MATRIX =
  'gene\thot\tcold\tdry\nabc1\t1\t2\t3.5\ndef2\t2\t3\t1\nghi3\t0.5\t9\t2\njkl4\t4\t1\t1\nmno5\t7\t2\t6\n';
const TRIPLES = '2 2\nabc1 def2\nhot cold\n3 2\ndef2 ghi3 jkl4\ncold dry\n';
const CATEGORIES = 'abc1\tcell cycle\ndef2\tcell cycle\nghi3\tenergy\njkl4\tenergy\nmno5\tenergy\n';
const GENES = [
  ['abc1', 'def2'],
  ['def2', 'ghi3', 'jkl4'],
];
const CONDITIONS = [
  ['hot', 'cold'],
  ['cold', 'dry'],
];

const file = (text, name = 'table.txt') => new File([text], name);
const read = (tables) =>
  readWithAttachments(file(PPI), { expression: file(MATRIX, 'matrix.txt'), ...tables });
const biclustersOf = (network) => runToEnd(reportBiclusters(network)).biclusters;
const noticesOf = ({ origin }) => origin.notices.map(({ text }) => text).join('\n');

describe('expression matrices', () => {
  test.each(
    Object.entries({
      plain: 'gene\tx\ty\na\t1.5\tNA\nb\t\t-2\n',
      'a size above': '2 2\r\nprobe\tx\ty\r\na\t1.5\tNaN\r\nb\t-\t-2',
      "R's short header": '"x" "y"\n"a" 1.5 NA\n"b" NA -2\n',
      'decimal commas under a title': 'My data;;\n;x;y\na;1,5;\nb;;-2\n',
      'numbered rows': ',gene,x,y\n0,a,1.5,\n1,b,,-2\n',
      'two rows of headings': 'Genes\tRun 1\tRun 1\ngene\tx\ty\na\t1.5\t\nb\t\t-2\n',
      'units and a total': 'gene,x,y\n,log2,log2\na,1.5,\nb,,-2\nTotal,1.5,-2\n',
      'names last': 'x,y,gene\n1.5,,a\n,-2,b\n',
      GCT: '#1.2\n2\t2\nName\tDescription\tx\ty\na\tna\t1.5\t\nb\tna\t\t-2\n',
      PCL: 'ORF\tNAME\tGWEIGHT\tx\ty\nEWEIGHT\t\t\t1\t1\na\tfirst\t1\t1.5\t\nb\tsecond\t1\t\t-2\n',
      GEO: '!Series_title\t"t"\n"ID_REF"\t"x"\t"y"\n"a"\t1.5\tnull\n"b"\tnull\t-2\n!series_matrix_table_end\n',
    }),
  )('%s', (_, text) => {
    const { genes, conditions, values } = parseExpression(text);
    expect([genes, conditions, [...values]]).toEqual([
      ['a', 'b'],
      ['x', 'y'],
      [1.5, NaN, NaN, -2],
    ]);
  });

  test('numbers can name genes and conditions', () => {
    expect(parseExpression('Strain 5\t0\t10\t30\na\t1.5\t2\t1\n').conditions).toEqual([
      '0',
      '10',
      '30',
    ]);
    const { genes, conditions } = parseExpression('gene\t0\t15\n7157\t1.5\t2\n672\t3\t4\n');
    expect([genes, conditions]).toEqual([
      ['7157', '672'],
      ['0', '15'],
    ]);
  });

  test('−1 is missing among intensities, and a value in a discretised matrix', () => {
    expect([...parseExpression('a\t120\t-1\nb\t80\t300\n').values]).toEqual([120, NaN, 80, 300]);
    expect([...parseExpression('a\t1\t-1\nb\t0\t1\n').values]).toEqual([1, -1, 0, 1]);
  });

  test('odd cells and repeated genes are told', () => {
    const { genes, notices } = parseExpression('gene\tx\ty\na\t1\t2\na\t3\t4\nb\t#DIV/0!\t5\n');
    expect(genes).toEqual(['a', 'a (2)', 'b']);
    expect(notices.join()).toMatch(/1 further row.*1 cell with no number.*line 4/);
  });
});

describe('files of biclusters', () => {
  test.each(
    Object.entries({
      BicAT: TRIPLES,
      "R's biclust": `2\nMy result\n${TRIPLES}`,
      'saved by a spreadsheet':
        '2,2,\r\nabc1,def2,\r\nhot,cold,\r\n3,2,\r\ndef2,ghi3,jkl4\r\ncold,dry,\r\n',
      'numbered from 0': '2 2\ngene0 gene1\ncond0 cond1\n3 2\ngene1 gene2 gene3\ncond1 cond2\n',
      'bare numbers from 1': '2 2\n1 2\n1 2\n3 2\n2 3 4\n2 3\n',
      QUBIC:
        '# QUBIC\nBC000\tS=4\n Genes [2]: abc1 def2 \n Conds [2]: hot cold \n   abc1:\t1\t1\nBC001\tS=6\n Genes [3]: def2 ghi3 jkl4\n Conds [2]: cold dry\n',
      lists: 'id,genes,conditions\nx,abc1;def2,hot;cold\ny,"def2, ghi3, jkl4","cold, dry"\n',
      'other letter case': TRIPLES.toUpperCase(),
    }),
  )('%s', async (_, text) => {
    const found = biclustersOf(await read({ biclusters: file(text) }));
    expect(found.map(({ genes }) => genes)).toEqual(GENES);
    expect(found.map(({ conditions }) => conditions)).toEqual(CONDITIONS);
  });

  test.each(
    Object.entries({
      'sets.gmt': 'x\tabout it\tabc1\tdef2\ny\t\tdef2\tghi3\tjkl4\n',
      'gmt.txt': 'x\tna\tabc1\tdef2\ny\tna\tdef2\tghi3\tjkl4\n',
      'rows.txt': 'x abc1 def2\ny def2 ghi3 jkl4\n',
      'columns.csv': 'x,y\nabc1,def2\ndef2,ghi3\n,jkl4\n',
      'long.csv': 'gene,cluster\nabc1,x\ndef2,x\ndef2,y\nghi3,y\njkl4,y\n',
      'bare.tsv': 'x\tabc1\nx\tdef2\ny\tdef2\ny\tghi3\ny\tjkl4\n',
      'members.csv': ',x,y\nabc1,TRUE,FALSE\ndef2,TRUE,TRUE\nghi3,FALSE,TRUE\njkl4,FALSE,TRUE\n',
    }),
  )('%s holds under all conditions', async (name, text) => {
    const found = biclustersOf(await read({ biclusters: file(text, name) }));
    expect(found).toMatchObject(
      GENES.map((genes, at) => ({ name: 'xy'[at], genes, conditions: ['hot', 'cold', 'dry'] })),
    );
  });

  test('a saved table is read back, whatever the names', async () => {
    const expression = file('gene\t"at 37, wet"\t=x\nARG5,6\t1\t2\n"a""b"\t3\t5\nabc1\t1\t1\n');
    const sets = [{ name: 'B1+B2', genes: ['ARG5,6', 'a"b'], conditions: ['at 37, wet', '=x'] }];
    const network = await read({
      expression,
      biclusters: file([...biclusterTable(sets)].join('')),
    });
    expect(biclustersOf(network)).toMatchObject(sets);
  });

  test('what does not match is named', async () => {
    const network = await read({ biclusters: file('3 2\nabc1 mno5 xyz9\nhot wet\n') });
    expect(noticesOf(network)).toMatch(
      /conditions.*"wet".*no row in the matrix for 1 of 3 genes.*"xyz9".*no node in the network for 2 of 3/s,
    );
    expect(noticesOf(await read({ biclusters: file('2 1\ngene0 gene5\nhot\n') }))).toMatch(
      /"gene5"/,
    );
  });

  test('a cut file, and one about other genes, are refused', async () => {
    await expect(read({ biclusters: file(`${TRIPLES}2 2\nabc1 def2`) })).rejects.toThrow(
      /table.txt: line 7/,
    );
    await expect(read({ biclusters: file('2 1\nfoo bar\nhot\n') })).rejects.toThrow(
      /none of its genes.*"foo"/,
    );
  });
});

test.each(
  Object.entries({
    'plain.txt': CATEGORIES,
    'spaces.txt': CATEGORIES.replaceAll('\t', ' '),
    'headed.csv': `Gene,Function\n${CATEGORIES.replaceAll('\t', ',')}`,
    'typed.txt': CATEGORIES.replace('ghi3\tenergy', 'ghi3\tEnergy.'),
    'keyed.txt': '2\n"C" cell_cycle\n"E" energy\nabc1\tC\ndef2\tC\nghi3\tE\njkl4\tE\n',
    'sets.gmt': 'cell cycle\t\tabc1\tdef2\nenergy\t\tghi3\tjkl4\n',
  }),
)('categories in %s', async (name, text) => {
  const found = biclustersOf(
    await read({ biclusters: file(TRIPLES), categories: file(text, name) }),
  );
  expect(found).toMatchObject([
    { category: 'cell cycle', enrichment: 1 },
    { category: 'energy', enrichment: 2 / 3 },
  ]);
});

describe('files given together', () => {
  const rolesOf = ({ attachments = [] }) =>
    Object.fromEntries(attachments.map(({ role, name }) => [name, role]));

  test('are told apart by content, in any order and packed', async () => {
    const files = [
      file(CATEGORIES, 'a'),
      file(gzipSync(MATRIX), 'b'),
      file(TRIPLES, 'c'),
      file(PPI, 'd'),
    ];
    for (const order of [files, files.toReversed()]) {
      const network = await readWithAttachments(order);
      expect(rolesOf(network)).toEqual({ a: 'categories', b: 'expression', c: 'biclusters' });
      expect(network.names).toHaveLength(4);
    }
  });

  test('a plain table of biclusters is enough to make a narrow table the matrix', async () => {
    const table = 'B1\tabc1\nB1\tdef2\nB2\tdef2\nB2\tghi3\nB2\tjkl4\n';
    const network = await readWithAttachments([file(PPI), file(table, 'a'), file(MATRIX, 'b')]);
    expect(rolesOf(network)).toEqual({ a: 'biclusters', b: 'expression' });
  });

  test('beside a network alone, small tables still describe its nodes', async () => {
    for (const text of [CATEGORIES, MATRIX]) {
      const network = await readWithAttachments([file(PPI), file(text)]);
      expect([network.attachments, network.nodeAttributes.length > 0]).toEqual([undefined, true]);
    }
  });

  test('regulators and their targets are the network where there is no other', async () => {
    const regulons = 'TfA\tabc1\nTfA\tdef2\nTfA\tghi3\nTfB\tjkl4\nTfB\tmno5\n';
    const network = await readWithAttachments([file(regulons), file(MATRIX), file(TRIPLES)]);
    expect(network.names).toContain('TfA');
  });

  test('two files of one kind are refused', async () => {
    const files = [file(PPI), file(TRIPLES, 'a'), file(TRIPLES, 'b')];
    await expect(readWithAttachments(files)).rejects.toThrow(/"a" and "b" both/);
  });
});

test('another table takes the place of the former, with its fact and its notices', async () => {
  const first = await read({ biclusters: file('2 1\nabc1 xyz9\nhot\n', 'first') });
  const second = await attachFiles(first, { biclusters: { name: 'second', blob: file(TRIPLES) } });
  expect(JSON.stringify(first.origin)).toContain('xyz9');
  expect(JSON.stringify(second.origin)).not.toMatch(/xyz9|first"/);
  expect(biclustersOf(second)).toHaveLength(2);
});

test('a workspace keeps tables, however long', async () => {
  const network = await read({});
  network.attachments.push({ role: 'ribbons', name: 'long', text: `x${'🧬'.repeat(600_000)}` });
  const saved = await writeWorkspace({ network, state: {}, size: { width: 1, height: 1 } });
  expect((await readWorkspace(saved, 'w')).network.attachments).toEqual(network.attachments);
});
