/** What is wanted of a column, as bits. */
export const WANTS = { code: 1, number: 2, numberInEveryRow: 6 } as const;

/** Cells are read four bytes at a time, so a block's buffer is longer than its text by this much. */
export const BLOCK_PADDING = 8;

/** A stretch of a table, and its rows as numbers. Its buffers pass between threads, and are used again. */
export interface TextBlock {
  bytes: Uint8Array<ArrayBuffer>;
  /** How many of `bytes` are text. It begins and ends anywhere, and only the whole lines within are rows. */
  length: number;
  separator: number;
  /** By column, bits of `WANTS`. At least one column wants a code. */
  wants: number[];
  rows: number;
  /** Where each row starts, and after those where the last one ends. */
  starts: Int32Array<ArrayBuffer>;
  /** Row by row, for the columns that want one. The codes of an odd row are 0. */
  codes: Int32Array<ArrayBuffer>;
  /** Likewise. An empty cell is NaN. */
  numbers: Float64Array<ArrayBuffer>;
  /** Above every code that its coder has given so far. */
  codeLimit: number;
}

export function emptyBlock(size: number): TextBlock {
  return {
    bytes: new Uint8Array(size + BLOCK_PADDING),
    length: 0,
    separator: 0,
    wants: [],
    rows: 0,
    starts: new Int32Array(1),
    codes: new Int32Array(),
    numbers: new Float64Array(),
    codeLimit: 1,
  };
}

export function buffersOfBlock({ bytes, starts, codes, numbers }: TextBlock): ArrayBuffer[] {
  return [bytes.buffer, starts.buffer, codes.buffer, numbers.buffer];
}

/** By column, its place among those that want this, or −1. */
export function placesWanting(wants: number[], bit: number): { places: number[]; count: number } {
  let count = 0;
  return { places: wants.map((bits) => (bits & bit ? count++ : -1)), count };
}
