import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const folder = process.env.GINGHAM_CORPUS;
const path = (name) => join(folder, 'corpus', name);
const expected = readFileSync(join(folder, 'expected/biclusters.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

function run(...args) {
  const call = ['dist/cli/gingham.js', 'biclusters', ...args, '--json'];
  const { stdout, stderr, status } = spawnSync(process.execPath, call, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), notices: stderr };
}

const yeast = (file) =>
  run(
    path('yeast/ppi.txt'),
    ...['--expression', path('yeast/expression.txt'), '--biclusters', path(file)],
    ...['--categories', path('yeast/categories.txt')],
  );

test.each([...new Set(expected.map(([file]) => file))])('%s has the expected scores', (file) => {
  const { biclusters } = yeast(file);
  const rows = expected.filter(([name]) => name === file);
  expect(biclusters).toHaveLength(rows.length);
  for (const row of rows) {
    const [number, genes, conditions, h, enrichment, interactions] = row.slice(1).map(Number);
    const found = biclusters[number - 1];
    expect([found.genes.length, found.conditions.length, found.interactions]).toEqual([
      genes,
      conditions,
      interactions,
    ]);
    expect(found.h).toBeCloseTo(h, 8);
    expect(found.enrichment).toBeCloseTo(enrichment, 5);
  }
});

test('the least p names a bicluster, and an uninformative category gives way', () => {
  const { biclusters } = yeast('yeast/biclusters-samba.txt');
  expect([biclusters[15], biclusters[112]]).toMatchObject([
    { name: 'B16', category: 'stress and defense' },
    { name: 'B113', category: 'transcription' },
  ]);
});

test('a row that does not exist is named', () => {
  const { biclusters, notices } = yeast('yeast/biclusters-cc.txt');
  expect(biclusters).toHaveLength(100);
  expect(notices).toMatch(/biclusters-cc\.txt: Left out 1 row .*"gene2993"/);
});

test('the files need no flags, in any order', () => {
  const names = ['categories', 'biclusters-opsm', 'ppi', 'expression'];
  const { biclusters } = run(...names.map((name) => path(`yeast/${name}.txt`)));
  expect(biclusters).toEqual(yeast('yeast/biclusters-opsm.txt').biclusters);
});

test("QUBIC's blocks are read with their matrix and no network", () => {
  const { biclusters } = run(path('formats/qubic.blocks'), path('formats/qubic-matrix.txt'));
  const text = readFileSync(path('formats/qubic.blocks'), 'utf8');
  const sizes = [...text.matchAll(/(?:Genes|Conds) \[\d+\]:(.*)/g)].map(
    ([, names]) => new Set(names.trim().split(' ')).size,
  );
  expect(biclusters.flatMap(({ genes, conditions }) => [genes.length, conditions.length])).toEqual(
    sizes,
  );
});

test('Cheng-Church keeps to the classic δ, and takes −1 as missing', () => {
  const matrix = path('yeast/expression-tavazoie.txt');
  const { biclusters, notices } = run(
    path('yeast/ppi.txt'),
    '--expression',
    matrix,
    '--delta',
    '300',
  );
  expect(notices).toMatch(/Took -1.* missing/);
  expect(biclusters).toHaveLength(20);
  for (const { h } of biclusters) expect(h).toBeLessThanOrEqual(300);
});
