import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted } from '../../core/wording';
import { WRITERS } from '../../formats/write';
import { relationCount } from '../../graph/network';
import { Dialog } from '../dialogs';
import { dialog, viewer } from '../model';
import { Choice } from '../panel/fields';
import { type NetworkPart, networkPartOf, networkPartsOf } from './parts';
import { save } from './saving';

type Format = keyof typeof WRITERS;

const TITLES: Record<string, string> = { tsv: 'Table (TSV)', graphml: 'GraphML' };
const FORMATS = Object.fromEntries(
  Object.keys(WRITERS).map((format) => [format, TITLES[format] ?? format.toUpperCase()]),
);

export function NetworkDialog(): JSX.Element {
  const parts = networkPartsOf(viewer.state);
  const [part, setPart] = useState(Object.keys(parts)[0]);
  const [format, setFormat] = useState('tsv');
  const network = useMemo(
    () => networkPartOf(viewer.shownNetwork!, viewer.state, part as NetworkPart),
    [part],
  );
  const written = useMemo(() => WRITERS[format as Format](network), [network, format]);
  const onSave = (): void => {
    save(new Blob([...written.text]), `-${part === 'filtered' ? part : 'selection'}.${format}`);
    dialog.value = null;
  };
  return (
    <Dialog title="Export the relations">
      <Choice label="Which" value={part} choices={parts} onChange={setPart} />
      <Choice label="Format" value={format} choices={FORMATS} onChange={setFormat} />
      {written.notices.map((notice) => (
        <p key={notice} class="note">
          {notice}
        </p>
      ))}
      <div class="dialog-actions">
        <p class="faint" role="status">
          {counted(network.names.length, 'node')} · {counted(relationCount(network), 'relation')}
        </p>
        <button class="button" onClick={onSave}>
          Save
        </button>
      </div>
    </Dialog>
  );
}
