import type { Page } from 'puppeteer-core';
import { type Bench, call, pickFile, ROOT } from '../bench';
import { MATRIX_BOUNDS, setState, zoomForCells } from '../gestures';
import { builtRelease, RELEASE } from '../release';
import { median, quantile, type Result } from '../results';
import { generatedDataset } from '../scale/datasets';
import { FRAME_NETWORKS, type Screen, SCREENS } from '../screens';

export const about = `The main thread's processor time for a frame, and whole frames, beside release ${RELEASE}.`;

const GESTURES = ['lens', 'zoom'] as const;
const MOST_OF_RELEASE = 0.4;
const LONGEST_TASK = 100;

interface Movement {
  screen: Screen;
  gesture: string;
  /** The mean for a frame. */
  mainThread: number;
  frames: number[];
}

interface Visit {
  movements: Movement[];
  longestTask: number;
}

/** Reads how many milliseconds of processor time the page's main thread has spent in tasks. */
async function mainThreadClock(page: Page): Promise<() => Promise<number>> {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
}

async function visit(page: Page, file: string, view: string, screens: Screen[]): Promise<Visit> {
  // The builds differ in the order that they would choose.
  const state = { view, order: 'similarity', lens: true };
  await setState(page, state);
  await call(page, 'meter.longestTask');
  await pickFile(page, file, { waitForGpu: false });
  await call(page, 'meter.loadTime', 'ready');
  if (await page.$('dialog[open]')) await page.keyboard.press('Escape');
  await setState(page, state);
  let longestTask = await call<number>(page, 'meter.longestTask');

  const nodes = (await page.evaluate('gingham.network.names.length')) as number;
  const clock = await mainThreadClock(page);
  const movements: Movement[] = [];
  for (const screen of screens) {
    await page.setViewport(screen.viewport);
    for (const gesture of GESTURES) {
      await setState(page, { camera: { x: 0.5, y: 0.5, zoom: 1 } });
      await call(page, 'meter.longestTask');
      const [start, before] = [await clock(), await call<number>(page, 'meter.framesDriven')];
      const deepest = zoomForCells(60, nodes);
      const frames = await call<number[]>(page, 'meter.gesture', gesture, deepest, screen.frames);
      const spent = (await clock()) - start;
      const drawn = (await call<number>(page, 'meter.framesDriven')) - before;
      movements.push({ screen, gesture, frames, mainThread: spent / drawn });
      const task = await call<number>(page, 'meter.longestTask');
      if (screen === SCREENS.small) longestTask = Math.max(longestTask, task);
    }
  }
  return { movements, longestTask };
}

function compare(bench: Bench, title: string, now: Movement, then: Movement): Result[] {
  const name = `${title}, ${now.screen.title}: ${now.gesture}`;
  const isLarge = now.screen === SCREENS.large;
  const beside = (label: string, of: (movement: Movement) => number, atMost?: number): Result => ({
    name: `${name}, ${label}`,
    value: of(now),
    unit: 'ms',
    ratio: { value: of(now) / of(then), of: `the release's ${of(then).toFixed(1)} ms` },
    ...(isLarge && atMost && { target: { atMost } }),
  });
  // Single frames come in whole refreshes of the display, so only their mean shows a small change.
  const mean = ({ frames }: Movement): number => frames.reduce((a, b) => a + b) / frames.length;
  return [
    beside('main thread', ({ mainThread }) => mainThread, MOST_OF_RELEASE),
    beside('mean frame', mean, 1),
    ...(isLarge
      ? [
          beside('median frame', ({ frames }) => median(frames)),
          beside('95th percentile', ({ frames }) => quantile(frames, 0.95)),
        ]
      : bench.frameResults(name, now.frames, MATRIX_BOUNDS)),
  ];
}

export async function run(bench: Bench): Promise<Result[]> {
  const release = builtRelease();
  const screens = Object.entries(SCREENS).flatMap(([key, screen]) =>
    bench.settings.screens.includes(key) ? screen : [],
  );
  const results: Result[] = [];
  for (const key of bench.settings.networks) {
    const { title, view, corpusFile } = FRAME_NETWORKS[key];
    const file = corpusFile ? bench.corpusFile(corpusFile) : await generatedDataset(key).file();
    if (!file) continue;
    console.error(`${title}…`);
    const measure = (root: string): Promise<Visit> =>
      bench.withApp([], (page) => visit(page, file, view, screens), root);
    const [then, now] = [await measure(release), await measure(ROOT)];
    results.push(
      ...now.movements.flatMap((movement, at) =>
        compare(bench, title, movement, then.movements[at]),
      ),
      {
        name: `${title}: longest task`,
        value: now.longestTask,
        unit: 'ms',
        target: { atMost: LONGEST_TASK },
      },
    );
  }
  return results;
}
