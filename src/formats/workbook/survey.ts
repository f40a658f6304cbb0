import { counted } from '../../core/wording';
import { MOST_HELD } from '../limits';
import type { Report } from '../report';
import type { Source } from '../source';

/** A cell that is merged with those below it. Only the top one holds the value. */
export interface MergedRun {
  lastRow: number;
}

const MERGED_DOWN = /<(?:\w+:)?mergeCell\s+ref="([A-Z]{1,3})(\d+):\1(\d+)"/g;
/** A formula whose value is empty or absent. An empty text is a value, and has the type `str`. */
const UNSAVED =
  /<(?:\w+:)?c r="(\w+)"(?![^<>]*t="str")[^<>]*><(?:\w+:)?f\b[^<>]*>(?:[^<>]*<\/(?:\w+:)?f>)?(?:<v ?\/>|<v><\/v>)?<\/(?:\w+:)?c>/g;
const CELL_END = /^[^]*(<\/(\w+:)?c>|mergeCell [^<>]*>)/;
const LONGEST_CELL = 2 ** 14;

/**
 * Looks through a sheet for merged cells, which it lists only after its rows, and for formulas
 * without values. Searching the text takes a small part of the time that parsing it does.
 * Returns the merged cells by the reference of the top one.
 */
export async function surveySheet(sheet: Source, report: Report): Promise<Map<string, MergedRun>> {
  const merged = new Map<string, MergedRun>();
  const decoder = new TextDecoder('latin1');
  let [rest, unsaved, example] = ['', 0, ''];
  for await (const chunk of sheet.chunks()) {
    const whole = rest + decoder.decode(chunk);
    const text = CELL_END.exec(whole)?.[0] ?? '';
    rest = whole.slice(text.length).slice(-LONGEST_CELL);
    for (const [, column, first, last] of text.matchAll(MERGED_DOWN))
      if (merged.size < MOST_HELD) merged.set(column + first, { lastRow: Number(last) });
    if (!/[<:]f\b/.test(text)) continue;
    for (const [, reference] of text.matchAll(UNSAVED)) if (unsaved++ === 0) example = reference;
  }
  if (merged.size > 0) {
    report.notice(
      `Gave the value of ${counted(merged.size, 'merged cell')}, such as ${[...merged.keys()][0]}, to every row that it spans.`,
    );
  }
  if (unsaved > 0) {
    report.notice(
      `Found ${counted(unsaved, 'formula')} with no saved value, such as in ${example}. Open the workbook in a spreadsheet and save it again.`,
    );
  }
  return merged;
}
