import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { VIEW_NAMES } from '../../src/views/views';
import { type Bench, call, pickFile, ROOT, SETTLED } from '../bench';
import { failureOf, limited } from '../browser';
import type { LoadStage } from '../pages/meter';
import { builtRelease } from '../release';
import type { Result } from '../results';
import { CACHE, type Dataset, hubsDataset } from '../scale/datasets';
import { watchMemory } from '../scale/memory';
import { memoryOf } from '../scale/own';

export const about =
  'A synthetic table with hubs and modules is picked in the open app, which shows it as a matrix in its default order. ' +
  'Each visit has a browser of its own. Times run from the picking; the final picture includes the modules and their test. ' +
  "Peak memory is that of the page's process, workers included, plus that of the GPU process. " +
  'The longest task is that of the main thread, and browsers report none under 50 ms.';

const LIMIT_SECONDS = 600;
const WORKSPACE = join(CACHE, 'opening.gingham');
/** A page hands its bytes over as text, in pieces. */
const PIECE_BYTES = 2 ** 23;

type Visit = Record<LoadStage | 'memory' | 'longestTask', number>;

async function open(page: Page, path: string, relations: number): Promise<Visit> {
  const peaks = await watchMemory(page);
  await call(page, 'meter.longestTask');
  await pickFile(page, path, { waitForGpu: false });
  const time = (stage: LoadStage): Promise<number> => call(page, 'meter.loadTime', stage);
  const times = {
    something: await time('something'),
    read: await time('read'),
    firstPicture: await time('firstPicture'),
    ready: await time('ready'),
  };
  const longestTask = await call<number>(page, 'meter.longestTask');
  const found = await page.evaluate('gingham.network.outgoing.nodes.length');
  if (found !== relations) throw new Error(`Gingham read ${found} relations of ${relations}.`);
  const { page: inPage, gpu } = await peaks();
  return { ...times, longestTask, memory: inPage + gpu };
}

async function saveWorkspace(page: Page): Promise<void> {
  const size = await page.evaluate(
    "gingham.export('gingham').then((file) => (globalThis.given = file).size)",
  );
  const pieces: Buffer[] = [];
  for (let at = 0; at < Number(size); at += PIECE_BYTES) {
    const text = await page.evaluate(
      `given.slice(${at}, ${at + PIECE_BYTES}).arrayBuffer().then((bytes) => meter.base64Of(new Uint8Array(bytes)))`,
    );
    pieces.push(Buffer.from(String(text), 'base64'));
  }
  await writeFile(WORKSPACE, pieces);
}

async function visit(
  bench: Bench,
  data: Dataset,
  { root = ROOT, path, then }: { root?: string; path?: string; then?: typeof saveWorkspace } = {},
): Promise<Visit> {
  const file = path ?? (await data.file());
  console.error(`Opening ${file} in ${root}…`);
  const use = async (page: Page): Promise<Visit> => {
    const measured = await open(page, file, data.size!.relations);
    await then?.(page);
    return measured;
  };
  return bench.withApp(
    ['--view', 'matrix'],
    (page) => limited(page, LIMIT_SECONDS, use(page)),
    root,
  );
}

function against(name: string, value: number, base: number, of: string, atMost?: number): Result {
  const figure = name.endsWith('memory') ? memoryOf(value) : { value, unit: 'ms' as const };
  const target = atMost === undefined || figure.failure ? undefined : { atMost };
  return { name, ...figure, ratio: { value: value / base, of }, target };
}

function longestTaskOf(title: string, { longestTask }: Pick<Visit, 'longestTask'>): Result {
  return {
    name: `${title}: longest task`,
    value: longestTask,
    unit: 'ms',
    target: { atMost: 100 },
  };
}

/** A real network is opened as the app would show it, and then in each other view. */
async function realTasks(bench: Bench): Promise<Result[]> {
  const path = bench.corpusFile('regulatory/dorothea.csv.zip');
  if (!path) return [];
  return bench.withApp([], async (page) => {
    const longest = async (title: string): Promise<Result> =>
      longestTaskOf(`DoRothEA, ${title}`, { longestTask: await call(page, 'meter.longestTask') });
    await call(page, 'meter.longestTask');
    await pickFile(page, path, { waitForGpu: false });
    await call(page, 'meter.loadTime', 'ready');
    const results = [await longest('opening')];
    const first = await page.evaluate('gingham.state.view');
    for (const view of VIEW_NAMES.filter((name) => name !== first)) {
      await page.evaluate(`gingham.update({ view: '${view}' }), meter.nextFrame()`);
      await page.waitForSelector(SETTLED, { timeout: 1000 * LIMIT_SECONDS });
      results.push(await longest(`the ${view} view`));
    }
    return results;
  });
}

async function fiftyMillion(bench: Bench, ten: Visit): Promise<Result[]> {
  const data = hubsDataset('50m');
  try {
    const fifty = await visit(bench, data);
    return [
      against(`${data.title}: final picture`, fifty.ready, ten.ready, '10 million', 6),
      against(`${data.title}: peak memory`, fifty.memory, ten.memory, '10 million', 6),
      longestTaskOf(data.title, fifty),
    ];
  } catch (error) {
    const name = `${data.title}: final picture`;
    return [{ name, value: NaN, unit: 'ms', failure: failureOf(error), target: { atMost: 6 } }];
  }
}

async function tenMillion(bench: Bench, data: Dataset, now: Visit): Promise<Result[]> {
  const { title } = data;
  const old = await visit(bench, data, { root: builtRelease() });
  const again = await visit(bench, data, { path: WORKSPACE });
  const [release, table] = ['the release', 'the table'];
  return [
    { name: `${title}, the release: first picture`, value: old.firstPicture, unit: 'ms' },
    { name: `${title}, the release: final picture`, value: old.ready, unit: 'ms' },
    { name: `${title}, the release: peak memory`, ...memoryOf(old.memory) },
    against(
      `${title}: something on screen`,
      now.something,
      old.firstPicture,
      "the release's first picture",
      0.1,
    ),
    against(`${title}: reading`, now.read, old.read, release),
    against(`${title}: final picture`, now.ready, old.ready, release, 0.5),
    against(`${title}: peak memory`, now.memory, old.memory, release, 0.65),
    longestTaskOf(title, now),
    against('Its workspace: reading', again.read, now.read, table, 0.5),
    against('Its workspace: final picture', again.ready, now.ready, table, 0.5),
    longestTaskOf('Its workspace', again),
  ];
}

export async function run(bench: Bench): Promise<Result[]> {
  const [hasTen, hasFifty] = ['10m', '50m'].map((size) => bench.settings.sizes.includes(size));
  const results = await realTasks(bench);
  if (!hasTen && !hasFifty) return results;
  const data = hubsDataset('10m');
  try {
    const ten = await visit(bench, data, hasTen ? { then: saveWorkspace } : {});
    if (hasTen) results.push(...(await tenMillion(bench, data, ten)));
    if (hasFifty) results.push(...(await fiftyMillion(bench, ten)));
    return results;
  } finally {
    await rm(WORKSPACE, { force: true });
  }
}
