import { createHash } from 'node:crypto';
import { existsSync, openAsBlob, readFileSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { readNetwork } from '../../src/formats/read';
import { relationCount } from '../../src/graph/network';
import { sectorOf } from '../../src/scene/grid/marks';
import { computeLayout } from '../../src/viewer/compute-layout';
import type { Settings } from '../bench';
import { BENCH_HOME } from '../release';
import type { Drawing } from './drawing';
import { hubsDrawing, hubsTable } from './hubs';
import { syntheticDrawing, syntheticTable } from './synthetic';

export const CACHE = join(BENCH_HOME, 'files');

export interface Size {
  nodes: number;
  relations: number;
}

export interface Dataset {
  title: string;
  /** Known beforehand for a generated network. */
  size?: Size;
  /** The title of the network that is a tenth of this one. */
  tenth?: string;
  /** The file that Gingham opens. */
  file(): Promise<string>;
  /** What the peers get. */
  drawing(): Promise<Drawing>;
}

export const SIZES: Record<string, Size & Pick<Dataset, 'title' | 'tenth'>> = {
  '30k': { title: '30 thousand', nodes: 3000, relations: 30_000 },
  '1m': { title: '1 million', nodes: 50_000, relations: 1_000_000 },
  '10m': { title: '10 million', nodes: 50_000, relations: 10_000_000, tenth: '1 million' },
  sparse: { title: 'a million nodes', nodes: 1_000_000, relations: 3_000_000 },
};

/** Synthetic networks with hubs and modules, in the shape of STRING's downloads. */
export const HUB_SIZES: Record<string, Size & Pick<Dataset, 'title'>> = {
  '10m': { title: '10 million, with hubs', nodes: 20_000, relations: 10_000_000 },
  '50m': { title: '50 million, with hubs', nodes: 100_000, relations: 50_000_000 },
};

/** A generated file, written on first use. `generator` is the source file that makes `text`. */
export async function cachedFile(
  name: string,
  generator: string,
  text: () => Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<string> {
  // A change to the generator must not find the files of the old one.
  const source = readFileSync(new URL(generator, import.meta.url));
  const version = createHash('sha256').update(source).digest('hex').slice(0, 8);
  const path = join(CACHE, name.replace('.', `-${version}.`));
  if (existsSync(path)) return path;
  await mkdir(CACHE, { recursive: true });
  const part = `${path}.${process.pid}.part`;
  await writeFile(part, text());
  await rename(part, path);
  return path;
}

export function generatedDataset(key: string): Dataset {
  const { title, tenth, nodes, relations } = SIZES[key];
  const drawing = async (): Promise<Drawing> => syntheticDrawing(nodes, relations);
  const file = (): Promise<string> =>
    cachedFile(`synthetic-${nodes}-${relations}.tsv`, 'synthetic.ts', () =>
      syntheticTable(syntheticDrawing(nodes, relations)),
    );
  return { title, tenth, size: { nodes, relations }, file, drawing };
}

export function hubsDataset(key: string): Dataset {
  const { title, nodes, relations } = HUB_SIZES[key];
  const drawing = async (): Promise<Drawing> => hubsDrawing(nodes, relations);
  const file = (): Promise<string> =>
    cachedFile(`synthetic-hubs-${nodes}-${relations}.txt`, 'hubs.ts', () =>
      hubsTable(hubsDrawing(nodes, relations)),
    );
  return { title, size: { nodes, relations }, file, drawing };
}

/** The peers get a user's network in Gingham's similarity order. */
async function drawingOfFile(path: string): Promise<Drawing> {
  const network = await readNetwork(await openAsBlob(path), { name: basename(path) });
  const { order } = (await computeLayout(network, { view: 'matrix' })) as { order: string[] };
  const placeOf = new Map(order.map((name, at) => [name, at]));
  const { names, outgoing, relationTypes, types } = network;
  const places = names.map((name) => placeOf.get(name)!);
  const ends = new Uint32Array(2 * relationCount(network));
  places.forEach((place, node) => {
    for (let at = outgoing.offsets[node]; at < outgoing.offsets[node + 1]; at++) {
      ends[2 * at] = place;
      ends[2 * at + 1] = places[outgoing.nodes[at]];
    }
  });
  return {
    nodes: names.length,
    ends,
    types: Uint8Array.from(relationTypes, sectorOf),
    undirected: types.map(({ directed }) => !directed),
  };
}

export function datasetsOf({ files, sizes }: Settings): Dataset[] {
  if (files.length === 0)
    return Object.keys(SIZES)
      .filter((key) => sizes.includes(key))
      .map(generatedDataset);
  const names = files.map((path) => basename(path));
  return files.map((path, at) => ({
    title: new Set(names).size === names.length ? names[at] : path,
    file: async () => path,
    drawing: () => drawingOfFile(path),
  }));
}
