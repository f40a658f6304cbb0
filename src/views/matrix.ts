import { howToReadMatrix } from '../scene/matrix/how-to-read';
import { MATRIX_OPTIONS } from '../scene/matrix/options';
import { defineView } from './view';

export const matrixView = defineView({
  title: 'Matrix',
  howToRead: howToReadMatrix({ isUndirected: false, isHeat: false }),
  options: MATRIX_OPTIONS,
  engine: async () => (await import('../scene/matrix/engine')).matrixEngine,
  overlay: async () => ({
    overlayOf: (await import('../render/grid/matrix/overlay')).matrixOverlay,
  }),
  panels: ['modules', 'tracks', 'motifs', 'nodesAndLinks', 'pathway'],
});
