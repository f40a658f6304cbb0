import { computed, signal } from '@preact/signals';
import { type BiclusterEdit, mergedName } from '../../analysis/biclusters/edits';
import type { GeneDetails } from '../../scene/biclusters/details';
import { withChosen } from '../../scene/biclusters/options';
import type { Look } from '../../scene/colours';
import { hover, isDark, sceneDetails, state, update, viewer } from '../model';

export const look = computed((): Look => ({
  dark: isDark.value,
  colourBlind: state.value.colourBlind,
}));

/** The gene under the pointer, or with the focus, in the inspector. */
const pointed = signal<string | null>(null);

export function pointAt(gene: GeneDetails | null): void {
  if (pointed.value === (gene?.name ?? null)) return;
  pointed.value = gene?.name ?? null;
  viewer.preview(
    gene && { names: gene.node ? [gene.node] : [], options: { selection: [gene.name] } },
  );
}

/** The index of the hovered gene (here or in the picture), else of the only selected one, else −1. */
export function markedAmong(genes: GeneDetails[]): number {
  if (pointed.value !== null) return genes.findIndex(({ name }) => name === pointed.value);
  const { selection } = state.value;
  const isPair =
    hover.value?.source && hover.value.target && hover.value.source !== hover.value.target;
  const hovered = isPair ? null : (hover.value?.source ?? hover.value?.target);
  const wanted = hovered ?? (selection.length === 1 ? selection[0] : undefined);
  return genes.findIndex(({ node }) => node === wanted);
}

export function chooseBicluster(name: string): void {
  update({ openBiclusters: withChosen(viewer.state.openBiclusters, name) });
}

export function closeBicluster(name: string): void {
  update({ openBiclusters: viewer.state.openBiclusters.filter((other) => other !== name) });
}

export function editBicluster(change: BiclusterEdit): void {
  pointAt(null);
  let { openBiclusters } = viewer.state;
  if ('merge' in change) {
    const names = sceneDetails('biclusters')!.biclusters.map(({ name }) => name);
    const others = openBiclusters.filter(
      (name) => name !== change.bicluster && name !== change.merge,
    );
    openBiclusters = withChosen(others, mergedName(change.bicluster, change.merge, names));
  }
  update({ biclusterEdits: [...viewer.state.biclusterEdits, change], openBiclusters });
}
