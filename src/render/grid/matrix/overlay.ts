import type { Theme } from '../../../scene/colours';
import type { MatrixDetails } from '../../../scene/matrix/engine';
import type { Tints } from '../../../scene/matrix/tints';
import type { GridScene } from '../../../scene/scene';
import type { Paint, Rect, Text } from '../../primitives';
import type { Bins } from '../bins';
import { hairline, outline, rect, type Span } from '../guides';
import type { Grid } from '../layer';
import { cellSize } from '../lens';
import type { GridOverlay } from '../overlay';
import { type Axis, coveredBox, pixelSpan, type Projection, visibleCells } from '../projection';
import { MapOverlay } from './map-overlay';

/** Rules between lines fade in as cells grow from the first size to the second. */
const RULED_SIZES = [11, 17];

export function matrixOverlay(scene: GridScene<MatrixDetails>): GridOverlay {
  const { details, rows, isShuffled } = scene;
  // Collapsed modules are named as any other lines are.
  const regions =
    details.map?.regions.length && !rows.titles ? new MapOverlay(details.map, scene) : undefined;
  return {
    regions,
    shapes(_network, layer) {
      const { grid, motion } = layer;
      const { theme } = layer.palette;
      const { over = [], wires, texts = [] } = (!motion && regions?.shapes(layer)) || {};
      const tints = motion ? [] : tintRects(details.tints, grid.projection, theme);
      const warning = isShuffled ? [shuffledWarning(grid.projection, theme)] : [];
      return {
        under: [...ruling(grid, theme), ...tints],
        over,
        wires,
        texts: [...texts, ...warning],
      };
    },
  };
}

/** A picture that travels without its caption must still say that it is not the data. */
function shuffledWarning(projection: Projection, { accent }: Theme): Text {
  const { right, top } = coveredBox(projection);
  const look = { size: 15, colour: accent, bold: true, upright: false, hasHalo: true };
  return { x: right - 20, y: top + 28, text: 'Shuffled network', anchor: 'end', ...look };
}

function rules(
  axis: Axis,
  { zones, edges }: Bins,
  pixelRatio: number,
): { span: Span; strength: number }[] {
  const found = [];
  for (const { firstBin, endBin, slotOrigin } of zones) {
    for (let bin = firstBin; slotOrigin === null && bin < endBin; bin++) {
      const strength =
        (cellSize(axis.lens, edges[bin]) - RULED_SIZES[0]) / (RULED_SIZES[1] - RULED_SIZES[0]);
      if (strength > 0)
        found.push({
          span: hairline(axis, edges[bin], pixelRatio),
          strength: Math.min(1, strength),
        });
    }
  }
  return found;
}

/** The rules and the border of a plain matrix. */
function ruling({ projection, xBins, yBins }: Grid, { foreground }: Theme): Rect[] {
  const { x, y, pixelRatio } = projection;
  const [across, down] = [pixelSpan(x, 0, x.count), pixelSpan(y, 0, y.count)];
  const paint = (strength: number): Paint => ({ colour: foreground, opacity: 0.06 * strength });
  return [
    ...rules(x, xBins, pixelRatio).map(({ span, strength }) => rect(span, down, paint(strength))),
    ...rules(y, yBins, pixelRatio).map(({ span, strength }) => rect(across, span, paint(strength))),
    ...outline(
      projection,
      { left: 0, top: 0, right: x.count, bottom: y.count },
      { colour: foreground, opacity: 0.16 },
    ),
  ];
}

/** The tints in view. Those too thin to cover a pixel's middle are left out. */
function tintRects(
  { boxes, opacities }: Tints,
  { x, y, pixelRatio }: Projection,
  { foreground }: Theme,
): Rect[] {
  const [[left, right], [top, bottom]] = [visibleCells(x), visibleCells(y)];
  const coversPixel = ([from, to]: Span): boolean =>
    Math.round(from * pixelRatio) < Math.round(to * pixelRatio);
  const shades: Rect[] = [];
  for (let tint = 0, at = 0; tint < opacities.length; tint++, at += 4) {
    if (
      boxes[at] >= right ||
      boxes[at + 2] <= left ||
      boxes[at + 1] >= bottom ||
      boxes[at + 3] <= top
    )
      continue;
    const [across, down] = [
      pixelSpan(x, boxes[at], boxes[at + 2]),
      pixelSpan(y, boxes[at + 1], boxes[at + 3]),
    ];
    if (coversPixel(across) && coversPixel(down))
      shades.push(rect(across, down, { colour: foreground, opacity: opacities[tint] }));
  }
  return shades;
}
