import { ReadError } from '../../core/errors';
import type { Supervision } from '../../core/task';
import { counted, printable, quoted } from '../../core/wording';
import type { Report } from '../report';
import { type Batch, type ColumnFile, lengthOfCells, repeatedText } from './cells';
import { columnarKindOf } from './parts';

/** A table that is stored by column, in one file or in several. */
export interface ColumnTable {
  header: string[];
  /** As far as it is known before the rows are read. */
  rowCount: number;
  batches(): AsyncGenerator<Batch>;
}

/** A part that may have to be unpacked first, so that only one is held at a time. */
export interface LazyPart {
  path: string;
  size: number;
  open(): Promise<Blob>;
}

type Described = LazyPart & Omit<ColumnFile, 'batches'> & { partitions: Map<string, string> };

const UNNAMED_INDEX = /^__index_level_\d+__$/;
const NO_PARTITION = /^(__HIVE_DEFAULT_PARTITION__|NULL)$/;

/** The libraries throw errors of any kind at damaged bytes. */
function asReadError(error: unknown, { path }: LazyPart, isAlone: boolean): ReadError {
  const cause = error instanceof Error ? error.message : String(error);
  const message =
    error instanceof ReadError
      ? cause
      : `it is cut off, damaged or encrypted (${printable(cause)}). Download or write it again.`;
  return new ReadError(isAlone ? message : `in its part ${quoted(path)}: ${message}`);
}

export async function openColumnFile(blob: Blob): Promise<ColumnFile> {
  const kind = await columnarKindOf(blob);
  if (kind === 'Parquet') return (await import('./parquet')).openParquet(blob);
  if (kind === 'Arrow') return (await import('./arrow')).openArrow(blob);
  throw new ReadError('it is neither Parquet nor Arrow. Write it again.');
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Hive, Spark and DuckDB take a column out of the files, and write it in folders named `key=value`. */
function partitionsOf(path: string, { columns }: ColumnFile): Map<string, string> {
  const partitions = new Map<string, string>();
  for (const folder of path.split('/').slice(0, -1)) {
    const [, key, value] = /^([^=]+)=(.*)$/.exec(folder) ?? [];
    if (key && !columns.some(({ name }) => name === unescaped(key)))
      partitions.set(unescaped(key), NO_PARTITION.test(value) ? '' : unescaped(value));
  }
  return partitions;
}

const namesIn = ({ columns, partitions }: Described): string[] => [
  ...columns.map(({ name }) => name),
  ...partitions.keys(),
];

/** Parts of one table have the same key. */
export function keyOfColumns({ columns }: Pick<ColumnFile, 'columns'>): string {
  return JSON.stringify(columns.map(({ name }) => name).sort());
}

function indexOfPandas(json = '{}'): unknown[] {
  try {
    return [JSON.parse(json).index_columns].flat();
  } catch {
    return [];
  }
}

/** The places of the columns to read. pandas stores its index last, and it belongs first. */
function orderOfColumns(part: Described): number[] {
  const names = namesIn(part);
  const listed = indexOfPandas(part.pandas);
  const isIndex = (at: number): boolean =>
    listed.includes(names[at]) || UNNAMED_INDEX.test(names[at]);
  const places = [...names.keys()];
  const [index, others] = [places.filter(isIndex), places.filter((at) => !isIndex(at))];
  const numbersRows =
    index.length === 1 &&
    UNNAMED_INDEX.test(names[index[0]]) &&
    part.columns[index[0]]?.isInteger &&
    // Under headings that are numbers too, it labels the rows of a matrix.
    !(others.length > 3 && others.every((at) => /^\d+$/.test(names[at])));
  return numbersRows ? others : [...index, ...others];
}

/** The parts that have the same columns. If there are several such sets, the largest. */
function largestTable(parts: Described[], report: Report): Described[] {
  const tables = new Map<string, Described[]>();
  for (const part of parts) {
    const key = keyOfColumns(part);
    if (!tables.get(key)?.push(part)) tables.set(key, [part]);
  }
  const sizeOf = (table: Described[]): number => table.reduce((sum, { size }) => sum + size, 0);
  const [largest, ...others] = [...tables.values()].sort((a, b) => sizeOf(b) - sizeOf(a));
  if (others.length > 0) {
    report.doubt(
      `Left out ${counted(parts.length - largest.length, 'file')} with other columns than ${quoted(largest[0].path)}, ` +
        `such as ${quoted(others[0][0].path)}. To read those, open them by themselves.`,
    );
  }
  return largest;
}

export async function columnTableOf(
  given: LazyPart[],
  report: Report,
  watch: Supervision,
): Promise<ColumnTable> {
  const isAlone = given.length === 1;
  const described: Described[] = [];
  const inOrder = given.toSorted((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  for (const part of inOrder) {
    try {
      const file = await openColumnFile(await part.open());
      const { format, columns, nested, rowCount, pandas } = file;
      described.push({
        ...part,
        format,
        columns,
        nested,
        rowCount,
        pandas,
        partitions: partitionsOf(part.path, file),
      });
    } catch (error) {
      throw asReadError(error, part, isAlone);
    }
    watch.signal?.throwIfAborted();
  }
  const parts = largestTable(described, report);
  const [first] = parts;
  const { format, nested, columns } = first;
  if (columns.length === 0) throw new ReadError('it has no column of plain names or numbers.');
  report.detected.storage = format;
  report.fact(
    'Stored as',
    parts.length > 1 ? `${format}, in ${counted(parts.length, 'part')}` : format,
  );
  if (nested.length > 0) {
    report.notice(
      `Left out ${counted(nested.length, 'column')} of lists or records, such as ${quoted(nested[0])}. To read one, give each of its values a row.`,
    );
  }
  const [names, order] = [namesIn(first), orderOfColumns(first)];
  const total = parts.reduce((sum, { size }) => sum + size, 0);

  async function* batchesOf(part: Described, before: number): AsyncGenerator<Batch> {
    const own = part.columns.map(({ name }) => name);
    const places = order.map((at) => (own[at] === names[at] ? at : own.indexOf(names[at])));
    const onProgress = (share: number): void =>
      watch.onProgress?.({ stage: 'Reading', fraction: (before + share * part.size) / total });
    try {
      for await (const batch of (await openColumnFile(await part.open())).batches(onProgress)) {
        watch.signal?.throwIfAborted();
        yield places.map(
          (place, at) =>
            batch[place] ??
            repeatedText(part.partitions.get(names[order[at]]) ?? '', lengthOfCells(batch[0])),
        );
      }
    } catch (error) {
      throw asReadError(error, part, isAlone);
    }
  }
  return {
    header: order.map((at) => (UNNAMED_INDEX.test(names[at]) ? '' : names[at])),
    rowCount: parts.reduce((sum, { rowCount = 0 }) => sum + rowCount, 0),
    async *batches() {
      let before = 0;
      for (const part of parts) {
        yield* batchesOf(part, before);
        before += part.size;
      }
    },
  };
}
