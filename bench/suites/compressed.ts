import { openAsBlob } from 'node:fs';
import { runToEnd } from '../../src/core/task';
import { syntheticRegulatory } from '../../src/examples/regulatory';
import { readNetwork } from '../../src/formats/read';
import { type Network, relationCount } from '../../src/graph/network';
import { sceneTask } from '../../src/views/run';
import { DEFAULT_VIEW_OPTIONS } from '../../src/views/views';
import { type Bench, call } from '../bench';
import { MATRIX_BOUNDS, measureGestures, setState } from '../gestures';
import { median, type Result } from '../results';

async function timeOf(work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

/** From the network to the finished scene, in Node. */
function layoutTime(network: Network): Promise<number> {
  return timeOf(async () => {
    const scene = runToEnd(
      await sceneTask(network, { view: 'compressed', options: DEFAULT_VIEW_OPTIONS }),
    );
    if (scene.kind === 'message') throw new Error(`Nothing was laid out. ${scene.message}`);
  });
}

async function besideReading(path: string): Promise<Result[]> {
  const blob = await openAsBlob(path);
  const reading = await timeOf(() => readNetwork(blob));
  const layout = await layoutTime(await readNetwork(blob));
  return [
    { name: 'DoRothEA: reading, in Node', value: reading, unit: 'ms' },
    {
      name: 'DoRothEA: compressed layout',
      value: layout,
      unit: 'ms',
      ratio: { value: layout / reading, of: 'reading' },
      target: { atMost: 2 },
    },
  ];
}

/** Synthetic networks of DoRothEA's size and of ten times that. */
async function growth(): Promise<Result[]> {
  const results: Result[] = [];
  for (const scale of [1, 10]) {
    const network = syntheticRegulatory({
      genes: 27_000 * scale,
      regulators: 1400 * scale,
      inputs: 27,
    });
    const value = await layoutTime(network);
    const name = `synthetic, ${relationCount(network).toLocaleString('en-US')} relations: compressed layout`;
    const beside = scale > 1 && {
      ratio: { value: value / results[0].value, of: 'a tenth of it' },
      target: { atMost: 15 },
    };
    results.push({ name, value, unit: 'ms', ...beside });
  }
  return results;
}

function inTheApp(bench: Bench, name: string, path: string): Promise<Result[]> {
  return bench.withApp([path, '--view', 'compressed'], async (page) => {
    const { names, outgoing } = await readNetwork(await openAsBlob(path));
    const results = await measureGestures(bench, page, `${name} compressed`, names.length * 0.8);
    const targets = names.map((_, node) => outgoing.offsets[node + 1] - outgoing.offsets[node]);
    const hub = names[targets.indexOf(targets.reduce((a, b) => Math.max(a, b)))];
    await setState(page, { camera: { x: 0.5, y: 0.5, zoom: 1 }, highlight: 'downstream' });
    // The lens is already moving when the highlight comes.
    await page.evaluate(
      `setTimeout(() => gingham.update({ selection: [${JSON.stringify(hub)}] }), 500)`,
    );
    return [
      ...results,
      ...bench.frameResults(
        `${name} compressed: lens with all downstream of ${hub} lit`,
        await call(page, 'meter.gesture', 'lens'),
        MATRIX_BOUNDS,
      ),
    ];
  });
}

export async function run(bench: Bench): Promise<Result[]> {
  const collectri = bench.corpusFile('regulatory/collectri.csv');
  const dorothea = bench.corpusFile('regulatory/dorothea.csv.zip');
  return [
    ...(collectri ? await inTheApp(bench, 'CollecTRI', collectri) : []),
    ...(dorothea
      ? [...(await inTheApp(bench, 'DoRothEA', dorothea)), ...(await besideReading(dorothea))]
      : []),
    ...(await growth()),
  ];
}
