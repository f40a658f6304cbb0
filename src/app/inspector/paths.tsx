import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Path, shortestPaths } from '../../analysis/paths';
import { counted, formatCount } from '../../core/wording';
import { filterKey } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { SIGN_OF_BITS } from '../../graph/signs';
import { sectorColours } from '../../scene/colours';
import { isDark, state, update } from '../model';

const MOST_LISTED = 25;
/** By sign, as pathway diagrams write them. */
const ARROWS = ['⇢', '→', '⊣', '⇄'];

function PathLine(props: { network: Network; path: Path }): JSX.Element {
  const {
    network,
    path: { nodes, signs, netSign },
  } = props;
  const colours = sectorColours(SIGN_OF_BITS, {
    dark: isDark.value,
    colourBlind: state.value.colourBlind,
  });
  return (
    <li class="path">
      <span>
        {nodes.slice(0, 60).map((node, step) => (
          <>
            {step > 0 && (
              <b
                role="img"
                aria-label={SIGN_OF_BITS[signs[step - 1]]}
                title={SIGN_OF_BITS[signs[step - 1]]}
                style={{ color: colours[signs[step - 1]] }}
              >
                {` ${ARROWS[signs[step - 1]]} `}
              </b>
            )}
            {network.names[node]}
          </>
        ))}
        {nodes.length > 60 && ' …'}
      </span>
      <span class="figure">{SIGN_OF_BITS[netSign]}</span>
    </li>
  );
}

function OneWay(props: { network: Network; from: number; to: number }): JSX.Element {
  const { network, from, to } = props;
  const { paths, counts } = useMemo(
    () => shortestPaths(network, state.value, from, to, MOST_LISTED),
    [network, from, to, filterKey(state.value)],
  );
  const total = counts.reduce((sum, count) => sum + count);
  const title = `${network.names[from]} to ${network.names[to]}`;
  if (total === 0) return <p class="faint">No path from {title}.</p>;
  const bySign = counts.flatMap((count, sign) =>
    count > 0 ? `${formatCount(count)} ${SIGN_OF_BITS[sign]}` : [],
  );
  return (
    <div>
      <p class="faint">
        {title}: {counted(total, 'path')} of {counted(paths[0].signs.length, 'step')}
        {total > 1 && ` (${bySign.join(', ')})`}
      </p>
      <ul>
        {paths.map((path) => (
          <PathLine key={path.nodes.join()} network={network} path={path} />
        ))}
      </ul>
      {total > paths.length && <p class="faint">and {formatCount(total - paths.length)} more</p>}
    </div>
  );
}

/** The shortest regulatory paths between two genes, both ways, each with its net sign. */
export function Paths(props: { network: Network; genes: number[] }): JSX.Element {
  const {
    network,
    genes: [a, b],
  } = props;
  const isShown = state.value.view === 'compressed' && state.value.highlight === 'paths';
  return (
    <section>
      <h2>
        Shortest paths
        <button
          class="link"
          onClick={() =>
            update(
              isShown ? { highlight: 'neighbours' } : { view: 'compressed', highlight: 'paths' },
            )
          }
        >
          {isShown ? 'Highlight neighbours' : 'Highlight them'}
        </button>
      </h2>
      <OneWay network={network} from={a} to={b} />
      <OneWay network={network} from={b} to={a} />
    </section>
  );
}
