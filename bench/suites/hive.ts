import { openAsBlob } from 'node:fs';
import type { Page } from 'puppeteer-core';
import { nodeMetric } from '../../src/analysis/metrics/metrics';
import { readNetwork } from '../../src/formats/read';
import { type Bench, call, SETTLED } from '../bench';
import { setState } from '../gestures';
import type { Result } from '../results';

const FRAME_BOUNDS = { median: 2, p95: 4 };
const OVERVIEW = { x: 0.5, y: 0.5, zoom: 1 };

/** From the last turn of the wheel to the final picture. */
async function timeToSharpen(page: Page): Promise<number> {
  const { x, y, width, height } = (await (await page.$('.gingham'))!.boundingBox())!;
  await page.mouse.move(x + width * 0.6, y + height * 0.4);
  for (let turn = 0; turn < 5; turn++) await page.mouse.wheel({ deltaY: -60 });
  const start = performance.now();
  await page.evaluate(
    'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
  );
  await page.waitForSelector(SETTLED, { timeout: 600_000 });
  return performance.now() - start;
}

async function gestures(bench: Bench, page: Page, name: string): Promise<Result[]> {
  const results: Result[] = [];
  for (const [label, gesture] of Object.entries({ hover: 'lens', zoom: 'zoom' })) {
    await setState(page, { camera: OVERVIEW });
    const frames = await call<number[]>(page, 'meter.gesture', gesture, 20);
    results.push(...bench.frameResults(`${name}: ${label}`, frames, FRAME_BOUNDS));
  }
  await setState(page, { camera: OVERVIEW });
  return results;
}

/** With the managers doubled, so that all 33,552 links are drawn. */
function linux(bench: Bench, path: string): Promise<Result[]> {
  return bench.withApp([path, '--view', 'hive', '--directed'], async (page) => {
    await setState(page, { hiveDouble: 'all' });
    const results = await gestures(bench, page, 'Linux hive');
    const value = await timeToSharpen(page);
    // With software WebGL the worker has drawn so far, and with `--gpu` the graphics card.
    const other = bench.settings.gpu ? 'cpu' : 'gpu';
    await setState(page, { camera: OVERVIEW, linkRenderer: other });
    const forced = await timeToSharpen(page);
    return [
      ...results,
      { name: 'Linux hive: sharp after a zoom', value, unit: 'ms', target: { atMost: 1000 } },
      {
        name: `Linux hive: sharp after a zoom, with linkRenderer ${other}`,
        value: forced,
        unit: 'ms',
      },
    ];
  });
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Processor time in microseconds. */
  tdur?: number;
  args: { name?: string };
}

/** The processor time of the main thread's longest task during some work, which other programs do not lengthen. */
async function longestTaskDuring(page: Page, work: () => Promise<void>): Promise<number> {
  await page.tracing.start({ categories: ['disabled-by-default-devtools.timeline'] });
  await work();
  const trace = new TextDecoder().decode(await page.tracing.stop());
  const events: TraceEvent[] = JSON.parse(trace).traceEvents;
  const threads = events.filter(({ args }) => args.name === 'CrRendererMain');
  return events
    .filter(
      ({ name, pid, tid }) =>
        name === 'RunTask' && threads.some((main) => main.pid === pid && main.tid === tid),
    )
    .reduce((longest, { tdur = 0 }) => Math.max(longest, tdur / 1000), 0);
}

function dorothea(bench: Bench, path: string): Promise<Result[]> {
  return bench.withApp([path, '--view', 'hive'], async (page) => {
    const results: Result[] = [];
    const add = (name: string, value: number, target?: Result['target']): void =>
      void results.push({ name: `DoRothEA hive: ${name}`, value, unit: 'ms', target });
    const changeAndZoom = async (): Promise<void> => {
      const start = performance.now();
      await setState(page, { hiveDouble: 'all' });
      add('a change of rule, to the final picture', performance.now() - start);
      add('sharp after a zoom', await timeToSharpen(page));
    };
    // A page can record only one trace at a time.
    if (bench.settings.nextTrace) await changeAndZoom();
    else
      add('longest task of the page meanwhile', await longestTaskDuring(page, changeAndZoom), {
        atMost: 100,
      });
    return results;
  });
}

async function metrics(path: string): Promise<Result[]> {
  const network = await readNetwork(await openAsBlob(path), { directed: true });
  return (['clustering', 'pagerank', 'betweenness'] as const).map((metric) => {
    const start = performance.now();
    nodeMetric(network, metric);
    return { name: `Linux: ${metric}, in Node`, value: performance.now() - start, unit: 'ms' };
  });
}

export async function run(bench: Bench): Promise<Result[]> {
  const [calls, regulons] = ['hive/linux.dot', 'regulatory/dorothea.csv.zip'].map((name) =>
    bench.corpusFile(name),
  );
  return [
    ...(calls ? [...(await linux(bench, calls)), ...(await metrics(calls))] : []),
    ...(regulons ? await dorothea(bench, regulons) : []),
  ];
}
