import { grown } from '../../core/arrays';
import { parsePlainNumber } from '../plain-number';
import { type TextBlock, placesWanting, WANTS } from './block';
import { CELL_WORDS, LENGTH_SHIFT, LONGEST_SPELLING, NO_KEY, Spellings } from './spellings';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const ZERO = 48;
const ONES = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
/** Tabs and line ends are below this, in each byte. */
const CONTROLS = (CR + 1) * ONES;
/** About so many cells are split off before they are looked up, which keeps them in the first cache. */
const BATCH_CELLS = 256;
/** In a wide table, the columns from this one on mostly hold evidence, and often just repeat the row above. */
const REST_FROM = 2;
const WIDE_FROM = 6;

/** How a block's rows are laid out. */
interface Layout {
  text: DataView;
  wants: Uint8Array;
  codeCount: number;
  numberCount: number;
  /** Where the last whole line ends. */
  end: number;
  /** Those of a batch that want a code. */
  cells: Int32Array;
  /** How many are in `cells`. */
  cellCount: number;
  /** In a wide table, by row of a batch: how many cells it has there. The others are as in the row above. */
  ownCounts: Int32Array | null;
}

/**
 * Turns the lines of a block into codes and numbers. It knows nothing of what they mean, and leaves
 * every row that it could split otherwise than `RowScanner` to that, by calling it odd.
 */
export class CellCoder {
  private readonly spellings = new Spellings();

  code(block: TextBlock): TextBlock {
    const lines = block.bytes.subarray(0, block.length);
    const codeCount = placesWanting(block.wants, WANTS.code).count;
    const numberCount = placesWanting(block.wants, WANTS.number).count;
    const isWide = block.wants.length >= WIDE_FROM;
    const batch = Math.ceil(((isWide ? 4 : 1) * BATCH_CELLS) / codeCount);
    const ownCodes = new Int32Array(isWide ? batch * codeCount : 0);
    const layout: Layout = {
      text: new DataView(lines.buffer),
      wants: Uint8Array.from(block.wants),
      codeCount,
      numberCount,
      end: lines.lastIndexOf(LF) + 1,
      cells: new Int32Array(batch * codeCount * CELL_WORDS),
      cellCount: 0,
      ownCounts: isWide ? new Int32Array(batch) : null,
    };
    block.rows = 0;
    block.starts[0] = lines.indexOf(LF) + 1;
    while (block.starts[block.rows] < layout.end) {
      const from = block.rows;
      makeRoomForRows(block, layout, from + batch);
      block.rows = splitRows(block, layout, from + batch);
      const { text, cells, cellCount } = layout;
      if (isWide) {
        this.spellings.code(text, cells, cellCount, ownCodes, 0);
        fillRests(block, layout, from, ownCodes);
      } else this.spellings.code(text, cells, cellCount, block.codes, from * codeCount);
    }
    block.codeLimit = this.spellings.codeLimit;
    return block;
  }
}

/** The rows so far tell how many the block is likely to have. */
function makeRoomForRows(block: TextBlock, layout: Layout, rows: number): void {
  const { starts, rows: done } = block;
  const rowBytes = Math.max(layout.wants.length, (starts[done] - starts[0]) / done);
  const likely = done > 0 ? Math.ceil((1.25 * layout.end) / rowBytes) : 0;
  const withRoom = <Items extends Int32Array | Float64Array>(items: Items, each: number): Items =>
    items.length < (rows + 1) * each
      ? grown(items, (Math.max(likely, 2 * done) + rows + 1) * each)
      : items;
  block.starts = withRoom(starts, 1);
  block.codes = withRoom(block.codes, layout.codeCount);
  block.numbers = withRoom(block.numbers, layout.numberCount);
}

function fillRests(
  { codes, rows }: TextBlock,
  { codeCount, ownCounts }: Layout,
  from: number,
  ownCodes: Int32Array,
): void {
  for (let row = from, next = 0, at = from * codeCount; row < rows; row++) {
    for (const end = at + ownCounts![row - from]; at < end; at++) codes[at] = ownCodes[next++];
    for (const end = (row + 1) * codeCount; at < end; at++) codes[at] = codes[at - codeCount];
  }
}

/** Whether the text at `at` starts with that from `from` to `to`. */
function repeats(text: DataView, at: number, from: number, to: number): boolean {
  for (; from + 4 <= to; from += 4, at += 4)
    if (text.getInt32(from, true) !== text.getInt32(at, true)) return false;
  for (; from < to; from++, at++) if (text.getUint8(from) !== text.getUint8(at)) return false;
  return true;
}

/** Splits further rows, until the block has `most`. Returns how many it has. */
function splitRows(
  { bytes, separator, starts, numbers, rows }: TextBlock,
  layout: Layout,
  most: number,
): number {
  const { text, wants, codeCount, numberCount, end, cells, ownCounts } = layout;
  const restFrom = ownCounts ? REST_FROM : -1;
  const firstRow = rows;
  ownCounts?.fill(codeCount);
  // Where the rest of the row above starts, unless that row is odd.
  let restAbove = -1;
  const separators = Math.imul(separator, ONES);
  const last = wants.length - 1;
  let at = starts[rows];
  let cell = 0;
  nextRow: for (; rows < most && at < end; starts[++rows] = at) {
    const firstCell = cell;
    let number = rows * numberCount;
    // Leaving this loop by `break` makes the row odd.
    for (let column = 0; ; column++) {
      if (column === restFrom) {
        const from = restAbove;
        restAbove = at;
        if (from >= 0 && repeats(text, at, from, starts[rows])) {
          at += starts[rows] - from;
          ownCounts![rows - firstRow] = (cell - firstCell) / CELL_WORDS;
          for (; number < (rows + 1) * numberCount; number++)
            numbers[number] = numbers[number - numberCount];
          continue nextRow;
        }
      }
      let word = text.getInt32(at, true);
      let stops = separators;
      let quoted = 0;
      if ((word & 0xff) <= HASH) {
        while (bytes[at] === SPACE) at++;
        if (column === 0 && bytes[at] === HASH) break;
        if (bytes[at] === QUOTE) {
          stops = QUOTE * ONES;
          quoted = 1;
          at++;
        }
        word = text.getInt32(at, true);
      }

      // Four bytes are tested for the cell's end, and hashed, at once. Only the lowest find is sure.
      const start = at;
      let hash = column;
      let found: number;
      for (;;) {
        const other = word ^ stops;
        found = (((other - ONES) & ~other) | ((word - CONTROLS) & ~word)) & HIGH_BITS;
        if (found !== 0) break;
        hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ word, 0x9e3779b1 | 0);
        word = text.getInt32((at = (at + 4) | 0), true);
      }
      const bits = 24 - Math.clz32(found & (0 - found));
      at += bits >> 3;
      const length = at - start;

      const wanted = wants[column];
      if (wanted & WANTS.code) {
        if (length >= LONGEST_SPELLING) break;
        const tail = word & ~(-1 << bits);
        hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ tail, 0x9e3779b1 | 0);
        cells[cell] = start;
        cells[cell + 1] = (length << LENGTH_SHIFT) | (column << 1) | quoted;
        cells[cell + 2] = tail;
        cells[cell + 3] = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b | 0);
        cell += CELL_WORDS;
      }
      if (wanted & WANTS.number) {
        if (length === 0) {
          if ((wanted & WANTS.numberInEveryRow) === WANTS.numberInEveryRow) break;
          numbers[number++] = NaN;
        } else {
          // 007 may be a name.
          if (bytes[start] === ZERO && length > 1 && bytes[start + 1] >= ZERO) break;
          if (Number.isNaN((numbers[number++] = parsePlainNumber(bytes, start, at)))) break;
        }
      }

      if (quoted === 1 && bytes[at++] !== QUOTE) break;
      const after = bytes[at++];
      if (column < last) {
        if (after !== separator) break;
      } else if (after === LF || (after === CR && bytes[at++] === LF)) continue nextRow;
      else break;
    }
    for (cell = firstCell; cell < firstCell + codeCount * CELL_WORDS; cell += CELL_WORDS)
      cells[cell + 1] = NO_KEY;
    at = bytes.indexOf(LF, starts[rows]) + 1;
    restAbove = -1;
  }
  layout.cellCount = cell / CELL_WORDS;
  return rows;
}
