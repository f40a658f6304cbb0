import { attachmentOf } from '../formats/attachments/roles';
import { HIVE_OPTIONS } from '../scene/hive/options';
import { defineView } from './view';

export const hiveView = defineView({
  title: 'Hive',
  howToRead:
    'Values grow outward along each axis, and curves join places on two axes. ' +
    'Rules alone decide the places, so two plots can be compared.',
  options: HIVE_OPTIONS,
  suits: (network) => attachmentOf(network, 'ribbons') !== undefined,
  engine: async () => (await import('../scene/hive/engine')).hiveEngine,
  panels: ['hive'],
});
