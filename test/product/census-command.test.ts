import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { COMMAND, gingham, scratchFolder } from '../unit/support/command';
import { randomNetwork } from '../unit/support/motifs';
import { triplesOf } from '../unit/support/networks';

const tsv = (pairs) => `source\ttarget\n${pairs.map((pair) => `${pair.join('\t')}\n`).join('')}`;
const complete = Array.from({ length: 1000 }, (_, one) =>
  Array.from({ length: one }, (_, other) => [`n${one}`, `n${other}`]),
).flat();

const folder = scratchFolder({
  'loop.tsv': tsv(['ab', 'ac', 'bc', 'cd', 'dd'].map((pair) => [...pair])),
  'random.tsv': tsv(triplesOf(randomNetwork(1, 300, 2000)).map(([a, , b]) => [`n${a}`, `n${b}`])),
  'complete.tsv': tsv(complete),
  'dying.cjs': `
    const { threadId, parentPort } = require('node:worker_threads');
    if (threadId === 1) parentPort.postMessage = () => {
      require('node:fs').writeSync(2, 'a worker died');
      process.exit(1);
    };`,
});
const motifs = (...args) => gingham(['motifs', ...args], folder);
const found = ({ stdout }) => JSON.parse(stdout).motifs.filter(({ count }) => count > 0);

test('a workspace gives the counts of its network', () => {
  gingham(['render', 'loop.tsv', '-o', 'loop.gingham'], folder);
  const [saved, plain] = ['loop.gingham', 'loop.tsv'].map((file) =>
    found(motifs(file, '--random', '0', '--json')),
  );
  expect(saved).toEqual(plain);
});

test('--random 0 only counts, and lists every class', () => {
  const run = motifs('loop.tsv', '--random', '0', '--json');
  expect(JSON.parse(run.stdout).motifs).toHaveLength(13);
  expect(found(run)).toMatchObject([
    { id: 12, name: 'cascade', count: 2 },
    { id: 38, name: 'feed-forward loop', count: 1, mean: null, sd: null, z: null, p: null },
  ]);
});

test('an undirected network has the undirected classes', () => {
  const run = motifs('loop.tsv', '--undirected', '--size', '4', '--json');
  expect(JSON.parse(run.stdout).motifs).toHaveLength(6);
  expect(found(run)).toMatchObject([{ id: 4958, name: 'tailed triangle', count: 1 }]);
});

test('the table is for reading, and --tsv for a spreadsheet', () => {
  const { stdout } = motifs('loop.tsv');
  expect(stdout).toMatch(/^3 subgraphs of 3 nodes, in 2 of 13 classes, against 100 random/);
  expect(stdout).toMatch(/^id +name +edges +count +mean +sd +z +p$/m);
  expect(stdout).toMatch(/^38 +feed-forward loop +A>B A>C B>C +1 /m);
  expect(motifs('loop.tsv', '--tsv', '--random', '0').stdout).toContain(
    '\n38\tfeed-forward loop\t1\t\t\t\t\t\n',
  );
});

test('the figures follow the seed, whatever the workers do', () => {
  const call = ['random.tsv', '--size', '4', '--json', '--seed', '7', '--workers'];
  const alone = motifs(...call, '1').stdout;
  const dying = spawnSync(
    process.execPath,
    ['--require', './dying.cjs', COMMAND, 'motifs', ...call, '3'],
    { cwd: folder, encoding: 'utf8' },
  );
  expect([dying.status, dying.stderr, dying.stdout]).toEqual([
    0,
    expect.stringContaining('a worker died'),
    alone,
  ]);
  expect(found(motifs(...call, '1', '--seed', '8'))).not.toEqual(found({ stdout: alone }));
});

test('a long census says so first, and the sampling that it offers works', async () => {
  const call = ['complete.tsv', '--undirected', '--size', '4', '--random', '0', '--json'];
  const child = spawn(process.execPath, [COMMAND, 'motifs', ...call], { cwd: folder });
  const [notice] = await once(child.stderr, 'data');
  child.kill();
  expect(String(notice)).toMatch(/will take about \d+ minutes\. With --sample 500000:/);
  const sampled = motifs(...call, '--sample', '500000');
  expect(sampled.stderr).toContain('estimates');
  expect(found(sampled)[0].count / ((1000 * 999 * 998 * 997) / 24)).toBeCloseTo(1, 2);
});

test.each([
  ['--size', '5'],
  ['--random', '-1'],
  ['--seed', '1.5'],
  ['--workers', '0'],
  ['--null', 'triads'],
])('%s %s is a bad call', (...flags) => {
  const { status, stdout, stderr } = motifs('loop.tsv', ...flags);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/must be|choices are|needs size 4/);
});
