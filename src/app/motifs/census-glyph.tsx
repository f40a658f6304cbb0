import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { MotifClass } from '../../analysis/census/classes';
import { glyphPathsOf } from '../../layout/motif-glyph';
import './census.css';

const BOX = 40;

/** A small drawing of a motif class. Screen readers skip it, so put the name beside it. */
export function MotifGlyph(props: { motif: MotifClass; directed?: boolean }): JSX.Element {
  const { motif, directed = true } = props;
  const { dots, radius, lines, heads } = useMemo(
    () => glyphPathsOf(motif, directed, BOX),
    [motif.key, directed],
  );
  return (
    <svg class="motif-glyph" viewBox={`0 0 ${BOX} ${BOX}`} aria-hidden="true">
      <path class="lines" d={lines} />
      <path class="heads" d={heads} />
      {dots.map(([x, y], node) => (
        <circle key={node} cx={x} cy={y} r={radius} />
      ))}
    </svg>
  );
}
