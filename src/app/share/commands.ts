// Each command resolves to a line that says what it did.
import { counted } from '../../core/wording';
import { viewer } from '../model';
import { dataSource, linkTo } from './address-bar';
import { EMBEDDED_IDS, htmlOf, PROGRAM_FILE } from './html';
import { copy, copyLines, save } from './saving';

export async function saveWorkspace(): Promise<string> {
  return `Saved ${save(await viewer.saveWorkspace(), '.gingham')}`;
}

async function program(): Promise<string> {
  const own = document.getElementById(EMBEDDED_IDS.program);
  if (own) return own.textContent!;
  const response = await fetch(PROGRAM_FILE).catch(() => null);
  if (response?.ok && !response.headers.get('content-type')?.includes('html'))
    return response.text();
  throw new Error(`The page could not be made, since ${PROGRAM_FILE} could not be fetched.`);
}

export async function savePage(): Promise<string> {
  const { stillOf } = await import('../../render/export/figure');
  const page = await htmlOf({
    title: viewer.network!.origin.name,
    still: await stillOf(await viewer.figureSubject()),
    program: await program(),
    workspace: await viewer.saveWorkspace(),
  });
  return `Saved ${save(page, '.html')}`;
}

export async function copyNames(): Promise<string> {
  const { selection } = viewer.state;
  await copyLines(selection);
  return `Copied ${counted(selection.length, 'name')}`;
}

export async function copyLink(): Promise<string> {
  const { href, isWhole } = linkTo(dataSource.value!);
  await copy(href);
  const isLocal = /^(127\.0\.0\.1|localhost|\[::1\]|)$/.test(location.hostname);
  return [
    'Copied a link.',
    isWhole ? '' : 'The selection is too long for it; a workspace would hold it.',
    isLocal ? 'It works only on this computer; send others a web page.' : '',
  ].join(' ');
}
