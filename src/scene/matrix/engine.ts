import { type Combination, rankCombinations } from '../../analysis/combinations';
import { shuffledNetwork } from '../../analysis/modules/shuffle';
import type { ChosenMotif } from '../../analysis/motifs/highlight';
import { isSimilarityExact } from '../../analysis/orders';
import { weightScaleIn } from '../../analysis/weights';
import { Memo } from '../../core/memo';
import { atOnce, type Task } from '../../core/task';
import { counted, formatCount } from '../../core/wording';
import { filterKey, NO_COLUMN_FILTER } from '../../graph/filter';
import { degrees, type Network } from '../../graph/network';
import { type Dendrogram, layOutDendrogram } from '../../layout/dendrogram';
import { groupedLines, layOutMatrix, type MatrixLayout } from '../../layout/matrix';
import {
  isSlowOrder,
  keptKey,
  MODULE_SEED,
  moduleFilterOf,
  orderKey,
} from '../../layout/matrix-order';
import { isQuickToDraw, type SceneRequest, type ViewEngine } from '../engine';
import type { Cells } from '../grid/cells';
import { isHeatMap } from '../grid/colour-options';
import { linesOf, membersOf } from '../grid/lines';
import { litPartsOf } from '../grid/lit-parts';
import { summarised } from '../grid/pyramid';
import { type GridScene, messageScene, type Scene } from '../scene';
import { collapsedScene } from './collapsed';
import { howToReadMatrix } from './how-to-read';
import { chanceInWords, type ModuleMap, moduleMapOf } from './module-map';
import { keptOf, linesOfMotif } from './motif-lines';
import type { MatrixOptions } from './options';
import { type PlainCells, plainCells } from './plain-cells';
import { pooledCells } from './pooled-cells';
import { brushedMasks, comparedFiles, fadingInWords, sectorsOf } from './sectors';
import { addBands, addComplexShades, isShaded, TintList, type Tints } from './tints';
import { matrixTracks } from './tracks';

/** What the matrix's overlay and panels need from the worker. */
export interface MatrixDetails {
  tints: Tints;
  combinations: Combination[];
  /** By node, while the matrix is grouped. */
  groupOf: Uint32Array | null;
  dendrogram: Dendrogram | null;
  map: ModuleMap | null;
}

const NOTHING_TO_DRAW = 'This file has no relations to draw. The notices in the inspector say why.';

/** The request for the shuffled network, where that is asked for. */
function* shuffledRequest(
  request: SceneRequest<MatrixOptions>,
): Task<SceneRequest<MatrixOptions> | null> {
  const { network, options, memo } = request;
  if (!options.shuffled || options.order !== 'modules') return null;
  const filter = moduleFilterOf(options);
  const shuffled = yield* memo.run(`shuffled ${filterKey(filter)}`, function* () {
    return { network: yield* shuffledNetwork(network, filter, MODULE_SEED), memo: new Memo() };
  });
  // The shuffled network has only the relations that passed, and none of their columns.
  const unfiltered = {
    ...options,
    ...NO_COLUMN_FILTER,
    heldFilter: undefined,
    hiddenFiles: [],
    compare: false,
  };
  const chosenMotif = (): Task<ChosenMotif> =>
    atOnce(() => ({ highlighted: null, only: null, notes: [] }));
  return { ...shuffled, options: unfiltered, allowPreview: false, chosenMotif };
}

function* scene(request: SceneRequest<MatrixOptions>): Task<Scene<MatrixDetails>> {
  const real = yield* matrixScene(request, false);
  const shuffled = real.kind === 'grid' && (yield* shuffledRequest(request));
  if (!shuffled) return real;
  const chance = (yield* matrixScene(shuffled, true)) as typeof real;
  // On the real network's tone scale, so that the two can be compared by eye.
  const { peak, peakArea } = real.density;
  return { ...chance, density: { ...chance.density, peak, peakArea }, isShuffled: true };
}

function* matrixScene(
  request: SceneRequest<MatrixOptions>,
  isShuffled: boolean,
): Task<Scene<MatrixDetails>> {
  const { network, options, memo, allowPreview } = request;
  if (network.names.length === 0) return messageScene(network, NOTHING_TO_DRAW);
  const isPreview =
    allowPreview &&
    isQuickToDraw(network) &&
    network.keptOrder?.key !== keptKey(options) &&
    isSlowOrder(options) &&
    !memo.isDone(orderKey(options));
  const layout = yield* layOutMatrix(
    network,
    isPreview ? { ...options, order: 'degree' } : options,
    memo,
  );
  const { complexes } = network;
  const { grouping, rowSizes } = layout;
  const scale = weightScaleIn(network, memo);
  const motif = yield* request.chosenMotif();
  const shown = motif.only ? linesOfMotif(network, layout, motif.only) : layout;
  const rows = linesOf(shown.rows, rowSizes);
  const columns = linesOf(shown.columns, degrees(network));
  const [width, height] = [columns.places.length, rows.places.length];

  const map = motif.only ? null : yield* moduleMapOf(request, layout, { rows, columns });
  const sectoring = sectorsOf(network, options);
  const counts = new Uint32Array(2 ** sectoring.sectors.length);
  const brushed = brushedMasks(sectoring.sectors, options.brush);
  const isLit = new Uint8Array(counts.length).fill(Number(brushed.length === 0));
  for (const mask of brushed) isLit[mask] = 1;
  const capacity = Math.min(
    width * height,
    rowSizes.reduce((sum, size) => sum + size, 0),
  );
  const isHeat = isHeatMap(network, scale, options) && !comparedFiles(network, options);
  const weighing = isHeat ? { scale: null, weights: network.weights! } : { scale, weights: null };
  const wanted = { network, options, rows, columns, ...weighing, isLit, counts, motif };
  const isPooled = grouping || comparedFiles(network, options);
  const { cells, transpose }: PlainCells = isPooled
    ? { cells: yield* pooledCells(wanted, capacity) }
    : yield* plainCells(wanted);

  // Both are grey, so bands give way to the shade.
  const tints = new TintList();
  if (isShaded(network, options)) yield* addComplexShades(tints, rows, columns, complexes!);
  else if (grouping) addBands(tints, rows, columns, grouping.groupOf);

  const details: MatrixDetails = {
    tints: tints.finish(),
    combinations: rankCombinations(counts),
    map,
    groupOf: grouping?.groupOf ?? null,
    dendrogram:
      grouping?.levels && !motif.only
        ? layOutDendrogram(grouping.exact, grouping.levels, layout.order)
        : null,
  };
  const isSymmetric =
    shown.rows === shown.columns && network.types.every(({ directed }) => !directed);
  const isFaded = brushed.length > 0 || (motif.highlighted !== null && !motif.only);
  const isMapped = map !== null && map.regions.length > 0;
  const whole: GridScene<MatrixDetails> = {
    kind: 'grid',
    width,
    height,
    rows,
    columns,
    ...(yield* summarised(cells, width, height, isSymmetric ? 'symmetric' : transpose)),
    ...sectoring,
    tracks: matrixTracks(request, rows, columns),
    cellsShow: isHeat ? 'weight' : 'types',
    howToRead: howToReadMatrix({ isUndirected: isSymmetric, isHeat }),
    ...(isFaded && {
      lit: litPartsOf(cells, width),
      highlightInWords: fadingInWords(options.brush),
    }),
    weightScale: scale,
    hasLongLabels: isMapped,
    isPreview,
    resolvedOptions: { dropEmptyRows: layout.dropEmptyRows, colourBy: isHeat ? 'weight' : 'type' },
    notes: [
      ...(map ? chanceInWords(map, isShuffled) : []),
      ...motif.notes,
      ...notesOn(network, options, layout, cells, motif.only !== null),
    ],
    details,
  };
  if (!isMapped || !options.collapse) return whole;
  const collapsed = yield* collapsedScene(request, map, scale);
  return {
    ...whole,
    ...collapsed,
    lit: undefined,
    highlightInWords: undefined,
    tracks: matrixTracks(request, collapsed.rows, collapsed.columns),
    notes: chanceInWords(map, isShuffled),
    details: { ...details, tints: new TintList().finish() },
  };
}

function* describe(asked: SceneRequest<MatrixOptions>): Task<object> {
  const request = (yield* shuffledRequest(asked)) ?? asked;
  const { network, options, memo } = request;
  const layout = yield* layOutMatrix(network, options, memo);
  const { order, grouping } = layout;
  const only = options.motifOnly ? (yield* request.chosenMotif()).only : null;
  const { rows, columns } = only ? linesOfMotif(network, layout, only) : layout;
  const named = (nodes: Uint32Array): string[] => Array.from(nodes, (node) => network.names[node]);
  const approximate = options.order === 'similarity' && !isSimilarityExact(network);
  const all = grouping && groupedLines(order, grouping.groupOf, []);
  const groups = all && only ? keptOf(all, (node) => only.nodes[node] === 1) : all;
  return {
    order: named(only || grouping ? columns.members : order),
    rows: named(rows.members),
    columns: named(columns.members),
    ...(groups && {
      groups: Array.from(groups.offsets.subarray(1), (_, group) => named(membersOf(groups, group))),
    }),
    ...(approximate && { approximate }),
  };
}

function notesOn(
  network: Network,
  options: MatrixOptions,
  { rows, columns, order, grouping, rowSizes }: MatrixLayout,
  cells: Cells,
  isPart: boolean,
): string[] {
  const notes: string[] = [];
  if (network.types.length === 0) notes.push('This network has no relations.');
  else if (cells.columns.length === 0)
    notes.push('The filter hides every relation. Show a type or a file, or lower the threshold.');
  if (columns.members.length < order.length && !isPart)
    notes.push(
      `${counted(rows.members.length, 'source')} by ${counted(columns.members.length, 'target')}, each in an order of its own.`,
    );
  else if (rows.members.length < columns.members.length && !isPart) {
    const sources = rowSizes.reduce((count, size) => count + Number(size > 0), 0);
    notes.push(`${counted(sources, 'source')} by ${formatCount(order.length)} nodes.`);
  }
  if (grouping && order.length > 0 && !isPart) {
    const count = grouping.groupOf[columns.members[order.length - 1]] + 1;
    notes.push(
      `${counted(order.length, 'node')} in ${counted(count, 'group')}. A stronger band is a larger ` +
        'group, and a paler cell holds for only some pairs.',
    );
  }
  if (comparedFiles(network, options)) {
    notes.push(
      "Here each slice is a file. From afar, grey is shared, a file's colour is what it alone " +
        'has, and gold is where several have their own. A cell is paler where files disagree on its types.',
    );
  }
  if (isShaded(network, options)) notes.push('The shade is stronger where more complexes overlap.');
  if (options.order === 'similarity' && !isSimilarityExact(network)) {
    notes.push('Above a million relations, the similarity order is approximate.');
  }
  return notes;
}

export const matrixEngine: ViewEngine<MatrixOptions, MatrixDetails> = { scene, describe };
