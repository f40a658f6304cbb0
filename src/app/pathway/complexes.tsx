import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { complexesBySize, descendantsOf, wholesOf } from '../../analysis/complexes';
import { positionsOf } from '../../core/arrays';
import { counted, formatCount } from '../../core/wording';
import { type Complex, type Network, nodesNamed } from '../../graph/network';
import { selectAndReveal, state, update } from '../model';
import { Switch } from '../panel/fields';
import { usePreview } from './preview';
import { middleOfRow, Rows } from './rows';

const ARCS_WIDTH = 64;
const THICKEST_ARC = 5;
/** An arc over this many rows bulges half as far as it may. */
const HALF_BULGE_ROWS = 7;
const PARTS_LISTED = 60;

/** The complexes in the list, and the row of each, or −1. */
interface Listing {
  complexes: Complex[];
  wholes: number[][];
  listed: number[];
  rowOf: Int32Array;
}

function Arcs(props: {
  listing: Listing;
  depths: Map<number, number>;
  first: number;
  end: number;
}): JSX.Element {
  const { listing, depths, first, end } = props;
  const { complexes, wholes, listed, rowOf } = listing;
  const largest = Math.max(1, complexes[listed[0]].members.length);
  // Arcs of one style share an SVG path, since one complex can be part of hundreds of others.
  const paths = new Map<string, { depth: number; width: number; d: string }>();
  const add = (whole: number, part: number, depth: number): void => {
    const [from, to] = [rowOf[whole], rowOf[part]];
    if (from < 0 || to < 0 || Math.max(from, to) < first || Math.min(from, to) >= end) return;
    const share = Math.sqrt(complexes[part].members.length / largest);
    const width = Math.max(0.75, Math.round(share * THICKEST_ARC * 2) / 2);
    const span = Math.abs(to - from);
    const bulge = ((ARCS_WIDTH - 6) * span) / (span + HALF_BULGE_ROWS);
    const [top, bottom] = [middleOfRow(Math.min(from, to)), middleOfRow(Math.max(from, to))];
    // A long arc turns near its ends and runs straight between, so that it is plain where it ends.
    const turn = Math.min((bottom - top) / 2, middleOfRow(HALF_BULGE_ROWS));
    const bend = `a${bulge} ${turn} 0 0 0 `;
    const path = paths.get(`${depth} ${width}`) ?? { depth, width, d: '' };
    path.d += `M${ARCS_WIDTH} ${top}${bend}${-bulge} ${turn}V${bottom - turn}${bend}${bulge} ${turn}`;
    paths.set(`${depth} ${width}`, path);
  };
  for (const complex of listed.slice(first, end)) {
    for (const part of complexes[complex].parts) add(complex, part, -1);
    for (const whole of wholes[complex]) if (rowOf[whole] < first) add(whole, complex, -1);
  }
  for (const [whole, depth] of [...depths].reverse()) {
    for (const part of complexes[whole].parts) add(whole, part, depth);
  }
  return (
    <>
      {[...paths].map(([key, { depth, width, d }]) => (
        <path
          key={key}
          class={depth < 0 ? 'arc' : 'arc lit'}
          style={{ '--strength': `${Math.max(20, 100 * 0.68 ** depth)}%` }}
          stroke-width={width}
          d={d}
        />
      ))}
    </>
  );
}

/** What a complex is made of, as an outline, since its parts may be far down the list. */
function Parts(props: { complexes: Complex[]; root: number; names: string[] }): JSX.Element {
  const { complexes, root, names } = props;
  const depths = new Map<number, number>();
  for (const stack = [[root, 0]]; stack.length > 0;) {
    const [complex, depth] = stack.pop()!;
    if (depths.has(complex)) continue;
    depths.set(complex, depth);
    for (const part of complexes[complex].parts) stack.push([part, depth + 1]);
  }
  return (
    <>
      {[...depths].slice(0, PARTS_LISTED).map(([part, depth]) => (
        <p
          key={part}
          class="relation"
          title={complexes[part].name}
          style={{ paddingLeft: Math.min(depth, 10) * 9 }}
        >
          <span class="name">{complexes[part].name}</span>
          <span class="figure">{formatCount(complexes[part].members.length)}</span>
        </p>
      ))}
      {depths.size > PARTS_LISTED && (
        <p class="faint">and {formatCount(depths.size - PARTS_LISTED)} more</p>
      )}
      <p class="faint">
        {counted(names.length, 'member')}: {names.slice(0, PARTS_LISTED).join(', ')}
        {names.length > PARTS_LISTED && '…'}
      </p>
    </>
  );
}

/** The complexes by size, beside arcs from each to its parts. */
export function ComplexesPanel({ network }: { network: Network }): JSX.Element {
  const complexes = network.complexes!;
  const { selection, shadeComplexes } = state.value;
  const query = useSignal('');
  const pointed = useSignal<number | null>(null);
  const clicked = useSignal<number | null>(null);
  const bySize = useMemo(() => complexesBySize(complexes), [complexes]);
  const wholes = useMemo(() => wholesOf(complexes), [complexes]);
  const listing = useMemo((): Listing => {
    const text = query.value.trim().toLowerCase();
    const nodeMatches = text ? network.names.map((name) => name.toLowerCase().includes(text)) : [];
    const matches = ({ name, members }: Complex): boolean =>
      name.toLowerCase().includes(text) || members.some((node) => nodeMatches[node]);
    const listed = bySize.filter((complex) => matches(complexes[complex]));
    return { complexes, wholes, listed, rowOf: positionsOf(listed, complexes.length) };
  }, [complexes, query.value]);

  const namesIn = (complex: number): string[] =>
    complexes[complex].members.map((node) => network.names[node]);
  usePreview(pointed.value, (complex) => ({ names: namesIn(complex) }));
  const selected = useMemo(() => new Set(nodesNamed(network, selection)), [network, selection]);
  const isSelected = ({ members }: Complex): boolean =>
    members.length === selected.size && members.every((node) => selected.has(node));
  const chosen =
    clicked.value !== null && isSelected(complexes[clicked.value]) ? clicked.value : null;
  const root = pointed.value ?? chosen;
  const depths = root === null ? new Map<number, number>() : descendantsOf(complexes, root);
  const { listed } = listing;
  return (
    <>
      <Switch
        label="Shade complexes in the matrix"
        help="darker where more complexes overlap"
        value={shadeComplexes}
        onChange={(next) => update({ shadeComplexes: next })}
      />
      <input
        type="search"
        aria-label="Find a complex or a member"
        placeholder="Find a complex or a member"
        onInput={({ currentTarget }) => (query.value = currentTarget.value)}
      />
      {listed.length === 0 ? (
        <p class="faint">No complex matches.</p>
      ) : (
        <Rows
          key={listing}
          label="Complexes, the largest first"
          count={listed.length}
          inset={ARCS_WIDTH}
          reveal={-1}
          row={(row) => ({
            name: complexes[listed[row]].name,
            figure: formatCount(complexes[listed[row]].members.length),
            isLit: depths.has(listed[row]),
            isSelected: listed[row] === chosen,
          })}
          drawing={(first, end) => <Arcs {...{ listing, depths, first, end }} />}
          onPoint={(row) => (pointed.value = listed[row] ?? null)}
          onChoose={(row) => {
            clicked.value = listed[row];
            if (listed[row] === chosen) update({ selection: [] });
            else selectAndReveal(namesIn(listed[row]));
          }}
        />
      )}
      <div class="parts" tabIndex={chosen === null ? undefined : 0}>
        {root === null ? (
          <p class="faint">
            Arcs lead down from a complex to its parts, thicker for a larger part. Point at a
            complex to light all that is inside it, paler with depth, and its members in the matrix.
            Click to select them.
          </p>
        ) : (
          <Parts complexes={complexes} root={root} names={namesIn(root)} />
        )}
      </div>
    </>
  );
}
