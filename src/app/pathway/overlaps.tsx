import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Combination, countCombinations } from '../../analysis/combinations';
import { counted, formatCount } from '../../core/wording';
import { filterKey } from '../../graph/filter';
import { type Network, nodesNamed } from '../../graph/network';
import { combinationTitle, vennChart } from '../../render/charts/venn';
import { OWN_SECTORS } from '../../scene/grid/marks';
import { brushedMasks, namesOfMask, sectorMasks } from '../../scene/matrix/sectors';
import { colours, sceneDetails, sectoring, state, update } from '../model';
import { ExportChart } from '../share/export-chart';
import { usePreview } from './preview';
import { VennDiagram } from './venn';

const AT_FIRST = 8;
const MORE_AT_A_TIME = 100;

/** By mask: how many cells with that combination are selected. */
function useSelectedCounts(network: Network): Map<number, number> {
  const { selection, block, compare } = state.value;
  return useMemo(() => {
    if (selection.length === 0) return new Map();
    const found = countCombinations(network, sectorMasks(network, state.value), OWN_SECTORS + 1, {
      sources: nodesNamed(network, block?.sources ?? selection),
      targets: block ? nodesNamed(network, block.targets) : undefined,
    });
    return new Map(found.map(({ mask, count }) => [mask, count]));
  }, [network, selection, block, filterKey(state.value), compare]);
}

/** A row of an UpSet plot: which sets, and how many cells. */
function Bar(
  props: Combination & { most: number; selected?: number; sets: number[] },
): JSX.Element {
  const { mask, count, most, selected, sets } = props;
  return (
    <>
      <span class="dots">
        {sets.map((set) => (
          <i key={set} style={(mask >> set) & 1 ? { background: colours.value[set] } : undefined} />
        ))}
      </span>
      <span class="bar">
        <i style={{ width: `${(100 * count) / most}%` }} />
        {selected && <i class="selected" style={{ width: `${(100 * selected) / most}%` }} />}
      </span>
      <span class="figure">
        {selected && <b>{formatCount(selected)} / </b>}
        {formatCount(count)}
      </span>
    </>
  );
}

/** Which types, or files, occur together in a cell, as a Venn diagram and an UpSet plot. Both highlight cells in the matrix. */
export function OverlapsPanel({ network }: { network: Network }): JSX.Element | null {
  const names = sectoring.value.sectors;
  const selected = useSelectedCounts(network);
  const listed = useSignal(AT_FIRST);
  const pointed = useSignal<number[] | null>(null);
  const brushed = brushedMasks(names, state.value.brush);
  const brushOf = (masks: number[]): string[][] => masks.map((mask) => namesOfMask(names, mask));
  usePreview(pointed.value, (masks) => ({ options: { brush: brushOf([...brushed, ...masks]) } }));

  const combinations = sceneDetails('matrix')?.combinations;
  if (!combinations) return null;
  if (combinations.length === 0) return <p class="faint">The filter hides every relation.</p>;
  const onPoint = (masks: number[]): void => {
    if (masks.join() !== (pointed.value ?? []).join())
      pointed.value = masks.length > 0 ? masks : null;
  };
  const onChoose = (masks: number[], { ctrlKey, metaKey, shiftKey }: MouseEvent): void => {
    const others = brushed.filter((mask) => !masks.includes(mask));
    const areAllIn = masks.every((mask) => brushed.includes(mask));
    pointed.value = null;
    update({
      brush: brushOf([
        ...(ctrlKey || metaKey || shiftKey ? others : []),
        ...(areAllIn ? [] : masks),
      ]),
    });
  };
  const lit = [...brushed, ...(pointed.value ?? [])];
  const present = combinations.reduce((all, { mask }) => all | mask, 0);
  const sets = [...names.keys()].filter((set) => (present >> set) & 1);
  const titleOf = (mask: number): string => combinationTitle(names, mask);
  const shown = combinations.filter(
    ({ mask }, at) => at < listed.value || selected.has(mask) || brushed.includes(mask),
  );
  const named = combinations.filter(({ mask }) => (pointed.value ?? brushed).includes(mask));
  const total = named.reduce((sum, { count }) => sum + count, 0);
  return (
    <>
      <VennDiagram
        {...{ combinations, names, lit, selected, onPoint, onChoose }}
        colours={colours.value}
      >
        {(fit) => (
          <>
            <ExportChart
              chart={fit && (() => vennChart({ fit, combinations, listed: shown, names }))}
            />
            <div class="upset" role="group" aria-label="Cells with each combination">
              {shown.map(({ mask, count }) => (
                <button
                  key={mask}
                  class={lit.includes(mask) ? 'lit' : undefined}
                  aria-label={`${titleOf(mask)}: ${counted(count, 'cell')}`}
                  aria-pressed={brushed.includes(mask)}
                  onPointerEnter={() => onPoint([mask])}
                  onPointerLeave={() => onPoint([])}
                  onClick={(event) => onChoose([mask], event)}
                >
                  <span class="combination">{titleOf(mask)}</span>
                  <Bar
                    {...{ mask, count, sets }}
                    most={combinations[0].count}
                    selected={selected.get(mask)}
                  />
                  <span class="figure">{fit?.missing.includes(mask) && '*'}</span>
                </button>
              ))}
            </div>
          </>
        )}
      </VennDiagram>
      {shown.length < combinations.length && (
        <button class="link" onClick={() => (listed.value += MORE_AT_A_TIME)}>
          {counted(combinations.length - shown.length, 'rarer combination')}…
        </button>
      )}
      {state.value.brush.length > 0 && (
        <button class="link" onClick={() => update({ brush: [] })}>
          Show all cells
        </button>
      )}
      <p class="faint caption">
        {named.length > 0
          ? `${counted(total, 'cell')} with ${named.map(({ mask }) => titleOf(mask)).join('; ')}`
          : 'Exact numbers of cells. Point at a region or a bar to find them, and click to keep them.'}
      </p>
    </>
  );
}
