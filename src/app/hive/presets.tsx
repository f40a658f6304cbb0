import type { JSX } from 'preact';
import { counted } from '../../core/wording';
import type { Network } from '../../graph/network';
import { HIVE_OPTIONS, showsRibbons } from '../../scene/hive/options';
import { defaultsOf } from '../../scene/option';
import { state, update } from '../model';

const START = { ...defaultsOf(HIVE_OPTIONS), hiveRibbons: false };

const asPattern = (name: string): string => (/[,;]/.test(name) ? `"${name}"` : name);

export function Presets({ network }: { network: Network }): JSX.Element | null {
  if (showsRibbons(state.value, network)) return null;
  const { selection } = state.value;
  const hiveGenes = selection.map(asPattern).join(', ');
  return (
    <details>
      <summary>Presets</summary>
      <p>
        <button
          class="button"
          onClick={() => update({ ...START, hiveAxes: 'coexpression', hiveGenes, selection: [] })}
        >
          Co-expression
        </button>
      </p>
      <p class="faint">
        {selection.length > 0
          ? counted(selection.length, 'selected gene')
          : 'The selected genes (drag along an axis, or search), or else the ten best linked,'}{' '}
        on one axis, negative and positive partners on the other two, and a panel for each sample of
        an expression table.
      </p>
      <p>
        <button class="button" onClick={() => update(START)}>
          Default plot
        </button>
      </p>
    </details>
  );
}
