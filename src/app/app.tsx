import { effect, type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Dialogs } from './dialogs';
import { DropZone } from './drop-zone';
import { FilterBarSlot } from './filter/slots';
import { Inspector } from './inspector/inspector';
import { Messages } from './messages';
import { loadedNetwork, showsPartial } from './model';
import { usePageKeys } from './page-keys';
import { Panel } from './panel/panel';
import { Tools } from './tools';
import { TopBar } from './top-bar';
import { ViewPanels } from './view-panels';
import { WaysIn } from './welcome/ways-in';

export const PICTURE_ID = 'picture';

const showsPanel = signal(innerWidth >= 760);
const showsInspector = signal(innerWidth >= 1100);
// A fetched network's terms and notices are in the inspector, so it opens if the picture keeps some room.
effect(() => {
  if (loadedNetwork.value?.origin.credits && innerWidth >= 1000) showsInspector.value = true;
});

export function App(): JSX.Element {
  usePageKeys();
  return (
    <>
      <TopBar showsPanel={showsPanel} showsInspector={showsInspector} />
      <AppBody showsPanel={showsPanel} showsInspector={showsInspector} />
      <DropZone />
    </>
  );
}

/** All that is below the top bar. The notebook widget has it too. */
export function AppBody({
  showsPanel,
  showsInspector,
}: Record<'showsPanel' | 'showsInspector', Signal<boolean>>): JSX.Element {
  return (
    <>
      <aside
        class="panel"
        aria-label="Legend and controls"
        hidden={!showsPanel.value}
        data-covered={showsPartial}
      >
        <Panel />
      </aside>
      <main data-covered={showsPartial}>
        <FilterBarSlot />
        <div class="pictures">
          <div id={PICTURE_ID} />
          <ViewPanels slot="Beside" />
        </div>
        <Tools>
          <WaysIn showsInspector={showsInspector} />
        </Tools>
        <Messages />
      </main>
      <aside
        class="inspector"
        aria-label="Inspector"
        hidden={!showsInspector.value}
        data-covered={showsPartial}
      >
        <ViewPanels slot="Inspector" />
        <Inspector />
      </aside>
      <Dialogs />
    </>
  );
}
