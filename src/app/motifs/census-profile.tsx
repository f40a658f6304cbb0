import type { JSX } from 'preact';
import { titleOfClass } from '../../analysis/census/names';
import { formatZ, isSignificant } from '../../analysis/census/wording';
import { MotifGlyph } from './census-glyph';
import { type CensusRow, isChosen, toggle } from './census-rows';

const MOST_GLYPHS = 13;

/** The z-scores in order of class id, scaled to a vector of length 1 so that networks of any size can be compared. */
export function CensusProfile(props: { rows: CensusRow[]; directed: boolean }): JSX.Element {
  const { rows, directed } = props;
  const scores = rows.map(({ z }) => Math.abs(z ?? 0));
  const length = Math.hypot(...scores) || 1;
  const reach = Math.ceil((10 * Math.max(0, ...scores)) / length) / 10 || 1;
  const hasGlyphs = rows.length <= MOST_GLYPHS;
  return (
    <figure class="census-profile">
      <figcaption>
        Significance profile{' '}
        <span class="figure">normalised z; coloured where p ≤ 0.01 either way</span>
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
        {rows.map((row) => {
          const share = (50 * (row.z ?? 0)) / length / reach;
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
              {hasGlyphs && <MotifGlyph motif={row.motif} directed={directed} />}
            </div>
          );
        })}
      </div>
    </figure>
  );
}
