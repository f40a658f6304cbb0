import { expect, test } from 'vitest';
import { chengChurch, suitableDelta } from '../../src/analysis/biclusters/cheng-church';
import { byClearness, sharedSignalOf, varyingRows } from '../../src/analysis/biclusters/signal';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { withStoredSearch } from '../../src/scene/biclusters/options';
import { DEFAULT_STATE, withChange } from '../../src/viewer/state';

test('genes that never change do not make the first bicluster', () => {
  // Synthetic: 40 genes follow one wave, 200 are loud noise, and 760 hardly change.
  const [height, width, random] = [1000, 30, new Random(1)];
  const values = Float64Array.from({ length: height * width }, (_, at) => {
    const [row, noise] = [Math.floor(at / width), random.next() - 0.5];
    return row < 40 ? Math.sin(at % width) + noise * 0.4 : noise * (row < 240 ? 4 : 0.4);
  });
  const matrix = { values, height, width };
  const options = { delta: suitableDelta(matrix), count: 4, seed: 1 };
  const [flat] = runToEnd(chengChurch(matrix, options));
  expect(sharedSignalOf(matrix, flat)).toBeLessThan(0.1);
  const among = varyingRows(matrix);
  const [clear] = byClearness(matrix, runToEnd(chengChurch(matrix, { ...options, among })));
  expect(sharedSignalOf(matrix, clear)).toBeGreaterThan(0.8);
  expect(clear.rows.filter((row) => row < 40)).toHaveLength(40);
});

test('another search closes the open biclusters, unless it names its own', () => {
  const open = withChange(DEFAULT_STATE, { openBiclusters: ['B2'] });
  const after = (change) => withChange(open, change).openBiclusters;
  for (const change of [{ findBiclusters: true }, { biclusterSeed: 2 }, { biclusterDelta: 1 }])
    expect(after(change)).toEqual([]);
  expect(after({ findBiclusters: false, biclusterEdges: 'interactions' })).toEqual(['B2']);
  expect(after({ findBiclusters: true, openBiclusters: ['B1'] })).toEqual(['B1']);
});

test('edits that the first release stored keep the search that they were made on', () => {
  const biclusterEdits = [{ bicluster: 'B1', add: 'a' }];
  expect(withStoredSearch({ biclusterEdits }).biclusterGenes).toBe('all');
  expect(withStoredSearch({ biclusterEdits, biclusterGenes: null }).biclusterGenes).toBeNull();
});
