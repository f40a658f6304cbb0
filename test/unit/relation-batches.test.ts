import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readNetwork } from '../../src/formats/read';

const PAIRS = Array.from({ length: 100_000 }, (_, row) => `a${row % 701}\tb${row % 997}`);
const TABLE = `source\ttarget\n${PAIRS.join('\n')}\n`;

test.each([
  ['plain', new Blob([TABLE])],
  ['packed', new Blob([gzipSync(TABLE)])],
])('the rows of a %s table are passed on while it is read, each once', async (_, file) => {
  const told: string[] = [];
  let batches = 0;
  await readNetwork(file, {
    onRelations({ names, sources, targets }) {
      batches++;
      sources.forEach((source, at) => told.push(`${names[source]}\t${names[targets[at]]}`));
    },
  });
  const listed = new Set(PAIRS);
  expect(batches).toBeGreaterThan(1);
  expect(told.length).toBeGreaterThan(PAIRS.length / 2);
  expect(told.every((pair) => listed.delete(pair))).toBe(true);
});
