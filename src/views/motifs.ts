import { MOTIFS_OPTIONS } from '../scene/motifs/options';
import { defineView } from './view';

export const motifsView = defineView({
  title: 'Motifs',
  howToRead: 'Each plane holds one kind of motif, and grey lines join the copies of a gene.',
  options: MOTIFS_OPTIONS,
  follows: 'selection',
  engine: async () => (await import('../scene/motifs/engine')).motifsEngine,
  panels: ['motifs'],
});
