import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { type Bench, call, pickFile, ROOT, SETTLED } from '../bench';
import { setState } from '../gestures';
import { builtRelease, RELEASE } from '../release';
import { median, type Result } from '../results';
import { CACHE, generatedDataset } from '../scale/datasets';

export const about = `From a change of the filter to its final picture, the cost of keeping columns, and enrichment, beside release ${RELEASE}.`;

const TARGETS = { step: 0.25, frames: 6, reading: 1.3, enrichment: 0.1 };
const READINGS = 3;
const SETS = { count: 5000, largest: 300 };
const LISTED = 200;
const GRADES = ['A,B,C', 'A,B', 'A,B,C,D', 'A', 'A,B,C,E'];

/** Opens a file as a matrix with no animation, and returns how long reading it took. */
async function open(page: Page, file: string): Promise<number> {
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  const state = { view: 'matrix', order: 'similarity' };
  await setState(page, state);
  await pickFile(page, file, { waitForGpu: false });
  await call(page, 'meter.loadTime', 'ready');
  if (await page.$('dialog[open]')) await page.keyboard.press('Escape');
  await setState(page, state);
  return call(page, 'meter.loadTime', 'read');
}

/** The time from each change of the state, or from a script, until a condition holds in the page. */
async function timesOf(
  page: Page,
  changes: (object | string)[],
  isDone?: string,
): Promise<number[]> {
  const times: number[] = [];
  for (const change of changes) {
    const time = await page.evaluate(`new Promise((done) => {
      const start = performance.now();
      const watch = new MutationObserver(() => {
        if (!document.querySelector(${JSON.stringify(isDone ?? SETTLED)})) return;
        watch.disconnect();
        done(performance.now() - start);
      });
      ${typeof change === 'string' ? change : `gingham.update(${JSON.stringify(change)})`};
      watch.observe(document.body, { subtree: true, attributes: true, childList: true });
    })`);
    if (await page.$('[data-status=error]')) throw new Error(`${JSON.stringify(change)} failed.`);
    times.push(time as number);
  }
  return times;
}

async function timeOf(page: Page, changes: object[], isDone?: string): Promise<number> {
  return median(await timesOf(page, changes, isDone));
}

async function sliderSteps(page: Page, file: string): Promise<number[]> {
  await open(page, file);
  const sample = (await page.evaluate('[...gingham.network.weights.slice(0, 1000)]')) as number[];
  const strengths = sample.map(Math.abs).sort((a, b) => a - b);
  return timesOf(
    page,
    [100, 200, 300, 400, 500, 600, 700, 800, 900].map((rank) => ({ minWeight: strengths[rank] })),
  );
}

async function readingTime(page: Page, file: string): Promise<number> {
  const times: number[] = [];
  while (times.length < READINGS) times.push(await open(page, file));
  return median(times);
}

/** Synthetic sets of the network's own names. */
async function geneSetFile(names: string[]): Promise<string> {
  const lines = Array.from({ length: SETS.count }, (_, set) => {
    const size = 5 + ((set * 37) % (SETS.largest - 5));
    const genes = Array.from(
      { length: size },
      (_, at) => names[(set * 101 + at * (7 + (set % 90))) % names.length],
    );
    return `SYNTHETIC_${set}\tsynthetic\t${genes.join('\t')}\n`;
  });
  const path = join(CACHE, 'synthetic-sets.gmt');
  await mkdir(CACHE, { recursive: true });
  await writeFile(path, lines.join(''));
  return path;
}

async function enrichmentTimes(page: Page): Promise<{ first: number; later: number }> {
  const names = (await page.evaluate('gingham.network.names')) as string[];
  const listOf = (start: number): object => ({
    selection: names.slice(start * LISTED, (start + 1) * LISTED),
  });
  await setState(page, listOf(0));
  await page.locator('.segments button:last-child').click();
  const picker = await page.waitForSelector('.enrichment input[type=file]');

  await call(page, 'meter.watchLoad', false);
  await picker!.uploadFile(await geneSetFile(names));
  // The panel is folded while the sets are read, so that the first test is measured whole.
  await page.click('.enrichment > summary');
  await call(page, 'meter.loadTime', 'ready');
  const isShown = '.enrichment [aria-busy=false]';
  const unfold = `document.querySelector('.enrichment > summary').click()`;
  const [first] = await timesOf(page, [unfold], isShown);
  return { first, later: await timeOf(page, [1, 2, 3, 4, 5].map(listOf), isShown) };
}

function beside(name: string, value: number, base: number, of: string, atMost?: number): Result {
  return {
    name,
    value,
    unit: 'ms',
    ratio: { value: value / base, of },
    ...(atMost && { target: { atMost } }),
  };
}

async function onDorothea(bench: Bench, file: string, release: string): Promise<Result[]> {
  const before = await bench.withApp([], (page) => readingTime(page, file), release);
  const ofReading = `the release's reading, ${before.toFixed(0)} ms`;
  return bench.withApp([], async (page) => {
    const reading = await readingTime(page, file);
    const ticks = GRADES.map((grades) => ({ where: [`score=${grades}`] }));
    const inMatrix = await timeOf(page, ticks);
    await setState(page, { view: 'compressed', where: [] });
    const inCompressed = await timeOf(page, ticks);
    await setState(page, { view: 'matrix', where: [] });
    const { first, later } = await enrichmentTimes(page);
    return [
      beside('DoRothEA: reading, with all columns', reading, before, ofReading, TARGETS.reading),
      beside('DoRothEA: a tick in the matrix', inMatrix, bench.floor, 'the floor', TARGETS.frames),
      beside(
        'DoRothEA: a tick in the compressed matrix',
        inCompressed,
        bench.floor,
        'the floor',
        TARGETS.frames,
      ),
      beside(
        'DoRothEA: enrichment in 5,000 sets, the first list',
        first,
        before,
        ofReading,
        TARGETS.enrichment,
      ),
      beside(
        'DoRothEA: enrichment in 5,000 sets, a later list',
        later,
        before,
        ofReading,
        TARGETS.enrichment,
      ),
    ];
  });
}

export async function run(bench: Bench): Promise<Result[]> {
  const release = builtRelease();
  const { networks } = bench.settings;
  const dorothea = networks.includes('dorothea') && bench.corpusFile('regulatory/dorothea.csv.zip');
  const results = dorothea ? await onDorothea(bench, dorothea, release) : [];
  if (!networks.includes('10m')) return results;
  const file = await generatedDataset('10m').file();
  const measure = (root: string): Promise<number[]> =>
    bench.withApp([], (page) => sliderSteps(page, file), root);
  const [then, now] = [await measure(release), await measure(ROOT)];
  const step = (name: string, pick: (times: number[]) => number): Result =>
    beside(
      `10 million: ${name}`,
      pick(now),
      pick(then),
      `the release's ${pick(then).toFixed(0)} ms`,
      TARGETS.step,
    );
  return [
    ...results,
    step('a step of the weight slider', median),
    step('its first step', ([first]) => first),
  ];
}
