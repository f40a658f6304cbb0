import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { VIEW_NAMES, VIEWS } from '../views/views';
import { IconButton, Logo } from './icons';
import { isDark, state, update } from './model';
import { OpenMenu } from './open-menu';
import { Search } from './search';
import { ExportMenu } from './share/export-menu';
import { UndoButtons } from './share/undo-buttons';
import { showHelp } from './show-help';

export function ViewTabs(): JSX.Element {
  return (
    <nav class="tabs" aria-label="Views">
      {VIEW_NAMES.map((view) => (
        <button
          key={view}
          aria-current={state.value.view === view}
          onClick={() => update({ view })}
        >
          {VIEWS[view].title}
        </button>
      ))}
    </nav>
  );
}

export function TopBar({
  showsPanel,
  showsInspector,
}: Record<'showsPanel' | 'showsInspector', Signal<boolean>>): JSX.Element {
  const toggle = (shows: Signal<boolean>) => (): void => void (shows.value = !shows.value);
  return (
    <header>
      <IconButton
        icon="panel"
        label="Legend and controls"
        pressed={showsPanel.value}
        onClick={toggle(showsPanel)}
      />
      <h1>
        <Logo />
        <span>Gingham</span>
      </h1>
      <OpenMenu />
      <ViewTabs />
      <UndoButtons />
      <Search />
      <ExportMenu />
      <IconButton
        icon="theme"
        label={isDark.value ? 'Light colours' : 'Dark colours'}
        onClick={() => update({ theme: isDark.value ? 'light' : 'dark' })}
      />
      <IconButton icon="help" label="Help (?)" onClick={showHelp} />
      <IconButton
        icon="inspector"
        label="Inspector"
        pressed={showsInspector.value}
        onClick={toggle(showsInspector)}
      />
    </header>
  );
}
