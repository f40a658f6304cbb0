import type { JSX } from 'preact';
import type { Network } from '../../graph/network';
import type { PanelSlots } from '../panel/slots';
import { Magnify } from './magnify';
import { Presets } from './presets';
import { Tables } from './tables';

function Panel({ network }: { network: Network }): JSX.Element {
  return (
    <>
      <Magnify />
      <Presets network={network} />
      <Tables network={network} />
    </>
  );
}

export const hivePanel: PanelSlots = { Panel };
