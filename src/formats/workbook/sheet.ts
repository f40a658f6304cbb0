import { ReadError } from '../../core/errors';
import { ValueDecoder } from '../encoding';
import { LIMITS, PAST_LIMIT } from '../limits';
import type { Bytes, Source } from '../source';
import { walkXmlInSteps, type XmlAttributes } from '../syntax/xml';
import { unescaped, type Workbook } from './parts';
import type { MergedRun } from './survey';

const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;
const WIDEST_GAP = 64;
const DAY = 86_400_000;

/** The values of a row, by column. */
type Cells = Map<number, string>;

/** The column of a reference such as `AB12`, from 0. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{0,3}/.exec(reference)![0];
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function shown({ t: type, s: style }: XmlAttributes, value: string, workbook: Workbook): string {
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if ((type && type !== 'n') || value === '') return unescaped(value);
  const date =
    workbook.isDate[Number(style)] && new Date(workbook.epoch + Number(value) * DAY).toJSON();
  return date ? date.slice(0, 10) : String(Number(value));
}

function lineOf(cells: Cells, width: number): string {
  let [line, last] = ['', 0];
  for (const [column, value] of [...cells].sort(([a], [b]) => a - b)) {
    // A line end in a cell becomes a space, so that the numbers of lines stay those of rows.
    const text = value.replace(/[\t\r\n]+/g, ' ');
    line +=
      '\t'.repeat(column - last) + (/^\s*"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    if (line.length > LIMITS.lineBytes) throw new ReadError(PAST_LIMIT.lineBytes);
    last = column;
  }
  return line + '\t'.repeat(Math.max(0, width - 1 - last));
}

/** The table's width with this row. A stray cell far to the right must not widen every later row. */
function widthWith(cells: Cells, width: number): number {
  for (const column of cells.keys())
    if (column < width + WIDEST_GAP) width = Math.max(width, column + 1);
  return width;
}

/** A sheet as tab-separated text, so that it is read like any other table. */
export async function* sheetAsText(
  sheet: Source,
  workbook: Workbook,
  merged: Map<string, MergedRun>,
): AsyncGenerator<Bytes> {
  /** Rows become text only when needed, since a few bytes of a sheet can refer to a very long text. */
  const rows: { gap: number; cells: Cells }[] = [];
  let cells: Cells = new Map();
  /** By column, the value of the merged cell that began there last. */
  const spans = new Map<number, { value: string; lastRow: number }>();
  let formula = '';
  let cell: XmlAttributes = {};
  let [row, column, firstColumn, gap, width] = [0, -1, 0, 0, 0];
  let value = '';
  const steps = walkXmlInSteps(sheet, new ValueDecoder(), {
    open(name, attributes) {
      if (name === 'dimension') firstColumn = Math.max(0, columnOf(attributes.ref ?? ''));
      else if (name === 'row') {
        gap = Math.max(0, Math.min(Number(attributes.r) || 0, MOST_ROWS) - row - 1);
        row += gap + 1;
        column = -1;
      } else if (name === 'c') {
        column = Math.min(attributes.r ? columnOf(attributes.r) : column + 1, MOST_COLUMNS);
        [cell, value, formula] = [attributes, '', ''];
      }
    },
    close(name, text, parent) {
      if (name === 'v' || (name === 't' && parent !== 'rPh')) value += text;
      else if (name === 'f' && cell.t !== 'str') formula = text && `=${text}`;
      else if (name === 'c' && column >= 0 && (value !== '' || formula !== '')) {
        // A sheet that starts further left than it announced keeps all its columns.
        if (column < firstColumn) firstColumn = 0;
        const shownValue = value === '' ? formula : shown(cell, value, workbook);
        cells.set(column - firstColumn, shownValue);
        const run = merged.get(cell.r ?? '');
        if (run) spans.set(column - firstColumn, { value: shownValue, lastRow: run.lastRow });
      } else if (name === 'row') {
        for (const [at, span] of spans) {
          if (row > span.lastRow) spans.delete(at);
          else if (cells.size > 0) cells.set(at, span.value);
        }
        rows.push({ gap, cells });
        cells = new Map();
      }
    },
  });
  const encoder = new TextEncoder();
  while (!(await steps.next()).done) {
    let text = '';
    for (const { gap, cells } of rows.splice(0)) {
      width = widthWith(cells, width);
      text += `${'\n'.repeat(gap)}${cells.size > 0 ? lineOf(cells, width) : ''}\n`;
      if (text.length < 2 ** 16) continue;
      yield encoder.encode(text);
      text = '';
    }
    yield encoder.encode(text);
  }
}
