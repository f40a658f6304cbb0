import { openAsBlob } from 'node:fs';
import type { Page } from 'puppeteer-core';
import { kindsFor } from '../../src/analysis/motifs/catalogue';
import { searchOf } from '../../src/analysis/motifs/chosen';
import { Memo } from '../../src/core/memo';
import { runToEnd } from '../../src/core/task';
import { readNetwork } from '../../src/formats/read';
import { DRAWINGS } from '../../src/scene/motifs/options';
import { DEFAULT_VIEW_OPTIONS } from '../../src/views/views';
import { type Bench, call } from '../bench';
import { MATRIX_BOUNDS, setState } from '../gestures';
import type { Result } from '../results';

const ORBIT_BOUNDS = { median: 3, p95: 3 };

async function orbiting(bench: Bench, page: Page, name: string): Promise<Result[]> {
  const results: Result[] = [];
  for (const motifDrawing of Object.keys(DRAWINGS)) {
    await setState(page, { motifDrawing, camera: { x: 0.5, y: 0.5, zoom: 1 } });
    const frames = await call<number[]>(page, 'meter.gesture', 'orbit');
    results.push(...bench.frameResults(`${name} ${motifDrawing}: orbit`, frames, ORBIT_BOUNDS));
  }
  return results;
}

async function highlighted(bench: Bench, page: Page): Promise<Result[]> {
  const results: Result[] = [];
  for (const view of ['matrix', 'compressed']) {
    await setState(page, { view, motif: 'feed-forward-loop' });
    const frames = await call<number[]>(page, 'meter.gesture', 'lens');
    results.push(
      ...bench.frameResults(
        `RegulonDB ${view}: lens with all feed-forward loops lit`,
        frames,
        MATRIX_BOUNDS,
      ),
    );
  }
  return results;
}

async function counting(path: string): Promise<Result> {
  const network = await readNetwork(await openAsBlob(path));
  const start = performance.now();
  const search = runToEnd(searchOf({ network, filter: DEFAULT_VIEW_OPTIONS, memo: new Memo() }));
  for (const kind of kindsFor(true)) runToEnd(search.tally(kind));
  return {
    name: 'CollecTRI: counting every named motif, in Node',
    value: performance.now() - start,
    unit: 'ms',
  };
}

export async function run(bench: Bench): Promise<Result[]> {
  const [edges, names, regulondb, collectri] = [
    'alon-1.1-edges.txt',
    'alon-1.1-names.txt',
    'regulondb-10.7.txt',
    'collectri.csv',
  ].map((file) => bench.corpusFile(`regulatory/${file}`));
  const results: Result[] = [];
  if (edges && names) {
    const args = [
      edges,
      '--source',
      '2',
      '--target',
      '1',
      '--type',
      '3',
      '--nodes',
      names,
      '--view',
      'motifs',
    ];
    results.push(...(await bench.withApp(args, (page) => orbiting(bench, page, "Alon's E. coli"))));
  }
  if (regulondb) {
    const measure = async (page: Page): Promise<Result[]> => [
      ...(await orbiting(bench, page, 'RegulonDB')),
      ...(await highlighted(bench, page)),
    ];
    results.push(...(await bench.withApp([regulondb, '--view', 'motifs'], measure)));
  }
  if (collectri) results.push(await counting(collectri));
  return results;
}
