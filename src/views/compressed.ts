import { isSignedAndDirected } from '../graph/signs';
import { COMPRESSED_OPTIONS } from '../scene/compressed/options';
import { defineView } from './view';

export const compressedView = defineView({
  title: 'Compressed',
  howToRead:
    'From a gene, go right along its band to a coloured dot, then down to the gene that it regulates. ' +
    'Genes with the same regulators and targets are stacked.',
  options: COMPRESSED_OPTIONS,
  follows: 'selection and hover',
  suits: isSignedAndDirected,
  engine: async () => (await import('../scene/compressed/engine')).compressedEngine,
  overlay: async () => ({
    overlayOf: (await import('../render/grid/compressed/overlay')).compressedOverlay,
  }),
  panels: ['motifs', 'nodesAndLinks', 'heatStrips'],
});
