import { ENRICHED_Q } from '../../analysis/enrichment/enrichment';
import {
  backgroundInWords,
  type EnrichmentReport,
  formatChance,
} from '../../analysis/enrichment/report';
import { counted, formatCount } from '../../core/wording';
import { type Chart, CHART_LINE, cutRowsInWords, MOST_CHART_ROWS } from './chart';

const WIDEST_DOT = 12;
const NAME_SHARE = 0.44;
const GAP = 10;

/** Where the axis of −log₁₀ p ends, and the diameter of each set's dot. */
export function dotPlotOf(rows: EnrichmentReport['sets']): { axisEnd: number; sizes: number[] } {
  const most = rows.reduce((high, { overlap }) => Math.max(high, overlap), 1);
  return {
    axisEnd: Math.max(2, Math.ceil(-(rows[0]?.log10p ?? 0))),
    sizes: rows.map(({ overlap }) => Math.max(4, WIDEST_DOT * Math.sqrt(overlap / most))),
  };
}

/** The dot plot of a report's best sets. */
export function enrichmentChart(report: EnrichmentReport, listed: EnrichmentReport['sets']): Chart {
  const rows = listed.slice(0, MOST_CHART_ROWS);
  const { axisEnd, sizes } = dotPlotOf(rows);
  const kind = report.kind === 'regulons' ? 'regulons' : 'gene sets';
  return {
    title: 'Enrichment plot',
    caption:
      `The ${kind} that are most enriched in a list of ${counted(report.genes, 'gene')}, by the one-sided hypergeometric test. ` +
      `A dot is larger for more genes of the list, and filled where q ≤ ${ENRICHED_Q} (Benjamini-Hochberg). ` +
      backgroundInWords(report) +
      cutRowsInWords(listed.length),
    draw(pen) {
      const { muted, accent, paper } = pen.theme;
      const widest = (texts: string[], isFaint = true): number =>
        Math.max(...texts.map((text) => pen.measure(text, { isFaint })));
      const shares = rows.map(
        ({ overlap, size }) => `${formatCount(overlap)} of ${formatCount(size)}`,
      );
      const chances = rows.map(({ q }) => formatChance(q));
      const room = Math.min(
        pen.width * NAME_SHARE,
        widest(
          rows.map(({ title }) => title),
          false,
        ) + 1,
      );
      const sharesEnd = pen.width - widest(chances) - GAP;
      const [left, right] = [room + GAP, sharesEnd - widest(shares) - GAP - WIDEST_DOT / 2];
      const xOf = (value: number): number => left + ((right - left) * value) / axisEnd;
      const figure = { anchor: 'end', isFaint: true } as const;
      pen.text('Genes', { x: sharesEnd, y: 6 }, figure);
      pen.text('q', { x: pen.width, y: 6 }, figure);
      let bottom = CHART_LINE;
      rows.forEach(({ title, log10p, q }, at) => {
        const end = pen.paragraph(title, { x: room, y: bottom + 2 }, { room, anchor: 'end' }) + 2;
        const dot = { x: xOf(-log10p), y: (bottom + end) / 2 };
        pen.stroke(`M${left} ${dot.y}L${dot.x} ${dot.y}`, muted, 0.75);
        pen.disc(dot, sizes[at] / 2, q <= ENRICHED_Q ? accent : paper);
        if (q > ENRICHED_Q) pen.ring(dot, sizes[at] / 2, muted);
        pen.text(shares[at], { x: sharesEnd, y: dot.y }, figure);
        pen.text(chances[at], { x: pen.width, y: dot.y }, figure);
        bottom = end;
      });
      pen.stroke(`M${left} ${CHART_LINE}L${left} ${bottom}L${right} ${bottom}`, muted, 0.75);
      const magnitude = 10 ** Math.floor(Math.log10(axisEnd / 2));
      const step = [1, 2, 5, 10]
        .map((each) => each * magnitude)
        .find((each) => axisEnd / each <= 4)!;
      for (let value = 0; value <= axisEnd; value += step) {
        pen.stroke(`M${xOf(value)} ${bottom}L${xOf(value)} ${bottom + 3}`, muted, 0.75);
        pen.text(
          String(value),
          { x: xOf(value), y: bottom + 10 },
          { anchor: 'middle', isFaint: true },
        );
      }
      pen.text('−log10 p', { x: (left + right) / 2, y: bottom + 24 }, { anchor: 'middle' });
      return bottom + 30;
    },
  };
}
