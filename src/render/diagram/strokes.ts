import type { Diagram } from '../../scene/diagram/diagram';
import type { Line, Paint, Ribbon } from '../primitives';
import { drawingOrderOf, isHeavy } from './bitmap-request';
import type { Lighting } from './dots';
import { FADED_SHARE, litOpacity, type Paints } from './paints';
import { ProjectedStroke, strokeWidthOf } from './projected-stroke';
import type { DiagramView } from './view';

/** More arrowheads than this would hide each other, so none is drawn. */
const MOST_HEADS = 3000;
/** In a heavy diagram, more hovered strokes than this are drawn as a second bitmap. */
export const MOST_HOVERED_LINES = 80;

export interface StrokeShapes {
  /** Under the bitmap, if there is one. */
  guides: Line[];
  lines: Line[];
  heads: Ribbon[];
}

function headOf([x, y, tipX, tipY, half]: Float64Array, paint: Paint): Ribbon {
  const scale = half / Math.hypot(tipX - x, tipY - y);
  const rail = (side: number): Ribbon['inner'] => [
    { x: x - (tipY - y) * scale * side, y: y + (tipX - x) * scale * side },
    { x: tipX, y: tipY },
  ];
  return { inner: rail(1), outer: rail(-1), ...paint };
}

const known = new WeakMap<Diagram, number[]>();

/** The strokes that a bitmap does not draw whole: it leaves out guides, and the heads of arrows. */
export function guidesAndArrowsOf(diagram: Diagram): number[] {
  if (!known.has(diagram)) {
    const found: number[] = [];
    const isWanted = diagram.pens.map(({ isGuide, arrow }) => isGuide === true || arrow === true);
    const { pens } = diagram.strokes;
    for (let stroke = 0; stroke < pens.length; stroke++)
      if (isWanted[pens[stroke]]) found.push(stroke);
    known.set(diagram, found);
  }
  return known.get(diagram)!;
}

/** In a figure's crowd of curves the last ones hide the rest, so they are shuffled, and hue follows each colour's share. */
function paintingOrderOf(view: DiagramView): Iterable<number> {
  if (!isHeavy(view.diagram)) return view.diagram.strokes.pens.keys();
  const { count, strokeAt } = drawingOrderOf({ view });
  return Array.from({ length: count }, (_, turn) => strokeAt(turn));
}

/** The strokes in view, the plain ones first. With `hasBitmap`, only what that leaves out. */
export function strokeShapesOf(
  view: DiagramView,
  paints: Paints,
  { selected, hovered }: Lighting,
  hasBitmap: boolean,
): StrokeShapes {
  const { strokes, pens } = view.diagram;
  const trace = new ProjectedStroke(view);
  const [guides, ...tiers]: Line[][] = [[], [], [], [], []];
  const heads: Ribbon[] = [];
  const drawsHovered = !hasBitmap || (hovered?.strokes.length ?? 0) <= MOST_HOVERED_LINES;

  const add = (stroke: number, isHovered: boolean): void => {
    if (!trace.follow(stroke)) return;
    const pen = pens[strokes.pens[stroke]];
    const own = paints.pens[strokes.pens[stroke]];
    const lit = isHovered ? hovered : selected?.isLit[stroke] ? selected : null;
    const faded = selected && !pen.isGuide ? FADED_SHARE : 1;
    const paint = {
      // A hovered stroke would not stand out among many of its own colour.
      colour: isHovered && hasBitmap ? paints.palette.theme.accent : own.colour,
      opacity: lit ? litOpacity(own, lit.strokes.length) : own.opacity * faded,
    };
    if (trace.head[4] > 0) heads.push(headOf(trace.head, paint));
    if (hasBitmap && !isHovered && !pen.isGuide) return;
    const width = strokeWidthOf(pen, view);
    const tier = isHovered ? 3 : lit ? 2 : Number(pen.onTop === true);
    (pen.isGuide && !pen.onTop ? guides : tiers[tier]).push({
      points: Array.from(trace.points.subarray(0, trace.length)),
      curved: trace.curved,
      width: isHovered ? Math.max(1, width) + 0.7 : lit ? Math.max(1, width) : width,
      ...paint,
    });
  };

  for (const stroke of hasBitmap ? guidesAndArrowsOf(view.diagram) : paintingOrderOf(view)) {
    if (drawsHovered && hovered?.isLit[stroke]) continue;
    if (!hasBitmap || pens[strokes.pens[stroke]].isGuide || heads.length <= MOST_HEADS)
      add(stroke, false);
  }
  if (hasBitmap && heads.length > MOST_HEADS) heads.length = 0;
  if (drawsHovered) for (const stroke of hovered?.strokes ?? []) add(stroke, true);
  return { guides, lines: tiers.flat(), heads };
}
