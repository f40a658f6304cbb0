import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { LOOSEST_LEVEL, percentShared } from '../../analysis/group-looseness';
import { clamp } from '../../core/arrays';
import { counted, formatCount } from '../../core/wording';
import { type Network, nodesNamed } from '../../graph/network';
import { branchPath, type Dendrogram, rowsOfGroup } from '../../layout/dendrogram';
import { dendrogramChart } from '../../render/charts/dendrogram';
import { sceneDetails, selectAndReveal, state, update } from '../model';
import { Slider } from '../panel/fields';
import { ExportChart } from '../share/export-chart';
import { usePreview } from './preview';
import { middleOfRow, ROW_HEIGHT, Rows } from './rows';

const LEVEL_WIDTH = 11;
const TREE_WIDTH = (LOOSEST_LEVEL + 1) * LEVEL_WIDTH;

/** The tree grows to the left from the names. */
function xOf(level: number): number {
  return TREE_WIDTH - level * LEVEL_WIDTH;
}

function pathOf(
  tree: Dendrogram,
  [first, end]: number[],
  keeps: (row: number, forkLevel: number) => boolean,
): string {
  return branchPath(
    tree,
    { xOf, yOf: middleOfRow },
    (row, forkRow, level) =>
      Math.max(row, forkRow) >= first && Math.min(row, forkRow) <= end && keeps(row, level),
  );
}

function Tree({ network, tree }: { network: Network; tree: Dendrogram }): JSX.Element {
  const { relax, selection } = state.value;
  const pointed = useSignal<{ first: number; end: number; level: number } | null>(null);
  const groupAt = (row: number, x: number): NonNullable<typeof pointed.value> => {
    const under = clamp(Math.round((TREE_WIDTH - x) / LEVEL_WIDTH), 0, LOOSEST_LEVEL);
    const level = x >= TREE_WIDTH ? relax : under;
    const [first, end] = rowsOfGroup(tree, row, level);
    return { first, end, level };
  };
  const namesIn = ({ first, end }: { first: number; end: number }): string[] =>
    network.names.filter((_, node) => tree.rowOf[node] >= first && tree.rowOf[node] < end);
  usePreview(pointed.value, (group) => ({ names: namesIn(group) }));
  const selected = useMemo(
    () => new Set(nodesNamed(network, selection).map((node) => tree.rowOf[node])),
    [tree, selection],
  );
  const lit = pointed.value;
  const isLit = (row: number): boolean => lit !== null && row >= lit.first && row < lit.end;
  const cut = xOf(relax + 0.5);
  return (
    <Rows
      label="Dendrogram of the groups"
      count={tree.sizes.length}
      among={network.names}
      inset={TREE_WIDTH}
      reveal={selected.values().next().value ?? -1}
      row={(row) => ({
        name: network.names[tree.firstNodes[row]],
        figure: tree.sizes[row] > 1 ? `+${formatCount(tree.sizes[row] - 1)}` : '',
        isLit: isLit(row),
        isSelected: selected.has(row),
      })}
      drawing={(...rows) => (
        <>
          <path class="branch" d={pathOf(tree, rows, (_, level) => level > relax)} />
          <path class="branch merged" d={pathOf(tree, rows, (_, level) => level <= relax)} />
          {lit && (
            <path
              class="branch lit"
              d={pathOf(tree, rows, (row, level) => isLit(row) && level <= lit.level)}
            />
          )}
          <path class="cut" d={`M${cut} ${rows[0] * ROW_HEIGHT}V${rows[1] * ROW_HEIGHT}`} />
        </>
      )}
      onPoint={(row, x) => {
        const next = row < 0 ? null : groupAt(row, x);
        if (next?.first !== lit?.first || next?.end !== lit?.end) pointed.value = next;
      }}
      onChoose={(row, x) => selectAndReveal(namesIn(groupAt(row, x)))}
    />
  );
}

/** The slider that relaxes grouping, and the dendrogram that it cuts. */
export function GroupsPanel({ network }: { network: Network }): JSX.Element {
  const { group, relax, openGroups } = state.value;
  const tree = sceneDetails('matrix')?.dendrogram;
  return (
    <>
      <Slider
        label="Relax grouping"
        help="merge groups that share this much of their relations"
        {...{ min: 0, max: LOOSEST_LEVEL, step: 1, value: relax }}
        shown={relax === 0 ? 'exact' : `${percentShared(relax)}% alike`}
        onChange={(next) => update({ relax: next, group: true, openGroups: [] })}
      />
      {!group && (
        <button class="button" onClick={() => update({ group: true })}>
          Group by similarity
        </button>
      )}
      {group && tree && <Tree network={network} tree={tree} />}
      {group && (
        <p class="faint">
          {tree
            ? 'What joins to the right of the dashed line is one group. Click a branch to select it.'
            : 'In a network this large, the dendrogram comes when you relax the grouping.'}
        </p>
      )}
      {group && tree && <ExportChart chart={() => dendrogramChart(tree, network.names, relax)} />}
      {group && openGroups.length > 0 && (
        <button class="link" onClick={() => update({ openGroups: [] })}>
          Close {counted(openGroups.length, 'open group')}
        </button>
      )}
    </>
  );
}
