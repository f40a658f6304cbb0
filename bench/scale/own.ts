import type { Page } from 'puppeteer-core';
import { type Bench, call, pickFile } from '../bench';
import { failureOf, limited } from '../browser';
import { measureGestures, setState } from '../gestures';
import type { LoadStage } from '../pages/meter';
import { GINGHAM, placed, type Result } from '../results';
import type { Dataset, Size } from './datasets';
import { watchMemory } from './memory';

const LIMIT_SECONDS = 600;
const MOST_MEGABYTES = 1000;

export const MEASURES = {
  read: 'reading',
  firstPicture: 'first picture',
  ready: 'final picture',
  readingMemory: 'peak memory in reading',
  memory: 'peak memory',
};

export function memoryOf(value: number): Omit<Result, 'name'> {
  return { value, unit: 'MB', ...(Number.isNaN(value) && { failure: 'not measured here' }) };
}

type Add = (measure: string, result: Omit<Result, 'name'>) => void;

async function openAndMove(bench: Bench, page: Page, data: Dataset, add: Add): Promise<void> {
  const peaks = await watchMemory(page);
  const reach = async (stage: Exclude<LoadStage, 'something'>): Promise<void> =>
    add(MEASURES[stage], { value: await call(page, 'meter.loadTime', stage), unit: 'ms' });
  await pickFile(page, await data.file());
  await reach('read');
  const { page: inReading } = await peaks();
  await reach('firstPicture');
  await reach('ready');
  const isBound = data.size && !Number.isNaN(inReading);
  add(MEASURES.readingMemory, {
    ...memoryOf(inReading),
    ...(isBound && { target: { atMost: MOST_MEGABYTES } }),
  });

  const size = (await page.evaluate(
    '({ nodes: gingham.network.names.length, relations: gingham.network.outgoing.nodes.length })',
  )) as Size;
  if (data.size && (size.nodes !== data.size.nodes || size.relations !== data.size.relations))
    throw new Error(`Gingham read ${size.relations} relations on ${size.nodes} nodes.`);
  add('nodes', { value: size.nodes, unit: 'count' });
  add('relations', { value: size.relations, unit: 'count' });

  // The app asks about a file whose columns it had to guess, and a workspace brings its own view.
  if (await page.$('dialog[open]')) await page.keyboard.press('Escape');
  await setState(page, { view: 'matrix', lens: true });
  const picture = await page.screenshot({ type: 'jpeg', quality: 60, encoding: 'base64' });
  bench.pictures.set(`${data.title}: ${GINGHAM}`, `data:image/jpeg;base64,${picture}`);
  for (const { name, ...result } of await measureGestures(bench, page, '', size.nodes))
    add(name.replace(/^: /, ''), result);
  const { page: inAll, gpu } = await peaks();
  add(MEASURES.memory, memoryOf(inAll + gpu));
}

async function measure(bench: Bench, data: Dataset): Promise<Result[]> {
  const results: Result[] = [];
  const add: Add = (measure, result) =>
    results.push(placed({ data: data.title, measure, contender: GINGHAM }, result));
  console.error(`${data.title}: ${GINGHAM}…`);
  await data.file();
  try {
    await bench.withApp(['--view', 'matrix'], (page) =>
      limited(page, LIMIT_SECONDS, openAndMove(bench, page, data, add)),
    );
  } catch (error) {
    const failure = failureOf(error);
    add('whole run', { value: NaN, unit: 'ms', failure, target: { atMost: LIMIT_SECONDS * 1000 } });
  }
  return results;
}

const measured = new WeakMap<Bench, Map<string, Result[]>>();

/** The app with one file. It is measured once a run, though two suites tell of it. */
export async function measureGingham(bench: Bench, data: Dataset): Promise<Result[]> {
  const known = measured.get(bench) ?? new Map<string, Result[]>();
  measured.set(bench, known);
  if (!known.has(data.title)) known.set(data.title, await measure(bench, data));
  return known.get(data.title)!;
}
