import { ORDER_NAMES } from '../../src/analysis/orders';
import { type Bench, call, giveFile, pickFile } from '../bench';
import { setState } from '../gestures';
import type { ReadingTimes } from '../pages/reading';
import { median, type Result } from '../results';

const ROUNDS = 3;

async function besidePapaParse(bench: Bench, path: string): Promise<Result[]> {
  const times = await bench.withScript('reading', async (page) => {
    await giveFile(page, path);
    return call<ReadingTimes>(page, 'reading.times', ROUNDS);
  });
  const papa = median(times.papa);
  const own = (name: string, value: number): Result => ({
    name,
    value,
    unit: 'ms',
    ratio: { value: value / papa, of: 'Papa Parse' },
  });
  return [
    { name: 'DoRothEA: CSV to rows, by Papa Parse', value: papa, unit: 'ms' },
    { ...own('DoRothEA: CSV to graph', median(times.plain)), target: { atMost: 1.5 } },
    own('DoRothEA: zip to graph', median(times.packed)),
  ];
}

/** The file is picked in an open page, as a user would. The page's own start is reported apart. */
function inTheApp(bench: Bench, name: string, path: string): Promise<Result[]> {
  return bench.withApp(['--view', 'matrix'], async (page) => {
    const longestTask = async (during: string): Promise<Result> => ({
      name: `${name}: longest task ${during} (0 if under 50)`,
      value: await call(page, 'meter.longestTask'),
      unit: 'ms',
    });
    const starting = await longestTask('as the page starts, before the file');
    await pickFile(page, path, { waitForGpu: false });
    const firstPicture = await call<number>(page, 'meter.loadTime', 'firstPicture');
    const ready = await call<number>(page, 'meter.loadTime', 'ready');
    const loading = await longestTask('while loading');
    for (const order of ORDER_NAMES) await setState(page, { order });
    await setState(page, { order: 'similarity', w: 2 });
    return [
      { name: `${name}: file to first picture`, value: firstPicture, unit: 'ms' },
      { name: `${name}: file to final picture`, value: ready, unit: 'ms' },
      starting,
      ...[loading, await longestTask('while ordering')].map((task) => ({
        ...task,
        target: { atMost: 100 },
      })),
    ];
  });
}

export async function run(bench: Bench): Promise<Result[]> {
  const dorothea = bench.corpusFile('regulatory/dorothea.csv.zip');
  const commons = bench.corpusFile('pathways/pathway-commons-2014.sif.zip');
  return [
    ...(dorothea
      ? [
          ...(await besidePapaParse(bench, dorothea)),
          ...(await inTheApp(bench, 'DoRothEA', dorothea)),
        ]
      : []),
    ...(commons ? await inTheApp(bench, 'Pathway Commons', commons) : []),
  ];
}
