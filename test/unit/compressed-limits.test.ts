import { expect, test } from 'vitest';
import { tooLargeMessage } from '../../src/scene/compressed/limits';
import { networkOf } from './support/networks';

test('a network past a limit is told which, until a filter brings it within', () => {
  const network = networkOf(
    [...'abcde'],
    [
      [0, 0, 1],
      [1, 0, 0],
      [2, 1, 3],
    ],
  );
  const excess = (hiddenTypes, most) =>
    tooLargeMessage(network, { hiddenTypes, minWeight: 0 }, most);
  expect(excess([], { relations: 2, genes: 9 })).toMatch(
    /up to 2 relations, and this network shows 3/,
  );
  expect(excess([], { relations: 9, genes: 3 })).toMatch(/up to 3 genes, and this network shows 4/);
  expect(excess(['repression'], { relations: 2, genes: 2 })).toBeUndefined();
});
