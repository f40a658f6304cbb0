import type { JSX } from 'preact';
import { selectAndReveal } from '../model';
import { useShowMore } from '../show-more';

const AT_FIRST = 24;
const MORE_AT_A_TIME = 300;

/** Buttons that each select a node and bring it into view. */
export function Names({ names }: { names: string[] }): JSX.Element {
  const [listed, moreButton] = useShowMore(names, AT_FIRST, MORE_AT_A_TIME);
  return (
    <div class="names">
      {listed.map((name) => (
        <button key={name} title={name} onClick={() => selectAndReveal([name])}>
          {name}
        </button>
      ))}
      {moreButton}
    </div>
  );
}
