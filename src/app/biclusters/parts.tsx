import './biclusters.css';
import type { PanelSlots } from '../panel/slots';
import { Chosen } from './chosen';
import { Panel } from './panel';

export const biclustersPanel: PanelSlots = { Panel, Inspector: Chosen };
