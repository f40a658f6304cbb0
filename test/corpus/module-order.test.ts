import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { baselinesIn, qualityOf } from '../../bench/modules/quality';
import { shuffledNetwork } from '../../src/analysis/modules/shuffle';
import { runToEnd } from '../../src/core/task';
import { readNetwork } from '../../src/formats/read';
import { MODULE_SETTINGS, treeOf } from '../unit/support/modules';

const folder = process.env.GINGHAM_CORPUS;
if (!folder) throw new Error('Set GINGHAM_CORPUS to the folder that holds corpus/ and expected/.');

const baselines = baselinesIn(readFileSync(join(folder, 'expected', 'orders.tsv'), 'utf8'));
const gmt = readFileSync(join(folder, 'corpus', 'gene-sets', 'reactome-2020.gmt'), 'utf8');
const open = ({ file, options }) =>
  readNetwork(readFileSync(join(folder, 'corpus', file)), { name: basename(file), ...options });

it.each(baselines)(
  'orders $file as well as the baseline, and finds nothing once it is shuffled',
  async (baseline) => {
    const network = await open(baseline);
    const tree = treeOf(network);
    expect(tree).toMatchObject({ twoSided: baseline.twoSided, isBeyondChance: true });
    for (const { measure, share, atLeast } of qualityOf(network, tree, baseline, gmt))
      expect(share, measure).toBeGreaterThanOrEqual(atLeast);
    // The baseline ignores weights, which raise the modularity of chance.
    if (!network.weights)
      expect(tree.shuffledModularity).toBeCloseTo(baseline.shuffledModularity, 1);
    const shuffled = runToEnd(shuffledNetwork(network, MODULE_SETTINGS.filter, 1));
    expect(treeOf(shuffled)).toMatchObject({ twoSided: baseline.twoSided, isBeyondChance: false });
  },
  600_000,
);

it('gives both particles of the proteasome, and the Mediator, modules of their own', async () => {
  const network = await open(baselines.find(({ file }) => file.includes('bioplex')));
  const { rows, modules } = treeOf(network);
  for (const pattern of [/^PSM[AB]\d+$/, /^PSM[CD]\d+$/, /^MED\d+L?$/]) {
    const members = new Set(rows.filter((node) => pattern.test(network.names[node])));
    const shares = modules
      .filter((module) => module.isBeyondChance && module.rowTo - module.rowFrom <= 60)
      .map(({ rowFrom, rowTo }) => {
        const shared = rows.subarray(rowFrom, rowTo).filter((node) => members.has(node)).length;
        return shared / members.size;
      });
    expect(Math.max(...shares), String(pattern)).toBeGreaterThan(0.8);
  }
}, 60_000);
