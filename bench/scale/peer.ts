import { type Bench, call, giveFile } from '../bench';
import { failureOf, limited } from '../browser';
import { median, placed, quantile, type Result } from '../results';
import type { Outline } from './drawing';
import { watchMemory } from './memory';
import { MEASURES, memoryOf } from './own';

/** Each peer's script in bench/pages/peers/. */
export const PEERS = {
  'Canvas 2D': 'canvas',
  'deck.gl tiles': 'tiles',
  'deck.gl points': 'deck',
  'cosmos.gl': 'cosmos',
  'sigma.js': 'sigma',
  'Cytoscape.js': 'cytoscape',
};
export type PeerName = keyof typeof PEERS;

/** The others give the browser a shape for each relation, so their frames grow with the network. */
export const PIXEL_PEERS: PeerName[] = ['Canvas 2D', 'deck.gl tiles'];

/** What both sides can do, in the order in which a peer is asked. None of them has a lens. */
export const SHARED_MEASURES = [
  MEASURES.firstPicture,
  'pan, median frame',
  'zoom, median frame',
  'zoom, 95th percentile',
  MEASURES.memory,
];

export interface Course {
  title: string;
  outline: Outline;
  /** The file of the drawing's arrays. */
  path: string;
}

type Figure = Omit<Result, 'name'>;

/** The figures that were got, then why the next was not, and that the rest were not reached. */
export function resultsOf(
  data: string,
  contender: string,
  figures: Figure[],
  failure?: string,
): Result[] {
  return SHARED_MEASURES.map((measure, at) =>
    placed(
      { data, measure, contender },
      figures[at] ?? {
        value: NaN,
        unit: measure === MEASURES.memory ? 'MB' : 'ms',
        failure: at === figures.length ? failure : 'not reached',
      },
    ),
  );
}

export async function measurePeer(
  bench: Bench,
  peer: PeerName,
  { title, outline, path }: Course,
): Promise<{ results: Result[]; failure?: string }> {
  const figures: Figure[] = [];
  const addTime = (value: number): number => figures.push({ value, unit: 'ms' });
  console.error(`${title}: ${peer}…`);
  const failure = await bench
    .withScript(`peers/${PEERS[peer]}`, async (page) => {
      const step = <T>(name: string, ...args: unknown[]): Promise<T> =>
        limited(page, bench.settings.limitSeconds, call(page, `course.${name}`, ...args));
      const peaks = await watchMemory(page);
      await giveFile(page, path);
      await step('prepare', outline, bench.settings.gpu);
      const { time, picture } = await step<{ time: number; picture: string }>('firstPicture');
      addTime(time);
      bench.pictures.set(`${title}: ${peer}`, picture);
      // A frame that was timed alone did not wait for the screen, and none is shown sooner than the floor.
      const frames = async (gesture: string): Promise<number[]> =>
        (await step<number[]>('gesture', gesture)).map((frame) => Math.max(frame, bench.floor));
      addTime(median(await frames('pan')));
      const zoom = await frames('zoom');
      addTime(median(zoom));
      addTime(quantile(zoom, 0.95));
      const { page: inPage, gpu } = await peaks();
      figures.push(memoryOf(inPage + gpu));
      return undefined;
    })
    .catch(failureOf);
  return { results: resultsOf(title, peer, figures, failure), failure };
}
