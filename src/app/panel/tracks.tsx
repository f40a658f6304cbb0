import type { JSX } from 'preact';
import type { Network } from '../../graph/network';
import { type Track, trackLegend } from '../../scene/grid/tracks';
import { scene, sceneDetails, state, update } from '../model';
import { ColourKeys } from './diagram-keys';
import { Switch } from './fields';

interface Choice {
  title: string;
  hint: string;
  network: Network;
  chosen: readonly string[];
  shown: readonly Track[];
  onChange(names: string[]): void;
}

/** The choice of node attributes to draw, and the key to their colours. */
function TrackChoice(choice: Choice): JSX.Element | null {
  const { title, hint, network, chosen, shown, onChange } = choice;
  const names = network.nodeAttributes?.map(({ name }) => name) ?? [];
  if (names.length === 0) return null;
  const isAnyOn = names.some((name) => chosen.includes(name));
  const choose = (name: string, isOn: boolean): void =>
    onChange(isOn ? [...chosen, name] : chosen.filter((other) => other !== name));
  return (
    <section>
      <h2>
        {title}
        <button class="link" onClick={() => onChange(isAnyOn ? [] : names)}>
          {isAnyOn ? 'Show none' : 'Show all'}
        </button>
      </h2>
      <div class="track-names">
        {names.map((name) => (
          <Switch
            key={name}
            label={name}
            value={chosen.includes(name)}
            onChange={(isOn) => choose(name, isOn)}
          />
        ))}
      </div>
      <ColourKeys entries={trackLegend(shown)} />
      {shown.length > 0 && <div class="faint">{hint}</div>}
    </section>
  );
}

export function Tracks({ network }: { network: Network }): JSX.Element {
  const tracks = scene.value?.kind === 'grid' ? scene.value.tracks : undefined;
  return (
    <TrackChoice
      title="Tracks"
      hint="Where nodes share a pixel, it shows their mean or their commonest category."
      network={network}
      chosen={state.value.tracks}
      shown={tracks?.map(({ track }) => track) ?? []}
      onChange={(names) => update({ tracks: names })}
    />
  );
}

export function HeatStrips({ network }: { network: Network }): JSX.Element | null {
  const details = sceneDetails('compressed');
  if (!details) return null;
  return (
    <TrackChoice
      title="Heat strips"
      hint="Columns run downwards or rightwards. Where there is no room for each value, a patch is their mean or their commonest category."
      network={network}
      chosen={state.value.heat ?? scene.value!.resolvedOptions.heat ?? []}
      shown={details.heat}
      onChange={(heat) => update({ heat })}
    />
  );
}
