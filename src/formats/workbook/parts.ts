import { ReadError } from '../../core/errors';
import type { Supervision } from '../../core/task';
import { formatCount } from '../../core/wording';
import { ValueDecoder } from '../encoding';
import { KEPT_VALUES, LIMITS, PAST_LIMIT } from '../limits';
import { type Source, withinSizeLimit } from '../source';
import { walkXml, type XmlVisitor } from '../syntax/xml';
import { unzip, type ZipEntry } from '../zip';

/** What all the sheets of a workbook share. */
export interface Workbook {
  sheets: { name: string; source: Source; isHidden: boolean }[];
  strings: string[];
  /** By style: whether it shows a number as a date. */
  isDate: boolean[];
  /** The time of day 0, in milliseconds. */
  epoch: number;
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function sharedStrings(strings: string[]): XmlVisitor {
  let text = '';
  return {
    close(name, piece, parent) {
      // `rPh` holds the pronunciation of Japanese text, and is no part of the cell's value.
      if (name === 't' && parent !== 'rPh') text += piece;
      if (name !== 'si') return;
      if (strings.push(unescaped(text)) > KEPT_VALUES.ofAnyFile)
        throw new ReadError(
          `it has more than the limit of ${formatCount(KEPT_VALUES.ofAnyFile)} texts. Save one sheet as CSV.`,
        );
      text = '';
    },
  };
}

function dateStyles(isDate: boolean[]): XmlVisitor {
  const formats = new Set(['14', '15', '16', '17', '22']);
  return {
    open(name, { numFmtId = '', formatCode = '' }, parent) {
      const code = formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
      if (name === 'numFmt' && /[dy]|mmm/i.test(code)) formats.add(numFmtId);
      else if (name === 'xf' && parent === 'cellXfs') isDate.push(formats.has(numFmtId));
    },
  };
}

export async function workbookOf(
  blob: Blob,
  entries: ZipEntry[],
  watch: Supervision,
): Promise<Workbook> {
  const byPath = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  const partAt = (path: string): Source | undefined => {
    const entry = byPath.get(path.toLowerCase());
    if (entry && entry.size > LIMITS.bytes) throw new ReadError(PAST_LIMIT.bytes);
    return entry && { name: path, chunks: () => withinSizeLimit(unzip(blob, entry, watch)) };
  };
  const walk = async (path: string, visitor: XmlVisitor): Promise<void> => {
    const part = partAt(path);
    if (part) await walkXml(part, new ValueDecoder(), visitor);
  };

  const paths = new Map<string | undefined, string>();
  await walk('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type, Target = '' }) {
      if (Type?.endsWith('/worksheet'))
        paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
    },
  });
  const workbook: Workbook = { sheets: [], strings: [], isDate: [], epoch: Date.UTC(1899, 11, 30) };
  await walk('xl/workbook.xml', {
    open(name, attributes) {
      if (/^(1|true)$/.test(attributes.date1904 ?? '')) workbook.epoch = Date.UTC(1904, 0, 1);
      if (name !== 'sheet') return;
      const link = Object.keys(attributes).find((key) => key.endsWith(':id')) ?? '';
      const source = partAt(paths.get(attributes[link]) ?? '');
      const isHidden = /hidden/i.test(attributes.state ?? '');
      if (source) workbook.sheets.push({ name: attributes.name ?? '', source, isHidden });
    },
  });
  if (workbook.sheets.length === 0)
    throw new ReadError(
      'it is an Office file, but no .xlsx workbook with a sheet. Save the table as .xlsx or CSV.',
    );
  await walk('xl/sharedStrings.xml', sharedStrings(workbook.strings));
  await walk('xl/styles.xml', dateStyles(workbook.isDate));
  return workbook;
}
