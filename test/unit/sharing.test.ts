import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseQuery, queryOf } from '../../src/app/query';
import { networkPartOf } from '../../src/app/share/parts';
import { DEFAULT_STATE, withChange } from '../../src/viewer/state';
import { fullNetwork } from './support/full-network';
import { HOSTILE_NAMES } from './support/hostile';
import { anyNetwork, relationsOf, SEEDED } from './support/networks';

describe('the address', () => {
  const parse = (rest) => parseQuery(new URL(`http://localhost/${rest}`));

  test('holds files, options of reading and any state', () => {
    const query = {
      files: ['a b.tsv', 'https://example.org/x?y=1&z#'],
      reading: { source: 'on', weight: '0', directed: false, ignoreUbiquitous: true },
      state: { ...DEFAULT_STATE, lens: false, dropEmptyRows: true, selection: HOSTILE_NAMES },
    };
    expect(parse(queryOf(query))).toEqual(query);
    expect(parse(queryOf({ ...query, state: DEFAULT_STATE })).state).toEqual(DEFAULT_STATE);
  });

  test('keeps names from the server', () => {
    const state = { view: 'matrix', selection: ['secret'] };
    expect(queryOf({ files: ['a'], reading: {}, state })).toMatch(/^\?file=a&view=matrix#.*secret/);
  });

  test('cannot set what is no option of reading', () => {
    expect(parse('?signal=1&state=2&onProgress=3&name=x').reading).toEqual({});
  });
});

describe('an exported part', () => {
  const part = (network, change, which) =>
    networkPartOf(network, withChange(DEFAULT_STATE, change), which);

  test('has the relations that the selection and the filter leave', () =>
    fc.assert(
      fc.property(anyNetwork, (network) => {
        const selection = network.names.filter((_, node) => node % 3 !== 1);
        const state = { selection, hiddenTypes: ['repression'] };
        const shown = relationsOf(network).filter((line) => !line.includes('repression'));
        const ends = (line) => line.split(' ').filter((word) => selection.includes(word)).length;
        expect(relationsOf(part(network, state, 'filtered'))).toEqual(shown);
        expect(relationsOf(part(network, state, 'among'))).toEqual(
          shown.filter((line) => ends(line) === 2),
        );
        expect(relationsOf(part(network, state, 'touching'))).toEqual(shown.filter(ends));
      }),
      SEEDED,
    ));

  test('of a block takes an undirected relation from either of its cells, with attributes', () => {
    const block = { sources: ['C'], targets: ['007', 'NF-κB'] };
    const network = part(fullNetwork(), { block }, 'block');
    expect(relationsOf(network)).toEqual(['007 pp C 1e-300']);
    expect(network.identifiers).toEqual(['urn:1', 'urn:2', 'urn:3']);
    expect(network.relationAttributes).toEqual([{ name: 'evidence', values: ['d'] }]);
  });
});
