import { type Biclustering, biclusteringOf } from '../../analysis/biclusters/biclusters';
import { searchedGenesOf } from '../../analysis/biclusters/defaults';
import type { Interactions, WeightedLink } from '../../analysis/biclusters/links';
import { weightScaleIn } from '../../analysis/weights';
import { OptionError } from '../../core/errors';
import type { Task } from '../../core/task';
import { counted, formatCount, quoted } from '../../core/wording';
import { filterKey } from '../../graph/filter';
import { DiagramBuilder } from '../diagram/builder';
import type { SceneRequest, ViewEngine } from '../engine';
import { diagramScene, messageScene, type Scene } from '../scene';
import { biclusterColouringOf } from './colours';
import { type BiclusterDetails, biclusterSummariesOf, chosenDetails } from './details';
import { addCard, type Card } from './draw-card';
import { addCentre, centreBox } from './draw-graph';
import { allLinks, type BiclusterGraph, biclusterGraphOf, MOST_DRAWN } from './graph';
import { type BiclustersOptions, hasBiclusterTables, MOST_OPEN } from './options';
import { aspectFor, assigned, slotsAround } from './slots';
import { MOST_INTERACTIONS, subgraphOf } from './subgraph';

const NO_TABLES =
  'This view shows biclusters of an expression matrix with the interactions among their genes. ' +
  'Drop a matrix here, with a file of biclusters if you have one, or see the example under Open.';

/** Everything but the subgraphs, which change with each click. */
function* overviewOf({ network, options, memo }: SceneRequest<BiclustersOptions>): Task<Overview> {
  const { biclusterEdges, biclusterWeight, minSharedGenes, minSummedConfidence } = options;
  const { findBiclusters, biclusterDelta, biclusterCount, biclusterSeed, biclusterEdits } = options;
  const whole = yield* biclusteringOf(network, options, memo);
  const biclustering = { ...whole, biclusters: whole.biclusters.slice(0, MOST_DRAWN.biclusters) };
  const interactions = { network, filter: options, nodes: whole.study.genes.nodes };
  const key = JSON.stringify([
    [findBiclusters, biclusterDelta, biclusterCount, biclusterSeed, biclusterEdits],
    searchedGenesOf(options),
    [biclusterWeight, minSharedGenes, minSummedConfidence],
    biclusterEdges === 'shared' || filterKey(options),
  ]);
  const { links, centre } = yield* memo.run(`bicluster graph ${key}`, function* () {
    const links = yield* allLinks(biclustering.biclusters, biclusterEdges, interactions);
    return { links, centre: yield* biclusterGraphOf(biclustering, links, options, interactions) };
  });
  return { whole, biclustering, interactions, links, centre };
}

interface Overview {
  whole: Biclustering;
  /** With only the biclusters that are drawn. */
  biclustering: Biclustering;
  interactions: Interactions;
  links: WeightedLink[];
  centre: BiclusterGraph;
}

function* cardsOf(
  { options, memo }: SceneRequest<BiclustersOptions>,
  overview: Overview,
): Task<Card[]> {
  const { biclustering, centre, interactions } = overview;
  const { biclusters, study } = biclustering;
  const vertices = [...new Set(options.openBiclusters)]
    .map((name) => biclusters.findIndex((bicluster) => bicluster.name === name))
    .filter((vertex) => vertex >= 0)
    .slice(-MOST_OPEN);
  // Choosing another of the open ones must move no card.
  const inOrder = vertices.toSorted((a, b) => a - b);
  const box = centreBox(centre);
  const places = inOrder.map((vertex) => ({
    x: box.left + centre.layout.x[vertex] * box.scale,
    y: box.top + centre.layout.y[vertex] * box.scale,
  }));
  const slots = assigned(places, slotsAround(box, vertices.length));
  const rankOf = (gene: number): number =>
    (study.genes.nodes[gene] < 0 ? 1e7 : 0) + (study.categories?.ofGene[gene]?.[0] ?? 1e6);
  const cards: Card[] = [];
  for (const vertex of vertices) {
    const slot = slots[inOrder.indexOf(vertex)];
    const aspect = aspectFor(slot);
    const key = `subgraph ${aspect} ${filterKey(options)} ${biclusters[vertex].genes}`;
    const subgraph = yield* memo.run(key, () =>
      subgraphOf(biclusters[vertex], interactions, { aspect, rankOf }),
    );
    cards.push({ vertex, slot, subgraph });
  }
  return cards;
}

function notesOf(
  { options }: SceneRequest<BiclustersOptions>,
  { whole, centre, links }: Overview,
  cards: Card[],
): string[] {
  const { biclusters, delta, skippedEdits, study } = whole;
  const unknown = options.openBiclusters.filter((name) =>
    biclusters.every((each) => each.name !== name),
  );
  const hasMissingGenes = cards.some(({ subgraph }) =>
    subgraph.genes.some((gene) => study.genes.nodes[gene] < 0),
  );
  const notes = [
    delta !== null &&
      `Found with Cheng-Church${searchedGenesOf(options) === 'varying' ? ', the clearest pattern first' : ''}. Each has a misfit (mean squared residue) of at most ${delta}.`,
    centre.links.length < links.length &&
      `Shows the ${formatCount(centre.links.length)} strongest of ${counted(links.length, 'link')} between biclusters.`,
    biclusters.length > MOST_DRAWN.biclusters &&
      `Draws the first ${formatCount(MOST_DRAWN.biclusters)} of ${counted(biclusters.length, 'bicluster')}.`,
    !study.expression &&
      `With no expression matrix, size follows ${centre.weighedBy === 'genes' ? 'the number of genes' : 'enrichment'}.`,
    hasMissingGenes && 'Hollow genes are not in the network.',
    ...cards.map(
      ({ vertex, subgraph }) =>
        subgraph.links.length === MOST_INTERACTIONS &&
        `${biclusters[vertex].name} shows its ${formatCount(MOST_INTERACTIONS)} most confident interactions.`,
    ),
    unknown.length > 0 && `There is no bicluster ${quoted(unknown[0])} to open.`,
    skippedEdits > 0 &&
      `Left out ${counted(skippedEdits, 'edit')} of genes or biclusters that are not there.`,
  ];
  return notes.filter((note) => note !== false);
}

function* scene(request: SceneRequest<BiclustersOptions>): Task<Scene<BiclusterDetails>> {
  const { network, options, memo } = request;
  if (!hasBiclusterTables(network)) return messageScene(network, NO_TABLES);
  const overview = yield* overviewOf(request);
  const { whole, biclustering, centre } = overview;
  const thresholdKey =
    options.biclusterEdges === 'shared' ? 'minSharedGenes' : 'minSummedConfidence';
  const resolvedOptions = {
    [thresholdKey]: centre.threshold,
    biclusterDelta: whole.delta,
    biclusterGenes: searchedGenesOf(options),
  };
  if (whole.biclusters.length === 0)
    return messageScene(
      network,
      `Cheng-Church found no bicluster with a misfit of at most ${whole.delta}. Allow a greater one, or drop a file of biclusters here.`,
      { resolvedOptions },
    );
  const cards = yield* cardsOf(request, overview);
  const colouring = biclusterColouringOf(biclustering);
  const markedName =
    options.hovered ?? (options.selection.length === 1 ? options.selection[0] : '');
  const builder = new DiagramBuilder();
  const open = cards.map(({ vertex }) => biclustering.biclusters[vertex].name);
  const picture = {
    builder,
    biclustering,
    colouring,
    open,
    marked: whole.study.genes.find(markedName),
  };
  const anchors = addCentre(picture, centre);
  for (const card of cards) addCard(picture, card, anchors[card.vertex]);
  for (const entry of colouring.legend) builder.legendEntry(entry);

  const context = { ...overview, biclustering: whole, colouring };
  const card = cards.at(-1);
  const chosen = card ? chosenDetails(context, card.vertex, card.subgraph.interactionCount) : null;
  const lastEdit = options.biclusterEdits.at(-1);
  if (chosen && lastEdit) {
    const earlier = { ...options, biclusterEdits: options.biclusterEdits.slice(0, -1) };
    const before = (yield* biclusteringOf(network, earlier, memo)).biclusters;
    const isEdited =
      'merge' in lastEdit
        ? before.every(({ name }) => name !== chosen.name)
        : lastEdit.bicluster === chosen.name;
    if (isEdited) chosen.formerH = before.find(({ name }) => name === lastEdit.bicluster)?.h;
  }
  return diagramScene(network, builder.finish(), {
    resolvedOptions,
    notes: notesOf(request, overview, cards),
    weightScale: weightScaleIn(network, memo),
    details: { ...biclusterSummariesOf(context), chosen },
  });
}

function* describe(request: SceneRequest<BiclustersOptions>): Task<object> {
  if (!hasBiclusterTables(request.network))
    throw new OptionError(
      'The biclusters view needs an expression matrix or a file of biclusters.',
    );
  const { biclustering, centre } = yield* overviewOf(request);
  const { biclusters } = biclustering;
  const { x, y, layers, reversed, offsets, points } = centre.layout;
  return {
    nodes: biclusters.map(({ name }, at) => ({ name, layer: layers[at], x: x[at], y: y[at] })),
    edges: centre.links.map(({ source, target, weight }, edge) => ({
      source: biclusters[source].name,
      target: biclusters[target].name,
      weight,
      reversed: reversed[edge] === 1,
      points: Array.from({ length: offsets[edge + 1] - offsets[edge] }, (_, at) => [
        ...points.subarray((offsets[edge] + at) * 2, (offsets[edge] + at + 1) * 2),
      ]),
    })),
  };
}

export const biclustersEngine: ViewEngine<BiclustersOptions, BiclusterDetails> = {
  scene,
  describe,
};
