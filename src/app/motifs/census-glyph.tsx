import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { MotifClass } from '../../analysis/census/classes';
import { type GlyphPoint, glyphPoints } from '../../layout/motif-glyph';
import './census.css';

const [BOX, MARGIN, RADIUS, HEAD] = [40, 6, 3, 5.5];

function pathsOf(
  motif: MotifClass,
  directed: boolean,
): { dots: GlyphPoint[]; lines: string; heads: string } {
  const dots = glyphPoints(motif).map(
    (point) => point.map((value) => MARGIN + value * (BOX - 2 * MARGIN)) as GlyphPoint,
  );
  let [lines, heads] = ['', ''];
  for (const [source, target] of motif.edges) {
    const [[x0, y0], [x1, y1]] = [dots[source], dots[target]];
    const length = Math.hypot(x1 - x0, y1 - y0);
    const [dx, dy] = [(x1 - x0) / length, (y1 - y0) / length];
    const at = (back: number, aside = 0): string =>
      `${(x1 - back * dx - aside * dy).toFixed(1)} ${(y1 - back * dy + aside * dx).toFixed(1)}`;
    const isMutual = motif.edges.some(([from, to]) => from === target && to === source);
    const [tip, base] = [RADIUS + 0.5, RADIUS + 0.5 + HEAD];
    lines += `M${at(isMutual ? length / 2 : length)}L${at(directed ? base - 1 : 0)}`;
    if (directed) heads += `M${at(tip)}L${at(base, HEAD / 2.2)}L${at(base, -HEAD / 2.2)}Z`;
  }
  return { dots, lines, heads };
}

/** A small drawing of a motif class. Screen readers skip it, so put the name beside it. */
export function MotifGlyph(props: { motif: MotifClass; directed?: boolean }): JSX.Element {
  const { motif, directed = true } = props;
  const { dots, lines, heads } = useMemo(() => pathsOf(motif, directed), [motif.key, directed]);
  return (
    <svg class="motif-glyph" viewBox={`0 0 ${BOX} ${BOX}`} aria-hidden="true">
      <path class="lines" d={lines} />
      <path class="heads" d={heads} />
      {dots.map(([x, y], node) => (
        <circle key={node} cx={x} cy={y} r={RADIUS} />
      ))}
    </svg>
  );
}
