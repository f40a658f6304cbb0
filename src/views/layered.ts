import { LAYERED_OPTIONS } from '../scene/layered/options';
import { defineView } from './view';

export const layeredView = defineView({
  title: 'Layered',
  howToRead:
    'Directed edges run downward, unless an arrow points up. Thicker edges and larger nodes weigh more.',
  options: LAYERED_OPTIONS,
  engine: async () => (await import('../scene/layered/engine')).layeredEngine,
  panels: ['layered'],
});
