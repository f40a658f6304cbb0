import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Menu } from '../menu';
import { dialog, network, problem, state } from '../model';
import { dataSource } from './address-bar';
import type * as commands from './commands';

const REMARK_MILLISECONDS = 4000;
const remark = signal('');
let remarkTimer = 0;

function showError(error: Error): void {
  remark.value = '';
  problem.value = error.message;
}

/** Runs a command, which is loaded on first use, and says what it did. */
export function share(command: keyof typeof commands): void {
  clearTimeout(remarkTimer);
  remark.value = 'Working…';
  import('./commands')
    .then(async (loaded) => {
      remark.value = await loaded[command]();
      remarkTimer = window.setTimeout(() => (remark.value = ''), REMARK_MILLISECONDS);
    })
    .catch(showError);
}

export function showFigureDialog(): void {
  if (network.value)
    import('./figure-dialog').then(({ FigureDialog }) => (dialog.value = FigureDialog), showError);
}

function showNetworkDialog(): void {
  import('./network-dialog').then(({ NetworkDialog }) => (dialog.value = NetworkDialog), showError);
}

export function ExportMenu(): JSX.Element {
  const hasLink = dataSource.value !== null && dataSource.value.kept === undefined;
  const hasSelection = state.value.selection.length > 0;
  const items = [
    { label: 'A figure…', hint: 'PDF, SVG or PNG', run: showFigureDialog },
    { label: 'The relations…', hint: 'as a table or a network file', run: showNetworkDialog },
    { label: 'A web page', hint: 'one file that works offline', run: () => share('savePage') },
    { label: 'A workspace', hint: 'to go on with later', run: () => share('saveWorkspace') },
    {
      label: 'Copy the selected names',
      hint: hasSelection ? undefined : 'none is selected',
      disabled: !hasSelection,
      run: () => share('copyNames'),
    },
    {
      label: 'Copy a link',
      hint: hasLink ? 'to this view' : 'only for data at an address',
      disabled: !hasLink,
      run: () => share('copyLink'),
    },
  ];
  return (
    <div class="export">
      <Menu label="Export" items={network.value ? items : items.map(disabled)} />
      <div role="status">{remark.value && <p class="popup">{remark.value}</p>}</div>
    </div>
  );
}

const disabled = <Item,>(item: Item): Item => ({ ...item, disabled: true });
