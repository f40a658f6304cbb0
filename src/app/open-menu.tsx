import type { JSX } from 'preact';
import { EXAMPLE_TITLES, type ExampleName } from '../examples/titles';
import { Address } from './address';
import { onFilesPicked } from './file-picker';
import { PasteDialog } from './import/paste';
import { reviewImport } from './import/show';
import { Menu, type MenuItem } from './menu';
import { dialog, problem } from './model';
import { openAll } from './open/inputs';
import { addNodeTable } from './open/tables';
import { showServices } from './services/show';
import { keepsFiles, setKeepsFiles } from './share/kept-files';

const PICKER_ID = 'file-picker';
const NODES_PICKER_ID = 'nodes-picker';

export function pickFiles(): void {
  document.getElementById(PICKER_ID)!.click();
}

const ITEMS: MenuItem[] = [
  { label: 'A file…', hint: 'or drop it on the page', run: pickFiles },
  { label: 'Genes or a pathway…', hint: 'from a public database', run: () => void showServices() },
  { label: 'A web address…', run: () => (dialog.value = Address) },
  {
    label: 'Pasted rows…',
    hint: 'or paste them on the page',
    run: () => (dialog.value = PasteDialog),
  },
  {
    label: 'A table of node attributes…',
    hint: 'for this network',
    run: () => document.getElementById(NODES_PICKER_ID)!.click(),
  },
  { label: 'Import settings…', hint: 'columns, signs, direction', run: reviewImport },
  ...Object.entries(EXAMPLE_TITLES).map(([example, label]) => ({
    label,
    hint: 'synthetic example',
    run: () => openAll([{ example: example as ExampleName }]),
  })),
];

function keepingSwitch(): MenuItem {
  const isOn = keepsFiles.value;
  const complain = (): void => {
    problem.value =
      'The browser refused to change what it keeps. Clear this site’s data in its settings.';
  };
  return {
    label: `Keep a copy for reloads: ${isOn ? 'on' : 'off'}`,
    hint: isOn ? 'turn off on a shared computer' : 'this browser holds no file',
    isOn,
    run: () => void setKeepsFiles(!isOn).catch(complain),
  };
}

export function OpenMenu(): JSX.Element {
  return (
    <>
      <Menu label="Open" items={[...ITEMS, keepingSwitch()]} />
      <input id={PICKER_ID} type="file" multiple hidden onChange={onFilesPicked(openAll)} />
      <input
        id={NODES_PICKER_ID}
        type="file"
        hidden
        onChange={onFilesPicked(([file]) => addNodeTable(file))}
      />
    </>
  );
}
