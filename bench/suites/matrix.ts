import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../../src/core/random';
import type { Bench } from '../bench';
import { measureGestures, setState } from '../gestures';
import type { Result } from '../results';

/** The values are synthetic and random, which is the worst case: few neighbours have one colour. */
async function withTracks(
  bench: Bench,
  file: string,
  name: string,
  nodes: string[],
): Promise<Result[]> {
  const random = new Random(1);
  const rows = nodes.map((node) =>
    [node, `kind ${random.below(12)}`, random.between(-3, 3), random.below(1000)].join('\t'),
  );
  const folder = await mkdtemp(join(tmpdir(), 'gingham-tracks-'));
  const table = join(folder, 'synthetic.tsv');
  try {
    await writeFile(table, ['gene\tkind\tchange\tlevel', ...rows].join('\n'));
    return await bench.withApp([file, '--nodes', table, '--view', 'matrix'], async (page) => {
      await setState(page, { tracks: ['kind', 'change', 'level'] });
      return measureGestures(bench, page, `${name} with three tracks`, nodes.length);
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}

export async function run(bench: Bench): Promise<Result[]> {
  const subjects: [string, string[] | null][] = [['dense example', []]];
  for (const [name, file] of [
    ['Pathway Commons', 'pathways/pathway-commons-2014.sif.zip'],
    ['DoRothEA', 'regulatory/dorothea.csv.zip'],
  ]) {
    const path = bench.corpusFile(file);
    subjects.push([name, path ? [path] : null]);
  }

  const results: Result[] = [];
  for (const [name, files] of subjects) {
    if (!files) continue;
    const nodes = await bench.withApp([...files, '--view', 'matrix'], async (page) => {
      const names = (await page.evaluate('gingham.network.names')) as string[];
      results.push(...(await measureGestures(bench, page, name, names.length)));
      return names;
    });
    if (name === 'DoRothEA') results.push(...(await withTracks(bench, files[0], name, nodes)));
  }
  return results;
}
