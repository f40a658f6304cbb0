import type { JSX } from 'preact';
import { counted } from '../../core/wording';
import { EDGE_LIMITS, LAYERED_OPTIONS } from '../../scene/layered/options';
import type { ViewScene } from '../../views/views';
import { state, update } from '../model';
import { Switch } from '../panel/fields';

export function PartnersSwitch({ scene }: { scene: ViewScene | null }): JSX.Element {
  return (
    <Switch
      label="With their partners"
      help={LAYERED_OPTIONS.layeredPartners.help}
      value={state.value.layeredPartners ?? scene?.resolvedOptions.layeredPartners ?? false}
      onChange={(layeredPartners) => update({ layeredPartners })}
    />
  );
}

/** Buttons that draw more edges if only the heaviest are shown, or fewer if the picture is large. */
export function PartOffer(props: {
  scene: ViewScene | null;
  onChoose: (heaviest: number) => void;
}): JSX.Element | null {
  const details = props.scene?.view === 'layered' && props.scene.details;
  if (
    !details ||
    (details.edgeTotal <= EDGE_LIMITS.heaviest && details.edgeCount === details.edgeTotal)
  )
    return null;
  const { edgeCount, edgeTotal } = details;
  const parts = [EDGE_LIMITS.heaviest, EDGE_LIMITS.whole].filter((count) => count * 2 < edgeTotal);
  const counts = [...parts, edgeTotal].filter(
    (count) => count !== edgeCount && count <= EDGE_LIMITS.most,
  );
  return (
    <>
      {counts.map((count) => (
        <button key={count} class="link" onClick={() => props.onChoose(count)}>
          {count === edgeTotal
            ? `Draw all ${counted(count, 'edge')}`
            : `Draw ${counted(count, 'edge')}`}
        </button>
      ))}
    </>
  );
}
