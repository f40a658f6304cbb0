import { weightScaleIn } from '../../analysis/weights';
import { clamp, positionsOf } from '../../core/arrays';
import { LimitError, OptionError } from '../../core/errors';
import type { Task } from '../../core/task';
import { counted, formatCount, quoted } from '../../core/wording';
import { numericAttributes } from '../../graph/annotations';
import { filterKey } from '../../graph/filter';
import { type Network, nodesNamed } from '../../graph/network';
import { layeredLayout, type WeightedGraph } from '../../layout/layered/layout';
import type { SceneRequest, ViewEngine } from '../engine';
import { diagramScene, messageScene, type Scene, sectorsWithDual } from '../scene';
import { type LayeredExcerpt, layeredExcerptOf, type LayeredExcerptRequest } from './excerpt';
import { EDGE_LIMITS, type LayeredOptions } from './options';
import { type LayeredArrangement, layeredDiagramOf } from './picture';

/** What the view tells its panels. */
export interface LayeredDetails {
  edgeCount: number;
  edgeTotal: number;
}

const MOST_UNLINKED = 2000;
/** A name of this many letters is as wide as the layout's unit. */
const UNIT_LETTERS = 7;
/** Unlinked nodes that outnumber the rest get no room for their names, or they would take over the picture. */
const CROWD = { least: 120, size: 0.4 };

function nodeWeightsOf(network: Network, name: string | null): Float64Array | undefined {
  return numericAttributes(network).find((attribute) => attribute.name === name)?.values as
    Float64Array | undefined;
}

function missingWeights(network: Network, { nodeWeight }: LayeredOptions): string | undefined {
  if (nodeWeight === null || nodeWeightsOf(network, nodeWeight)) return undefined;
  const names = numericAttributes(network).map(({ name }) => quoted(name));
  const others = names.length > 0 ? `It has ${names.slice(0, 12).join(', ')}.` : 'It has none.';
  return `The network has no numeric node attribute ${quoted(nodeWeight)}. ${others}`;
}

function sizesOf({ names }: Network, { nodes, edges }: LayeredExcerpt): number[] {
  const linked = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const isCrowd = nodes.length - linked.size > Math.max(CROWD.least, linked.size);
  return nodes.map((node) =>
    isCrowd && !linked.has(node)
      ? CROWD.size
      : clamp((names[node].length + 1) / UNIT_LETTERS, 0.8, 2.5),
  );
}

function* arrange(
  network: Network,
  options: LayeredOptions,
  limits: Pick<LayeredExcerptRequest, 'edgesOf' | 'mostUnlinked'>,
): Task<LayeredArrangement> {
  const { layeredNodes, layeredPartners, maxWidth } = options;
  const nodeWeights = nodeWeightsOf(network, options.nodeWeight);
  const excerpt = yield* layeredExcerptOf(network, {
    ...limits,
    filter: options,
    chosen: layeredNodes && nodesNamed(network, layeredNodes),
    withPartners: layeredPartners,
    nodeWeights,
  });
  const { nodes, edges } = excerpt;
  const vertexOf = positionsOf(nodes, network.names.length);
  const graph: WeightedGraph = {
    size: nodes.length,
    sources: edges.map(({ source }) => vertexOf[source]),
    targets: edges.map(({ target }) => vertexOf[target]),
    weights: edges.map(({ weight }) => weight),
    directed: edges.map(({ isDirected }) => Number(isDirected)),
    vertexWeights: nodeWeights && nodes.map((node) => nodeWeights[node]),
    sizes: sizesOf(network, excerpt),
  };
  const layout = yield* layeredLayout(graph, {
    maxWidth: maxWidth === 0 ? Infinity : (maxWidth ?? undefined),
    aspect: options.layeredShape,
  });
  return { excerpt, graph, layout };
}

const UNWEIGHTED =
  'Directed edges run downward, unless an arrow points up. Larger nodes have more edges.';

function notesOn(
  { nodes, edges, nodeTotal, edgeTotal }: LayeredExcerpt,
  isWeighted: boolean,
): string[] {
  const drawn = `${counted(nodes.length, 'node')} and ${counted(edges.length, 'edge')}.`;
  if (edges.length < edgeTotal) {
    const which = isWeighted ? 'the strongest' : 'those between the best-linked nodes';
    return [
      `Only ${formatCount(edges.length)} of ${counted(edgeTotal, 'edge')} are drawn: ${which}. ` +
        `They join ${formatCount(nodes.length)} of ${counted(nodeTotal, 'node')}.`,
    ];
  }
  if (nodes.length === nodeTotal) return [drawn];
  return [`${drawn} Left out: ${counted(nodeTotal - nodes.length, 'more node')} with no edges.`];
}

function* scene({
  network,
  options,
  memo,
}: SceneRequest<LayeredOptions>): Task<Scene<LayeredDetails>> {
  const { maxWidth, nodeWeight, heaviest, layeredNodes, layeredPartners, layeredShape } = options;
  const key = JSON.stringify([
    maxWidth,
    nodeWeight,
    heaviest,
    layeredNodes,
    layeredPartners,
    layeredShape,
  ]);
  const weightScale = weightScaleIn(network, memo);
  let arrangement: LayeredArrangement;
  try {
    arrangement = yield* memo.run(`layered ${key} ${filterKey(options)}`, () =>
      arrange(network, options, {
        edgesOf: (total) => heaviest ?? (total > EDGE_LIMITS.whole ? EDGE_LIMITS.heaviest : total),
        mostUnlinked: MOST_UNLINKED,
      }),
    );
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return messageScene(network, error.message, { weightScale });
  }
  const { excerpt, graph } = arrangement;
  if (excerpt.nodes.length === 0) {
    const emptyMessage = layeredNodes
      ? 'Select some nodes to see them here, with the edges between them.'
      : 'This network has no nodes.';
    return messageScene(network, emptyMessage, { weightScale });
  }
  const isPartial = excerpt.edges.length < excerpt.edgeTotal;
  const isWeighted = network.weights !== null || graph.vertexWeights !== undefined;
  return diagramScene(network, layeredDiagramOf(network, arrangement, options), {
    howToRead: isWeighted ? undefined : UNWEIGHTED,
    ...sectorsWithDual(network),
    weightScale,
    resolvedOptions: {
      heaviest: isPartial ? excerpt.edges.length : null,
      layeredPartners: excerpt.hasPartners,
    },
    notes: [...notesOn(excerpt, isWeighted), missingWeights(network, options) ?? []].flat(),
    details: { edgeCount: excerpt.edges.length, edgeTotal: excerpt.edgeTotal },
  });
}

/** Unlike the picture, this leaves out edges only on request. An undirected edge is listed from its upper end. */
function* describe({ network, options }: SceneRequest<LayeredOptions>): Task<object> {
  const missing = missingWeights(network, options);
  if (missing) throw new OptionError(missing);
  const { excerpt, layout } = yield* arrange(network, options, {
    mostUnlinked: Infinity,
    edgesOf(total) {
      if (options.heaviest !== null || total <= EDGE_LIMITS.most) return options.heaviest ?? total;
      throw new LimitError(
        `The layered view takes up to ${formatCount(EDGE_LIMITS.most)} edges, and this network has ${formatCount(total)}. ` +
          `Ask for a part, as with --heaviest ${EDGE_LIMITS.whole}.`,
      );
    },
  });
  const { names } = network;
  const { x, y, layers, offsets, points } = layout;
  return {
    nodes: excerpt.nodes.map((node, at) => ({
      name: names[node],
      layer: layers[at],
      x: x[at],
      y: y[at],
    })),
    edges: excerpt.edges.map(({ source, target, weight, isDirected }, edge) => {
      const route: number[][] = [];
      for (let at = offsets[edge]; at < offsets[edge + 1]; at++)
        route.push([points[at * 2], points[at * 2 + 1]]);
      const isUpward = layout.reversed[edge] === 1;
      const isTurned = isUpward && !isDirected;
      return {
        source: names[isTurned ? target : source],
        target: names[isTurned ? source : target],
        weight: Number.isNaN(weight) ? null : weight,
        reversed: isUpward && isDirected,
        points: isTurned ? route.reverse() : route,
      };
    }),
  };
}

export const layeredEngine: ViewEngine<LayeredOptions, LayeredDetails> = { scene, describe };
