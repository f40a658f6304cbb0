import type { JSX } from 'preact';
import { type KindName, kindOf, LOOP_SIGNS } from '../../analysis/motifs/catalogue';
import type { MotifName } from '../../analysis/motifs/names';

/** Each node's "x,y" in a box of 28 by 24, and each edge as the indexes of its two nodes. */
const SHAPES: Record<KindName, { points: string; edges: string }> = {
  'feed-forward-loop': { points: '7,3 23,12 7,21', edges: '01 12 02' },
  'bi-fan': { points: '5,3 23,3 5,21 23,21', edges: '02 03 12 13' },
  'single-input-module': { points: '14,3 3,21 14,21 25,21', edges: '01 02 03' },
  'input-function': { points: '14,21 3,3 14,3 25,3', edges: '10 20 30' },
  'dense-regulon': { points: '7,3 21,3 3,21 14,21 25,21', edges: '02 03 04 12 13 14' },
  'auto-regulation': { points: '14,19', edges: '' },
  'feedback-loop': { points: '14,3 24,20 4,20', edges: '01 12 20' },
  triangle: { points: '14,3 24,20 4,20', edges: '01 12 20' },
  square: { points: '5,3 23,3 23,21 5,21', edges: '01 12 23 30' },
  star: { points: '14,12 14,2 25,9 21,21 7,21 3,9', edges: '01 02 03 04 05' },
};
const UNDIRECTED: KindName[] = ['triangle', 'square', 'star'];
const CLEARANCE = 3.6;

/** A line that ends in an arrow, in a bar for repression, or in nothing. */
function edgePath([x1, y1]: number[], [x2, y2]: number[], ending: string | null): string {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
  if (ending === null) return `M${x1} ${y1}L${x2} ${y2}`;
  const [x, y] = [x2 - dx * CLEARANCE, y2 - dy * CLEARANCE];
  const [back, side] = ending === '−' ? [0, 3] : [3, 1.8];
  const barb = (way: number): string =>
    `${x - dx * back - dy * side * way} ${y - dy * back + dx * side * way}`;
  return `M${x1} ${y1}L${x} ${y}M${barb(1)}L${x} ${y}L${barb(-1)}`;
}

export function NamedGlyph({ name }: { name: MotifName }): JSX.Element {
  const kind = kindOf(name);
  const { points, edges } = SHAPES[kind];
  const at = points.split(' ').map((point) => point.split(',').map(Number));
  const signs =
    LOOP_SIGNS[name as keyof typeof LOOP_SIGNS] ?? (name.startsWith('negative') ? '−' : '');
  const path = edges
    ? edges
        .split(' ')
        .map(([from, to], edge) =>
          edgePath(
            at[Number(from)],
            at[Number(to)],
            UNDIRECTED.includes(kind) ? null : (signs[edge] ?? '+'),
          ),
        )
        .join('')
    : `M14 19C1 13 7 3 14 3S24 8 21 12${edgePath([21, 12], [14, 19], signs)}`;
  return (
    <svg class="named-glyph" viewBox="0 0 28 24" aria-hidden="true">
      <path d={path} />
      {at.map(([x, y], node) => (
        <circle key={node} cx={x} cy={y} r="2" />
      ))}
    </svg>
  );
}
