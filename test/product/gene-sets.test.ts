import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { gingham, scratchFolder } from '../unit/support/command';
import { useBrowser } from './support/page';

const browser = useBrowser();
const random = new Random(1);
const group = (at) => Array.from({ length: 30 }, (_, nth) => `G${at}N${nth}`);
const GROUPS = [0, 1, 2, 3].map(group);
const GENES = GROUPS.flat();
const TITLES = ['REACTOME_MRNA_SPLICING', 'GOBP_DNA_REPAIR', 'KEGG_GLYCOLYSIS'];
const pairs = (count, genes) =>
  Array.from({ length: count }, () => `${random.pick(genes)}\tpp\t${random.pick(genes)}\n`).join(
    '',
  );
const folder = scratchFolder({
  'planted.sif': GROUPS.map((genes) => pairs(220, genes)).join('') + pairs(60, GENES),
  'random.sif': pairs(900, GENES),
  'regulons.tsv': `tf\ttarget\n${GROUPS.flatMap((genes, at) => genes.map((gene) => `TF${at}\t${gene}\n`)).join('')}`,
  'sets.gmt': TITLES.map((title, at) => [title, '', ...GROUPS[at]].join('\t')).join('\n'),
  'list.txt': `${GROUPS[1].slice(0, 8).join(', ').toLowerCase()}\nstranger TF0\n`,
});
const run = (call) => gingham(call.split(' '), folder);

test('modules finds and names planted modules', () => {
  const report = JSON.parse(run('modules planted.sif --gene-sets sets.gmt --json').stdout);
  expect(report.beyondChance).toBe(true);
  expect(report.modularity).toBeGreaterThan(report.shuffled);
  const top = report.modules.filter(({ parent }) => parent === null);
  const found = GROUPS.map((genes) => top.find(({ nodes }) => nodes.includes(genes[0])));
  expect(found.map(({ nodes }) => nodes.sort())).toEqual(GROUPS.map((genes) => genes.toSorted()));
  expect(found.map(({ name, enriched }) => [name, enriched[0]?.name])).toEqual([
    ['mRNA splicing', TITLES[0]],
    ['DNA repair', TITLES[1]],
    ['Glycolysis', TITLES[2]],
    [expect.stringMatching(/^G3N\d+, G3N\d+, G3N\d+$/), undefined],
  ]);
});

test('modules says when nothing is beyond chance', () => {
  const { stdout } = run('modules random.sif');
  expect(stdout).toMatch(/^No module is beyond chance/);
  expect(stdout).not.toMatch(/\byes\b/);
});

test('enrich tests regulons, and tells the background and what it left out', () => {
  const { stdout, stderr } = run('enrich regulons.tsv --genes list.txt');
  expect(stdout).toMatch(/4 regulons.* 120 nodes.*\n1 regulon is enriched in the 8 listed genes/);
  expect(stdout).toMatch(/\nTF1 +30 +8 +7\.0e-6 +2\.8e-5 /);
  expect(stderr).toMatch(/no node: "stranger".*\n.*no regulator: "TF0"/);
});

test('a bad list and a bad call are told apart', () => {
  expect(run('enrich regulons.tsv --genes regulons.missing').status).toBe(1);
  expect(run('modules planted.sif --resolution 0')).toMatchObject({ status: 2, stdout: '' });
});

test('gene sets come with the address, and others dropped on the page take their place', async () => {
  const files = ['planted.sif', 'sets.gmt'].map((name) => join(folder, name));
  const app = await browser.open(files, { width: 640, height: 480, state: { order: 'name' } });
  const shown = () =>
    app.page.evaluate(() => {
      const { network, state } = window.gingham;
      const tables = network.attachments.map(({ role, name }) => `${role} ${name}`);
      return [network.names.length, state.view, state.order, ...tables];
    });
  expect(await shown()).toEqual([120, 'matrix', 'name', 'geneSets sets.gmt']);
  await app.pick(browser.file('other.gmt', ['one set', '', ...GROUPS[3]].join('\t')));
  await expect
    .poll(shown, { timeout: 60_000 })
    .toEqual([120, 'matrix', 'name', 'geneSets other.gmt']);
});
