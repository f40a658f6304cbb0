import { expect, test } from 'vitest';
import { countBetween, partnersByType } from '../../src/analysis/partners';
import { readNetwork } from '../../src/formats/read';
import { typesWithDual } from '../../src/graph/dual-pairs';
import { dualPairsIn, relationTest } from '../../src/graph/filter';
import { sourcesOf } from '../../src/graph/subnetwork';
import { runToEnd } from '../../src/core/task';
import { leadSector } from '../../src/scene/grid/marks';
import { DEFAULT_STATE } from '../../src/viewer/state';
import { sceneTask } from '../../src/views/run';

const read = (rows) =>
  readNetwork(
    new File(
      [['source\ttype\ttarget\tweight', ...rows].join('\n').replaceAll(' ', '\t')],
      'synthetic.tsv',
    ),
  );
const SIGNED = ['A activation B 2', 'A repression B 1', 'A activation C 2', 'B repression C 2'];
const sceneOf = async (network, view, change = {}) =>
  runToEnd(await sceneTask(network, { view, options: { ...DEFAULT_STATE, view, ...change } }));

test('a pair with both signs is filtered and listed as dual where it is drawn so', async () => {
  const network = await read(SIGNED);
  const { names, outgoing } = network;
  const shown = (change) => {
    const passes = relationTest(network, { ...DEFAULT_STATE, ...change });
    return [...sourcesOf(network)].flatMap((source, at) =>
      passes(at) ? names[source] + names[outgoing.nodes[at]] : [],
    );
  };
  for (const view of ['compressed', 'motifs', 'layered']) {
    expect(shown({ view, hiddenTypes: ['activation', 'repression'] })).toEqual(['AB', 'AB']);
    expect(shown({ view, hiddenTypes: ['dual', 'repression'] })).toEqual(['AC']);
    // Below the threshold, the repression no longer makes the pair dual.
    expect(shown({ view, hiddenTypes: ['dual'], minWeight: 2 })).toEqual(['AB', 'AC', 'BC']);
    const { sectors, sectorOfType } = await sceneOf(network, view);
    expect([...sectorOfType].map((sector) => sectors[sector]).at(-1)).toBe('dual');
  }
  expect(shown({ view: 'matrix', hiddenTypes: ['repression'] })).toEqual(['AB', 'AC']);

  const pairs = dualPairsIn(network, { ...DEFAULT_STATE, view: 'compressed' });
  const types = typesWithDual(network).map(({ name }) => name);
  const groups = partnersByType(network, 0, undefined, pairs);
  expect(groups.map(({ type, partners }) => `${types[type]} ${partners}`)).toEqual([
    'activation 2',
    'dual 1',
  ]);
  expect([...countBetween(network, [0, 1], [1, 2], undefined, pairs)]).toEqual([1, 1, 1]);
});

test('filtered to a loop, the compressed matrix has its three genes and three links', async () => {
  const network = await read([...SIGNED, 'A activation D 2', 'B repression D 2']);
  const loop = { motif: 'feed-forward-loop', motifGenes: ['A', 'B', 'D'], motifOnly: true };
  const { notes, columns } = await sceneOf(network, 'compressed', loop);
  expect(notes.join(' ')).toMatch(/3 links among 3 nodes\. 3 genes of 4 in 3 stacks/);
  expect([...columns.members].map((gene) => network.names[gene]).sort()).toEqual(['B', 'D']);
});

test('with no signs, the compressed matrix colours by type', async () => {
  const types = ['controls-state-change-of', 'controls-expression-of', 'neighbor-of'];
  const network = await read([`A ${types[0]} B 1`, `B ${types[1]} C 1`, `A ${types[2]} C 1`]);
  const { sectors, cells } = await sceneOf(network, 'compressed');
  expect([...cells.marks].map((mark) => sectors[leadSector(mark)])).toEqual(types.slice(0, 2));
  expect(sectors).toHaveLength(2);
});
