import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { counted } from '../../core/wording';
import {
  blobOfWritten,
  WRITABLE_FORMATS,
  type WritableFormat,
  writtenAs,
} from '../../formats/write';
import { relationCount } from '../../graph/network';
import { Dialog } from '../dialogs';
import { dialog, viewer } from '../model';
import { Choice } from '../panel/fields';
import { type NetworkPart, networkPartOf, networkPartsOf } from './parts';
import { save } from './saving';

const TITLES: Record<string, string> = {
  tsv: 'Table (TSV)',
  graphml: 'GraphML',
  parquet: 'Parquet',
};
const FORMATS = Object.fromEntries(
  WRITABLE_FORMATS.map((format) => [format, TITLES[format] ?? format.toUpperCase()]),
);

export function NetworkDialog(): JSX.Element {
  const parts = networkPartsOf(viewer.state);
  const [part, setPart] = useState(Object.keys(parts)[0]);
  const [format, setFormat] = useState('tsv');
  const network = useMemo(
    () => networkPartOf(viewer.shownNetwork!, viewer.state, part as NetworkPart),
    [part],
  );
  const [notices, setNotices] = useState<string[]>([]);
  const [isSaving, setSaving] = useState(false);
  useEffect(() => {
    let isCurrent = true;
    const show = (texts: string[]): void => void (isCurrent && setNotices(texts));
    writtenAs(network, format as WritableFormat).then(
      (written) => show(written.notices),
      (error: Error) => show([error.message]),
    );
    return () => (isCurrent = false);
  }, [network, format]);
  const onSave = async (): Promise<void> => {
    setSaving(true);
    try {
      const blob = await blobOfWritten(await writtenAs(network, format as WritableFormat));
      save(blob, `-${part === 'filtered' ? part : 'selection'}.${format}`);
      dialog.value = null;
    } catch (error) {
      setNotices([(error as Error).message]);
      setSaving(false);
    }
  };
  return (
    <Dialog title="Export the relations">
      <Choice label="Which" value={part} choices={parts} onChange={setPart} />
      <Choice label="Format" value={format} choices={FORMATS} onChange={setFormat} />
      {notices.map((notice) => (
        <p key={notice} class="note">
          {notice}
        </p>
      ))}
      <div class="dialog-actions">
        <p class="faint" role="status">
          {counted(network.names.length, 'node')} · {counted(relationCount(network), 'relation')}
        </p>
        <button class="button" disabled={isSaving} onClick={onSave}>
          Save
        </button>
      </div>
    </Dialog>
  );
}
