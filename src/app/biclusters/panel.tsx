import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../core/wording';
import { ATTACHMENT_TITLES, attachmentOf } from '../../formats/attachments/roles';
import { biclusterTable } from '../../formats/attachments/write-biclusters';
import type { AttachmentRole, Network } from '../../graph/network';
import type { BiclusterDetails } from '../../scene/biclusters/details';
import { formatResidue, formatShare } from '../../scene/biclusters/wording';
import { onFilesPicked } from '../file-picker';
import { problem, sceneDetails, state, update } from '../model';
import { attach } from '../open/tables';
import { Choice } from '../panel/fields';
import { RemoveTable } from '../panel/remove-table';
import { copyLines, save } from '../share/saving';
import { chooseBicluster } from './model';

const ROLES = ['expression', 'biclusters', 'categories'] as const;

function Table({ network, role }: { network: Network; role: AttachmentRole }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const name = attachmentOf(network, role)?.name;
  const onChange = onFilesPicked(([file]) => attach({ [role]: file }));
  return (
    <div>
      <dt>{ATTACHMENT_TITLES[role]}</dt>
      <dd>
        <button
          class="link"
          title={name && 'Choose another file'}
          aria-label={`${ATTACHMENT_TITLES[role]}: ${name ? `${name}, choose another file` : 'add a file'}`}
          onClick={() => picker.current!.click()}
        >
          {name ?? 'Add a file…'}
        </button>{' '}
        <RemoveTable network={network} role={role} />
        <input ref={picker} type="file" hidden data-role={role} onChange={onChange} />
      </dd>
    </div>
  );
}

function Unmatched({ names, where }: { names: string[]; where: string }): JSX.Element | null {
  const isCopied = useSignal(false);
  if (names.length === 0) return null;
  const copyNames = (): void =>
    void copyLines(names).then(
      () => (isCopied.value = true),
      (error: Error) => (problem.value = error.message),
    );
  return (
    <p class="note">
      The {where} lacks {counted(names.length, 'gene')} of the biclusters, such as {names[0]}.{' '}
      <button class="link" onClick={copyNames}>
        {isCopied.value ? 'Copied' : 'Copy their names'}
      </button>
    </p>
  );
}

function Biclusters({ biclusters }: BiclusterDetails): JSX.Element {
  const { openBiclusters, biclusterEdits } = state.value;
  const titles = biclusters.slice(0, 1000).map(({ name, genes, h, enrichment }) => {
    const scores = [
      counted(genes.length, 'gene'),
      h !== null && `misfit ${formatResidue(h)}`,
      enrichment !== null && formatShare(enrichment),
    ];
    return [name, `${name}: ${scores.filter(Boolean).join(', ')}`];
  });
  const chosen = sceneDetails('biclusters')?.chosen?.name ?? '';
  // Stepping through the list with the arrow keys swaps the chosen one, and does not open them all.
  const swap = (name: string): void => {
    const others = openBiclusters.filter((other) => other !== chosen && other !== name);
    update({ openBiclusters: name ? [...others, name] : others });
  };
  const unopened = biclusters.find(({ name }) => !openBiclusters.includes(name));
  const saveTable = (): void =>
    void save(
      new Blob([...biclusterTable(biclusters)], { type: 'text/tab-separated-values' }),
      '-biclusters.tsv',
    );
  return (
    <section>
      <h2>
        {counted(biclusters.length, 'bicluster')}
        <button class="link" onClick={saveTable}>
          Save as a table
        </button>
      </h2>
      <Choice
        label="Chosen"
        value={chosen}
        choices={{ '': 'None', ...Object.fromEntries(titles) }}
        onChange={swap}
      />
      {chosen && (
        <p class="bicluster-actions">
          {unopened && (
            <button class="link" onClick={() => chooseBicluster(unopened.name)}>
              Open another
            </button>
          )}
          <button class="link" onClick={() => update({ openBiclusters: [] })}>
            Close all
          </button>
        </p>
      )}
      {biclusterEdits.length > 0 && (
        <p class="note">
          {counted(biclusterEdits.length, 'edit')}.{' '}
          <button class="link" onClick={() => update({ biclusterEdits: [], openBiclusters: [] })}>
            Discard {biclusterEdits.length > 1 ? 'them' : 'it'}
          </button>
        </p>
      )}
    </section>
  );
}

export function BiclusterList({ network }: { network: Network }): JSX.Element | null {
  if (state.value.view !== 'biclusters') return null;
  const shown = sceneDetails('biclusters');
  const members = new Set(shown?.biclusters.flatMap(({ genes }) => genes));
  const notInNetwork = shown?.otherGenes.filter((name) => members.has(name)) ?? [];
  return (
    <>
      {shown && <Biclusters {...shown} />}
      <section>
        <h2>Files</h2>
        <dl class="facts">
          <div>
            <dt>Interactions</dt>
            <dd>{network.names.length > 0 ? network.origin.name : 'none'}</dd>
          </div>
          {ROLES.map((role) => (
            <Table key={role} network={network} role={role} />
          ))}
        </dl>
        {network.names.length > 0 && <Unmatched names={notInNetwork} where="network" />}
        <Unmatched names={shown?.unmeasured ?? []} where="matrix" />
      </section>
    </>
  );
}
