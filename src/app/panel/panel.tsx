import type { JSX } from 'preact';
import type { Option } from '../../scene/option';
import { LENS_RANGES, VIEWER_OPTIONS } from '../../viewer/state';
import { hasLens, type ViewOptions, VIEWS } from '../../views/views';
import { filteredTypes, FilterFold } from '../filter/slots';
import { loadedNetwork, network, scene, sceneDetails, state, update } from '../model';
import { ViewPanels } from '../view-panels';
import { DiagramKeys } from './diagram-keys';
import { Slider, Switch } from './fields';
import { Legend } from './legend';
import { OptionField } from './option-field';
import { Threshold } from './threshold';

function LensSlider({
  setting,
  label,
  step,
}: {
  setting: keyof typeof LENS_RANGES;
  label: string;
  step: number;
}): JSX.Element {
  const { min, max } = LENS_RANGES[setting];
  const value = state.value[setting];
  return (
    <Slider
      {...{ label, min, max, step, value }}
      shown={`${value} px`}
      onChange={(next) => update({ [setting]: next, lens: true })}
    />
  );
}

export function Panel(): JSX.Element | null {
  if (!network.value) return null;
  const [types, { origin }] = [filteredTypes.value, loadedNetwork.value!];
  const { title, howToRead, options } = VIEWS[state.value.view];
  const details = sceneDetails(state.value.view);
  const shown = Object.entries(options).filter(
    ([, each]) =>
      each.label && each.appliesTo?.({ ...state.value }, network.value!, details) !== false,
  );
  const fields = (belongs: (option: Option) => unknown): JSX.Element[] =>
    shown
      .filter(([, each]) => belongs(each))
      .map(([name, each]) => (
        <OptionField
          key={name}
          name={name as keyof ViewOptions}
          option={each}
          network={network.value!}
        />
      ));
  const folds = [...new Set(shown.flatMap(([, { fold }]) => fold ?? []))];
  const isGrid = hasLens(state.value.view);
  return (
    <>
      {types.length > 0 && <Legend key={types.length} types={types} />}
      {scene.value?.weightScale && <Threshold scale={scene.value.weightScale} />}
      {types.length > 0 && <FilterFold key={origin} />}
      <section>
        <h2>{title}</h2>
        <p class="faint">{scene.value?.howToRead ?? howToRead}</p>
        <DiagramKeys />
        {fields(({ rare, fold }) => !rare && !fold)}
        {scene.value?.notes.map((note) => (
          <p key={note} class="note">
            {note}
          </p>
        ))}
      </section>
      {folds.map((name) => (
        <details key={name}>
          <summary>{name}</summary>
          {fields(({ fold }) => fold === name)}
        </details>
      ))}
      <ViewPanels slot="Panel" />
      <details>
        <summary>{isGrid ? 'Lens and look' : 'Look'}</summary>
        {isGrid && (
          <>
            <LensSlider setting="lensSize" label="Lens size" step={20} />
            <LensSlider setting="lensStrength" label="Lens strength (cell size)" step={1} />
          </>
        )}
        {fields(({ rare }) => rare)}
        {!isGrid && (
          <OptionField
            name="linkRenderer"
            option={VIEWER_OPTIONS.linkRenderer}
            network={network.value}
          />
        )}
        <Switch
          label="Colour-blind-safe colours"
          value={state.value.colourBlind}
          onChange={(colourBlind) => update({ colourBlind })}
        />
      </details>
    </>
  );
}
