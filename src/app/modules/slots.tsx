import type { JSX } from 'preact';
import { geneSetFileOf } from '../../analysis/enrichment/set-index';
import { moduleReportOf, moduleTable } from '../../analysis/modules/report';
import { formatCount } from '../../core/wording';
import type { Network } from '../../graph/network';
import { scene, sceneDetails } from '../model';
import { attach } from '../open/tables';
import { FileButton } from '../panel/file-button';
import { RemoveTable } from '../panel/remove-table';
import type { PanelSlots } from '../panel/slots';
import { save } from '../share/saving';
import { bySize, RegionButtons } from './region-buttons';
import { SelectedModule } from './selected';
import './modules.css';

function ModuleList({ network }: { network: Network }): JSX.Element | null {
  const map = sceneDetails('matrix')?.map;
  if (!map?.found || scene.value?.kind !== 'grid' || scene.value.isShuffled) return null;
  const { tree, names } = map.found;
  const tops = map.regions.filter(({ parent }) => parent < 0);
  const geneSets = geneSetFileOf(network);
  const saveTable = (): unknown =>
    save(new Blob([moduleTable(moduleReportOf(network, tree, names))]), '-modules.tsv');
  return (
    <details class="modules">
      <summary>
        Modules and gene sets <span class="figure">{formatCount(tops.length)}</span>
      </summary>
      <RegionButtons {...{ network, map }} regions={bySize(tops)} />
      <FileButton label="Open gene sets" use={(file) => attach({ geneSets: file })} />
      <p class="faint">
        {geneSets?.name ??
          'With a GMT or GAF file, or a table, modules are named for what they do.'}{' '}
        <RemoveTable network={network} role="geneSets" />
      </p>
      <button class="link" onClick={saveTable}>
        Save the modules as a table
      </button>
    </details>
  );
}

export const modulesPanel: PanelSlots = { Panel: ModuleList, Selection: SelectedModule };
