import type { MotifClass } from '../../analysis/census/classes';
import { type Census, type MotifCount, profileOf } from '../../analysis/census/statistics';
import { caveatsOf, isSignificant, summaryOf } from '../../analysis/census/wording';
import { clamp } from '../../core/arrays';
import { glyphPathsOf } from '../../layout/motif-glyph';
import { type Chart, CHART_LINE } from './chart';

const [LEFT, TOP, HALF] = [42, 6, 70];
const GLYPH = { least: 19, crowded: 32, most: 40 };

/** The significance profile of some of a census's classes. */
export function profileChart(census: Census, rows: (MotifCount & { motif: MotifClass })[]): Chart {
  const { scores, reach } = profileOf(rows);
  return {
    title: 'Significance profile',
    caption: [
      summaryOf(census),
      'A bar above the line is a class that is commoner than in those, and one below is rarer; it is coloured where p ≤ 0.01.',
      'The z-scores are scaled so that their squares add up to 1.',
      ...caveatsOf(census),
    ].join(' '),
    draw(pen) {
      const { foreground, muted, dimNode, accent } = pen.theme;
      const [pitch, zero] = [(pen.width - LEFT) / rows.length, TOP + HALF];
      const xOf = (at: number): number => LEFT + (at + 0.5) * pitch;
      pen.text('Normalised z', { x: 5, y: zero }, { upright: true, anchor: 'middle' });
      for (const side of [1, 0, -1]) {
        const y = zero - side * HALF;
        pen.text(
          String(side * reach).replace('-', '−'),
          { x: LEFT - 6, y },
          { anchor: 'end', isFaint: true },
        );
        pen.stroke(`M${LEFT - 3} ${y}L${side ? LEFT : pen.width} ${y}`, muted, 0.75);
      }
      pen.stroke(`M${LEFT} ${TOP}L${LEFT} ${zero + HALF}`, muted, 0.75);
      const breadth = Math.min(22, pitch * 0.7);
      rows.forEach((row, at) => {
        const height = (HALF * scores[at]) / reach;
        const corner = { x: xOf(at) - breadth / 2, y: zero - Math.max(0, height) };
        pen.bar(corner, breadth, Math.abs(height), isSignificant(row) ? accent : dimNode);
      });

      // Where the classes are too many to draw each, the strongest are drawn.
      const isCrowded = pitch < GLYPH.least;
      const [box, top] = [isCrowded ? GLYPH.crowded : Math.min(GLYPH.most, pitch), zero + HALF + 6];
      const taken: number[] = [];
      for (const at of [...rows.keys()].sort((a, b) => Math.abs(scores[b]) - Math.abs(scores[a]))) {
        const x = clamp(xOf(at), 0, pen.width - box / 2);
        if (isCrowded && taken.some((other) => Math.abs(other - x) < box + 4)) continue;
        taken.push(x);
        const from = zero + Math.max(0, (-HALF * scores[at]) / reach) + 2;
        if (isCrowded) pen.stroke(`M${xOf(at)} ${from}L${xOf(at)} ${top}`, dimNode, 0.5);
        const glyph = glyphPathsOf(rows[at].motif, census.directed, box, [x - box / 2, top]);
        pen.stroke(glyph.lines, muted, box / 36);
        pen.fill(glyph.heads, muted);
        for (const [x, y] of glyph.dots) pen.disc({ x, y }, glyph.radius, foreground);
        pen.text(String(rows[at].id), { x, y: top + box + 6 }, { anchor: 'middle', isFaint: true });
      }
      const bottom = top + box + 2 * CHART_LINE;
      pen.text(
        'Class, with its id',
        { x: (LEFT + pen.width) / 2, y: bottom - 6 },
        { anchor: 'middle' },
      );
      return bottom;
    },
  };
}
