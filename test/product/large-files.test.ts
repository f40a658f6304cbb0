import { closeSync, openSync, truncateSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { DiskFile } from '../../src/cli/disk-file';
import { gingham as run } from '../unit/support/command';
import { tableForThreads } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const SMALL = 'source\ttarget\tweight\nA\tB\t1\nA\tC\t5\nA\tD\t3\nB\tC\t2\nB\tD\t0.5\n';

/** A table that the file system fills up with zeros, which take no room. */
function hollowFile(name: string, size: number): string {
  const path = browser.file(name, SMALL + 'B\tC\t2\n'.repeat(20_000));
  truncateSync(path, size);
  return path;
}

test('a table that is shared among threads gives the network that its rows say, in the command and the page', async () => {
  const { text, strongest } = tableForThreads();
  const expected = [...strongest].map((entry) => entry.join('\t')).sort();
  const paths = [
    browser.file('long.tsv', text),
    browser.file('long.tsv.gz', gzipSync(text, { level: 1 })),
  ];
  for (const path of paths) {
    const { stdout } = run(['convert', path, '--to', 'tsv'], dirname(path));
    expect(stdout.trim().split('\n').slice(1).sort()).toEqual(expected);
  }

  const app = await browser.open();
  expect(await app.pick(paths[0])).toBe('ready');
  const weights = await app.page.evaluate(() => [...gingham.network.weights]);
  expect(weights.sort()).toEqual([...strongest.values()].sort());
});

test('a file on disk is read past 4 GiB', async () => {
  const path = hollowFile('far.tsv', 2 ** 32 + 10);
  const file = openSync(path, 'r+');
  writeSync(file, 'far away', 2 ** 32 + 2);
  closeSync(file);
  const end = (await DiskFile.at(path, 'far.tsv')).slice(2 ** 32).slice(2);
  expect(Buffer.from(await end.arrayBuffer()).toString()).toBe('far away');
  expect(run(['info', path], dirname(path)).stderr).toMatch(/limit of 2 GiB.*--top 50.*--where/);
});

test('past a limit the page offers to keep a part, and the import settings choose which', async () => {
  const path = hollowFile('huge.tsv', 2 ** 31 + 1);
  const app = await browser.open();
  expect(await app.pick(path)).toBe('error');
  expect(await app.text('.problem')).toMatch(/limit of 2 GiB\. Part of it can be opened/);
  // The size no longer stands in the way, so reading gets as far as the zeros.
  await app.press('::-p-text(50 strongest)');
  expect(await app.text('.problem')).toContain('limit of 16 MiB');

  await app.pick(browser.file('small.tsv', SMALL));
  await app.press('.menu .button');
  await app.press('::-p-text(Import settings)');
  await app.press('::-p-text(Keep only part)');
  await app.page.type('.import-keep input[type=number]', '1\n');
  await app.page.type('.import-keep input[type=text]', 'weight<4\n');
  await app.page.waitForSelector('::-p-text(2 relations)');
  await app.press('.dialog-actions .button');
  expect(await app.page.evaluate(() => [...gingham.network.weights])).toEqual([3, 2]);
  expect(await app.text('.inspector')).toContain('weight < 4');
});
