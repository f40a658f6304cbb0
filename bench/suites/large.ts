import { spawnSync } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { basename, join } from 'node:path';
import { createGzip } from 'node:zlib';
import { runMetered } from '../../scripts/metered.js';
import { type Bench, ROOT } from '../bench';
import { builtRelease, RELEASE } from '../release';
import { median, type Result } from '../results';
import { cachedFile, hubsDataset } from '../scale/datasets';
import { denseTable } from '../scale/dense';

export const about =
  `\`gingham info\` on large synthetic tables, beside release ${RELEASE}, DuckDB and gzip. ` +
  'Times are by the clock, from the start of a process to its end, and memory is its resident peak.';

const ROUNDS = 3;
const DENSE = { genes: 20_000, top: 50, mostMB: 1000 };
const CONDITION = 'combined_score>=700';

interface Run {
  ms: number;
  MB: number;
  /** NaN for a program that counts none. */
  relations: number;
}

function runNode(...args: string[]): Run {
  const start = performance.now();
  const { status, stdout, stderr, MB } = runMetered(args);
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return {
    ms,
    MB: (MB * 2 ** 20) / 1e6,
    relations: Number(/"relations": ?(\d+)/.exec(stdout)![1]),
  };
}

const info = (root: string, ...args: string[]): Run =>
  runNode(join(root, 'dist', 'cli', 'gingham.js'), 'info', '--json', ...args);
const duckdb = (...args: string[]): Run =>
  runNode(join(ROOT, 'bench', 'scale', 'duckdb.js'), ...args);

function gunzip(path: string): Run {
  const start = performance.now();
  if (spawnSync('gzip', ['-dc', path], { stdio: 'ignore' }).status !== 0)
    throw new Error('gzip is needed, and failed.');
  return { ms: performance.now() - start, MB: NaN, relations: NaN };
}

/** For the slowest contenders, whose further rounds would take most of the suite's time. */
function once(contender: () => Run): () => Run {
  let run: Run | undefined;
  return () => (run ??= contender());
}

/** The contenders take turns, so that a change in the machine's pace meets them all. */
function mediansOf(contenders: (() => Run)[], rounds = ROUNDS): Run[] {
  const all = Array.from({ length: rounds }, () => contenders.map((contender) => contender()));
  const counts = new Set(all.flat().flatMap(({ relations }) => relations || []));
  if (counts.size !== 1)
    throw new Error(`The counts of relations differ: ${[...counts].join(', ')}.`);
  return contenders.map((_, at) => ({
    ms: median(all.map((runs) => runs[at].ms)),
    MB: median(all.map((runs) => runs[at].MB)),
    relations: [...counts][0],
  }));
}

function figure(
  name: string,
  run: Run,
  unit: 'ms' | 'MB',
  base?: [Run, string],
  atMost?: number,
): Result {
  return {
    name: `${name}, ${unit === 'ms' ? 'time' : 'peak memory'}`,
    value: run[unit],
    unit,
    ratio: base && { value: run[unit] / base[0][unit], of: base[1] },
    target: atMost === undefined ? undefined : { atMost },
  };
}

function plain(title: string, path: string, release: string): Result[] {
  const [own, old, duck] = mediansOf([
    () => info(ROOT, path),
    once(() => info(release, path)),
    () => duckdb(path),
  ]);
  return [
    figure(`${title}: the release`, old, 'ms'),
    figure(`${title}: DuckDB`, duck, 'ms'),
    figure(`${title}: beside the release`, own, 'ms', [old, 'the release'], 0.45),
    figure(`${title}: beside DuckDB`, own, 'ms', [duck, 'DuckDB'], 1),
    figure(`${title}: beside the release`, own, 'MB', [old, 'the release']),
    figure(`${title}: beside DuckDB`, own, 'MB', [duck, 'DuckDB']),
  ];
}

async function packed(title: string, plainPath: string, release: string): Promise<Result[]> {
  const path = await cachedFile(`${basename(plainPath)}.gz`, 'hubs.ts', () =>
    createReadStream(plainPath).pipe(createGzip({ chunkSize: 2 ** 20 })),
  );
  const [own, old, duck, gzip] = mediansOf([
    () => info(ROOT, path),
    once(() => info(release, path)),
    once(() => duckdb(path)),
    () => gunzip(path),
  ]);
  // Either bound will do, so the target is set on the nearer.
  const isNearerGzip = 1.5 * gzip.ms > 0.5 * old.ms;
  return [
    figure(`${title}: the release`, old, 'ms'),
    figure(`${title}: gzip -d`, gzip, 'ms'),
    figure(
      `${title}: beside gzip -d`,
      own,
      'ms',
      [gzip, 'gzip -d'],
      isNearerGzip ? 1.5 : undefined,
    ),
    figure(
      `${title}: beside the release`,
      own,
      'ms',
      [old, 'the release'],
      isNearerGzip ? undefined : 0.5,
    ),
    figure(`${title}: beside DuckDB`, own, 'ms', [duck, 'DuckDB']),
  ];
}

function filtered(title: string, path: string): Result[] {
  const [own, duck] = mediansOf([
    () => info(ROOT, path, '--where', CONDITION),
    () => duckdb(path, CONDITION),
  ]);
  return (['ms', 'MB'] as const).map((unit) => figure(title, own, unit, [duck, 'DuckDB']));
}

function dorothea(path: string, release: string): Result[] {
  const [own, old] = mediansOf([() => info(ROOT, path), () => info(release, path)], 5);
  return [figure('DoRothEA with all its columns', own, 'ms', [old, 'the release'], 1.3)];
}

async function fiftyMillion(tenth: string): Promise<Result[]> {
  const { title, file, size } = hubsDataset('50m');
  const path = await file();
  const [ten] = mediansOf([() => info(ROOT, tenth)]);
  const [fifty] = mediansOf([() => info(ROOT, path)]);
  if (fifty.relations !== size!.relations)
    throw new Error(`Gingham read ${fifty.relations} relations.`);
  return (['ms', 'MB'] as const).map((unit) => figure(title, fifty, unit, [ten, '10 million'], 6));
}

async function denseMatrix(): Promise<Result[]> {
  const { genes, top, mostMB } = DENSE;
  const path = await cachedFile(`synthetic-dense-${genes}.tsv`, 'dense.ts', () =>
    denseTable(genes),
  );
  const run = info(ROOT, path, '--top', String(top));
  const title = `A full matrix of 20,000 genes, --top ${top}`;
  return [
    { name: `${title}, relations kept`, value: run.relations, unit: 'count' },
    figure(title, run, 'ms'),
    figure(title, run, 'MB', undefined, mostMB),
  ];
}

export async function run(bench: Bench): Promise<Result[]> {
  const { sizes } = bench.settings;
  const { title, file } = hubsDataset('10m');
  const results: Result[] = [];
  if (sizes.includes('10m')) {
    const [path, release] = [await file(), builtRelease()];
    const real = bench.corpusFile('regulatory/dorothea.csv.zip');
    results.push(
      ...plain(title, path, release),
      ...(await packed(`${title}, gzipped`, path, release)),
      ...filtered(`${title}, --where ${CONDITION}`, path),
      ...(real ? dorothea(real, release) : []),
    );
  }
  if (sizes.includes('50m')) results.push(...(await fiftyMillion(await file())));
  if (sizes.includes('dense')) results.push(...(await denseMatrix()));
  return results;
}
