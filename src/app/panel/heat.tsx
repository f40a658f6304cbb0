import type { JSX } from 'preact';
import { formatWeight } from '../../core/wording';
import { numericAttributes } from '../../graph/annotations';
import type { Network } from '../../graph/network';
import { heatColour } from '../../scene/heat-colours';
import { isDark, scene, sceneDetails, state, update } from '../model';
import { Switch } from './fields';

/** The key to the heat strips, and the choice of their columns. */
export function HeatStrips({ network }: { network: Network }): JSX.Element | null {
  const names = numericAttributes(network).map(({ name }) => name);
  const details = sceneDetails('compressed');
  if (names.length === 0 || !details) return null;
  const chosen = state.value.heat ?? scene.value!.resolvedOptions.heat ?? [];
  const { heat } = details;
  const stops = [0, 0.25, 0.5, 0.75, 1].map((share) =>
    heatColour(share, heat !== null && heat.low < 0, { dark: isDark.value, colourBlind: false }),
  );
  const choose = (name: string, isOn: boolean): void =>
    update({ heat: names.filter((other) => (other === name ? isOn : chosen.includes(other))) });
  return (
    <section class="threshold">
      <h2>
        Heat strips
        <button class="link" onClick={() => update({ heat: chosen.length > 0 ? [] : names })}>
          {chosen.length > 0 ? 'Show none' : 'Show all'}
        </button>
      </h2>
      {heat && (
        <>
          <div class="ramp" style={{ background: `linear-gradient(to right, ${stops.join()})` }} />
          <p class="figure">
            <span>≤ {formatWeight(heat.low)}</span>
            <span>≥ {formatWeight(heat.high)}</span>
          </p>
          <div class="faint">
            Columns run downwards or rightwards. Where there is no room for each value, a patch is
            their mean.
          </div>
        </>
      )}
      <div class="heat-columns">
        {names.map((name) => (
          <Switch
            key={name}
            label={name}
            value={chosen.includes(name)}
            onChange={(isOn) => choose(name, isOn)}
          />
        ))}
      </div>
    </section>
  );
}
