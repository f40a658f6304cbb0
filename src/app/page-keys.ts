import { useEffect } from 'preact/hooks';
import { focusOn, returnTo } from './filter/focus';
import { togglePins } from './inspector/pins';
import { showHelp } from './show-help';
import { viewer } from './model';
import { pickFiles } from './open-menu';
import { SEARCH_ID } from './search';
import { share, showFigureDialog } from './share/export-menu';
import { redo, undo } from './share/undo';

const PAGE_KEYS: Record<string, () => void> = {
  '/': () => document.getElementById(SEARCH_ID)!.focus(),
  '?': showHelp,
  o: pickFiles,
  p: togglePins,
  e: showFigureDialog,
  f: () => focusOn(viewer.state.selection, Number(viewer.state.selection.length === 1)),
  F: () => focusOn(viewer.state.selection, 1),
  Backspace: () => viewer.state.only && returnTo(viewer.state.trail.length - 1),
};

/** The command of a key pressed with Ctrl or ⌘. While text is selected, copying is left to the browser. */
function commandFor({ key, shiftKey, altKey }: KeyboardEvent): (() => void) | undefined {
  if (altKey) return undefined;
  const letter = key.toLowerCase();
  if (letter === 'z') return shiftKey ? redo : undo;
  if (shiftKey) return undefined;
  if (letter === 'y') return redo;
  if (letter === 's' && viewer.network) return () => share('saveWorkspace');
  const copiesNames = viewer.state.selection.length > 0 && !String(getSelection());
  return letter === 'c' && copiesNames ? () => share('copyNames') : undefined;
}

function isTyping(target: Element): boolean {
  return (
    target.closest('dialog, select, textarea, input:not([type=checkbox], [type=range])') !== null
  );
}

/** Handles the page's shortcuts, and passes keys that no control needs on to the picture. */
export function usePageKeys(): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const target = event.target as Element;
      if (event.defaultPrevented || !viewer || isTyping(target)) return;
      const isCommand = event.ctrlKey || event.metaKey;
      const run = isCommand ? commandFor(event) : PAGE_KEYS[event.key];
      if (run) {
        event.preventDefault();
        return run();
      }
      const isFree = target === document.body ? event.key !== 'Tab' : /^\S$/.test(event.key);
      if (isFree && !isCommand && viewer.pressKey(event)) viewer.focus();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);
}
