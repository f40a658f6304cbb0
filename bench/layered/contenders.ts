import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { runToEnd } from '../../src/core/task';
import { layeredLayout } from '../../src/layout/layered/layout';
import type { PlainGraph } from './graphs';

/** By edge: x and y of each of its points. */
export type Routes = ArrayLike<number>[];

/** Without routes, `failure` says why, and the time is how long it was waited for. */
export interface Attempt {
  milliseconds: number;
  routes?: Routes;
  failure?: string;
}

export function withGingham(graph: PlainGraph): Attempt {
  const start = performance.now();
  const { offsets, points } = runToEnd(
    layeredLayout({ ...graph, directed: true }, { maxWidth: Infinity }),
  );
  const routes = graph.sources.map((_, edge) =>
    points.subarray(offsets[edge] * 2, offsets[edge + 1] * 2),
  );
  return { milliseconds: performance.now() - start, routes };
}

/** Loading the peer, and passing graphs and drawings between threads, are not part of its time. */
export async function withPeer(
  peer: 'dagre' | 'ELK',
  graphs: PlainGraph[],
  limitMilliseconds: number,
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  let worker: Worker | undefined;
  for (const graph of graphs) {
    if (!worker) {
      // Both peers recurse deeply on large graphs.
      const options = { workerData: peer, execArgv: [], resourceLimits: { stackSizeMb: 64 } };
      await once((worker = new Worker(new URL('peer.js', import.meta.url), options)), 'message');
    }
    const [start, signal] = [performance.now(), AbortSignal.timeout(limitMilliseconds)];
    worker.postMessage(graph);
    try {
      attempts.push((await once(worker, 'message', { signal }))[0]);
    } catch (error) {
      const failure = signal.aborted ? 'timed out' : `failed (${(error as Error).message})`;
      attempts.push({ milliseconds: performance.now() - start, failure });
      await worker.terminate();
      worker = undefined;
    }
  }
  await worker?.terminate();
  return attempts;
}
