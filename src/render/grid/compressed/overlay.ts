import type { Network } from '../../../graph/network';
import {
  type CompressedScene,
  dotOfNode,
  dotsOfLines,
  membersOfDot,
} from '../../../scene/compressed/details';
import { DIM_TONE, FULL_TONE } from '../../../scene/grid/marks';
import { trackLegend } from '../../../scene/grid/tracks';
import type { CellDisc } from '../bent';
import type { Emphasis } from '../emphasis';
import { ABOVE_ANY_IMPORTANCE } from '../labels';
import type { SceneLayer } from '../layer';
import { TIERS } from '../line-ranks';
import type { GridOverlay, OverlayShapes } from '../overlay';
import { visibleCells } from '../projection';
import { crossingDots, straightBands } from './bands';
import { dotAt, dotsOnScreen, importanceOfDot, type PlacedDot } from './dots';
import { elbowsOf, feedbackRibbons } from './elbows';
import { heatRects } from './heat-strips';
import { curveRibbons, linkAt, visibleCurves } from './links';
import { nameDots, type Naming, nearEdgeOf, pileCounts } from './names';

const BAND_OPACITY = 0.07;
const LIT_WIDENING = 1.5;
const DIM_OPACITY = (DIM_TONE / FULL_TONE) * 1.6;

export function compressedOverlay(scene: CompressedScene): GridOverlay {
  const { dots, links, heat } = scene.details;
  return {
    shapes: (network, layer, emphasis) => shapesOf(network, { ...layer, scene }, emphasis),
    dots: {
      ...dots,
      membersOf: (dot) => membersOfDot(scene, dot),
      dotOf: (node) => dotOfNode(scene, node),
      dotAt: (grid, point) => dotAt(scene, grid, point),
      arcAt(grid, point) {
        const link = linkAt(scene, grid.projection, point);
        return link < 0 ? null : [links.from[link], links.to[link]];
      },
    },
    legend: {
      sectors: links.sector.reduce((bits, sector) => bits | (1 << sector), 0),
      keys: trackLegend(heat),
    },
  };
}

function shapesOf(
  { names }: Network,
  layer: SceneLayer<CompressedScene>,
  emphasis: Emphasis,
): OverlayShapes {
  const { scene, grid, palette, motion } = layer;
  const { projection } = grid;
  const { x, y } = projection;
  const { theme } = palette;
  const { dots, links, dims, guides } = scene.details;
  const tierOf = tiersOfDots(layer, emphasis);
  const rankOf = (dot: number): number =>
    tierOf(dot) * ABOVE_ANY_IMPORTANCE + importanceOfDot(scene, dot);
  const plot = { left: x.from, top: y.from, right: x.to, bottom: y.to };
  const placed = dotsOnScreen(
    scene,
    projection,
    plot,
    motion,
    rankOf,
    TIERS.pinned * ABOVE_ANY_IMPORTANCE,
  );

  const grey = (opacity: number): { colour: string; opacity: number } => ({
    colour: theme.foreground,
    opacity,
  });
  const band = grey(dims ? BAND_OPACITY * 0.5 : BAND_OPACITY);
  const isMarked = (flags: Uint8Array | null, line: number): boolean => flags?.[line] === 1;
  const { rows, columns } = emphasis.selected;
  const isSelected = (dot: number): boolean =>
    isMarked(rows.flags, dots.row[dot]) || isMarked(columns.flags, dots.column[dot]);
  const isHovered = (dot: number): boolean =>
    (dots.row[dot] >= 0 && dots.row[dot] === emphasis.hoveredRow) ||
    (dots.column[dot] >= 0 && dots.column[dot] === emphasis.hoveredColumn);
  const naming = { names, layer, plot, ranks: emphasis.ranks, tierOf, isSelected };
  const { texts, leaders, named } = nameDots(motion ? [] : placed, naming);
  return {
    guideBands: straightBands(scene, grid, band).concat(
      dims ? straightBands(scene, grid, grey(BAND_OPACITY * 1.3), true) : [],
    ),
    bands: feedbackRibbons(scene, projection, grey(0.075)),
    elbows: elbowsOf(scene, projection, band, () => true, guides === 'grid').concat(
      dims
        ? elbowsOf(scene, projection, grey(BAND_OPACITY * 0.8), (dot) => dots.lit[dot] === 1)
        : [],
      elbowsOf(
        scene,
        projection,
        { colour: theme.accent, opacity: 0.17 },
        (dot) =>
          !motion &&
          isMarked(rows.flags, dots.row[dot]) &&
          isMarked(columns.flags, dots.column[dot]),
      ),
      elbowsOf(scene, projection, grey(0.08), (dot) => isHovered(dot) && !isSelected(dot)),
    ),
    absences: crossingDots(scene, grid, grey(0.16)),
    wires: visibleCurves(scene, projection, plot, motion)
      .flatMap((curve) =>
        curveRibbons(
          links.lit[curve.link] ? { ...curve, width: curve.width * LIT_WIDENING } : curve,
          {
            colour: palette.colours[links.sector[curve.link]],
            opacity: dims && !links.lit[curve.link] ? DIM_OPACITY : 1,
          },
        ),
      )
      .concat(leaders),
    nodes: discsOf(placed, naming, layer),
    over: motion ? [] : heatRects(placed, scene, palette.look),
    texts: [...texts, ...pileCounts(motion ? [] : placed, scene, theme)],
    isNamedAtEdge: {
      row: namedAtEdge(layer, 'row', named),
      column: namedAtEdge(layer, 'column', named),
    },
  };
}

/** A frame ranks every dot, so tiers are numbers: a look-up by name would be most of that. */
function tiersOfDots(
  { scene }: SceneLayer<CompressedScene>,
  { ranks, hoveredRow, hoveredColumn }: Emphasis,
): (dot: number) => number {
  const { dots } = scene.details;
  const [rows, columns] = [ranks.rows.tiers, ranks.columns.tiers];
  return (dot) => {
    const row = dots.row[dot];
    const column = dots.column[dot];
    const tier = Math.max(
      rows && row >= 0 ? rows[row] : 0,
      columns && column >= 0 ? columns[column] : 0,
    );
    const isHovered = (row >= 0 && row === hoveredRow) || (column >= 0 && column === hoveredColumn);
    return isHovered ? Math.max(tier, TIERS.previewed) : tier;
  };
}

/** The dots come highest rank first, and that one is drawn last. Lit ones are larger. */
function discsOf(
  placed: PlacedDot[],
  { tierOf, isSelected }: Pick<Naming, 'tierOf' | 'isSelected'>,
  { scene, palette: { theme } }: SceneLayer<CompressedScene>,
): CellDisc[] {
  const discs: CellDisc[] = [];
  const plain = scene.lit ? theme.dimNode : theme.node;
  for (const { dot, at, radius, pile, step } of placed.toReversed()) {
    const tier = tierOf(dot);
    const size = tier < TIERS.lit ? radius : Math.max(tier === TIERS.lit ? 2.2 : 3.5, radius * 1.2);
    const colour =
      tier < TIERS.lit
        ? plain
        : tier === TIERS.lit
          ? theme.node
          : isSelected(dot)
            ? theme.accent
            : theme.foreground;
    for (let disc = 0; disc < pile; disc++)
      discs.push({
        column: at.x,
        row: at.y,
        shiftX: step.x * disc,
        shiftY: step.y * disc,
        radius: size,
        halo: size >= 2.5 || radius >= 2 ? Math.max(0.8, size * 0.25) : 0,
        colour,
        opacity: 1,
      });
  }
  return discs;
}

/** A line in view is named at the edge if its dot has no name, unless that would seem to label another line. */
function namedAtEdge(
  { scene, grid: { projection } }: SceneLayer<CompressedScene>,
  side: 'row' | 'column',
  named: Set<number>,
): (line: number) => boolean {
  const [lines, other] =
    side === 'row' ? [scene.rows, projection.x] : [scene.columns, projection.y];
  const { from, to } = lines.extents!;
  const dotOf = dotsOfLines(scene)[side];
  const [first, end] = visibleCells(other);
  const near = nearEdgeOf(other);
  const along = scene.details.dots[side === 'row' ? 'x' : 'y'];
  const isFirstInView = (line: number): boolean =>
    lines.places[line - 1] !== lines.places[line] || to[line - 1] <= first;
  return (line) =>
    from[line] < end &&
    to[line] > first &&
    (Math.min(from[line], along[dotOf[line]]) <= near ||
      (along[dotOf[line]] > end && isFirstInView(line))) &&
    !named.has(dotOf[line]);
}
