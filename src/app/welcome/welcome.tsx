import type { JSX } from 'preact';
import { EXAMPLE_TITLES, type ExampleName } from '../../examples/titles';
import { pickFiles } from '../open-menu';
import { openAll } from '../open/inputs';
import { showServices } from '../services/show';
import { shownExample } from './shown-example';

const THINGS_TO_TRY: Record<ExampleName, string[]> = {
  pathway: [
    'Move the pointer over a block. Under the lens, each slice of a pie is one type of relation.',
    'Point at a type in the legend to find it.',
    'Tick “Group by similarity” to merge proteins that have the same relations.',
  ],
  genome: [
    'Each box is a module: genes that interact mostly with each other. Click a name to list its genes.',
    'Double-click a box to go into it.',
    'Tick “Show a shuffled network” to see what chance alone draws.',
  ],
  regulatory: [
    'Click a regulator’s name to light its targets, and press Shift+F to draw them alone.',
    'Set “Highlight” to “Everything downstream” to follow a cascade.',
    'Open the Motifs tab to find the feed-forward loops.',
  ],
  biclusters: [
    'Click a disc to see its genes’ expression, and the interactions among them.',
    'A line joins two discs that share genes.',
  ],
};

/** Beside an example: the ways to one's own data, and what to try. */
export function Welcome(): JSX.Element | null {
  const shown = shownExample.value;
  if (!shown) return null;
  const others = (Object.keys(EXAMPLE_TITLES) as ExampleName[]).filter((name) => name !== shown);
  return (
    <>
      <section class="welcome">
        <h2>See your own network</h2>
        <button class="button" onClick={pickFiles}>
          Open your file…
        </button>
        <button class="button" onClick={() => void showServices()}>
          Look up genes…
        </button>
        <p class="faint">
          Or drop a table of pairs, SIF, BioPAX or another network file here. It stays on your
          computer.
        </p>
      </section>
      <section class="welcome">
        <h2>Try in this example</h2>
        <ul>
          {THINGS_TO_TRY[shown].map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
        <p class="faint">Other examples:</p>
        <div>
          {others.map((example) => (
            <button key={example} class="link" onClick={() => openAll([{ example }])}>
              {EXAMPLE_TITLES[example]}
            </button>
          ))}
        </div>
      </section>
    </>
  );
}
