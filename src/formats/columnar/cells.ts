// The cells of a column as Parquet and Arrow store them, without a string for any row.

/** Texts as ranges of UTF-8. */
export interface Texts {
  bytes: Uint8Array;
  starts: Uint32Array;
  ends: Uint32Array;
}

/** A row's text is the one that its code numbers, and −1 is none. Stretches of one column may share their `texts`. */
export interface TextCells {
  texts: Texts;
  codes: Int32Array;
}

/** A stretch of one column. Among numbers, NaN is none. */
export type ColumnCells = Float64Array | TextCells;

/** Some rows of a table: the same stretch of each column. */
export type Batch = ColumnCells[];

/** One file of a table. */
export interface ColumnFile {
  format: 'Parquet' | 'Arrow';
  columns: { name: string; isInteger: boolean }[];
  /** The columns of lists or records, which are not read. */
  nested: string[];
  /** Parquet tells this in its footer. */
  rowCount?: number;
  /** What pandas notes of a data frame, as JSON. */
  pandas: string | undefined;
  batches(onProgress: (fraction: number) => void): AsyncGenerator<Batch>;
}

/** Enough to spread the cost of a batch, and few enough to cancel between two. */
export const BATCH_ROWS = 2 ** 16;

const SPACE = 0x20;
const encoder = new TextEncoder();

export function lengthOfCells(cells: ColumnCells): number {
  return cells instanceof Float64Array ? cells.length : cells.codes.length;
}

export function stretchOf(cells: ColumnCells, from: number, to?: number): ColumnCells {
  return cells instanceof Float64Array
    ? cells.subarray(from, to)
    : { texts: cells.texts, codes: cells.codes.subarray(from, to) };
}

/** Cuts the pages of several columns, which end at different rows, into batches. */
export function* alignedBatches(
  columns: Iterator<ColumnCells>[],
  rowCount: number,
): Generator<Batch> {
  const rests: ColumnCells[] = columns.map(() => new Float64Array());
  for (let done = 0; done < rowCount;) {
    let length = Math.min(BATCH_ROWS, rowCount - done);
    columns.forEach((pages, at) => {
      while (lengthOfCells(rests[at]) === 0) {
        const page = pages.next();
        if (page.done) throw new Error('a column has too few rows');
        rests[at] = page.value;
      }
      length = Math.min(length, lengthOfCells(rests[at]));
    });
    yield rests.map((cells) => stretchOf(cells, 0, length));
    rests.forEach((cells, at) => (rests[at] = stretchOf(cells, length)));
    done += length;
  }
}

/** Each text once, in order, without the spaces around it. Changes `starts` and `ends`. */
export function cellsOfRanges(
  bytes: Uint8Array,
  starts: Uint32Array,
  ends: Uint32Array,
): TextCells {
  const codes = new Int32Array(starts.length);
  for (let at = 0; at < codes.length; at++) {
    let start = starts[at];
    let end = ends[at];
    if (end > bytes.length || start > end) throw new Error('a text lies outside its page');
    while (start < end && bytes[start] <= SPACE) start++;
    while (start < end && bytes[end - 1] <= SPACE) end--;
    starts[at] = start;
    ends[at] = end;
    codes[at] = start < end ? at : -1;
  }
  return { texts: { bytes, starts, ends }, codes };
}

export function cellsOfBytes(values: Uint8Array[]): TextCells {
  const [starts, ends] = [new Uint32Array(values.length), new Uint32Array(values.length)];
  const bytes = new Uint8Array(values.reduce((sum, { length }) => sum + length, 0));
  for (let at = 0, end = 0; at < values.length; at++) {
    bytes.set(values[at], (starts[at] = end));
    ends[at] = end += values[at].length;
  }
  return cellsOfRanges(bytes, starts, ends);
}

function textOfValue(value: unknown): string {
  if (!(value instanceof Date))
    return typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '');
  return Number.isNaN(value.getTime()) ? '' : value.toISOString().replace('T00:00:00.000Z', '');
}

/** The values as a library decodes them. They are numbers if each is one exactly, and else texts. */
export function cellsOfValues(values: ArrayLike<unknown>): ColumnCells {
  if (values instanceof Float64Array) return values;
  const numbers = new Float64Array(values.length);
  if (values instanceof Float32Array) {
    for (let at = 0; at < values.length; at++) numbers[at] = widened(values[at]);
    return numbers;
  }
  if (
    values instanceof BigInt64Array ? copyIntegers(values, numbers) : copyNumbers(values, numbers)
  )
    return numbers;
  const codesByValue = new Map<unknown, number>();
  const codes = Int32Array.from(values, (value) => {
    if (!codesByValue.has(value)) codesByValue.set(value, codesByValue.size);
    return codesByValue.get(value)!;
  });
  const distinct = [...codesByValue.keys()].map((value) => encoder.encode(textOfValue(value)));
  return pickedCells(cellsOfBytes(distinct), codes);
}

function copyNumbers(values: ArrayLike<unknown>, numbers: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) {
    const value = values[at] ?? NaN;
    if (typeof value === 'number') numbers[at] = value;
    else if (typeof value !== 'bigint' || !Number.isSafeInteger((numbers[at] = Number(value))))
      return false;
  }
  return true;
}

/** Reads the two halves of each integer, since a BigInt for each is slow. */
function copyIntegers(values: BigInt64Array, numbers: Float64Array): boolean {
  const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  for (let at = 0; at < numbers.length; at++) {
    numbers[at] = halves[2 * at + 1] * 2 ** 32 + (halves[2 * at] >>> 0);
    if (Math.abs(numbers[at]) > Number.MAX_SAFE_INTEGER) return false;
  }
  return true;
}

const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** A 32-bit float as the short decimal that it stands for: 0.7, and not 0.699999988, so that `>= 0.7` keeps it. */
function widened(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const exponent = Math.floor(Math.log10(Math.abs(value)));
  for (let digits = 6; digits < 10; digits++) {
    const power = POWERS[digits - 1 - exponent];
    const rounded = power ? Math.round(value * power) / power : Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}

/** The cells at `indexes`, as a dictionary gives them. −1 is none. */
export function pickedCells(cells: ColumnCells, indexes: ArrayLike<number>): ColumnCells {
  const count = lengthOfCells(cells);
  for (let at = 0; at < indexes.length; at++)
    if (!(indexes[at] < count)) throw new Error('a code is missing from its dictionary');
  if (cells instanceof Float64Array) {
    const numbers = new Float64Array(indexes.length);
    for (let at = 0; at < numbers.length; at++)
      numbers[at] = indexes[at] < 0 ? NaN : cells[indexes[at]];
    return numbers;
  }
  const codes = new Int32Array(indexes.length);
  for (let at = 0; at < codes.length; at++)
    codes[at] = indexes[at] < 0 ? -1 : cells.codes[indexes[at]];
  return { texts: cells.texts, codes };
}

export function repeatedText(text: string, length: number): ColumnCells {
  return pickedCells(cellsOfBytes([encoder.encode(text)]), new Int32Array(length));
}
