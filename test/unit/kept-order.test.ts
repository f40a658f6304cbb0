import fc from 'fast-check';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Memo } from '../../src/core/memo';
import { runToEnd } from '../../src/core/task';
import { EXAMPLES } from '../../src/examples/examples';
import { keptOrderOf, recalledOrder } from '../../src/layout/kept-order';
import { keptKey, moduleFilterOf, orderMatrix } from '../../src/layout/matrix-order';
import { DEFAULT_STATE } from '../../src/viewer/state';
import { openWorkspace, workspaceFile } from '../../src/viewer/workspace';
import { drawnNetworkOf } from '../../src/views/run';
import { anyNetwork, networkOf, SEEDED } from './support/networks';

const HEAD = 'Gingham workspace 1\n';
const MODULES = { ...DEFAULT_STATE, view: 'matrix', order: 'modules' };
const size = { width: 800, height: 600 };

const orderOf = (network, state = MODULES) => runToEnd(orderMatrix(network, state, new Memo()));
const recalled = (network, state = MODULES) =>
  recalledOrder(network, keptKey(state), state.order === 'modules' ? moduleFilterOf(state) : null);

async function reopened(network, state = MODULES, edit = (text) => text) {
  const file = await workspaceFile({ network, state, size });
  const text = gunzipSync(await file.slice(HEAD.length).arrayBuffer()).toString();
  return (await openWorkspace(new Blob([HEAD, gzipSync(edit(text))]), 'w.gingham')).network;
}

/** Two cliques of eight, and a bridge. */
const cliques = () =>
  networkOf(16, [
    [0, 2, 15],
    ...Array.from({ length: 128 }, (_, at) => [at >> 3, 2, (at & 7) + (at >= 64 ? 8 : 0)]),
  ]);

test.each(['modules', 'similarity'])('a workspace keeps the order by %s of any network', (order) =>
  fc.assert(
    fc.asyncProperty(anyNetwork, async (network) => {
      const state = { ...MODULES, order };
      const { tree, columns } = orderOf(network, state);
      expect(recalled(await reopened(network, state), state)).toEqual(tree ?? columns);
    }),
    { ...SEEDED, numRuns: 25 },
  ),
);

test('it keeps nested modules, on two sides too', async () => {
  for (const network of [EXAMPLES.regulatory(), EXAMPLES.pathway()]) {
    const { tree } = orderOf(network);
    expect(tree.modules.some(({ depth }) => depth > 0)).toBe(true);
    expect(recalled(await reopened(network))).toEqual(tree);
  }
});

test('it keeps the order of the part that a focus shows, which does not fit the whole', async () => {
  const state = { ...MODULES, only: ['n0'], steps: 1 };
  const network = await reopened(cliques(), state);
  expect(
    recalled((await drawnNetworkOf(network, state, new Memo())).network, state),
  ).not.toBeNull();
  expect(recalled(network)).toBeNull();
});

test('the order is kept under a lasting name, and does not fit another filter', async () => {
  const network = await reopened(cliques());
  expect(network.keptOrder.key).toBe('order modules 1');
  expect(recalled(network, { ...MODULES, hiddenTypes: [network.types[0].name] })).toBeNull();
});

test('the matrix takes the kept order, and looks for none', () => {
  const [network, state] = [cliques(), { ...MODULES, order: 'similarity' }];
  const reversed = orderOf(network, state).columns.toReversed();
  network.keptOrder = keptOrderOf(network, keptKey(state), null, reversed);
  expect(orderOf(network, state).columns).toEqual(reversed);
  expect(orderOf(network, { ...state, w: state.w + 1 }).columns).not.toEqual(reversed);
});

test.each([
  ['another relation', /(\["target",\[0,1,2,3,4,5,6,7,)15/, '$114'],
  ['two nodes swapped', /(\["order.columns",\[)(\d+),(\d+)/, '$1$3,$2'],
  ['a node that is none', /(\["order.columns",\[)\d+/, '$199'],
  ['text among its nodes', /(\["order.columns",\[)\d+/, '$1"a"'],
  ['no modules', /\["order.modules".*\n/, ''],
  ['another verdict', /"isBeyondChance":true/, '"isBeyondChance":false'],
  ['no checksum', /"checksum"/, '"other"'],
])('with %s, the order is found again', async (_, pattern, replacement) => {
  const network = await reopened(cliques(), MODULES, (text) => {
    expect(text).toMatch(pattern);
    return text.replace(pattern, replacement);
  });
  expect(recalled(network)).toBeNull();
  expect(orderOf(network)).toEqual(orderOf({ ...network, keptOrder: undefined }));
});

test.each([
  ['lists a node twice', (tree) => (tree.columns[0] = tree.columns[1])],
  ['has a module beyond its end', (tree) => (tree.modules.at(-1).rowTo = 17)],
  ['has modules that overlap', (tree) => tree.modules[0].columnTo++],
  ['has a module within itself', (tree) => (tree.modules[1].parent = 1)],
])('an order that %s is not used, even with a right checksum', (_, spoil) => {
  const network = cliques();
  const { tree } = orderOf(network);
  spoil(tree);
  network.keptOrder = keptOrderOf(network, keptKey(MODULES), moduleFilterOf(MODULES), tree);
  expect(recalled(network)).toBeNull();
});
