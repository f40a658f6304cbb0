import fc from 'fast-check';
import { zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { inputOf } from '../../src/cli/input';
import { ReadError } from '../../src/core/errors';
import { folderAsTable, mayHoldParts, partsInBundle } from '../../src/formats/columnar/parts';
import { readWithAttachments } from '../../src/formats/attachments/read';
import { readNetwork } from '../../src/formats/read';
import { tryReading } from '../../src/formats/trial';
import type { Network } from '../../src/graph/network';
import { writeNetwork } from '../../src/viewer/write-network';
import { attributesOf, noticesOf, read, relationsOf, SEEDED } from './support/networks';

// The files are synthetic. make.py, beside them, writes them with DuckDB, Polars, pandas and PyArrow.
const FOLDER = fileURLToPath(new URL('../fixtures/columnar/', import.meta.url));
const contentOf = (path: string) => new Uint8Array(readFileSync(FOLDER + path));
const fileOf = (path: string): File => new File([contentOf(path)], path);

const ROWS = Array.from({ length: 3000 }, (_, i) => [
  `TF${i % 7}`,
  i % 1000 === 9 ? '' : i % 53 === 0 ? 'β-galactosidase, "lacZ"' : `G${i % 53}`,
  i % 11 === 0 ? '' : i % 3 === 0 ? 'repression' : 'activation',
  i % 13 === 0 ? '' : (i % 40) / 10,
  i % 5,
]);
const TEXT = ['tf\ttarget\teffect\tscore\tsupport', ...ROWS.map((row) => row.join('\t'))].join(
  '\n',
);

const wholeOf = (network: Network) => [
  network.names,
  relationsOf(network),
  attributesOf(network),
  noticesOf(network),
];

function parquetOf(name: string, columns: Record<string, unknown[]>, rowGroupSize = 1000): File {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return new File([parquetWriteBuffer({ columnData, rowGroupSize })], name);
}

describe('a Parquet or Arrow file', () => {
  it.each([
    ...['snappy', 'zstd', 'gzip', 'lz4', 'brotli', 'v2'].map((kind) => `duckdb-${kind}.parquet`),
    ...['pyarrow-v2.parquet', 'pyarrow-lz4.feather', 'pyarrow-zstd.arrows'],
    ...['polars.parquet', 'polars-lz4.arrow', 'polars-sink.arrow'],
  ])('%s gives the same network and notices as its text', async (name) => {
    const network = await readNetwork(contentOf(name), { name: 'no extension' });
    expect(wholeOf(network)).toEqual(wholeOf(await read(TEXT)));
  });

  it.each(['duckdb-kinds.parquet', 'pyarrow-kinds.feather'])(
    '%s keeps long ids, decimals and dates',
    async (name) => {
      const network = await readNetwork(fileOf(name));
      expect(relationsOf(network)).toEqual([
        '7157 linked 720575940621039145 -0.1',
        '720575940621039145 linked 720575940621039146 1.25',
      ]);
      expect(Object.values(attributesOf(network).relations)).toEqual([
        { found: '2020-02-29', curated: 'true' },
        { curated: 'false' },
      ]);
      expect(noticesOf(network)).toMatch(/1 column of lists or records, such as "papers"/);
    },
  );

  it('takes the same flags as text', async () => {
    const options = {
      source: 'target',
      target: 1,
      type: 'none',
      weight: 'support',
      directed: false,
    };
    const network = await readNetwork(fileOf('duckdb-zstd.parquet'), options);
    expect(wholeOf(network)).toEqual(wholeOf(await read(TEXT, options)));
  });

  it('is filtered while it is read, as text is', async () => {
    const options = { keepWhere: ['support >= 2'], keepTop: 3 };
    const network = await readNetwork(fileOf('duckdb-zstd.parquet'), options);
    expect(relationsOf(network)).toEqual(relationsOf(await read(TEXT, options)));
    expect(relationsOf(network).length).toBeLessThan(relationsOf(await read(TEXT)).length / 2);
  });

  it("leaves out pandas' row numbers, and takes its index as the labels of a matrix or of nodes", async () => {
    const edges = await readNetwork(fileOf('pandas-filtered.parquet'));
    expect([edges.names, edges.weights]).toEqual([['A', 'B', 'C', 'D'], null]);
    const matrix = await readNetwork(fileOf('pandas-matrix.parquet'), {
      nodes: fileOf('pandas-nodes.feather'),
    });
    expect(relationsOf(matrix)).toEqual(['A linked B 0.5', 'B linked C -0.25']);
    expect(attributesOf(matrix).nodes).toEqual({ A: { level: 1.5 }, B: {}, C: { level: 3 } });
  });

  it('keeps names that text would have to quote, also beside a column of directions', async () => {
    const [from, to] = [
      ['#1', '"a"', 'x\ty'],
      ['b', 'c\nd', 'b'],
    ];
    for (const more of [{}, { directed: [true, true, true] }] as Record<string, unknown[]>[]) {
      const { names } = await readNetwork(parquetOf('a.parquet', { '#from': from, to, ...more }));
      expect(names).toEqual(['#1', 'b', '"a"', 'c\nd', 'x\ty']);
    }
  });

  it('is not seen in a table that begins with the gene PAR1', async () => {
    expect((await read('PAR1\tF2\nF2\tPAR1')).names).toEqual(['PAR1', 'F2']);
  });

  it('opens packed, and shows its columns in the import dialog', async () => {
    const files = [new File([gzipSync(contentOf('polars.parquet'))], 'a.parquet.gz')];
    const { detected, result } = await tryReading({ files, options: {} });
    expect(detected).toMatchObject({
      storage: 'Parquet',
      header: TEXT.split('\n')[0].split('\t'),
      roles: { type: 2, weight: 3 },
    });
    expect(result!.nodes).toBe(60);
  });

  it('is refused by its footer if it has too many rows', () =>
    expect(readNetwork(fileOf('duckdb-too-many.parquet'))).rejects.toThrow(
      /limit of 50 million relations.*--where/,
    ));

  it('tells its progress, and stops when it is cancelled', async () => {
    const numbers = Array.from({ length: 20_000 }, (_, at) => at);
    const file = parquetOf('a.parquet', { from: numbers, to: numbers.map((at) => at % 9) });
    const [cancel, fractions] = [new AbortController(), [] as number[]];
    const reading = readNetwork(file, {
      signal: cancel.signal,
      onProgress: ({ fraction }) => fractions.push(fraction!) && fraction! >= 0.9 && cancel.abort(),
    });
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
    expect(fractions.at(-1)).toBeCloseTo(0.9);
  });

  it.each([
    'duckdb-snappy.parquet',
    'duckdb-v2.parquet',
    'polars-lz4.arrow',
    'pyarrow-kinds.feather',
  ])('%s ends in a network or a clear error when damaged', async (name) => {
    const bytes = contentOf(name);
    await expect(read(bytes.subarray(0, -20))).rejects.toThrow(/net.txt: it is cut off/);
    const property = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) =>
      read(bytes.with(at, byte)).then(
        () => undefined,
        (error) => void expect(error).toBeInstanceOf(ReadError),
      ),
    );
    await fc.assert(property, { ...SEEDED, numRuns: 25 });
  });
});

describe('the parts of a table', () => {
  const PARTS = ['activation', 'repression', '__HIVE_DEFAULT_PARTITION__'].map(
    (effect) => `hive/effect=${effect}/data_0.parquet`,
  );
  const zipOf = (more = {}): File =>
    new File(
      [zipSync({ ...Object.fromEntries(PARTS.map((path) => [path, contentOf(path)])), ...more })],
      'parts.zip',
    );
  const MARKS = {
    'hive/_SUCCESS': new Uint8Array(),
    'hive/.data_0.parquet.crc': Uint8Array.of(0, 1),
  };

  it.each<[string, () => Promise<(File | string)[]>]>([
    ['a folder', async () => [await inputOf(`${FOLDER}hive`)]],
    [
      'its partitions',
      () => Promise.all(PARTS.map((path) => inputOf(FOLDER + path.replace(/[^/]+$/, '')))),
    ],
    [
      'files',
      async () => [
        new File([], '_SUCCESS'),
        ...(await Promise.all(PARTS.map((path) => inputOf(FOLDER + path)))),
      ],
    ],
    ['a zip', async () => [zipOf(MARKS)]],
  ])('open as one from %s, with the column that the folders name', async (_, inputs) => {
    const network = await readWithAttachments(await inputs());
    expect(relationsOf(network)).toEqual(relationsOf(await read(TEXT)));
    expect(network.files).toBeUndefined();
    expect(network.origin.facts).toContainEqual({
      label: 'Stored as',
      value: 'Parquet, in 3 parts',
    });
  });

  it('are matched by the names of their columns, and a table of nodes among them is joined', async () => {
    const network = await readWithAttachments([
      parquetOf('part-0.parquet', { from: ['A'], to: ['B'] }),
      fileOf('pandas-nodes.feather'),
      parquetOf('part-1.parquet', { to: ['C'], from: ['B'] }),
    ]);
    expect(relationsOf(network)).toEqual(['A linked B', 'B linked C']);
    expect(attributesOf(network).nodes.C).toEqual({ level: 3 });
  });

  it('are not mixed with a file of other columns', async () => {
    const network = await readNetwork(
      zipOf({ 'other.parquet': contentOf('duckdb-kinds.parquet') }),
    );
    expect(noticesOf(network)).toMatch(/Left out 1 file with other columns.*"other.parquet"/);
  });

  it.each([
    [
      { 'hive/cut.parquet': contentOf(PARTS[0]).subarray(0, 99) },
      /part "hive\/cut.parquet".*cut off/,
    ],
    [{ 'hive/_delta_log/0.json': new Uint8Array() }, /Delta.*deleted/],
  ])('are refused if one is damaged or outdated', (more, cause) =>
    expect(readNetwork(zipOf(more))).rejects.toThrow(cause),
  );
});

it('Parquet that Gingham wrote reads back with its directions, weights and attributes', async () => {
  const text =
    'from,to,type,directed,weight,note,n\n=A,007,binds,false,0.5,x,1\n007,é,activation,true,,,2.5';
  const network = await read(text);
  const { blob, notices } = await writeNetwork(network, 'parquet');
  const back = await readNetwork(blob);
  expect([relationsOf(back), back.types, notices]).toEqual([
    relationsOf(network),
    network.types,
    [],
  ]);
  expect(Object.values(attributesOf(back).relations)).toMatchObject([
    { note: 'x', n: 1 },
    { n: 2.5 },
  ]);
  const lone = await writeNetwork(await read('A pp B\nC'), 'parquet');
  expect(lone.notices.join()).toMatch(/left out 1, such as "C"/);
});

it('a folder gives the parts in its plain subfolders too, and opens nothing else there', async () => {
  const opened: string[] = [];
  const paths = ['0.parquet', 'batch1/1.parquet', 'batch1/notes.txt', 'k=v/000000_0'];
  const table = await folderAsTable(paths, async (path) => {
    opened.push(path);
    return new Blob(['PAR1\x15 and more']);
  });
  expect((await partsInBundle(table)).map(({ path }) => path)).toEqual(opened);
  expect(opened).toEqual(['0.parquet', 'batch1/1.parquet', 'k=v/000000_0']);
  expect(['batch1', '_temporary', '.git'].map(mayHoldParts)).toEqual([true, false, false]);
});
