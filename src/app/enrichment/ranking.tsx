import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { ENRICHED_Q } from '../../analysis/enrichment/enrichment';
import { type EnrichmentReport, formatChance } from '../../analysis/enrichment/report';
import { counted, formatCount } from '../../core/wording';
import { dotPlotOf, enrichmentChart } from '../../render/charts/enrichment';
import { focusOn } from '../filter/focus';
import { Names } from '../inspector/names';
import { state, update, viewer } from '../model';
import { usePreview } from '../pathway/preview';
import { ExportChart } from '../share/export-chart';
import { useShowMore } from '../show-more';

type Row = EnrichmentReport['sets'][number];

const AT_FIRST = 8;
const MORE_AT_A_TIME = 40;

function RowDetails({ row, isRegulon }: { row: Row; isRegulon: boolean }): JSX.Element {
  const { name, title, genes, size, p, q } = row;
  const focus = (): void => {
    // This button is about to go, and must not take the keyboard's focus with it.
    viewer.focus();
    if (isRegulon)
      focusOn([...new Set([name, ...genes])], 0, { focusTitle: `${name}'s targets in the list` });
    else focusOn(genes, 0, { focusTitle: `${title}, in the list` });
  };
  return (
    <div class="set-details">
      <p class="faint">
        {formatCount(genes.length)} of its {counted(size, isRegulon ? 'target' : 'gene')}
        <br />p {formatChance(p)} · q {formatChance(q)}
      </p>
      <p class="actions">
        <button class="button" onClick={focus}>
          Focus on these
        </button>
        <button class="link" onClick={() => update({ selection: genes })}>
          Select them
        </button>
      </p>
      <Names names={genes} />
    </div>
  );
}

/** The sets, least p first, each with a dot: further right is less likely by chance, and larger is more genes. */
export function Ranking({ report }: { report: EnrichmentReport }): JSX.Element {
  const isRegulon = report.kind === 'regulons';
  const rows = report.sets.filter(({ overlap }) => overlap > 0);
  const [listed, moreButton] = useShowMore(rows, AT_FIRST, MORE_AT_A_TIME);
  const [pointedAt, opened] = [useSignal<string | null>(null), useSignal<string | null>(null)];
  // In a focus, an open row would light the whole picture.
  const litName = pointedAt.value ?? (state.value.only ? null : opened.value);
  const lit = listed.find(({ name }) => name === litName) ?? null;
  usePreview(lit, ({ name, genes }) => ({
    options: { selection: isRegulon ? [name, ...genes] : genes },
  }));
  const { axisEnd, sizes } = dotPlotOf(listed);
  return (
    <>
      <div class={isRegulon ? 'ranking' : 'ranking long-titles'}>
        <p class="set-row figure" aria-hidden="true">
          <span class="name" />
          <span class="axis">
            <span>0</span>
            <span>−log₁₀ p</span>
            <span>{axisEnd}</span>
          </span>
          <span>genes</span>
        </p>
        <ol>
          {listed.map((row, at) => {
            const { name, title, overlap, log10p, q } = row;
            const [point, leave] = [name, null].map(
              (value) => () => void (pointedAt.value = value),
            );
            const dot = {
              '--at': -log10p / axisEnd,
              '--size': `${sizes[at]}px`,
            };
            return (
              <li key={name}>
                <button
                  class="set-row"
                  title={`${title}: ${counted(overlap, 'gene')}, q ${formatChance(q)}`}
                  aria-expanded={opened.value === name}
                  onClick={() => (opened.value = opened.value === name ? null : name)}
                  onPointerEnter={point}
                  onPointerLeave={leave}
                  onFocus={point}
                  onBlur={leave}
                >
                  <span class="name">{title}</span>
                  <span
                    class={q <= ENRICHED_Q ? 'dot-plot enriched' : 'dot-plot'}
                    style={dot}
                    role="img"
                    aria-label={`q ${formatChance(q)}`}
                  />
                  <span class="figure">{formatCount(overlap)}</span>
                </button>
                {opened.value === name && <RowDetails {...{ row, isRegulon }} />}
              </li>
            );
          })}
        </ol>
      </div>
      <p class="actions">
        {moreButton}
        <ExportChart chart={() => enrichmentChart(report, listed)} />
      </p>
    </>
  );
}
