import type { ChosenMotif, MotifHighlight } from '../../analysis/motifs/highlight';
import { weightScaleIn } from '../../analysis/weights';
import { positionsOf } from '../../core/arrays';
import { ReadError } from '../../core/errors';
import type { Task } from '../../core/task';
import { counted, formatCount, quoted } from '../../core/wording';
import { filterKey } from '../../graph/filter';
import { degrees, type Network, nodesNamed } from '../../graph/network';
import { isSign } from '../../graph/vocabulary';
import { arrangementKey, arrangeNetwork, placeStacks } from '../../layout/compressed/layout';
import { CLASS_NAMES, SQUARE, type Structure } from '../../layout/compressed/structure';
import type { SceneRequest, ViewEngine } from '../engine';
import { isHeatMap } from '../grid/colour-options';
import { type Lines, linesOf, membersOf } from '../grid/lines';
import { litPartsOf } from '../grid/lit-parts';
import { summarised } from '../grid/pyramid';
import { messageScene, type Scene } from '../scene';
import type { CompressedDetails } from './details';
import { type Geometry, geometryOf } from './geometry';
import { defaultHeatColumns, heatOf } from './heat';
import {
  highlightOfRelations,
  type StackHighlight,
  stackHighlightOf,
  unionOfHighlights,
} from './highlight';
import { highlightInWords } from './highlight-words';
import { tooLargeMessage } from './limits';
import type { CompressedOptions } from './options';
import {
  meanWeightsOf,
  regulationArcsOf,
  regulationCellsOf,
  type StackSelection,
  withShortBands,
} from './regulations';
import { stackSectorsOf } from './sectors';

const UNDIRECTED =
  'The compressed matrix follows regulation from source to target, and this network has no direction. ' +
  'Use the Matrix view, or read the file as directed if its first column does act on its second.';

const UNDIRECTED_MOTIF = 'This motif is made of undirected relations, which the Matrix view shows.';

const BY_CHANCE =
  'These modules are no stronger than those of a shuffled network with the same degrees.';

/** Each hover makes a scene, and need not find the motif's stacks again. */
const motifHighlights = new WeakMap<object, StackHighlight>();

function isUndirected({ types }: Network): boolean {
  return types.length > 0 && types.every(({ directed }) => !directed);
}

function* scene(request: SceneRequest<CompressedOptions>): Task<Scene<CompressedDetails>> {
  const { network, options, memo } = request;
  const weightScale = weightScaleIn(network, memo);
  if (isUndirected(network)) return messageScene(network, UNDIRECTED, { weightScale });
  const excess = memo.get(`excess ${filterKey(options)}`, () => tooLargeMessage(network, options));
  if (excess) return messageScene(network, excess, { weightScale });
  const { structure, order, isByChance } = yield* arrangeNetwork(network, options, memo);
  const motif = yield* request.chosenMotif();
  const selection = selectionOf(request, structure, motif);
  const { kept, lit } = selection;
  const colouring = memo.get(`stack sectors ${filterKey(options)}`, () =>
    stackSectorsOf(network, structure.stacks, options),
  );
  const { sectors, sectorOfType, showsTypes } = colouring;
  const legend = {
    sectors,
    sectorOfType: sectorOfType!.slice(),
    weightScale,
  };
  if (order.length === 0)
    return messageScene(network, 'The filter hides every regulation.', legend);
  if (kept && !kept.stacks.includes(1)) return messageScene(network, UNDIRECTED_MOTIF, legend);
  const drawn = motif.only ? narrowedTo(structure, motif.only) : structure;
  const lay = (shown: Uint32Array): Geometry =>
    geometryOf(placeStacks(drawn, shown, options.rootsAsHubs), options.spacing);
  const key = JSON.stringify([arrangementKey(options), options.rootsAsHubs, options.spacing]);
  const whole = kept
    ? lay(order.filter((stack) => kept.stacks[stack]))
    : memo.get(`geometry ${key}`, () => lay(order));
  const geometry = options.shortBands ? withShortBands(whole, selection) : whole;
  const { shown, width, height } = geometry;

  const cells = regulationCellsOf(geometry, colouring, selection);
  const isHeat = isHeatMap(network, weightScale, options);
  if (isHeat) cells.weights = meanWeightsOf(cells, geometry, network, options);
  yield 0.9;
  const importance = memo.get('degrees', () => degrees(network));
  const [rows, columns] = [
    linesAlong(geometry, 'row', importance),
    linesAlong(geometry, 'column', importance),
  ];
  const lineOfDots = ({ lineOf }: Lines): Int32Array =>
    Int32Array.from(shown, (stack) => lineOf[membersOf(drawn.stacks, stack)[0]]);
  const ofDots = (values: Float32Array): Float32Array =>
    Float32Array.from(shown, (stack) => values[stack]);
  const litLines = ({ offsets, members, places }: Lines): Uint8Array =>
    Uint8Array.from(places, (_, line) => lit!.stacks[drawn.stacks.stackOf[members[offsets[line]]]]);
  const heat = options.heat ?? defaultHeatColumns(network);
  return {
    kind: 'grid',
    width,
    height,
    rows,
    columns,
    ...(yield* summarised(cells, width, height)),
    ...legend,
    cellsShow: isHeat ? 'weight' : showsTypes ? 'types' : 'sign',
    ...(lit && {
      lit: { ...litPartsOf(cells, width), rows: litLines(rows), columns: litLines(columns) },
    }),
    highlightInWords: highlightInWords(options, selection, motif),
    details: {
      guides: options.guides,
      dims: lit !== null,
      dots: {
        x: ofDots(geometry.dots.x),
        y: ofDots(geometry.dots.y),
        pivotX: ofDots(geometry.dots.pivotX),
        pivotY: ofDots(geometry.dots.pivotY),
        row: lineOfDots(rows),
        column: lineOfDots(columns),
        side: Uint8Array.from(shown, (stack) => geometry.dots.side[stack]),
        lit: Uint8Array.from(shown, (stack) => lit?.stacks[stack] ?? 0),
      },
      links: regulationArcsOf(
        geometry,
        positionsOf(shown, structure.unitOf.length),
        colouring,
        selection,
      ),
      squares: geometry.squares,
      heat: memo.get(`heat ${JSON.stringify(heat)}`, () => heatOf(network, heat)),
    },
    isPreview: false,
    resolvedOptions: { heat, colourBy: isHeat ? 'weight' : 'type' },
    notes: [
      ...motif.notes,
      ...(isByChance ? [BY_CHANCE] : []),
      ...notesOn(network, geometry, selection, options.filterToHighlight),
    ],
  };
}

function* describe(request: SceneRequest<CompressedOptions>): Task<object> {
  const { network, options, memo } = request;
  if (isUndirected(network)) {
    throw new ReadError(
      `${network.origin.name}: it has no direction, which the compressed matrix follows. Use --view matrix, or --directed.`,
    );
  }
  const { structure, order } = yield* arrangeNetwork(network, options, memo);
  const only = options.motifOnly ? (yield* request.chosenMotif()).only : null;
  const kept = only && highlightOfRelations(network, structure.stacks, only.relations).stacks;
  const shown = kept ? order.filter((stack) => kept[stack]) : order;
  const { width, height, row, column } = placeStacks(structure, shown, options.rootsAsHubs);
  const nodes = network.names.flatMap((name, gene) => {
    const stack = structure.stacks.stackOf[gene];
    const unit = structure.unitOf[stack];
    if (stack < 0 || kept?.[stack] === 0 || only?.nodes[gene] === 0) return [];
    const [layer, kind] = [structure.layer[unit], CLASS_NAMES[structure.classOf[unit]]];
    return {
      name,
      stack,
      layer,
      class: kind,
      row: row[stack] < 0 ? null : row[stack],
      column: column[stack] < 0 ? null : column[stack],
    };
  });
  return { width, height, nodes };
}

/**
 * The selection decides what a filtered picture keeps, so that it holds still under the pointer.
 * A chosen motif stays lit whatever is selected, and what is hovered lights up beside it.
 */
function selectionOf(
  { network, options }: SceneRequest<CompressedOptions>,
  { stacks }: Structure,
  { highlighted, only }: ChosenMotif,
): StackSelection {
  const { selection, hovered, highlight, filterToHighlight } = options;
  const lighting = (names: readonly string[]): StackSelection['lit'] => {
    const seeds = new Set(nodesNamed(network, names).map((gene) => stacks.stackOf[gene]));
    return stackHighlightOf(
      stacks,
      [...seeds].filter((stack) => stack >= 0),
      highlight,
    );
  };
  const pointedAt =
    hovered === undefined || (highlight === 'paths' && selection.length > 1) ? [] : [hovered];
  if (highlighted && !motifHighlights.has(highlighted))
    motifHighlights.set(highlighted, highlightOfRelations(network, stacks, highlighted.relations));
  const motif = highlighted && motifHighlights.get(highlighted)!;
  if (only) return { kept: motif, lit: lighting([...selection, ...pointedAt]) };
  const kept = filterToHighlight ? lighting(selection) : null;
  if (motif) return { kept, lit: unionOfHighlights(motif, lighting(pointedAt)) };
  return { kept, lit: lighting(kept ? pointedAt : [...selection, ...pointedAt]) };
}

/** Stacks without the genes that a motif lacks, which only share their regulators with its own. */
function narrowedTo(structure: Structure, { nodes }: MotifHighlight): Structure {
  const { stacks } = structure;
  const offsets = new Uint32Array(stacks.offsets.length);
  const isIn = (gene: number): boolean => nodes[gene] === 1;
  for (let stack = 1; stack < offsets.length; stack++)
    offsets[stack] = offsets[stack - 1] + membersOf(stacks, stack - 1).filter(isIn).length;
  return { ...structure, stacks: { ...stacks, offsets, members: stacks.members.filter(isIn) } };
}

function linesAlong(geometry: Geometry, side: 'row' | 'column', importance: Uint32Array): Lines {
  const { stacks } = geometry.structure;
  const [places, from, to] = [geometry[side], geometry[`${side}From`], geometry[`${side}To`]];
  const order = geometry.shown
    .filter((stack) => places[stack] >= 0)
    .sort((a, b) => places[a] - places[b] || from[a] - from[b]);
  const offsets = new Uint32Array(order.length + 1);
  order.forEach(
    (stack, line) =>
      (offsets[line + 1] = offsets[line] + stacks.offsets[stack + 1] - stacks.offsets[stack]),
  );
  const members = new Uint32Array(offsets[order.length]);
  order.forEach((stack, line) => members.set(membersOf(stacks, stack), offsets[line]));
  const inOrder = (values: Int32Array): Uint32Array => order.map((stack) => values[stack]);
  return {
    ...linesOf({ offsets, members }, importance),
    places: inOrder(places),
    extents: { from: inOrder(from), to: inOrder(to) },
  };
}

function notesOn(
  { types, names }: Network,
  { structure, shown, row }: Geometry,
  { kept }: StackSelection,
  wantsFilter: boolean,
): string[] {
  const { stacks, unitOf, shape } = structure;
  const genes = shown.reduce(
    (sum, stack) => sum + stacks.offsets[stack + 1] - stacks.offsets[stack],
    0,
  );
  const notes = [
    `${counted(genes, 'gene')}${kept ? ` of ${formatCount(names.length)}` : ''} in ${counted(shown.length, 'stack')}.`,
  ];
  if (wantsFilter && !kept) notes.push('Select a gene to filter to its highlight.');

  const inSquares = shown.filter((stack) => shape[unitOf[stack]] === SQUARE);
  if (inSquares.length > 0 && !kept) {
    const { offsets, nodes } = stacks.outgoing;
    let [within, backwards] = [0, 0];
    for (const source of inSquares) {
      for (const target of nodes.subarray(offsets[source], offsets[source + 1])) {
        if (unitOf[target] === unitOf[source])
          [within, backwards] = [within + 1, backwards + Number(row[target] < row[source])];
      }
    }
    notes.push(
      `${formatCount(inSquares.length)} stacks regulate each other in a large cycle, and stand on a diagonal. In the darker ` +
        `triangle below it is their feedback, ${formatCount(backwards)} of ${formatCount(within)} regulations: read it leftwards, then up.`,
    );
  }
  const unsigned = types.filter(({ name, directed }) => directed && !isSign(name));
  if (unsigned.length > 0 && types.some(({ name }) => isSign(name)))
    notes.push(
      `Types that are no sign, such as ${quoted(unsigned[0].name)}, are drawn as unknown.`,
    );
  const undirected = types
    .filter(({ directed }) => !directed)
    .reduce((sum, { count }) => sum + count, 0);
  if (undirected > 0)
    notes.push(
      `Left out ${counted(undirected, 'undirected relation')}, which the Matrix view shows.`,
    );
  return notes;
}

export const compressedEngine: ViewEngine<CompressedOptions, CompressedDetails> = {
  scene,
  describe,
};
