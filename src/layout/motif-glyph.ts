import type { MotifClass } from '../analysis/census/classes';
import { kindIn, linkedPairs, MUTUAL, ORDERS, OUT } from '../analysis/census/patterns';

export type GlyphPoint = [x: number, y: number];

/** Places for the nodes, in a square from 0 to 1 with y growing downward. */
// prettier-ignore
const TEMPLATES: Record<number, GlyphPoint[][]> = {
  3: [
    [[0.5, 0.05], [0, 0.95], [1, 0.95]],
    [[0, 0.05], [1, 0.05], [0.5, 0.95]],
    [[0.1, 0], [0.95, 0.5], [0.1, 1]],
  ],
  4: [
    [[0, 0], [1, 0], [0, 1], [1, 1]],
    [[0.5, -0.08], [-0.08, 0.5], [1.08, 0.5], [0.5, 1.08]],
  ],
};

const PENALTIES = { level: 1, upward: 3, tiltedMutual: 0.3, crossing: 0.9 };

/** Where a small drawing puts a class's nodes, so that its arrows point down and seldom cross. */
export function glyphPoints(motif: MotifClass): GlyphPoint[] {
  const layouts = TEMPLATES[motif.size].flatMap((template) =>
    ORDERS[motif.size].map((order) => order.map((place) => template[place])),
  );
  const penalties = layouts.map((points) => penaltyOf(motif, points));
  return layouts[penalties.indexOf(Math.min(...penalties))];
}

function side([ax, ay]: GlyphPoint, [bx, by]: GlyphPoint, [x, y]: GlyphPoint): number {
  return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
}

function penaltyOf({ size, id }: MotifClass, points: GlyphPoint[]): number {
  const pairs = linkedPairs(size, id);
  let sum = 0;
  for (const [from, to] of pairs) {
    const [a, b] = [points[from], points[to]];
    const kind = kindIn(size, id, from, to);
    const drop = (b[1] - a[1]) * (kind === OUT ? 1 : -1);
    if (kind === MUTUAL) sum += drop === 0 ? 0 : PENALTIES.tiltedMutual;
    else if (drop <= 0) sum += drop === 0 ? PENALTIES.level : PENALTIES.upward;
    for (const [c, d] of pairs.map((pair) => pair.map((node) => points[node]))) {
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0)
        sum += PENALTIES.crossing / 2;
    }
  }
  return sum;
}

/** The drawing in a square with sides of `box`, moved by `left` and `top`. */
export function glyphPathsOf(
  motif: MotifClass,
  directed: boolean,
  box: number,
  [left, top] = [0, 0],
): { dots: GlyphPoint[]; radius: number; lines: string; heads: string } {
  const [margin, radius, head] = [0.15, 0.075, 0.1375].map((share) => share * box);
  const dots = glyphPoints(motif).map(
    (point) =>
      point.map(
        (value, axis) => (axis ? top : left) + margin + value * (box - 2 * margin),
      ) as GlyphPoint,
  );
  let [lines, heads] = ['', ''];
  for (const [source, target] of motif.edges) {
    const [[x0, y0], [x1, y1]] = [dots[source], dots[target]];
    const length = Math.hypot(x1 - x0, y1 - y0);
    const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
    const at = (back: number, aside = 0): string =>
      `${(x1 - back * dx - aside * dy).toFixed(1)} ${(y1 - back * dy + aside * dx).toFixed(1)}`;
    const isMutual = motif.edges.some(([from, to]) => from === target && to === source);
    const [tip, base] = [radius + 0.5, radius + 0.5 + head];
    lines += `M${at(isMutual ? length / 2 : length)}L${at(directed ? base - 1 : 0)}`;
    if (directed) heads += `M${at(tip)}L${at(base, head / 2.2)}L${at(base, -head / 2.2)}Z`;
  }
  return { dots, radius, lines, heads };
}
