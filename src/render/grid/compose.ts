import type { Size } from '../../core/geometry';
import type { Network } from '../../graph/network';
import { blankFrame, flattened, type Frame } from '../frame';
import { paletteOf } from '../palette';
import type { StillRequest } from '../still';
import type { BentShapes } from './bent';
import { type Emphasis, emphasisShapes, markedLines, NO_EMPHASIS } from './emphasis';
import { confinedCamera, framingOf } from './framing';
import { placeLabels } from './labels';
import { gridOf, layerOf, type SceneLayer } from './layer';
import { gridRanksOf } from './line-ranks';
import { litCellDiscs } from './lit-cells';
import type { DrawableGrid, OverlayShapes } from './overlay';
import { coveredBox, project } from './projection';
import { toneCurveOf } from './tone';
import { trackRoom } from './track-room';
import { trackShapes } from './track-strips';
import { weightTexts } from './weight-texts';

/** A figure grows with its names, and the screen does not. */
const LEADER_LENGTHS = { screen: 11, figure: 20 };

/** The picture of `layers`, of which the last is the one that is labelled and emphasised. */
export function composeFrame(
  network: Network,
  size: Size,
  layers: SceneLayer<DrawableGrid>[],
  emphasis: Emphasis,
): Frame {
  const main = layers.at(-1)!;
  const { scene, grid, palette, motion } = main;
  const { projection, xBins, yBins } = grid;
  const { x, y, pixelRatio } = projection;
  const parts = layers.map((layer) =>
    shapesOf(network, layer, layer === main ? emphasis : NO_EMPHASIS),
  );
  const { texts = [], isNamedAtEdge } = parts.at(-1)!;
  // While rows slide to new places, highlight bands would be in the wrong place, so there are none.
  const emphasised = emphasisShapes(
    scene,
    projection,
    motion ? NO_EMPHASIS : emphasis,
    palette.theme,
  );
  const { left, top } = coveredBox(projection);
  const tracks = trackRoom(scene, size);
  const { names } = network;
  const { selected, ranks, hoveredRow, hoveredColumn } = emphasis;
  const cellLayers = layers.map(layerOf);
  const frame: Frame = {
    ...blankFrame(size, pixelRatio, palette),
    plot: { left: x.from, top: y.from, right: x.to, bottom: y.to },
    bent: parts.map(
      ({ guideBands = [], elbows = [], absences = [], nodes = [] }, at): BentShapes => ({
        projection: layers[at].grid.projection,
        guideBands: layers[at] === main ? guideBands.concat(emphasised.under) : guideBands,
        elbows,
        absences,
        nodes: layers[at] === main ? litCellDiscs(cellLayers[at]).concat(nodes) : nodes,
      }),
    ),
    under: parts.flatMap(({ under = [] }) => under),
    bands: parts.flatMap(({ bands = [] }) => bands),
    layers: cellLayers,
    wires: parts.flatMap(({ wires = [] }) => wires),
    over: [...parts.flatMap(({ over = [] }) => over), ...emphasised.over],
    texts: [...weightTexts(main), ...texts],
    margins: trackShapes(main, size, { left, top }),
    edges: {
      left: left - tracks,
      top: top - tracks,
      room: { width: x.from - tracks, height: y.from - tracks },
      leaderLength: LEADER_LENGTHS.screen,
      rows: placeLabels({
        names,
        lines: scene.rows,
        axis: y,
        bins: yBins,
        isSelected: selected.rows.flags,
        hovered: hoveredRow,
        positions: motion?.rows,
        admits: isNamedAtEdge?.row,
        ranks: ranks.rows,
        lit: scene.lit?.rows,
      }),
      columns: placeLabels({
        names,
        lines: scene.columns,
        axis: x,
        bins: xBins,
        isSelected: selected.columns.flags,
        hovered: hoveredColumn,
        positions: motion?.columns,
        admits: isNamedAtEdge?.column,
        ranks: ranks.columns,
        lit: scene.lit?.columns,
      }),
    },
  };
  const { regions } = scene.overlay;
  if (!regions || motion) return frame;
  const { edges, margins } = frame;
  for (const side of ['rows', 'columns'] as const)
    edges[side] = regions.edgeLabels(projection, side, edges[side]);
  margins.rects.push(...regions.brackets(projection, edges, palette.theme));
  return frame;
}

function shapesOf(
  network: Network,
  layer: SceneLayer<DrawableGrid>,
  emphasis: Emphasis,
): OverlayShapes {
  const shapes = layer.scene.overlay.shapes(network, layer, emphasis);
  const { under, guideBands, bands, elbows, absences, wires, nodes, over } = shapes;
  if (layer.opacity < 1)
    for (const list of [under, guideBands, bands, elbows, absences, wires, nodes, over])
      list?.forEach((paint) => (paint.opacity *= layer.opacity));
  return shapes;
}

export function stillFrame({
  network,
  scene,
  size,
  look,
  state,
  pixelRatio,
}: StillRequest<DrawableGrid>): Frame {
  const framing = framingOf(network, scene, size);
  const grid = gridOf(project(framing, confinedCamera(framing, state.camera), pixelRatio));
  const { selection, block } = state;
  const selected = markedLines(
    network,
    scene,
    block?.sources ?? selection,
    block?.targets ?? selection,
  );
  const layer = { scene, grid, palette: paletteOf(scene, look), motion: null, opacity: 1 };
  const frame = flattened(
    composeFrame(network, size, [layer], {
      ...NO_EMPHASIS,
      selected,
      ranks: gridRanksOf(network, scene, state),
    }),
  );
  // Print loses marks that are smaller than a CSS pixel.
  const curve = toneCurveOf(scene.density, { ...grid.projection, pixelRatio: 1 }, layer.palette);
  const edges = { ...frame.edges, leaderLength: LEADER_LENGTHS.figure };
  return { ...frame, edges, layers: [{ ...frame.layers[0], curve }] };
}
