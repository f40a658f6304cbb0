import { attachmentOf } from '../formats/attachments/roles';
import { isSignedAndDirected } from '../graph/signs';
import { BICLUSTERS_OPTIONS, hasBiclusterTables } from '../scene/biclusters/options';
import { defineView } from './view';

export const biclustersView = defineView({
  title: 'Biclusters',
  howToRead:
    'Each disc is a bicluster, larger where it scores better. Click one to open the interactions among its genes, and again to close them.',
  options: BICLUSTERS_OPTIONS,
  follows: 'selection and hover',
  suits: (network) =>
    attachmentOf(network, 'biclusters') !== undefined ||
    (hasBiclusterTables(network) && !isSignedAndDirected(network)),
  engine: async () => (await import('../scene/biclusters/engine')).biclustersEngine,
  panels: ['biclusters'],
});
