import type { JSX } from 'preact';
import { formatWeight } from '../../graph/wording';
import type { Key } from '../../scene/diagram/diagram';
import { colourOfInk, type Ink } from '../../scene/diagram/inks';
import { colours, isDark, scene, state } from '../model';

export function colourOf(ink: Ink): string {
  const look = { dark: isDark.value, colourBlind: state.value.colourBlind };
  return colourOfInk(ink, look, colours.value);
}

function Entry({ entry }: { entry: Key }): JSX.Element {
  if ('ink' in entry) {
    return (
      <li>
        <span class={`key-mark ${entry.mark}`} style={{ background: colourOf(entry.ink) }} />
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
