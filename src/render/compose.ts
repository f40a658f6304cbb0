import type { Network } from '../graph/network';
import type { GridScene } from '../scene/scene';
import { constrained, type Framing, type Size } from './camera';
import { type Emphasis, emphasisShades, markedLines, NO_EMPHASIS } from './emphasis';
import { blankFrame, type Frame } from './frame';
import { inksOf } from './inks';
import { labelRoom, placeLabels } from './labels';
import { gridOf, layerOf, type SceneLayer } from './layer';
import type { DrawableGrid, OverlayShapes } from './overlay';
import { coveredBox, project } from './projection';
import type { Still } from './still';

const EDGE_MARGIN = 6;

/** Leaves room for the names on the left and on top. */
export function framingOf({ names }: Network, scene: GridScene, { width, height }: Size): Framing {
  const suffix = scene.columns.members.length > scene.columns.places.length ? 4 : 0;
  const [left, top] = [labelRoom(names, width, suffix), labelRoom(names, height, suffix)];
  const [right, bottom] = [
    Math.max(left + 1, width - EDGE_MARGIN),
    Math.max(top + 1, height - EDGE_MARGIN),
  ];
  return { scene, plot: { left, top, right, bottom } };
}

/** The picture of `layers`, of which the last is the one that is labelled and emphasised. */
export function composeFrame(
  network: Network,
  size: Size,
  layers: SceneLayer<DrawableGrid>[],
  emphasis: Emphasis,
): Frame {
  const main = layers.at(-1)!;
  const { scene, grid, inks, motion } = main;
  const { projection, xBins, yBins } = grid;
  const { x, y, pixelRatio } = projection;
  const parts = layers.map((layer) =>
    shapesOf(network, layer, layer === main ? emphasis : NO_EMPHASIS),
  );
  const { texts = [], isPinned } = parts.at(-1)!;
  // Bands would wait at the places that their lines are still sliding to.
  const emphasised = emphasisShades(scene, projection, motion ? NO_EMPHASIS : emphasis, inks.theme);
  const { left, top } = coveredBox(projection);
  const { names } = network;
  const { selected, hoveredRow, hoveredColumn } = emphasis;
  return {
    ...blankFrame(size, pixelRatio, inks),
    plot: { left: x.from, top: y.from, right: x.to, bottom: y.to },
    under: [...parts.flatMap(({ under = [] }) => under), ...emphasised.under],
    bands: parts.flatMap(({ bands = [] }) => bands),
    absences: parts.flatMap(({ absences = [] }) => absences),
    layers: layers.map(layerOf),
    wires: parts.flatMap(({ wires = [] }) => wires),
    discs: parts.flatMap(({ discs = [] }) => discs),
    over: [...parts.flatMap(({ over = [] }) => over), ...emphasised.over],
    texts,
    edges: {
      left,
      top,
      rows: placeLabels({
        names,
        lines: scene.rows,
        axis: y,
        bins: yBins,
        isSelected: selected.rows.flags,
        hovered: hoveredRow,
        positions: motion?.rows,
        admits: isPinned?.row,
      }),
      columns: placeLabels({
        names,
        lines: scene.columns,
        axis: x,
        bins: xBins,
        isSelected: selected.columns.flags,
        hovered: hoveredColumn,
        positions: motion?.columns,
        admits: isPinned?.column,
      }),
    },
  };
}

function shapesOf(
  network: Network,
  layer: SceneLayer<DrawableGrid>,
  emphasis: Emphasis,
): OverlayShapes {
  const shapes = layer.scene.overlay.shapes(network, layer, emphasis);
  const { under, bands, absences, wires, discs, over } = shapes;
  if (layer.opacity < 1)
    for (const list of [under, bands, absences, wires, discs, over])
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
}: Still<DrawableGrid>): Frame {
  const framing = framingOf(network, scene, size);
  const grid = gridOf(scene, project(framing, constrained(framing, state.camera), pixelRatio));
  const { selection, block } = state;
  const selected = markedLines(
    network,
    scene,
    block?.sources ?? selection,
    block?.targets ?? selection,
  );
  const layer = { scene, grid, inks: inksOf(scene, look), motion: null, opacity: 1 };
  return composeFrame(network, size, [layer], { ...NO_EMPHASIS, selected });
}
