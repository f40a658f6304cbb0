import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { ViewerState } from '../viewer/state';
import type { PanelName } from '../views/view';
import { VIEWS } from '../views/views';
import { network, problem, state } from './model';
import type { PanelSlots } from './panel/slots';
import { HeatStrips, Tracks } from './panel/tracks';
import { ComplexesBeside, PathwayPanels } from './pathway/panels';
import { PathwaySelection } from './pathway/selection';

/** How each panel is loaded. One with `isWanted` is not loaded until that returns true. */
const PANELS: Record<
  PanelName,
  { load(): Promise<PanelSlots>; isWanted?(state: ViewerState): boolean }
> = {
  motifs: {
    load: async () => (await import('./motifs/slots')).motifsPanel,
    isWanted: ({ view, motif }) => view === 'motifs' || motif !== null,
  },
  modules: {
    load: async () => (await import('./modules/slots')).modulesPanel,
    isWanted: ({ order, splitBy }) => order === 'modules' || splitBy !== null,
  },
  hive: { load: async () => (await import('./hive/slots')).hivePanel },
  layered: { load: async () => (await import('./layered/slots')).layeredPanel },
  nodesAndLinks: { load: async () => (await import('./layered/slots')).nodesAndLinksPanel },
  biclusters: { load: async () => (await import('./biclusters/slots')).biclustersPanel },
  heatStrips: { load: async () => ({ Panel: HeatStrips }) },
  tracks: { load: async () => ({ Panel: Tracks }) },
  pathway: {
    load: async () => ({
      Panel: PathwayPanels,
      Selection: PathwaySelection,
      Beside: ComplexesBeside,
    }),
  },
};

const loaded = signal<Partial<Record<PanelName, PanelSlots>>>({});
const requested = new Set<PanelName>();

function request(name: PanelName): void {
  if (requested.has(name) || PANELS[name].isWanted?.(state.value) === false) return;
  requested.add(name);
  PANELS[name].load().then(
    (slots) => (loaded.value = { ...loaded.value, [name]: slots }),
    () => (problem.value = `The ${name} panel could not be loaded. Reload the page to try again.`),
  );
}

/** What the panels of the current view put into one slot. */
export function ViewPanels({ slot }: { slot: keyof PanelSlots }): JSX.Element | null {
  const shown = network.value;
  if (!shown) return null;
  const { panels } = VIEWS[state.value.view];
  panels.forEach(request);
  return (
    <>
      {panels.map((name) => {
        const Content = loaded.value[name]?.[slot];
        return Content && <Content key={name} network={shown} />;
      })}
    </>
  );
}
