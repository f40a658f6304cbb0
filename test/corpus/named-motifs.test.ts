import { openAsBlob, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { searchOf } from '../../src/analysis/motifs/chosen';
import { Memo } from '../../src/core/memo';
import { runToEnd } from '../../src/core/task';
import { readNetwork } from '../../src/formats/read';
import { motifsEngine } from '../../src/scene/motifs/engine';
import { DEFAULT_VIEW_OPTIONS } from '../../src/views/views';
import { sceneRequest } from '../unit/support/scenes';

const folder = process.env.GINGHAM_CORPUS;
const census = readFileSync(join(folder, 'expected', 'motifs.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));
const KIND_OF_CLASS = { '3:38': 'feed-forward-loop', '4:204': 'bi-fan' };

async function open(file) {
  const columns = file.includes('alon') ? { source: '2', target: '1', type: '3' } : {};
  return readNetwork(await openAsBlob(join(folder, 'corpus', file)), { name: file, ...columns });
}

test.each(census.filter(([, size, id]) => KIND_OF_CLASS[`${size}:${id}`]))(
  '%s has as many of the named motif as of class %s:%s',
  async (file, size, id, count) => {
    const kind = KIND_OF_CLASS[`${size}:${id}`];
    const search = runToEnd(
      searchOf({ network: await open(file), filter: DEFAULT_VIEW_OPTIONS, memo: new Memo() }),
    );
    expect(runToEnd(search.tally(kind)).counts[kind]).toBe(Number(count));
  },
);

test('the parallel planes show every gene and regulation of E. coli, in spheres that stay apart', async () => {
  const network = await open('regulatory/alon-1.1-edges.txt');
  const { nodes, edges } = runToEnd(motifsEngine.describe(sceneRequest(network)));
  expect(new Set(nodes.flatMap(({ name }) => name ?? [])).size).toBe(423);
  expect(new Set(edges.flatMap(({ pairs }) => pairs.map(String))).size).toBe(578);
  const spheres = nodes.filter(({ role }) => role === 'sphere');
  const overlaps = spheres.filter((a) =>
    spheres.some(
      (b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) < a.radius + b.radius,
    ),
  );
  expect(overlaps).toEqual([]);
});
