import type { Combination } from '../../analysis/combinations';
import { counted, formatCount } from '../../core/wording';
import type { Venn } from '../../layout/venn';
import { namedCircles } from '../../layout/venn-names';
import { sectorColours } from '../../scene/colours';
import { namesOfMask } from '../../scene/matrix/sectors';
import { type Chart, CHART_LINE, type ChartPen } from './chart';

/** A circle under this radius, in pixels, is filled, or it could not be seen. It is drawn to scale all the same. */
export const SMALL_CIRCLE = 2;
export const CIRCLE_OPACITY = 0.42;
const TALLEST = 260;
const DOT_PITCH = 10;

export interface VennSubject {
  fit: Venn;
  combinations: Combination[];
  /** Those of the combinations that get a bar. */
  listed: Combination[];
  /** By set. */
  names: string[];
}

export function combinationTitle(names: string[], mask: number): string {
  const parts = namesOfMask(names, mask);
  return parts.length === 1 ? `only ${parts[0]}` : parts.join(' + ');
}

/** How far the circles can be trusted. */
export function vennErrorOf(
  { worstError, missing, sets }: Venn,
  combinations: Combination[],
): string {
  const bound = Math.max(0.1, Math.ceil(worstError * 1000) / 10);
  const drawn = sets.reduce((mask, set) => mask | (1 << set), 0);
  return [
    `Each region is right to within ${bound}% of the whole area.`,
    missing.length > 0 && `No region for ${counted(missing.length, 'combination')}, marked *.`,
    combinations.some(({ mask }) => mask & ~drawn) &&
      `Only the ${sets.length} largest sets have a circle.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function drawCircles(pen: ChartPen, { fit, names }: VennSubject, colours: string[]): number {
  const widths = fit.sets.map((set) => pen.measure(names[set]));
  const placed = namedCircles(fit.circles, widths, { width: pen.width, height: TALLEST });
  placed.circles.forEach((circle, at) => {
    const colour = colours[fit.sets[at]];
    pen.disc(circle, circle.radius, colour, circle.radius < SMALL_CIRCLE ? 1 : CIRCLE_OPACITY);
    pen.ring(circle, circle.radius, colour);
  });
  placed.names.forEach((name, at) => {
    const { rim, end } = name;
    pen.stroke(`M${rim.x} ${rim.y}L${rim.x} ${end}`, colours[fit.sets[at]]);
    pen.disc(rim, 1.8, colours[fit.sets[at]]);
    pen.text(names[fit.sets[at]], name, { anchor: 'middle', room: pen.width });
  });
  return placed.height;
}

function drawBars(pen: ChartPen, subject: VennSubject, colours: string[], top: number): number {
  const { fit, listed, names } = subject;
  const { dimNode, muted } = pen.theme;
  const sets = [...names.keys()].filter((set) => listed.some(({ mask }) => (mask >> set) & 1));
  const start = sets.length * DOT_PITCH + 4;
  const most = listed[0].count;
  const room = pen.width - start - pen.measure(`${formatCount(most)} cells *`) - 6;
  let y = top;
  for (const { mask, count } of listed) {
    y =
      pen.paragraph(combinationTitle(names, mask), { x: 0, y }, { room: pen.width }) +
      CHART_LINE / 2;
    sets.forEach((set, at) => {
      const isIn = (mask >> set) & 1;
      pen.disc({ x: 4 + at * DOT_PITCH, y }, 4, isIn ? colours[set] : dimNode, isIn ? 1 : 0.4);
    });
    const length = Math.max(1, (room * count) / most);
    pen.bar({ x: start, y: y - 4 }, length, 8, muted);
    const figure = counted(count, 'cell') + (fit.missing.includes(mask) ? ' *' : '');
    pen.text(figure, { x: start + length + 5, y }, { isFaint: true });
    y += CHART_LINE / 2 + 3;
  }
  return y;
}

export function vennChart(subject: VennSubject): Chart {
  const { fit, combinations, listed, names } = subject;
  const rest = combinations.length - listed.length;
  return {
    title: 'Venn diagram',
    caption:
      "A circle's area follows its cells of the matrix, and each bar counts the cells with exactly that combination. " +
      vennErrorOf(fit, combinations) +
      (rest > 0 ? ` Not listed: ${counted(rest, 'rarer combination')}.` : ''),
    draw(pen) {
      const colours = sectorColours(names, pen.look);
      return drawBars(pen, subject, colours, drawCircles(pen, subject, colours) + CHART_LINE);
    },
  };
}
