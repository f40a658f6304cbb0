import type { JSX } from 'preact';
import { syntheticStacks, syntheticSynteny } from '../../examples/ribbons';
import { attachmentOf } from '../../formats/attachments/roles';
import type { Attachment, Network } from '../../graph/network';
import type { ViewerState } from '../../viewer/state';
import { state } from '../model';
import { attach } from '../open/tables';
import { FileButton } from '../panel/file-button';
import { RemoveTable } from '../panel/remove-table';

const RIBBONS: Partial<ViewerState> = {
  view: 'hive',
  hiveRibbons: true,
  hiveStacks: null,
  hiveMagnify: '',
};
const EXAMPLES: Record<string, () => Attachment> = {
  Synteny: syntheticSynteny,
  'Stacked ratios': syntheticStacks,
};

function openExample({ name, text }: Attachment): void {
  void attach({ ribbons: new File([text], name) }, RIBBONS);
}

/** Opens the tables that are no networks. */
export function Tables({ network }: { network: Network }): JSX.Element {
  const showSamples: Partial<ViewerState> = {
    view: 'hive',
    hiveRibbons: false,
    hivePanels: 'samples',
  };
  if (state.value.hivePanels !== 'samples') showSamples.hivePanelNames = '';
  return (
    <details>
      <summary>Expression and ribbons</summary>
      {network.names.length > 0 && (
        <>
          <FileButton
            label="Open an expression table"
            use={(expression) => attach({ expression }, showSamples)}
          />
          <p class="faint">
            {attachmentOf(network, 'expression')?.name ??
              'A row for each gene, and a column for each sample.'}{' '}
            <RemoveTable network={network} role="expression" />
          </p>
        </>
      )}
      <FileButton label="Open a table of ribbons" use={(ribbons) => attach({ ribbons }, RIBBONS)} />
      <p class="faint">
        {attachmentOf(network, 'ribbons')?.name ??
          'A row for each ribbon: an axis, a start and an end for each of its ends, or a number for each stack.'}{' '}
        <RemoveTable network={network} role="ribbons" />
      </p>
      {Object.entries(EXAMPLES).map(([title, make]) => (
        <p key={title}>
          <button class="link" onClick={() => openExample(make())}>
            {title} (synthetic example)
          </button>
        </p>
      ))}
    </details>
  );
}
