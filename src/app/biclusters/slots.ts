import './biclusters.css';
import type { PanelSlots } from '../panel/slots';
import { ChosenBicluster } from './chosen';
import { BiclusterList } from './panel';

export const biclustersPanel: PanelSlots = { Panel: BiclusterList, Inspector: ChosenBicluster };
