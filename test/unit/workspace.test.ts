import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { writeWorkspace } from '../../src/formats/workspace/write';
import { codedAttribute } from '../../src/graph/coded';
import { DEFAULT_STATE } from '../../src/viewer/state';
import { openWorkspace } from '../../src/viewer/workspace';
import { fullNetwork } from './support/full-network';
import { HOSTILE_NAMES } from './support/hostile';
import { anyNetwork, networkOf, noticesOf, SEEDED, triplesOf } from './support/networks';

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

test('the fixture of version 2 opens, with its coded column', async () => {
  const file = readFileSync(new URL('../fixtures/version-2.gingham', import.meta.url));
  const { network, state } = await open(file);
  const [evidence] = network.relationAttributes;
  const rows = triplesOf(network).map(
    ([source, , target], at) =>
      `${network.names[source]} ${network.names[target]} ${network.weights[at]} ${evidence.values[at]}`,
  );
  const rowAt = (_, at) => `r${Math.floor(at / 220)} g${at % 220} ${(at % 4) + 2} ${'ABC'[at % 3]}`;
  expect(rows.join()).toBe(Array.from({ length: 33_000 }, rowAt).join());
  expect(state.where).toEqual(['evidence=A']);
});

describe('a large workspace', () => {
  const LENGTH = 40_000;
  const large = (length = LENGTH, types = 3) =>
    networkOf(
      1000 + Math.ceil(length / 1000),
      Array.from({ length }, (_, at) => [1000 + Math.floor(at / 1000), at % types, at % 1000]),
    );
  const bytesOf = async (network) =>
    Buffer.from(await (await writeWorkspace({ network, state: {}, size })).arrayBuffer());
  const expectSame = (a, b) => expect(isDeepStrictEqual(a, b)).toBe(true);

  test.each([
    ['whole', (at) => at % 999],
    ['decimal', (at) => ((at % 2001) - 1000) / 1000],
    ['ever finer', (at) => (at < 100 ? 40_000.5 : at / 1e6)],
    ['single', (at) => Math.fround(Math.sin(at))],
    ['double', (at) => Math.exp(-at / 100)],
    ['missing and infinite', (at) => [NaN, Infinity, -Infinity, 0.1][at % 4]],
  ])('gives back %s weights exactly', async (_, weightAt) => {
    const network = large();
    network.weights = Float64Array.from({ length: LENGTH }, (_, at) => weightAt(at));
    expectSame((await roundTrip(network)).network, network);
  });

  test('gives back one type, files, and columns of every kind', async () => {
    const network = large(LENGTH, 1);
    const codes = Uint8Array.from({ length: LENGTH }, (_, at) => at % 2);
    network.files = { names: ['a', 'b'], bits: Uint16Array.from(codes, (code) => code + 1) };
    network.relationAttributes = [
      codedAttribute('coded', { codes, levels: ['x', 'y'] }),
      { name: 'plain', values: Array.from(codes, (code) => `t${code}`) },
      { name: 'numbers', values: Float64Array.from(codes, (code) => code / 3) },
    ];
    expectSame((await roundTrip(network)).network, network);
  });

  test('is refused if it is cut off or changed, in packed blocks and plain ones', async () => {
    const network = large(530_000);
    network.weights = Float64Array.from(network.outgoing.nodes, (node) => Math.sqrt(node));
    const bytes = await bytesOf(network);
    expect(bytes.toString('latin1', 0, 20)).toBe('Gingham workspace 3\n');
    expectSame((await open(bytes)).network.weights, network.weights);
    const plainFrom = bytes.length - 8 * 530_000;
    for (const at of [21, 60, plainFrom - 30, plainFrom + 30, bytes.length - 1]) {
      await expect(open(bytes.subarray(0, at))).rejects.toThrow(/damaged/);
      await expect(open(bytes.with(at, bytes[at] ^ 0x55))).rejects.toThrow(/damaged/);
    }
  });

  test('is refused if its blocks make no network', async () => {
    const [beyond, unsorted] = [large(LENGTH, 1), large(LENGTH, 1)];
    beyond.outgoing.nodes[999] = 5000;
    unsorted.outgoing.nodes[7] = 3;
    await expect(open(await bytesOf(beyond))).rejects.toThrow(/"target"/);
    await expect(open(await bytesOf(unsorted))).rejects.toThrow(/relation 8 .*out of order/);
  });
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
    expect(open('Gingham workspace 4\n', 'anything')).rejects.toThrow(
      /^w\.gingham: a later Gingham .* version 4.*Update/,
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
