import { Fragment, type JSX } from 'preact';
import { colourOfToken, type ColourToken } from '../../scene/diagram/colour-tokens';
import type { LegendEntry } from '../../scene/diagram/diagram';
import { rampEnds } from '../../scene/diagram/legend';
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
  const [low, high] = rampEnds(entry);
  const stops = [0, 0.5, 1].map((share) => colourOf(`${entry.ramp}:${share}`));
  return (
    <li class="key-ramp">
      {entry.label}
      <span style={{ background: `linear-gradient(to right, ${stops.join()})` }} />
      <span class="figure">{low}</span>
      <span class="figure">{high}</span>
    </li>
  );
}

export function ColourKeys({ entries }: { entries: LegendEntry[] }): JSX.Element | null {
  if (entries.length === 0) return null;
  return (
    <ul class="diagram-keys" aria-label="Key">
      {entries.map((entry, at) => (
        <Fragment key={at}>
          {entry.heading && <li class="key-heading">{entry.heading}</li>}
          <Entry entry={entry} />
        </Fragment>
      ))}
    </ul>
  );
}

/** What the colours of a diagram mean, beyond those of the relation types. */
export function DiagramKeys(): JSX.Element {
  return <ColourKeys entries={scene.value?.kind === 'diagram' ? scene.value.diagram.legend : []} />;
}
