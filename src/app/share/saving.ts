import { printable } from '../../core/wording';
import { withFormulaGuard } from '../../formats/spreadsheet';
import { viewer } from '../model';

/** The browser reads the blob some time after the click. */
const REVOKE_MILLISECONDS = 60_000;

/** Downloads a file that is named after the network, and returns its name. */
export function save(content: Blob, ending: string): string {
  const stem = viewer
    .network!.origin.name.replace(/(\.(gz|zip))?$/i, '')
    .replace(/\.\w{1,8}$/, '')
    .replace(/[^\p{L}\p{N}_+-]+/gu, '-')
    .replace(/^-+|-+$/g, '');
  const link = document.createElement('a');
  link.download = (stem.slice(0, 80) || 'network') + ending;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_MILLISECONDS);
  return link.download;
}

/** Falls back on `execCommand`, since frames and pages served over plain HTTP may lack the clipboard API. */
export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData!.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    if (!isCopied) throw new Error('The browser does not let this page use the clipboard.');
  }
}

/** Copies one text a line, made safe to paste into a spreadsheet or a terminal. */
export function copyLines(texts: string[]): Promise<void> {
  return copy(texts.map((text) => withFormulaGuard(printable(text))).join('\n'));
}
