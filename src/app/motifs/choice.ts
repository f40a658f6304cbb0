import { computed, signal } from '@preact/signals';
import { state, update } from '../model';

/** The gene whose instances were listed when one of them was chosen. */
const listedFor = signal<string | null>(null);

/** The gene that the list of instances is narrowed to, or null if it lists all. */
export const narrowedTo = computed((): string | null => {
  const { motif, motifGenes } = state.value;
  if (motif === null) return null;
  // An instance of auto-regulation has only one gene.
  const isInstance = motifGenes.length > 1 || motif.endsWith('auto-regulation');
  return motifGenes.find((name) => !isInstance || name === listedFor.value) ?? null;
});

/** In the motifs view this also clears the selection, which would fade the chosen motif. */
export function chooseMotif(
  motif: string | null,
  motifGenes: string[] = [],
  gene: string | null = null,
): void {
  listedFor.value = gene;
  update({
    motif,
    motifGenes,
    ...(motif !== null && state.value.view === 'motifs' && { selection: [] }),
  });
}
