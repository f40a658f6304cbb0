import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readWithAttachments } from '../../src/formats/attachments/read';
import { WRITERS } from '../../src/formats/write';
import type { Network } from '../../src/graph/network';
import { attributesOf, noticesOf, read, relationsOf } from './support/networks';

// Small synthetic files, each with one kind of fault that real tools' output has.

interface Case {
  file: string;
  is: string;
  /** Files that are opened together with it. */
  with?: string[];
  relations?: [source: string, type: string, target: string, weight?: number][];
  undirected?: string[];
  weights?: 'any';
  /** Patterns for the notices, and for the error of a format that is refused. */
  says?: string;
  refusal?: string;
}

const bytesOf = (name: string) =>
  readFileSync(new URL(`../fixtures/cases/${name}`, import.meta.url));
const open = (...names: string[]): Promise<Network> =>
  readWithAttachments(names.map((name) => new File([bytesOf(name)], name)));

const CASES: Case[] = JSON.parse(bytesOf('cases.json').toString());
const REFUSED = ['rules.bnet', 'graph.gdf', 'ucinet.dl'];
const isRefused = ({ file, relations, refusal }: Case): boolean =>
  REFUSED.includes(file) || (refusal !== undefined && !relations);

it.each(CASES.filter(isRefused))('refuses $file: $is', ({ file, refusal }) =>
  expect(open(file)).rejects.toThrow(new RegExp(refusal!)),
);

it.each(CASES.filter((each) => !isRefused(each)))('reads $file: $is', async (each) => {
  const { relations, undirected = [], says = '' } = each;
  const network = await open(...(each.with ?? []), each.file);
  expect(noticesOf(network)).toMatch(new RegExp(says, 'i'));
  if (!relations) return expect(network.outgoing.nodes.length).toBeGreaterThan(0);
  const expected = relations.map(([source, type, target, weight]) => {
    const [from, to] = undirected.includes(type) ? [source, target].sort() : [source, target];
    return [from, type, to, ...(each.weights || weight === undefined ? [] : [weight])].join(' ');
  });
  const found = relationsOf(each.weights ? { ...network, weights: null } : network);
  expect(found.map((line) => line.replace(/ NaN$/, '')).sort()).toEqual(expected.sort());
  expect(network.types.filter(({ directed }) => !directed).map(({ name }) => name)).toEqual(
    undirected,
  );
});

it('a stray cell in the last column of a workbook widens only its own row', async () => {
  expect(noticesOf(await open('stray-cell.xlsx'))).toMatch(/last cells of 1 row .*line 2/);
});

it('GraphML with mixed directions comes with a warning about NetworkX, and the way round it', async () => {
  const { notices } = WRITERS.graphml(await open('mixed-directions.sif'));
  expect(notices.join()).toMatch(/NetworkX refuses.*--directed or --undirected/);
  const directed = await read(bytesOf('mixed-directions.sif'), { directed: true });
  expect(WRITERS.graphml(directed).notices).toEqual([]);
});

it('CX2 has no attribute "id", and "alias" is a list', async () => {
  const network = await open('cx2-id-and-alias.graphml');
  const text = [...WRITERS.cx2(network).text].join('');
  const { attributeDeclarations, nodes } = Object.assign({}, ...JSON.parse(text));
  expect(attributeDeclarations[0].nodes).not.toHaveProperty('id');
  expect(attributeDeclarations[0].nodes.alias).toEqual({ d: 'list_of_string' });
  const [name] = network.names;
  const { id, alias } = attributesOf(network).nodes[name];
  expect(nodes[0].v).toEqual({ name, 'original id': id, alias: alias.split('; ') });
});

it.each([
  ['-A1&B1', true],
  ['+A1', true],
  ['-A1^2', true],
  ['-1.5', false],
  ['(+)-catechin', false],
])('the name %s is guarded against spreadsheets: %s', async (name, isGuarded) => {
  const text = [...WRITERS.tsv(await read(`from\tto\n${name}\tB`)).text].join('');
  expect(text.includes(`'${name}`)).toBe(isGuarded);
  expect((await read(text)).names[0]).toBe(name);
});
