import { sequence, sortedByKey } from '../../core/arrays';
import { namesakesOf } from '../../graph/namesakes';
import { degrees, type Network, nodesNamed } from '../../graph/network';
import type { Caption, Diagram } from '../../scene/diagram/diagram';
import { CHOSEN, type DiagramHighlight, FADED, PARTNER } from './highlight';

/** How many of a node's dots, or of the marks that hold it, are named on leader lines, and for how many selected nodes. */
const MOST = { copies: 12, holders: 4, selected: 5 };

/** The order in which captions are placed. */
export interface CaptionOrder {
  captions: Caption[];
  ofDot: Map<number, Caption>;
  /** The dots of nodes that have no caption of their own. */
  dots: Uint32Array;
  /** The dots of the nodes that the network's title mentions. */
  namesakes: number[];
}

/** A stable radix sort. Comparing would take too long for the frame in which a large diagram appears. */
function inDescendingOrder(keys: Uint32Array, items: Uint32Array): Uint32Array {
  const digits = new Uint16Array(keys.length);
  for (const shift of [0, 16]) {
    for (let at = 0; at < keys.length; at++) digits[at] = ~keys[at] >>> shift;
    items = sortedByKey(items, digits, 2 ** 16);
  }
  return items;
}

const known = new WeakMap<Diagram, CaptionOrder>();

export function captionOrderOf(network: Network, diagram: Diagram): CaptionOrder {
  if (!known.has(diagram)) known.set(diagram, orderCaptions(network, diagram));
  return known.get(diagram)!;
}

function orderCaptions(network: Network, { captions, dots }: Diagram): CaptionOrder {
  const ofDot = new Map(
    captions.flatMap((caption) => (typeof caption.at === 'number' ? [[caption.at, caption]] : [])),
  );
  const degree = degrees(network);
  const { nodes, radii } = dots;
  const byDegree = inDescendingOrder(
    sequence(nodes.length).map((dot) => (nodes[dot] < 0 ? 0 : degree[nodes[dot]])),
    sequence(nodes.length),
  );
  // The bits of floats that are not negative sort as the floats do.
  const radiusBits = new Uint32Array(radii.buffer, radii.byteOffset, radii.length);
  return {
    captions: captions.toSorted((a, b) => (a.weight === b.weight ? 0 : b.weight - a.weight)),
    ofDot,
    namesakes: namesakesOf(network)
      .map((node) => nodes.indexOf(node))
      .filter((dot) => dot >= 0),
    dots: inDescendingOrder(radiusBits, byDegree).filter(
      (dot) => nodes[dot] >= 0 && !ofDot.has(dot),
    ),
  };
}

/** The part of an order that has one level of a highlight. A caption that is at no dot counts as a partner's. */
export type LevelOrder = Pick<CaptionOrder, 'captions' | 'dots'>;

const knownLevels = new WeakMap<DiagramHighlight, { order: CaptionOrder; levels: LevelOrder[] }>();

/** By level. */
export function levelOrdersOf(order: CaptionOrder, highlight: DiagramHighlight): LevelOrder[] {
  const known = knownLevels.get(highlight);
  if (known?.order === order) return known.levels;
  const levelOf = ({ at }: Caption): number =>
    typeof at === 'number' ? highlight.dots[at] : PARTNER;
  const levels = [FADED, PARTNER, CHOSEN].map((level) => ({
    captions: order.captions.filter((caption) => levelOf(caption) === level),
    dots:
      level === FADED
        ? new Uint32Array()
        : order.dots.filter((dot) => highlight.dots[dot] === level),
  }));
  knownLevels.set(highlight, { order, levels });
  return levels;
}

/** A dot whose name stands on a leader line. */
export interface PinnedDot {
  node: number;
  dot: number;
  /** Set for a selected node that the dot only holds. */
  isSelected?: boolean;
}

/** The dots of the pinned nodes, and the marks that hold a pinned or selected node that has no dot. */
export function pinnedDotsOf(
  network: Network,
  { dots, topics }: Diagram,
  pinned: readonly string[],
  selection: readonly string[],
): PinnedDot[] {
  const selected = nodesNamed(network, selection.length > MOST.selected ? [] : selection);
  const pins = new Set(nodesNamed(network, pinned));
  const copies = new Map([...pins, ...selected].map((node): [number, number[]] => [node, []]));
  if (copies.size === 0) return [];
  const holders: number[] = [];
  dots.nodes.forEach((node, dot) => (node < 0 ? holders : copies.get(node))?.push(dot));
  return [...copies].flatMap(([node, own]): PinnedDot[] => {
    if (own.length > 0)
      return pins.has(node) ? own.slice(0, MOST.copies).map((dot) => ({ node, dot })) : [];
    return holders
      .filter((dot) => topics[dots.topics[dot]]?.nodes.includes(node))
      .slice(0, MOST.holders)
      .map((dot) => ({ node, dot, isSelected: selected.includes(node) }));
  });
}
