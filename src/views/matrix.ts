import { MATRIX_OPTIONS } from '../scene/matrix/options';
import { defineView } from './view';

export const matrixView = defineView({
  title: 'Matrix',
  howToRead:
    'Rows are sources, columns are targets, and colour is the type. Large cells are pies with a slice for each type. ' +
    'Where cells share a pixel, darker is denser and the hues mix.',
  options: MATRIX_OPTIONS,
  engine: async () => (await import('../scene/matrix/engine')).matrixEngine,
  overlay: async () => ({
    overlayOf: (await import('../render/grid/matrix/overlay')).matrixOverlay,
  }),
  panels: ['modules', 'tracks', 'motifs', 'nodesAndLinks', 'pathway'],
});
