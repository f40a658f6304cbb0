import { signal, useSignal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { formatCount } from '../../core/wording';
import type { Network } from '../../graph/network';
import { lazy } from '../lazy';
import { network, problem, state, update } from '../model';
import { Switch } from '../panel/fields';
import { Files } from './files';
import './pathway.css';

type Content = ComponentType<{ network: Network }>;

const showsComplexes = signal(false);

interface FoldProps {
  title: string;
  figure: string;
  network: Network;
  load: () => Promise<Content>;
  /** It unfolds when this turns true. */
  isWanted: boolean;
}

/** A panel whose code is loaded when it is first unfolded. */
function Fold({ title, figure, network, load, isWanted }: FoldProps): JSX.Element {
  const isOpen = useSignal(false);
  const content = useSignal<Content | null>(null);
  useEffect(() => {
    if (isWanted) isOpen.value = true;
  }, [isWanted]);
  useEffect(() => {
    if (!isOpen.value) return;
    load().then(
      (loaded) => (content.value = loaded),
      () => (problem.value = `"${title}" could not be loaded. Reload the page to try again.`),
    );
  }, [isOpen.value]);
  const Loaded = content.value;
  // A panel that the user unfolds is usually below the window's edge, so it is scrolled into view.
  const element = useRef<HTMLDetailsElement>(null);
  const isByHand = useRef(false);
  useEffect(() => {
    if (!isOpen.value || !Loaded || !isByHand.current) return;
    isByHand.current = false;
    element.current!.scrollIntoView({ block: 'nearest' });
  }, [isOpen.value, Loaded]);
  return (
    <details
      ref={element}
      class="fold"
      open={isOpen.value}
      onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}
    >
      <summary onClick={() => (isByHand.current = !isOpen.value)}>
        {title}
        <span class="figure">{figure}</span>
      </summary>
      {isOpen.value && Loaded && <Loaded key={network.origin} network={network} />}
    </details>
  );
}

export function PathwayPanels(): JSX.Element | null {
  const shown = network.value;
  if (!shown || shown.types.length === 0) return null;
  const { group, relax, compare, brush, shadeComplexes } = state.value;
  const { files, types, complexes = [] } = shown;
  const comparesFiles = compare && files !== undefined;
  return (
    <>
      {files && <Files files={files} />}
      <Fold
        title="Groups and dendrogram"
        figure={group && relax > 0 ? 'relaxed' : ''}
        network={shown}
        isWanted={group}
        load={async () => (await import('./groups')).GroupsPanel}
      />
      {(types.length > 1 || comparesFiles) && (
        <Fold
          title={`Venn diagram of ${comparesFiles ? 'files' : 'types'}`}
          figure={brush.length > 0 ? 'brushed' : ''}
          network={shown}
          isWanted={brush.length > 0}
          load={async () => (await import('./overlaps')).OverlapsPanel}
        />
      )}
      {complexes.length > 0 && (
        <section>
          <button
            class="button"
            aria-expanded={showsComplexes.value}
            onClick={() => (showsComplexes.value = !showsComplexes.value)}
          >
            Hierarchy of complexes ({formatCount(complexes.length)})
          </button>
          <Switch
            label="Shade complexes in the matrix"
            help="darker where more complexes overlap"
            value={shadeComplexes}
            onChange={(next) => update({ shadeComplexes: next })}
          />
        </section>
      )}
    </>
  );
}

const Complexes = lazy('complexes', async () => {
  const { ComplexesPanel } = await import('./complexes');
  // A filter numbers the complexes anew, so what was pointed at or clicked is dropped with it.
  return () =>
    network.value?.complexes ? (
      <ComplexesPanel key={network.value.complexes} network={network.value} />
    ) : null;
});

export function ComplexesBeside({ network }: { network: Network }): JSX.Element | null {
  if (!showsComplexes.value || !network.complexes?.length) return null;
  return (
    <aside class="complexes" aria-label="Hierarchy of complexes">
      <h2>
        Hierarchy of complexes
        <button class="link" onClick={() => (showsComplexes.value = false)}>
          Close
        </button>
      </h2>
      <Complexes />
    </aside>
  );
}
