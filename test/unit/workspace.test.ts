import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { writeWorkspace } from '../../src/formats/workspace/write';
import { DEFAULT_STATE } from '../../src/viewer/state';
import { openWorkspace } from '../../src/viewer/workspace';
import { fullNetwork } from './support/full-network';
import { HOSTILE_NAMES } from './support/hostile';
import { anyNetwork, networkOf, noticesOf, SEEDED } from './support/networks';

const FIXTURE = readFileSync(new URL('../fixtures/version-1.gingham', import.meta.url));
const HEAD = 'Gingham workspace 1\n';
const size = { width: 800, height: 600 };

const open = (...parts) => openWorkspace(new Blob(parts), 'w.gingham');
const roundTrip = async (network, state = DEFAULT_STATE) =>
  open(await writeWorkspace({ network, state, size }));

/** The fixture with a change to its text, under a right checksum. */
function edited(from, to) {
  const text = gunzipSync(FIXTURE.subarray(HEAD.length)).toString();
  expect(text).toContain(from);
  return open(HEAD, gzipSync(text.replace(from, to)));
}

test('the fixture of version 1 opens, as it must in every release', async () => {
  const { network, state, size } = await open(FIXTURE);
  expect(network).toEqual(fullNetwork());
  expect(size).toEqual({ width: 770, height: 720 });
  expect(state).toMatchObject({
    view: 'matrix',
    order: 'name',
    hiddenTypes: ['pp'],
    camera: { x: 0.5, y: 0.5, zoom: 1.5 },
    block: { sources: ['TGF-β'], targets: ['NF-κB'] },
    lens: false,
  });
  expect(Object.keys(state).sort()).toEqual(Object.keys(DEFAULT_STATE).sort());
});

describe('what is saved comes back', () => {
  test('every optional field, and the state', async () => {
    const state = { ...DEFAULT_STATE, order: 'degree', selection: ['007'] };
    expect(await roundTrip(fullNetwork(), state)).toEqual({ network: fullNetwork(), state, size });
  });

  test('any network', () =>
    fc.assert(
      fc.asyncProperty(anyNetwork, async (network) => {
        expect((await roundTrip(network)).network).toEqual(network);
      }),
      { ...SEEDED, numRuns: 40 },
    ));

  test('hostile and broken names', async () => {
    const names = [...HOSTILE_NAMES, 'a\nb', '\0', '\ud800', '"],["'];
    expect((await roundTrip(networkOf(names))).network.names).toEqual(names);
  });

  test('columns of several pieces', async () => {
    const chain = networkOf(
      70_000,
      Array.from({ length: 69_999 }, (_, at) => [at + 1, at % 3, at]),
    );
    const { network } = await roundTrip(chain);
    expect(JSON.stringify(network.incoming)).toBe(JSON.stringify(chain.incoming));
    expect(network.names.join()).toBe(chain.names.join());
  });
});

describe('a bad workspace gets a clear message', () => {
  test('from a later version', () =>
    expect(open('Gingham workspace 3\n', 'anything')).rejects.toThrow(
      /^w\.gingham: a later Gingham .* version 3.*Update/,
    ));

  test('that is none', () => expect(open('a\tb\n')).rejects.toThrow(/no Gingham workspace/));

  test('cut off anywhere, or with a byte changed', async () => {
    for (let at = HEAD.length + 10; at < FIXTURE.length; at += 23) {
      await expect(open(FIXTURE.subarray(0, at))).rejects.toThrow(/damaged/);
      await expect(open(FIXTURE.with(at, FIXTURE[at] ^ 0x55))).rejects.toThrow(/damaged/);
    }
  });

  test.each([
    ['"nodes":5', '"nodes":6', /"name" has 5 values instead of 6/],
    ['"relations":5', '"relations":5000000000', /"relations"/],
    ['"lone"', '"C"', /two nodes have one name/],
    ['["target",[1,', '["target",[9,', /"target"/],
    ['["source",[0,0,1', '["source",[1,0,0', /out of order/],
    ['"parts":[1]', '"parts":[2]', /"complex"/],
    ['"order":"name"', '"order":"astral"', /damaged, or from a later Gingham.*"order"/],
  ])('with %s as %s', (from, to, message) => expect(edited(from, to)).rejects.toThrow(message));

  test('a setting of a later release is left out with a notice', async () => {
    const { network, state } = await edited('"order":', '"sparkle":1,"order":');
    expect(noticesOf(network)).toMatch(/1 setting of a later Gingham, such as "sparkle"/);
    expect(state.order).toBe('name');
  });
});
