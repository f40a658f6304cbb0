import { clamp } from '../../core/arrays';
import { counted } from '../../core/wording';
import type { ColourToken } from '../diagram/colour-tokens';
import type { Area, Place } from '../diagram/diagram';
import { addLayered, type VertexLook } from '../diagram/layered-graph';
import { addHalo, type BiclusterDrawing, keyOfBicluster, KEYS, pensFor } from './picture';
import { type Bounds, GAP, type Slot } from './slots';
import type { Subgraph } from './subgraph';

export interface Card {
  /** The bicluster's position in the list. */
  vertex: number;
  slot: Slot;
  subgraph: Subgraph;
}

/** Where the line to a bicluster's card starts: its dot, and half the distance to the neighbouring dots. */
export interface Anchor {
  dot: number;
  aside: number;
}

/** In the diagram's units. */
const [PADDING, HEADER, CORNER] = [3, 11, 2];
/** Diagram units per layout unit. */
const LARGEST_SCALE = 7;
/** In pixels per layout unit: the zoom at which dots stop growing, and those from which all genes may be named. */
const PIXELS = { most: 28, linkedNames: 22, unlinkedNames: 44 };
/** This many `hubs` are named at any zoom. With at most `few` linked genes, all of them are. */
const NAMED_AT_ONCE = { hubs: 4, few: 12 };
const MANY_INTERACTIONS = 500;

function rounded({ left, top, width, height }: Bounds): Pick<Area, 'inner' | 'outer'> {
  const quarter = [0, 1, 2, 3, 4].map((step) => {
    const angle = (step * Math.PI) / 8;
    return { inset: CORNER * (1 - Math.sin(angle)), drop: CORNER * (1 - Math.cos(angle)) };
  });
  const rail = [
    ...quarter.map(({ inset, drop }) => ({ inset, y: top + drop })),
    ...quarter.toReversed().map(({ inset, drop }) => ({ inset, y: top + height - drop })),
  ];
  return {
    inner: rail.map(({ inset, y }) => ({ x: left + inset, y })),
    outer: rail.map(({ inset, y }) => ({ x: left + width - inset, y })),
  };
}

/** Draws an open bicluster's subgraph on a card, with a line to the bicluster's dot. */
export function addCard(picture: BiclusterDrawing, card: Card, anchor: Anchor): void {
  const { builder, open } = picture;
  const { vertex, slot, subgraph } = card;
  const { layout, genes, interactionCount } = subgraph;
  const { name } = picture.biclustering.biclusters[vertex];
  const isChosen = name === open.at(-1);
  const scale = Math.min(
    LARGEST_SCALE,
    (slot.width - 2 * PADDING) / layout.width,
    (slot.height - HEADER - 2 * PADDING) / layout.height,
  );
  const height = layout.height * scale + HEADER + 2 * PADDING;
  const level = builder.placeOf(anchor.dot).y - height / 2;
  const wanted = { below: -Infinity, above: Infinity, left: level, right: level }[slot.side];
  const box = { ...slot, height, top: clamp(wanted, slot.top, slot.top + slot.height - height) };
  const key = keyOfBicluster(vertex);
  builder.area({ ...rounded(box), colour: isChosen ? 'accent' : 'muted', opacity: 0.07, key });
  const colour = isChosen ? 'accent' : 'foreground';
  addLeaderLine(picture, anchor, box, { colour, key });

  const heading = {
    at: { x: box.left + box.width / 2, y: box.top + HEADER * 0.68 },
    weight: Infinity,
  };
  const interactions =
    interactionCount > 0 ? counted(interactionCount, 'interaction') : 'no interactions';
  builder.caption({ ...heading, text: name, side: 'above', size: 12, bold: true, colour });
  builder.caption({
    ...heading,
    text: `${counted(genes.length, 'gene')}, ${interactions}`,
    side: 'below',
    size: 10,
    colour: 'muted',
  });
  const left = box.left + (box.width - layout.width * scale) / 2;
  addSubgraph(picture, card, { left, top: box.top + HEADER + PADDING, scale });
}

function addSubgraph(
  picture: BiclusterDrawing,
  { vertex, subgraph }: Card,
  placing: { left: number; top: number; scale: number },
): void {
  const { builder, colouring, marked } = picture;
  const { genes, categories } = picture.biclustering.study;
  const { layout, links, radii } = subgraph;
  const key = keyOfBicluster(vertex);
  const nodeOf = (at: number): number => genes.nodes[subgraph.genes[at]];
  const isLinked = (at: number): boolean => layout.layers[at] < layout.linkedLayers;
  const linked = [...radii.keys()].filter(isLinked).sort((a, b) => radii[b] - radii[a]);
  const hubs = linked.length > NAMED_AT_ONCE.few ? linked.slice(0, NAMED_AT_ONCE.hubs) : linked;
  const lookOf = (at: number): VertexLook => {
    const [gene, radius, node] = [subgraph.genes[at], radii[at], nodeOf(at)];
    const [title, colour] = [genes.names[gene], colouring.ofGene(gene)];
    const pixels =
      hubs.includes(at) || radii.length <= NAMED_AT_ONCE.few / 2
        ? 0
        : isLinked(at)
          ? PIXELS.linkedNames
          : PIXELS.unlinkedNames;
    const caption = { text: title, weight: radius, size: 10, fromScale: pixels / placing.scale };
    const look = {
      radius,
      node,
      caption,
      key: key + gene,
      style: { colour, largest: radius * PIXELS.most },
    };
    const kinds = categories?.ofGene[gene]?.slice(0, 4).map((each) => categories.names[each]) ?? [];
    if (node >= 0) return { ...look, topic: builder.topic({ title, lines: kinds, nodes: [node] }) };
    const topic = builder.topic({ title, lines: [...kinds, 'Not in the network'], nodes: [] });
    return { ...look, topic, style: { ...look.style, colour: 'paper', rim: colour } };
  };
  const pen = pensFor(links, {
    least: 0.5,
    most: 2.4,
    opacity: links.length > MANY_INTERACTIONS ? 0.35 : 0.55,
  });
  const dots = addLayered(builder, {
    ...subgraph,
    ...placing,
    vertex: lookOf,
    edge: (edge) => ({
      pen: pen(edge),
      source: nodeOf(links[edge].source),
      target: nodeOf(links[edge].target),
      key: KEYS.interaction + key + edge,
    }),
  });
  // The viewer itself marks a gene that is a node.
  const at = subgraph.genes.indexOf(marked);
  if (at >= 0 && nodeOf(at) < 0) addHalo(picture, dots[at], Math.max(placing.scale / 2, 1.8), 14);
}

/** A line from a bicluster's vertex to its card. It first steps aside, so that it runs between the other vertices. */
function addLeaderLine(
  { builder }: BiclusterDrawing,
  anchor: Anchor,
  { side, left, top, width, height }: Slot,
  { colour, key }: { colour: ColourToken; key: number },
): void {
  const from = builder.placeOf(anchor.dot);
  const isBeside = side === 'left' || side === 'right';
  const place = (along: number, across: number): Place =>
    isBeside ? { x: along, y: across } : { x: across, y: along };
  const [start, level] = isBeside ? [from.x, from.y] : [from.y, from.x];
  const end = { left: left + width, right: left, above: top + height, below: top }[side];
  const [edge, length] = isBeside ? [top, height] : [left, width];
  const lane = level + anchor.aside;
  const arrival = clamp(lane, edge + PADDING, edge + length - PADDING);
  const turn = start + Math.sign(end - start) * anchor.aside;
  // Any bend towards the card is kept out of the bicluster graph.
  const bend = end - Math.sign(end - start) * Math.min(GAP, Math.abs(end - turn));
  const middle = (bend + end) / 2;
  const pen = builder.pen({
    colour,
    width: 1.6,
    opacity: 0.85,
    curved: true,
    onTop: true,
    isGuide: true,
  });
  builder.dot({
    ...place(end, arrival),
    radius: 0.7,
    style: builder.dotStyle({ colour, largest: 3.5 }),
    key: key - 2,
  });
  builder.stroke({ pen, fromDot: anchor.dot, key: KEYS.link - key }, [
    from,
    ...[
      place((start * 2 + turn) / 3, (level + lane * 2) / 3),
      place((start + turn) / 2, lane),
      place(turn, lane),
    ],
    ...[place(turn, lane), place(bend, lane), place(bend, lane)],
    ...[place(middle, lane), place(middle, arrival), place(end, arrival)],
  ]);
}
