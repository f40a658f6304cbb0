import { OptionError } from '../core/errors';
import { counted, quoted } from '../core/wording';
import type { Report } from './report';
import { withPlainMinus } from './signs';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED_WHOLE = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})+$/;
const EITHER_WAY = /^[+\u2212-]?[1-9]\d{0,2},\d{3}$/;
const GROUPING_POINT = /^[+\u2212-]?[1-9]\d{0,2}\.\d{3}$/;
/** A negative number as accountants write it: (2.5) or 2.5-. A whole number, but for the sign 1, is more likely a citation. */
const BOOKED_NEGATIVE = /^\((\d[\d.,]*[.,]\d+|1)\)$|^(\d[\d.,]*[.,]\d+|1)-$/;
/** What a calculation leaves where it has no finite result. */
export const FAILED_NUMBER = /^([+-]?(inf|infinity|∞)|#[A-Z/0]+[!?])$/i;
const MISSING = /^(|na|n\/a|nan|null|none|-|\.|#n\/a)$/i;

/** A finite number, with a decimal point or a decimal comma, or NaN. */
export function parseNumber(text: string): number {
  if (/\d ?%$/.test(text)) return parseNumber(text.slice(0, -1)) / 100;
  const plain = withPlainMinus(text.trim())
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(BOOKED_NEGATIVE, '-$1$2')
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '');
  if (GROUPED_WHOLE.test(plain)) return Number(plain.replace(/[.,]/g, ''));
  // With both marks, the later one is the decimal mark and the other groups thousands.
  const pointed =
    plain.lastIndexOf(',') > plain.lastIndexOf('.')
      ? plain.replace(/\.(?=\d{3}[.,])/g, '').replace(',', '.')
      : plain.replace(/,(?=\d{3}[.,])/g, '');
  const value = NUMBER.test(pointed) ? Number(pointed) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text));
}

/** Whether a cell says that it has no value. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** Whether a name says that there is none. In lower case, `na` and `nan` are genes of the fly. */
export function isNoName(text: string): boolean {
  return isMissing(text) && text !== 'na' && text !== 'nan';
}

/** Whether some of a table's cells have a decimal comma, and none has a decimal point. */
export function hasDecimalCommas(cells: string[]): boolean {
  return (
    cells.some((cell) => /^-?(\d{1,4},\d\d?|0,\d+|[\d.]{1,20}\.\d{3},\d+)$/.test(cell)) &&
    !cells.some((cell) => /^-?\d*\.\d+$/.test(cell) && !GROUPING_POINT.test(cell))
  );
}

/** Reads a column of numbers. Whether `1,234` has a decimal comma is decided from the other values. */
export class NumberColumn {
  private readonly doubtful: number[] = [];
  private example = '';
  private mark: 'comma' | 'point' | undefined;
  /** Whether the table has decimal commas, so that `1.200` may be above a thousand. */
  readonly pointsMayGroup: boolean;
  private readonly grouped: number[] = [];
  private groupedExample = '';
  private hasDecimalPoint = false;

  constructor(report?: Report, chosen = report?.detected.decimal) {
    this.pointsMayGroup = chosen === 'comma';
  }

  /** Rising lists of the indexes whose values `settle` may yet change. */
  get unsettled(): number[][] {
    return [this.doubtful, this.grouped];
  }

  /** `index` is where the value will stand in what `settle` gets. */
  read(text: string, index: number): number {
    const value = parseNumber(text);
    if (Number.isNaN(value)) return value;
    if (!text.includes(',')) {
      if (this.pointsMayGroup && GROUPING_POINT.test(text)) {
        this.grouped.push(index);
        this.groupedExample ||= text;
      } else this.hasDecimalPoint ||= text.includes('.');
      return value;
    }
    if (EITHER_WAY.test(text)) {
      this.doubtful.push(index);
      this.example ||= text;
    } else this.mark ??= /,.*[.,]/.test(text) ? 'point' : 'comma';
    return value;
  }

  settle(values: Float64Array, chosen: string | undefined, report: Report): void {
    if (chosen !== undefined && chosen !== 'comma' && chosen !== 'point')
      throw new OptionError(`${quoted(chosen)} is no decimal mark. Choose comma or point.`);
    if (this.grouped.length > 0 && (chosen || !this.hasDecimalPoint)) {
      for (const at of this.grouped) values[at] = Math.round(values[at] * 1000);
      if (!chosen) {
        report.doubt(
          `The table has decimal commas, so in ${counted(this.grouped.length, 'number')}, such as ` +
            `${quoted(this.groupedExample)}, the point was read as marking thousands.`,
          { label: 'Read as decimals', options: { decimal: 'point' } },
        );
      }
    }
    if (this.doubtful.length === 0) return;
    const others = values.slice();
    for (const index of this.doubtful) others[index] = 0;
    let mark = chosen ?? this.mark ?? (others.some((value) => value % 1) ? 'point' : undefined);
    if (!mark) {
      // Where the decimal mark is a comma, spreadsheets separate with something else.
      mark = report.detected.separator === 'comma' ? 'point' : 'comma';
      const [taken, other] =
        mark === 'point' ? ['thousands', 'decimals'] : ['decimals', 'thousands'];
      report.doubt(
        `In ${counted(this.doubtful.length, 'number')}, such as ${quoted(this.example)}, the comma ` +
          `was read as marking ${taken}, but may mark ${other}.`,
        { label: `Read as ${other}`, options: { decimal: mark === 'point' ? 'comma' : 'point' } },
      );
    }
    if (mark === 'point')
      for (const at of this.doubtful) values[at] = Math.round(values[at] * 1000);
  }
}
