import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gingham } from '../unit/support/command';

const folder = process.env.GINGHAM_CORPUS;
if (!folder) throw new Error('Set GINGHAM_CORPUS to the folder that holds corpus/ and expected/.');

const cellsOf = (table: string): string[][] =>
  table
    .split('\n')
    .slice(1)
    .filter(Boolean)
    .map((line) => line.split('\t'));

const rows = cellsOf(readFileSync(join(folder, 'expected/networks.tsv'), 'utf8'));
// The session holds the same network as the other files named gal.
rows.push(['formats/gal.cys', '-', '331', '361', '0', '-']);

it.each(rows)('%s has the expected counts', (file, flags, nodes, pairs, selfLinked, regulators) => {
  const args = ['convert', file, '--to', 'tsv', ...(flags === '-' ? [] : flags.split(' '))];
  const { status, stdout, stderr } = gingham(args, join(folder, 'corpus'));
  expect(status, stderr).toBe(0);
  const ends = cellsOf(stdout).map(([source, , target]) => [source, target]);
  const distinct = (values: string[]): string => String(new Set(values).size);
  expect({
    nodes: distinct(ends.flat()),
    pairs: distinct(ends.map((pair) => [...pair].sort().join('\t'))),
    selfLinked: distinct(ends.filter(([a, b]) => a === b).map(([a]) => a)),
    regulators: regulators === '-' ? '-' : distinct(ends.map(([source]) => source)),
  }).toEqual({ nodes, pairs, selfLinked, regulators });
});
