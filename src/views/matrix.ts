import { MATRIX_OPTIONS } from '../scene/matrix/options';
import { defineView } from './view';

export const matrixView = defineView({
  title: 'Matrix',
  howToRead:
    'Rows are sources, columns are targets, and each type has its own slice of the pie. ' +
    'From afar, darker is denser, and the hue mixes the types by their shares.',
  options: MATRIX_OPTIONS,
  engine: async () => (await import('../scene/matrix/engine')).matrixEngine,
  overlay: async () => ({
    overlayOf: (await import('../render/grid/matrix/overlay')).matrixOverlay,
  }),
  panels: ['modules', 'tracks', 'motifs', 'nodesAndLinks', 'pathway'],
});
