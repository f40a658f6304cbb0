import { descendantsOf, ownMembersOf } from '../../analysis/complexes';
import { formatCount } from '../../core/wording';
import type { Complex } from '../../graph/network';
import { arcPath, arcWidth } from '../../layout/complex-arcs';
import { type Chart, CHART_LINE, cutRowsInWords, MOST_CHART_ROWS } from './chart';

const ARCS_WIDTH = 64;
/** Further proteins are counted, and not named. */
const MOST_NAMED = 40;

/** The `listed` complexes, or with a chosen one only that and what it is made of. */
export function complexesChart(
  { complexes, listed, chosen }: { complexes: Complex[]; listed: number[]; chosen: number | null },
  names: string[],
): Chart {
  const inside = chosen === null ? null : descendantsOf(complexes, chosen);
  const wanted = listed.filter((complex) => inside?.has(complex) ?? true);
  const drawn = wanted.slice(0, MOST_CHART_ROWS);
  const ofAll =
    wanted.length < complexes.length
      ? `${formatCount(wanted.length)} of ${formatCount(complexes.length)} complexes`
      : 'Complexes';
  return {
    title: 'Hierarchy of complexes',
    caption:
      `${ofAll}, the largest first, with their numbers of members. Arcs lead down from a complex to its parts, thicker for a larger part. ` +
      `Under each are the members that are in none of its parts.${cutRowsInWords(wanted.length)}`,
    draw(pen) {
      const [x, heights] = [ARCS_WIDTH + 4, new Map<number, number>()];
      const room = pen.width - x - 30;
      let y = 0;
      for (const complex of drawn) {
        const { name, members } = complexes[complex];
        heights.set(complex, y + CHART_LINE / 2);
        pen.text(
          formatCount(members.length),
          { x: pen.width, y: y + CHART_LINE / 2 },
          { anchor: 'end', isFaint: true },
        );
        y = pen.paragraph(name, { x, y }, { room });
        const own = ownMembersOf(complexes, complex)
          .map((node) => names[node])
          .sort();
        const more =
          own.length > MOST_NAMED ? ` and ${formatCount(own.length - MOST_NAMED)} more` : '';
        y =
          pen.paragraph(
            own.slice(0, MOST_NAMED).join(', ') + more,
            { x: x + 8, y },
            { room: room - 8, isFaint: true },
          ) + 2;
      }
      const largest = Math.max(1, ...drawn.map((complex) => complexes[complex].members.length));
      for (const [whole, from] of heights) {
        for (const part of complexes[whole].parts.filter((each) => heights.has(each))) {
          const width = arcWidth(complexes[part].members.length, largest);
          pen.stroke(arcPath(ARCS_WIDTH, from, heights.get(part)!), pen.theme.muted, width, 0.4);
        }
      }
      return y;
    },
  };
}
