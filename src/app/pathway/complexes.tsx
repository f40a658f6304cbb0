import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  complexesBySize,
  descendantsOf,
  holdersOf,
  ownMembersOf,
  wholesOf,
} from '../../analysis/complexes';
import { positionsOf } from '../../core/arrays';
import { formatCount } from '../../core/wording';
import { type Complex, type Network, nodesNamed } from '../../graph/network';
import { arcPath, arcWidth } from '../../layout/complex-arcs';
import { complexesChart } from '../../render/charts/complexes';
import { selectAndReveal, state, update } from '../model';
import { ExportChart } from '../share/export-chart';
import { usePreview } from './preview';
import { middleOfRow, Rows } from './rows';

const ARCS_WIDTH = 64;
const PARTS_LISTED = 60;
const NATURAL = new Intl.Collator('en', { numeric: true });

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
    const width = arcWidth(complexes[part].members.length, largest);
    const path = paths.get(`${depth} ${width}`) ?? { depth, width, d: '' };
    path.d += arcPath(ARCS_WIDTH, middleOfRow(from), middleOfRow(to));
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

/** What a complex is made of, down to its proteins, as an outline, since its parts may be far down the list. */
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
          <span class="name">
            {complexes[part].name}{' '}
            <span class="faint">
              {ownMembersOf(complexes, part)
                .map((node) => names[node])
                .join(', ')}
            </span>
          </span>
          <span class="figure">{formatCount(complexes[part].members.length)}</span>
        </p>
      ))}
      {depths.size > PARTS_LISTED && (
        <p class="faint">and {formatCount(depths.size - PARTS_LISTED)} more</p>
      )}
    </>
  );
}

/** The complexes by size, beside arcs from each to its parts, and their proteins. */
export function ComplexesPanel({ network }: { network: Network }): JSX.Element {
  const [complexes, { names }] = [network.complexes!, network];
  const { selection } = state.value;
  const query = useSignal('');
  const pointed = useSignal<number | null>(null);
  const pointedProtein = useSignal<number | null>(null);
  const clicked = useSignal<number | null>(null);
  const bySize = useMemo(() => complexesBySize(complexes), [complexes]);
  const wholes = useMemo(() => wholesOf(complexes), [complexes]);
  const titles = useMemo(() => complexes.map(({ name }) => name), [complexes]);
  const hasArcs = wholes.some(({ length }) => length > 0);
  const holders = useMemo(() => holdersOf(complexes), [complexes]);
  const listing = useMemo((): Listing => {
    const text = query.value.trim().toLowerCase();
    const nodeMatches = text ? names.map((name) => name.toLowerCase().includes(text)) : [];
    const matches = ({ name, members }: Complex): boolean =>
      name.toLowerCase().includes(text) || members.some((node) => nodeMatches[node]);
    const listed = bySize.filter((complex) => matches(complexes[complex]));
    return { complexes, wholes, listed, rowOf: positionsOf(listed, complexes.length) };
  }, [complexes, query.value]);
  const { listed } = listing;

  const namesIn = (complex: number): string[] =>
    complexes[complex].members.map((node) => names[node]);
  usePreview(pointed.value, (complex) => ({ names: namesIn(complex) }));
  usePreview(pointedProtein.value, (node) => ({ names: [names[node]] }));
  const selected = useMemo(() => new Set(nodesNamed(network, selection)), [network, selection]);
  const isSelected = ({ members }: Complex): boolean =>
    members.length === selected.size && members.every((node) => selected.has(node));
  const chosen =
    clicked.value !== null && isSelected(complexes[clicked.value]) ? clicked.value : null;
  const root = pointed.value ?? chosen;
  const proteins = useMemo(() => {
    const within = (root === null ? listed : [root]).flatMap((each) => complexes[each].members);
    return [...new Set(within)].sort((a, b) => NATURAL.compare(names[a], names[b]));
  }, [listing, root]);
  const [onlySelected = null] = root === null && selected.size === 1 ? selected : [];
  const protein = pointedProtein.value ?? onlySelected;
  const depths = root === null ? new Map<number, number>() : descendantsOf(complexes, root);
  const lit = new Set(protein === null ? depths.keys() : holders.get(protein));
  return (
    <>
      <div class="complex-tools">
        <input
          type="search"
          aria-label="Find a complex or a protein"
          placeholder="Find a complex or a protein"
          onInput={({ currentTarget }) => (query.value = currentTarget.value)}
        />
        <ExportChart
          chart={
            listed.length > 0 ? () => complexesChart({ complexes, listed, chosen }, names) : null
          }
        />
      </div>
      {listed.length === 0 ? (
        <p class="faint complex-lists">No complex matches.</p>
      ) : (
        <div class="complex-lists">
          <p class="figure">
            <span>Complex</span>
            <span>members</span>
          </p>
          <p class="figure">
            <span>{root === null ? 'Protein' : 'Its proteins'}</span>
            <span>in</span>
          </p>
          <Rows
            key={listing}
            label="Complexes, the largest first"
            count={listed.length}
            among={titles}
            inset={hasArcs ? ARCS_WIDTH : 0}
            fills
            reveal={protein === null ? -1 : listed.findIndex((complex) => lit.has(complex))}
            row={(row) => ({
              name: complexes[listed[row]].name,
              figure: formatCount(complexes[listed[row]].members.length),
              isLit: lit.has(listed[row]),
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
          <Rows
            key={proteins}
            label="Proteins, each with the number of complexes that it is in"
            count={proteins.length}
            among={names}
            inset={0}
            fills
            reveal={onlySelected === null ? -1 : proteins.indexOf(onlySelected)}
            row={(row) => ({
              name: names[proteins[row]],
              figure: formatCount(holders.get(proteins[row])!.length),
              isLit: proteins[row] === protein,
              isSelected: selected.has(proteins[row]),
            })}
            drawing={() => null}
            onPoint={(row) => (pointedProtein.value = proteins[row] ?? null)}
            onChoose={(row) => selectAndReveal([names[proteins[row]]])}
          />
        </div>
      )}
      <div class="parts" tabIndex={chosen === null ? undefined : 0}>
        {root === null ? (
          <p class="faint">
            Arcs lead down from a complex to its parts, thicker for a larger part. Point at a
            complex to light its parts, list its proteins and find them in the matrix. Point at a
            protein to light the complexes that it is in. Click to select.
          </p>
        ) : (
          <Parts complexes={complexes} root={root} names={names} />
        )}
      </div>
    </>
  );
}
