import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gingham } from '../unit/support/command';

const folder = process.env.GINGHAM_CORPUS;
const rowsOf = (path) =>
  readFileSync(join(folder, path), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
const expected = rowsOf('expected/enrichment.tsv').slice(1);
const lists = rowsOf('corpus/gene-sets/hallmark-7.0.gmt');

test.each([...new Set(expected.map(([, list]) => list))])('%s has the expected sets', (list) => {
  const rows = expected.filter(([, name]) => name === list);
  const [[network, , sets]] = rows;
  const genes = lists.find(([name]) => name === list).slice(2);
  const flags = sets === 'regulons' ? [] : ['--gene-sets', sets];
  const call = ['enrich', network, '--genes', '-', ...flags, '--json'];
  const { stdout, stderr, status } = gingham(call, join(folder, 'corpus'), genes.join('\n'));
  expect(status, stderr).toBe(0);
  const found = JSON.parse(stdout).sets;
  rows.forEach(([, , , name, ...figures], rank) => {
    const [size, overlap, p, q] = figures.map(Number);
    expect(found[rank]).toMatchObject({ name, size, overlap });
    expect(found[rank].p / p).toBeCloseTo(1, 4);
    expect(found[rank].q / q).toBeCloseTo(1, 4);
  });
});

test("BioPlex's modules are named for the cell's machines", () => {
  const call = 'modules formats/bioplex-293t.txt gene-sets/reactome-2020.gmt --undirected --json';
  const { modules } = JSON.parse(gingham(call.split(' '), join(folder, 'corpus')).stdout);
  const namesAround = (gene) =>
    modules.flatMap(({ name, nodes }) => (nodes.includes(gene) ? name : [])).join();
  expect(namesAround('PSMA1')).toMatch(/Proteasome/);
  expect(namesAround('RPL4')).toMatch(/Ribosome|Translation/);
  expect(namesAround('NDUFS1')).toMatch(/Respiratory/);
  expect(new Set(modules.map(({ name }) => name)).size).toBe(modules.length);
});
