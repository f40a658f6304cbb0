import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatChance } from '../../analysis/enrichment/report';
import type { EnrichedSet } from '../../analysis/modules/naming';
import { tiesOf } from '../../analysis/modules/ties';
import { formatCount } from '../../core/wording';
import type { Network } from '../../graph/network';
import { moduleFilterOf } from '../../layout/matrix-order';
import {
  isTwoSidedMap,
  type ModuleMap,
  nodesOfRegion,
  type Region,
  regionSizeInWords,
} from '../../scene/matrix/module-map';
import { Names } from '../inspector/names';
import { sceneDetails, state } from '../model';
import { bySize, RegionButtons } from './region-buttons';

/** The region that has just the selected nodes. */
function selectedRegion(network: Network, map: ModuleMap): Region | undefined {
  const { selection, block } = state.value;
  const holds = (nodes: Uint32Array, names: string[]): boolean => {
    if (nodes.length !== names.length) return false;
    const selected = new Set(names);
    return nodes.every((node) => selected.has(network.names[node]));
  };
  return map.regions.find((region) => {
    const { sources, targets } = nodesOfRegion(map, region);
    return (
      holds(targets, block?.targets ?? selection) && holds(sources, block?.sources ?? selection)
    );
  });
}

function EnrichedSets({ sets }: { sets: EnrichedSet[] }): JSX.Element {
  return (
    <>
      <h3>Enriched gene sets</h3>
      <ul class="module-sets">
        {sets.map(({ name, title, overlap, size, q }) => (
          <li key={name} title={name}>
            {title}{' '}
            <span class="faint">
              {overlap} of {size}, q = {formatChance(q)}
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}

function Ties(props: { network: Network; map: ModuleMap; region: Region }): JSX.Element | null {
  const { network, map, region } = props;
  const ties = useMemo(
    () => tiesOf(network, moduleFilterOf(state.value), map.found!.tree, region.module),
    [map, region],
  );
  const tied = ties.flatMap((tie) => map.regions.find(({ module }) => module === tie.module) ?? []);
  if (tied.length === 0) return null;
  const figureOf = (other: Region): string => {
    const { relations, ratio } = ties.find(({ module }) => module === other.module)!;
    return `${formatCount(relations)} · ${Number(ratio.toPrecision(2))}×`;
  };
  return (
    <>
      <h3>Most tied to</h3>
      <p class="faint">
        Relations between the two, and how many times the expected number that is.
      </p>
      <RegionButtons {...{ network, map, figureOf }} regions={tied} />
    </>
  );
}

/** What is known of the selected module. Its members follow in the inspector, as for any selection. */
export function SelectedModule({ network }: { network: Network }): JSX.Element | null {
  const map = sceneDetails('matrix')?.map;
  const region = map && !state.value.shuffled && selectedRegion(network, map);
  if (!map || !region) return null;
  const named = map.found?.names[region.module];
  const parent = map.regions[region.parent];
  const children = region.children.map((child) => map.regions[child]);
  return (
    <section class="modules">
      <h2>{region.name}</h2>
      <p class="faint">{regionSizeInWords(map, region)}</p>
      {named && named.enriched.length > 0 && <EnrichedSets sets={named.enriched} />}
      {named && (
        <>
          <h3>{isTwoSidedMap(map) ? 'Main sources' : 'Hubs'}</h3>
          <Names names={named.hubs.map((hub) => network.names[hub])} />
        </>
      )}
      {parent && (
        <>
          <h3>Part of</h3>
          <RegionButtons {...{ network, map }} regions={[parent]} />
        </>
      )}
      {children.length > 0 && (
        <>
          <h3>Submodules</h3>
          <RegionButtons key={region.module} {...{ network, map }} regions={bySize(children)} />
        </>
      )}
      {named && <Ties {...{ network, map, region }} />}
    </section>
  );
}
