import { clamp, positionsOf } from '../../core/arrays';
import { counted, formatCount } from '../../core/wording';
import { typesWithDual } from '../../graph/dual-pairs';
import { type RelationFilter, relationTest } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { regulationOf, SIGN_OF_BITS } from '../../graph/signs';
import type { LayeredLayout, WeightedGraph } from '../../layout/layered/layout';
import { usableWeights } from '../../layout/layered/weights';
import { DiagramBuilder } from '../diagram/builder';
import { nodeCaption } from '../diagram/caption-text';
import type { ColourToken } from '../diagram/colour-tokens';
import type { Diagram, Pen } from '../diagram/diagram';
import { addLayered } from '../diagram/layered-graph';
import { sectorOf } from '../grid/marks';
import { type LayeredEdge, type LayeredExcerpt, typesOf } from './excerpt';

/** An excerpt of a network, its form as a plain graph, and its layout. */
export interface LayeredArrangement {
  excerpt: LayeredExcerpt;
  graph: WeightedGraph;
  layout: LayeredLayout;
}

/** From the lightest to the heaviest: in the layout's units, and in pixels where zooming stops enlarging them. */
const RADII = { units: [0.13, 0.38], pixels: [4.5, 14] };
const WIDTHS = [0.7, 3.4];
const PLAIN_WIDTH = 1.3;
/** Widths and sizes come in this many steps, which keeps pens and styles few. */
const STEPS = 24;

function along([low, high]: number[], share: number): number {
  return low + ((high - low) * Math.round(share * STEPS)) / STEPS;
}

/** By vertex, from 0 to 1: its own weight, or else that of its edges. */
function vertexShares({
  size,
  sources,
  targets,
  weights,
  vertexWeights,
}: WeightedGraph): Float64Array {
  if (vertexWeights) return usableWeights(vertexWeights);
  const totals = new Float64Array(size);
  usableWeights(weights).forEach((weight, edge) => {
    totals[sources[edge]] += weight;
    totals[targets[edge]] += weight;
  });
  // The scale is at least 8, so that nodes are not drawn as hubs in a network where all have few edges.
  const most = totals.reduce((a, b) => Math.max(a, b), 8);
  return totals.map((total) => total / most);
}

/** A pair with both signs is dual. Otherwise its rarest type gives the colour, as in the matrix. */
function colourOf(network: Network, types: number[]): ColourToken {
  const signs = types.reduce((bits, type) => bits | regulationOf(network.types[type].name), 0);
  const type =
    signs > 0
      ? typesWithDual(network).findIndex(({ name }) => name === SIGN_OF_BITS[signs])
      : types.at(-1)!;
  return `sector:${sectorOf(type)}`;
}

export function layeredDiagramOf(
  network: Network,
  { excerpt, graph, layout }: LayeredArrangement,
  filter: RelationFilter,
): Diagram {
  const { nodes, edges, looped } = excerpt;
  const builder = new DiagramBuilder();
  const passes = relationTest(network, filter);
  const shares = vertexShares(graph);
  const strengths = usableWeights(graph.weights);
  const isEven = strengths.every((strength) => strength === strengths[0]);
  const opacity = clamp(Math.sqrt(120 / edges.length), 0.4, 0.85);
  const thinning = clamp(Math.sqrt(600 / edges.length), 0.55, 1);
  // A name goes above or below its node, whichever has fewer edges.
  const lean = new Int32Array(nodes.length);
  layout.reversed.forEach((isUpward, edge) => {
    lean[graph.sources[edge]] += isUpward ? -1 : 1;
    lean[graph.targets[edge]] += isUpward ? 1 : -1;
  });
  const penOf = (edge: LayeredEdge, width: number): Pen => {
    const colour = colourOf(network, typesOf(network, edge, passes));
    return { colour, opacity, width, scaledWidth: width * 0.05 * thinning };
  };
  const radiusOf = (vertex: number): number => along(RADII.units, Math.sqrt(shares[vertex]));
  const dots = addLayered(builder, {
    graph,
    layout,
    vertex: (vertex) => ({
      node: nodes[vertex],
      radius: radiusOf(vertex),
      style: {
        colour: layout.layers[vertex] < layout.linkedLayers ? 'node' : 'muted',
        rim: 'paper',
        largest: along(RADII.pixels, Math.sqrt(shares[vertex])),
      },
      caption: {
        ...nodeCaption(network.names, nodes[vertex]),
        weight: shares[vertex],
        side: lean[vertex] > 0 ? 'above' : 'below',
      },
    }),
    edge: (edge) => ({
      source: edges[edge].source,
      target: edges[edge].target,
      pen: penOf(edges[edge], isEven ? PLAIN_WIDTH : along(WIDTHS, strengths[edge])),
    }),
  });

  const vertexOf = positionsOf(nodes, network.names.length);
  for (const edge of looped) {
    const vertex = vertexOf[edge.source];
    const [x, y, reach] = [layout.x[vertex], layout.y[vertex], radiusOf(vertex) * 1.3 + 0.25];
    const pen = builder.pen({ ...penOf(edge, PLAIN_WIDTH), opacity: 0.9, curved: true });
    const [fromDot, toDot] = [dots[vertex], dots[vertex]];
    builder.stroke({ pen, source: edge.source, target: edge.target, fromDot, toDot }, [
      { x, y },
      { x: x + reach * 1.3, y: y - reach * 0.85 },
      { x: x + reach * 1.3, y: y + reach * 0.85 },
      { x, y },
    ]);
  }
  if (edges.length < excerpt.edgeTotal)
    builder.caption({
      text: `${network.weights ? 'The strongest' : 'Only'} ${formatCount(edges.length)} of ${counted(excerpt.edgeTotal, 'edge')}`,
      at: { x: layout.width / 2, y: -layout.height * 0.04 },
      weight: Infinity,
      size: 13,
      bold: true,
    });
  return builder.finish({ namesDots: false });
}
