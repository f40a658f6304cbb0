import { batch, computed, effect, signal } from '@preact/signals';
import type { ComponentType } from 'preact';
import { AtRest } from '../core/at-rest';
import type { Progress } from '../core/task';
import type { Network } from '../graph/network';
import { sectorColours } from '../scene/colours';
import { sectorsByType } from '../scene/scene';
import type { Hover, ViewerSettings } from '../viewer/api';
import { Controller } from '../viewer/controller';
import type { LoadRequest } from '../viewer/loader';
import { DEFAULT_STATE, type ViewerState } from '../viewer/state';
import type { DetailsOf, ViewName, ViewScene } from '../views/views';

// The page's signals. They mirror the viewer, which owns the state.

/** The inspector waits for the pointer to rest, so that moving the lens costs no layout of the page. */
const HOVER_REST_MILLISECONDS = 120;
const systemDarkness = matchMedia('(prefers-color-scheme: dark)');

export let viewer: Controller;
/** Does not follow the camera, which changes with every frame of a gesture. */
export const state = signal<ViewerState>(DEFAULT_STATE);
/** The network in the picture, whose ids the scene has. It may be a part of the loaded one. */
export const network = signal<Network | null>(null);
export const loadedNetwork = signal<Network | null>(null);
export const scene = signal<ViewScene | null>(null);
export const hover = signal<Hover | null>(null);
export const progress = signal<Progress | null>(null);
/** The picture of a file that is still being read covers the loaded network. */
export const showsPartial = signal(false);
export const problem = signal<string | null>(null);
/** What is on screen, and what is being read, so that either can be named or read again. */
export const opened = signal<LoadRequest | null>(null);
export const opening = signal<LoadRequest | null>(null);
/** The dialog that is open, built on `Dialog`. */
export const dialog = signal<ComponentType | null>(null);

// A dialog is about the network that was there before.
effect(() => {
  if (opening.value) dialog.value = null;
});

const prefersDark = signal(systemDarkness.matches);
systemDarkness.addEventListener('change', ({ matches }) => (prefersDark.value = matches));
export const isDark = computed(() =>
  state.value.theme === 'auto' ? prefersDark.value : state.value.theme === 'dark',
);
/** What the sectors of the picture stand for. */
export const sectoring = computed(
  () =>
    scene.value ??
    (network.value ? sectorsByType(network.value) : { sectors: [], sectorOfType: null }),
);
export const colours = computed(() =>
  sectorColours(sectoring.value.sectors, {
    dark: isDark.value,
    colourBlind: state.value.colourBlind,
  }),
);

/** A view's details, while the scene is that view's. */
export function sceneDetails<Name extends ViewName>(view: Name): DetailsOf<Name> | undefined {
  return scene.value?.view === view ? (scene.value.details as DetailsOf<Name>) : undefined;
}

export function startViewer(host: HTMLElement, options: ViewerSettings): void {
  viewer = new Controller(host, options);
  state.value = viewer.state;
  let hovered: typeof hover.value = null;
  const hoverRest = new AtRest(HOVER_REST_MILLISECONDS, () => (hover.value = hovered));
  viewer.on('change', (next) => {
    const keys = Object.keys(next) as (keyof ViewerState)[];
    if (keys.some((key) => key !== 'camera' && next[key] !== state.value[key])) state.value = next;
  });
  viewer.on('load', (loaded) =>
    batch(() => {
      network.value = loadedNetwork.value = loaded;
      opened.value = viewer.loaded!.request;
      scene.value = hover.value = null;
      if (!options.embedded) document.title = `${loaded.origin.name} · Gingham`;
    }),
  );
  viewer.on('request', (request) => (opening.value = request));
  viewer.on('scene', (next) =>
    batch(() => {
      network.value = viewer.shownNetwork;
      scene.value = next;
    }),
  );
  viewer.on('progress', (next) => (progress.value = next));
  viewer.on('partial', (isShown) => (showsPartial.value = isShown));
  viewer.on('error', ({ message }) => (problem.value = message));
  viewer.on('hover', (next) => {
    hovered = next;
    hoverRest.putOff();
  });
}

export function update(change: Partial<ViewerState>): void {
  viewer.update(change);
}

export function selectAndReveal(names: string[]): void {
  viewer.update({ selection: names });
  viewer.reveal(names);
}
