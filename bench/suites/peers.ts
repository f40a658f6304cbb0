import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Bench, call } from '../bench';
import { failureOf, limited } from '../browser';
import { amountOf } from '../report/words';
import { median, type Result } from '../results';
import { type Dataset, datasetsOf, type Size } from '../scale/datasets';
import { bytesOf, outlineOf } from '../scale/drawing';
import { measureGingham, MEASURES } from '../scale/own';
import {
  type Course,
  measurePeer,
  type PeerName,
  PEERS,
  PIXEL_PEERS,
  resultsOf,
  SHARED_MEASURES,
} from '../scale/peer';

export const about =
  'Canvas 2D and deck.gl draw matrices; the others draw nodes and links at fixed positions. ' +
  'deck.gl tiles aggregates cells into bitmaps, as Gingham does, and its times include making them. ' +
  'deck.gl points, cosmos.gl and sigma.js draw an instance for each relation. Without a GPU, their slow frames and time-outs ' +
  "mostly measure software WebGL's cost for each instance, and say little of them on a graphics card. " +
  "Gingham's first picture and memory include reading the file, and its frames include labels. " +
  'The peers start from typed arrays that are read, ordered and placed for them, and draw no labels or weights. ' +
  'None hides relations while it moves.';

/** Glyphs with sectors on the dense example, against Gingham under its lens. */
async function onTheExample(bench: Bench): Promise<Result[]> {
  const own = median(
    await bench.withApp(['--view', 'matrix'], (page) => call(page, 'meter.gesture', 'lens')),
  );
  const frame = async (name: string, ...args: unknown[]): Promise<number> =>
    median(
      await bench.withScript('glyphs', (page) =>
        // These frames are counted and not fitted to the time, so they get longer.
        limited(page, 2 * bench.settings.limitSeconds, call(page, `glyphs.${name}`, ...args)),
      ),
    );
  const beside = async (peer: string, atLeast: number, time: Promise<number>): Promise<Result> => ({
    name: `dense example: ${peer}, median frame`,
    unit: 'ms',
    ...(await time.then(
      (value) => ({ value, ratio: { value: value / own, of: 'Gingham' }, target: { atLeast } }),
      (error: unknown) => ({ value: NaN, failure: failureOf(error) }),
    )),
  });
  const quickerCanvas = async (): Promise<number> => {
    const inSoftware = await frame('canvas2d', true);
    return Math.min(inSoftware, await frame('canvas2d', false).catch(() => Infinity));
  };
  return [
    { name: 'dense example: Gingham with its lens, median frame', value: own, unit: 'ms' },
    await beside('Canvas 2D (the quicker backend)', 3, quickerCanvas()),
    await beside('deck.gl points', 20, frame('deckGl')),
  ];
}

async function courseOf(data: Dataset, path: string): Promise<Course> {
  const drawing = await data.drawing();
  await writeFile(path, bytesOf(drawing));
  return { title: data.title, outline: outlineOf(drawing), path };
}

/** From so many relations on, the three frames that a gesture needs would pass the limit. */
function hopelessFrom(relations: number, frame: number, limitSeconds: number): number {
  return (relations * 1000 * limitSeconds) / (3 * frame);
}

async function onNetworks(bench: Bench, path: string): Promise<Result[]> {
  const results: Result[] = [];
  const defeats: (Size & { peer: PeerName; reason: string })[] = [];
  for (const data of datasetsOf(bench.settings)) {
    for (const { name, value, unit, place, failure } of await measureGingham(bench, data)) {
      // Its reading is shown too, being the part of its first picture that the peers are spared.
      if (failure || [MEASURES.read, ...SHARED_MEASURES].includes(place!.measure))
        results.push({ name, value, unit, place, failure });
    }
    const course = await courseOf(data, path).catch(failureOf);
    for (const peer of Object.keys(PEERS) as PeerName[]) {
      if (typeof course === 'string') {
        results.push(...resultsOf(data.title, peer, [], 'skipped: the file could not be read'));
        continue;
      }
      const { nodes, relations } = course.outline;
      const earlier = defeats.find(
        (each) => each.peer === peer && each.nodes <= nodes && each.relations <= relations,
      );
      if (earlier) {
        results.push(...resultsOf(data.title, peer, [], `skipped: ${earlier.reason}`));
        continue;
      }
      const { results: own, failure = '' } = await measurePeer(bench, peer, course);
      results.push(...own);
      const [how] = /^(timed out|crashed)/.exec(failure) ?? [];
      if (how) defeats.push({ peer, nodes, relations, reason: `${how} on ${data.title}` });
      const frame = own.find(({ place }) => place!.measure === 'pan, median frame')!.value;
      // A quick frame is mostly the floor, which does not grow.
      if (!PIXEL_PEERS.includes(peer) && frame > 10 * bench.floor)
        defeats.push({
          peer,
          nodes,
          relations: hopelessFrom(relations, frame, bench.settings.limitSeconds),
          reason: `a frame took ${amountOf(frame, 'ms')} on ${data.title}`,
        });
    }
  }
  return results;
}

export async function run(bench: Bench): Promise<Result[]> {
  const folder = await mkdtemp(join(tmpdir(), 'gingham-peers-'));
  try {
    const results = await onNetworks(bench, join(folder, 'drawing'));
    return bench.settings.files.length > 0 ? results : [...results, ...(await onTheExample(bench))];
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
