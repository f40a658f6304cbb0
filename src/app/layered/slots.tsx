import type { JSX } from 'preact';
import './layered.css';
import { counted } from '../../core/wording';
import type { Network } from '../../graph/network';
import { OVERVIEW } from '../../render/camera';
import { LAYERED_OPTIONS } from '../../scene/layered/options';
import { scene, state, update } from '../model';
import { Switch } from '../panel/fields';
import type { PanelSlots } from '../panel/slots';
import { Beside } from './beside';
import { PartnersSwitch, PartOffer } from './offers';

function Scope(): JSX.Element {
  const { selection, layeredNodes } = state.value;
  const draw = (names: string[] | null): void =>
    update({ layeredNodes: names, heaviest: null, camera: OVERVIEW });
  return (
    <section class="layered-scope">
      <h2>
        {layeredNodes
          ? `Drawn: ${counted(layeredNodes.length, 'chosen node')}`
          : 'Drawn: the network'}
      </h2>
      {layeredNodes && <PartnersSwitch scene={scene.value} />}
      <PartOffer
        scene={scene.value}
        onChoose={(heaviest) => update({ heaviest, camera: OVERVIEW })}
      />
      {selection.length > 0 ? (
        <button class="button" onClick={() => draw(selection)}>
          Draw only the selection
        </button>
      ) : (
        <p class="faint">Select nodes, here or in another view, to draw only them.</p>
      )}
      {layeredNodes && (
        <button class="button" onClick={() => draw(null)}>
          Draw the whole network
        </button>
      )}
    </section>
  );
}

function BesideSwitch(): JSX.Element {
  const { layeredBeside } = state.value;
  return (
    <section>
      <Switch
        label="Selection as nodes and links"
        help={LAYERED_OPTIONS.layeredBeside.help}
        value={layeredBeside}
        onChange={(isOn) => update({ layeredBeside: isOn })}
      />
    </section>
  );
}

function Inspector(): JSX.Element | null {
  const { layeredBeside, selection } = state.value;
  if (layeredBeside || selection.length === 0) return null;
  return (
    <section>
      <button class="link" onClick={() => update({ layeredBeside: true })}>
        Show the selection as nodes and links
      </button>
    </section>
  );
}

function BesideIfWanted({ network }: { network: Network }): JSX.Element | null {
  return state.value.layeredBeside ? <Beside key={network} network={network} /> : null;
}

export const layeredPanel: PanelSlots = { Panel: Scope };
export const nodesAndLinksPanel: PanelSlots = {
  Panel: BesideSwitch,
  Inspector,
  Beside: BesideIfWanted,
};
