import type { JSX } from 'preact';
import { formatWeight } from '../../core/wording';
import { colourOfToken, type ColourToken } from '../../scene/diagram/colour-tokens';
import type { LegendEntry } from '../../scene/diagram/diagram';
import { colours, isDark, scene, state } from '../model';

export function colourOf(colour: ColourToken): string {
  const look = { dark: isDark.value, colourBlind: state.value.colourBlind };
  return colourOfToken(colour, look, colours.value);
}

function Entry({ entry }: { entry: LegendEntry }): JSX.Element {
  if ('colour' in entry) {
    return (
      <li>
        <span class={`key-mark ${entry.mark}`} style={{ background: colourOf(entry.colour) }} />
        {entry.label}
      </li>
    );
  }
  const stops = [0, 0.5, 1].map((share) => colourOf(`${entry.ramp}:${share}`));
  return (
    <li class="key-ramp">
      {entry.label}
      <span style={{ background: `linear-gradient(to right, ${stops.join()})` }} />
      <span class="figure">{formatWeight(entry.low)}</span>
      <span class="figure">{formatWeight(entry.high)}</span>
    </li>
  );
}

/** What the colours of a diagram mean, beyond those of the relation types. */
export function DiagramKeys(): JSX.Element | null {
  const keys = scene.value?.kind === 'diagram' ? scene.value.diagram.legend : [];
  if (keys.length === 0) return null;
  return (
    <ul class="diagram-keys" aria-label="Key">
      {keys.map((entry) => (
        <Entry key={entry.label} entry={entry} />
      ))}
    </ul>
  );
}
