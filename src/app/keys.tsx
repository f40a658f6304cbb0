import type { JSX } from 'preact';
import { Dialog } from './dialogs';

const KEYS = [
  ['Scroll, pinch, + −', 'Zoom'],
  ['0', 'Show everything'],
  ['Right-drag, Space-drag, Shift+arrows', 'Move'],
  ['M', 'Switch dragging between selecting and moving'],
  ['Arrows', 'Step from cell to cell, or from node to node'],
  ['Click, Enter', 'Select a cell, a node or a link; with Ctrl or ⌘, add it'],
  ['Drag', 'Select a block, or the nodes in a box; by touch, hold first'],
  ['Drag, Ctrl+arrows', 'Turn a drawing of motifs, where Shift-drag selects'],
  ['Esc', 'Clear the selection'],
  ['L', 'Lens on or off, in the matrices'],
  ['Hold Shift', 'Keep the lens still and point inside it'],
  ['[ ]', 'Lens size'],
  [', .', 'Lens strength'],
  ['/', 'Search'],
  ['F, Shift+F', 'Focus on the selection, alone or with its neighbours'],
  ['Shift+Enter', 'In the search: focus on what was found'],
  ['Backspace', 'Go back along the trail of focuses'],
  ['O', 'Open a file'],
  ['E', 'Export a figure'],
  ['Ctrl+S', 'Save a workspace; on a Mac, ⌘ stands for Ctrl'],
  ['Ctrl+C', 'Copy the selected names'],
  ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
  ['?', 'This list'],
];

export function Keys(): JSX.Element {
  return (
    <Dialog title="Keys and gestures">
      <dl class="facts keys">
        {KEYS.map(([keys, action]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
