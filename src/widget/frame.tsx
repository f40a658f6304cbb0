import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { AppBody } from '../app/app';
import { IconButton } from '../app/icons';
import { loadedNetwork, state, update } from '../app/model';
import { Search } from '../app/search';
import { ExportMenu } from '../app/share/export-menu';
import { ViewTabs } from '../app/top-bar';
import { counted } from '../core/wording';

/** Below this width the panel would cover the picture. */
const ROOM_FOR_PANEL = 600;

const showsPanel = signal(true);
const showsInspector = signal(false);

/** Closes the panel of a widget that turns out to be narrow. */
export function fitPanels(host: HTMLElement, life: AbortSignal): void {
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === 0) return;
    showsPanel.value = contentRect.width >= ROOM_FOR_PANEL;
    observer.disconnect();
  });
  observer.observe(host);
  life.addEventListener('abort', () => observer.disconnect());
}

/** The inspector starts closed, so what the reader guessed is pointed out here. */
function NoticesLink(): JSX.Element | null {
  const { notices = [], unsure } = loadedNetwork.value?.origin ?? {};
  if (notices.length === 0) return null;
  const show = (): void => {
    showsInspector.value = true;
    // The inspector describes the file only while nothing is selected.
    if (state.value.selection.length > 0) update({ selection: [] });
  };
  return (
    <button class={`link notices-link${unsure ? ' unsure' : ''}`} onClick={show}>
      {unsure ? 'Check how it was read' : counted(notices.length, 'notice')}
    </button>
  );
}

/** The app, without what belongs to a whole page: opening files, the address, undo and the theme. */
export function WidgetFrame(): JSX.Element {
  return (
    <>
      <header class={loadedNetwork.value ? undefined : 'empty'}>
        <IconButton
          icon="panel"
          label="Legend and controls"
          pressed={showsPanel.value}
          onClick={() => (showsPanel.value = !showsPanel.value)}
        />
        <ViewTabs />
        <NoticesLink />
        <Search />
        <ExportMenu />
        <IconButton
          icon="inspector"
          label="Inspector"
          pressed={showsInspector.value}
          onClick={() => (showsInspector.value = !showsInspector.value)}
        />
      </header>
      <AppBody {...{ showsPanel, showsInspector }} />
    </>
  );
}
