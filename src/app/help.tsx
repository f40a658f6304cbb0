import type { JSX } from 'preact';
import { VIEW_NAMES, type ViewName, VIEWS } from '../views/views';
import { Dialog } from './dialogs';
import { dialog, update } from './model';

/** The question that each view answers, and how it is read. */
const VIEW_HELP: Record<ViewName, [question: string, reading: string]> = {
  matrix: [
    'What does the whole network look like?',
    'Each row is a source and each column a target, and a mark means that they are related. Blocks are genes with the same partners. In a large network, modules are outlined and named. The lens under the pointer shows single relations.',
  ],
  compressed: [
    'Who regulates whom?',
    'A regulatory network without its empty space. From a gene, go right to a coloured dot, then down to its target. Select a gene to light its regulators and targets, or two to list the paths between them.',
  ],
  motifs: [
    'Which small circuits recur?',
    'Feed-forward loops, bi-fans and other patterns, drawn in place. The census counts them, and says which are commoner than in random networks.',
  ],
  hive: [
    'How do two networks or conditions differ?',
    'Each gene has a place on an axis by a fixed rule, such as its number of partners. So where two plots differ, the networks do.',
  ],
  layered: [
    'What is the flow among a few genes?',
    'Nodes and arrows from top to bottom, as in a textbook. It is best for a small network, or after a focus.',
  ],
  biclusters: [
    'Which genes change together, and do they interact?',
    'Each disc is a set of genes with similar expression under some conditions. Open one to see the interactions among its genes. It needs an expression table beside the network.',
  ],
};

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
  ['P', 'Pin the selected names, so that they always show'],
  ['E', 'Export a figure'],
  ['Ctrl+S', 'Save a workspace; on a Mac, ⌘ stands for Ctrl'],
  ['Ctrl+C', 'Copy the selected names'],
  ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
  ['?', 'Help'],
];

export function Help(): JSX.Element {
  const show = (view: ViewName): void => {
    dialog.value = null;
    update({ view });
  };
  return (
    <Dialog title="Help">
      <h3>The views</h3>
      <dl class="facts views">
        {VIEW_NAMES.map((view) => (
          <div key={view}>
            <dt>
              <button class="link" onClick={() => show(view)}>
                {VIEWS[view].title}
              </button>
            </dt>
            <dd>
              <b>{VIEW_HELP[view][0]}</b> {VIEW_HELP[view][1]}
            </dd>
          </div>
        ))}
      </dl>
      <p>
        In any view, <b>Filter</b> keeps the relations that you trust. Paste a list of genes into
        the search to see which regulators explain it, and choose <b>Focus</b> to draw those genes
        alone.
      </p>
      <h3>Keys and gestures</h3>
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
