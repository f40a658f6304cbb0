import type { JSX } from 'preact';
import { formatCount } from '../../core/wording';
import type { Network } from '../../graph/network';
import {
  type ModuleMap,
  type Region,
  regionSizeInWords,
  selectionOfRegion,
} from '../../scene/matrix/module-map';
import { state, update, viewer } from '../model';
import { useShowMore } from '../show-more';

const AT_FIRST = 10;
const MORE_AT_A_TIME = 50;

function widthOf({ box }: Region): number {
  return box.right - box.left;
}

export function bySize(regions: Region[]): Region[] {
  return regions.toSorted((a, b) => widthOf(b) - widthOf(a));
}

/** Modules as buttons that select one and fly into it. `figureOf` gives the text on the right. */
export function RegionButtons(props: {
  network: Network;
  map: ModuleMap;
  regions: Region[];
  figureOf?: (region: Region) => string;
}): JSX.Element {
  const { network, map, regions, figureOf = (region) => formatCount(widthOf(region)) } = props;
  const [listed, moreButton] = useShowMore(regions, AT_FIRST, MORE_AT_A_TIME);
  const goTo = (region: Region): void => {
    update(selectionOfRegion(network, map, region));
    if (!state.value.collapse) viewer.revealCells(region.box);
  };
  return (
    <div class="module-rows">
      {listed.map((region) => (
        <button
          key={region.module}
          title={`${region.name}: ${regionSizeInWords(map, region)}`}
          onClick={() => goTo(region)}
        >
          <span class="name">{region.name}</span>
          <span class="figure">{figureOf(region)}</span>
        </button>
      ))}
      {moreButton}
    </div>
  );
}
