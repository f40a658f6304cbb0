import type { JSX } from 'preact';
import { titleOfClass } from '../../analysis/census/names';
import { type Census, profileOf } from '../../analysis/census/statistics';
import { formatZ, isSignificant } from '../../analysis/census/wording';
import { profileChart } from '../../render/charts/profile';
import { ExportChart } from '../share/export-chart';
import { MotifGlyph } from './census-glyph';
import { type CensusRow, isChosen, toggle } from './census-rows';

const MOST_GLYPHS = 13;

/** The z-scores in order of class id, scaled to a vector of length 1 so that networks of any size can be compared. */
export function CensusProfile({
  rows,
  census,
}: {
  rows: CensusRow[];
  census: Census;
}): JSX.Element {
  const { scores, reach } = profileOf(rows);
  const hasGlyphs = rows.length <= MOST_GLYPHS;
  return (
    <figure class="census-profile">
      <figcaption>
        Significance profile <ExportChart chart={() => profileChart(census, rows)} />
        <span class="figure">Up: commoner than by chance. Coloured: p ≤ 0.01.</span>
      </figcaption>
      <div
        class="plot"
        role="img"
        aria-label="A bar for the z of each class, which the table lists too"
      >
        <div class="scale figure">
          <span>{reach}</span>
          <span>0</span>
          <span>-{reach}</span>
        </div>
        {rows.map((row, at) => {
          const share = (50 * scores[at]) / reach;
          return (
            <div
              key={row.id}
              class={isChosen(row) ? 'column chosen' : 'column'}
              title={`${titleOfClass(row.name)} (id ${row.id}): z = ${formatZ(row.z)}`}
              onClick={() => toggle(row)}
            >
              <div class="track">
                <div
                  class={isSignificant(row) ? 'bar significant' : 'bar'}
                  style={{ top: `${50 - Math.max(0, share)}%`, height: `${Math.abs(share)}%` }}
                />
              </div>
              {hasGlyphs && <MotifGlyph motif={row.motif} directed={census.directed} />}
            </div>
          );
        })}
      </div>
    </figure>
  );
}
