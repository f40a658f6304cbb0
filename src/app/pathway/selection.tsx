import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, formatCount } from '../../core/wording';
import { type Network, nodesNamed } from '../../graph/network';
import { network, sceneDetails, state, update } from '../model';

const GROUPS_LISTED = 3;

/** The groups of several nodes that the selection touches: each with a selected name and its size. */
function touchedGroups(
  network: Network,
  groupOf: Uint32Array,
  selection: string[],
): { group: number; name: string; size: number }[] {
  const sizes = new Uint32Array(groupOf.length);
  for (const group of groupOf) sizes[group]++;
  const names = new Map<number, string>();
  for (const node of nodesNamed(network, selection)) {
    const group = groupOf[node];
    if (sizes[group] > 1 && !names.has(group)) names.set(group, network.names[node]);
  }
  return [...names].map(([group, name]) => ({ group, name, size: sizes[group] }));
}

/** Opens and closes the selected groups in place. */
export function PathwaySelection(): JSX.Element | null {
  const { selection, openGroups } = state.value;
  const shown = network.value!;
  const groupOf = sceneDetails('matrix')?.groupOf;
  const touched = useMemo(
    () => (groupOf ? touchedGroups(shown, groupOf, selection) : []),
    [groupOf, selection],
  );
  if (!groupOf || touched.length === 0) return null;
  const opened = nodesNamed(shown, openGroups);
  const open = new Set(opened.map((node) => groupOf[node]));
  const row = (title: string, groups: typeof touched): JSX.Element => {
    const closed = groups.filter(({ group }) => !open.has(group));
    const ids = new Set(groups.map(({ group }) => group));
    const next =
      closed.length > 0
        ? [...openGroups, ...closed.map(({ name }) => name)]
        : opened.filter((node) => !ids.has(groupOf[node])).map((node) => shown.names[node]);
    return (
      <p key={title} class="relation">
        <span class="name">{title}</span>
        <button class="button" onClick={() => update({ openGroups: next })}>
          {closed.length > 0 ? 'Open in place' : 'Close'}
        </button>
      </p>
    );
  };
  return (
    <section class="selected-groups">
      {touched.length > GROUPS_LISTED
        ? row(counted(touched.length, 'group'), touched)
        : touched.map((one) => row(`Group of ${formatCount(one.size)} with ${one.name}`, [one]))}
    </section>
  );
}
