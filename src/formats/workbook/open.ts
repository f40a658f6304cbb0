import { OptionError } from '../../core/errors';
import type { Supervision } from '../../core/task';
import { counted, quoted } from '../../core/wording';
import type { ReadOptions } from '../options';
import type { Report } from '../report';
import { headOf, type Source, withinSizeLimit } from '../source';
import { namesBothEnds } from '../table/header';
import { looksLikeMatrix, matrixShapeOf } from '../table/matrix-shape';
import { splitHead } from '../table/sample';
import type { ZipEntry } from '../zip';
import { workbookOf } from './parts';
import { sheetAsText } from './sheet';
import { surveySheet } from './survey';

type Sheet = Source & { isHidden: boolean };

const NETWORK_WORD = '(network|edge|interaction|relation|link|regulation|adjacency)s?';
const MOST_SCORED = 50;

/** How much a sheet looks like a network, by its first rows and then by its name. */
async function scoreOf(sheet: Sheet): Promise<number> {
  const sample = splitHead(await headOf(sheet, 2 ** 14), '\t');
  if (sample.rows.length === 0) return -1;
  const matrix = looksLikeMatrix(sample) ? matrixShapeOf(sample) : null;
  const holdsNetwork = matrix
    ? matrix.data.some(({ cells }) => matrix.header.includes(cells[0], 1))
    : sample.rows.slice(0, 10).some(({ cells }) => namesBothEnds(cells));
  const named = [NETWORK_WORD, `^${NETWORK_WORD}$`].filter((pattern) =>
    new RegExp(pattern, 'i').test(sheet.name),
  );
  // A hidden sheet is read only if no visible one has anything on it.
  return (sheet.isHidden ? 0 : 6) + 3 * Number(holdsNetwork) + named.length;
}

function chosenSheet(sheets: Sheet[], choice: string | number): Sheet {
  const named = (fold: (name: string) => string): Sheet | undefined =>
    sheets.find(({ name }) => fold(name) === fold(String(choice)));
  const sheet =
    named(String) ?? named((name) => name.trim().toLowerCase()) ?? sheets[Number(choice) - 1];
  if (sheet) return sheet;
  throw new OptionError(
    `there is no sheet ${quoted(String(choice))}. Choose from ${sheets
      .slice(0, 30)
      .map(({ name }) => quoted(name))
      .join(', ')}.`,
  );
}

async function likeliestSheet(sheets: Sheet[], report: Report): Promise<Sheet> {
  if (sheets.length === 1) return sheets[0];
  const scored: { sheet: Sheet; score: number }[] = [];
  for (const sheet of sheets.slice(0, MOST_SCORED))
    scored.push({ sheet, score: await scoreOf(sheet) });
  const [best, next] = scored.sort((a, b) => b.score - a.score);
  const others = sheets.length - 1 - scored.slice(1).filter(({ score }) => score < 0).length;
  if (others > 0) {
    report[best.score > next.score ? 'notice' : 'doubt'](
      `Read the sheet ${quoted(best.sheet.name)}, and left out ${counted(others, 'other')}, such as ${quoted(next.sheet.name)}.`,
      { label: 'Read that one', options: { sheet: next.sheet.name } },
    );
  }
  return best.sheet;
}

/** One sheet of an .xlsx workbook, as tab-separated text. */
export async function openWorkbook(
  blob: Blob,
  entries: ZipEntry[],
  report: Report,
  request: ReadOptions & Supervision,
): Promise<Source> {
  const workbook = await workbookOf(blob, entries, request);
  const sheets = workbook.sheets.map(({ name, source, isHidden }) => ({
    name,
    isHidden,
    chunks: () => withinSizeLimit(sheetAsText(source, workbook, new Map())),
  }));
  report.detected.sheets = sheets.map(({ name }) => name);
  const sheet =
    request.sheet === undefined
      ? await likeliestSheet(sheets, report)
      : chosenSheet(sheets, request.sheet);
  report.detected.sheet = sheet.name;
  report.fact('Sheet', sheet.name);
  const { source } = workbook.sheets[sheets.indexOf(sheet)];
  const merged = await surveySheet(source, report);
  return { name: sheet.name, chunks: () => withinSizeLimit(sheetAsText(source, workbook, merged)) };
}
