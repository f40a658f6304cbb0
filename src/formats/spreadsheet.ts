// Spreadsheets turn some gene names into dates, and run other names as formulas.

/** What a spreadsheet would calculate. A signed number, and a sign such as `+-`, are harmless. */
const FORMULA = /^'*(([=@]|[+-].*[(|!+*/]).|[+-](?![\d.,]+([eE]-?\d+)?$).*[\p{L}\d"])/su;
const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|sept|oct|nov|dec)';
const DATE = new RegExp(
  `^(\\d{1,2}[-. ]+${MONTH}(-\\d{2,4})?|${MONTH}-\\d\\d|\\d{4}-\\d\\d-\\d\\d( 00:00:00)?|\\d{1,2}[/.]\\d{1,2}[/.]\\d{4})$`,
  'i',
);

/** A leading apostrophe makes a spreadsheet show a would-be formula as text. */
export function withFormulaGuard(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** A value as a cell of a tab-separated table, quoted where it would be misread or taken for a comment. */
export function tableCell(value: string): string {
  const text = withFormulaGuard(value);
  return /^([#%!"]|\/\/)|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function withoutFormulaGuard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** Whether a name looks like a gene (MARCH1, SEPT2) that a spreadsheet took for a date. */
export function looksLikeDate(name: string): boolean {
  return DATE.test(name);
}
