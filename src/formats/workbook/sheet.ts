import { ReadError } from '../../core/errors';
import { ValueDecoder } from '../encoding';
import { LIMITS, PAST_LIMIT } from '../limits';
import type { Bytes, Source } from '../source';
import { walkXmlInSteps, type XmlAttributes } from '../syntax/xml';
import { unescaped, type Workbook } from './parts';

const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;
const DAY = 86_400_000;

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

function lineOf(cells: string[], width: number): string {
  if (cells.reduce((length, cell) => length + cell.length, 0) > LIMITS.lineBytes)
    throw new ReadError(PAST_LIMIT.lineBytes);
  // A line end in a cell becomes a space, so that the numbers of lines stay those of rows.
  const texts = Array.from({ length: width }, (_, at) =>
    (cells[at] ?? '').replace(/[\t\r\n]+/g, ' '),
  );
  return texts
    .map((text) => (/^\s*"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text))
    .join('\t');
}

/** A sheet as tab-separated text, so that it is read like any other table. */
export async function* sheetAsText(sheet: Source, workbook: Workbook): AsyncGenerator<Bytes> {
  /** Lines are made as they are asked for, since a few bytes of a sheet can repeat a very long text. */
  const rows: { gap: number; cells: string[] }[] = [];
  let cells: string[] = [];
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
        [cell, value] = [attributes, ''];
      }
    },
    close(name, text, parent) {
      if (name === 'v' || (name === 't' && parent !== 'rPh')) value += text;
      else if (name === 'c' && value !== '') {
        // A sheet that starts further left than it announced keeps all its columns.
        if (column < firstColumn) firstColumn = 0;
        cells[column - firstColumn] = shown(cell, value, workbook);
      } else if (name === 'row') {
        rows.push({ gap, cells });
        cells = [];
      }
    },
  });
  const encoder = new TextEncoder();
  while (!(await steps.next()).done) {
    let text = '';
    for (const { gap, cells } of rows.splice(0)) {
      width = Math.max(width, cells.length);
      text += `${'\n'.repeat(gap)}${cells.length > 0 ? lineOf(cells, width) : ''}\n`;
      if (text.length < 2 ** 16) continue;
      yield encoder.encode(text);
      text = '';
    }
    yield encoder.encode(text);
  }
}
