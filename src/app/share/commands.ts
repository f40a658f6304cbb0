// Each command resolves to a line that says what it did.
import { counted } from '../../core/wording';
import { viewer } from '../model';
import { dataSource, linkTo } from './address-bar';
import { htmlOf } from './html';
import { pageProgram } from './program';
import { copy, copyLines, save } from './saving';

export async function saveWorkspace(): Promise<string> {
  return `Saved ${save(await viewer.saveWorkspace(), '.gingham')}`;
}

export async function savePage(): Promise<string> {
  const { stillOf } = await import('../../render/export/figure');
  const page = await htmlOf({
    title: viewer.network!.origin.name,
    still: await stillOf(await viewer.figureSubject()),
    workspace: await viewer.saveWorkspace(),
    program: await pageProgram.load(),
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
