import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { clamp } from '../../core/arrays';
import { formatWeight } from '../../core/wording';
import type { ChosenDetails } from '../../scene/biclusters/details';
import { rgbOf } from '../../scene/colours';
import { heatColour } from '../../scene/heat-colours';
import { selectAndReveal } from '../model';
import { colourOf } from '../panel/diagram-keys';
import { look, markedAmong, pointAt } from './model';

/** In CSS pixels. */
const WIDTH = 220;
const HEIGHTS = { row: 7, least: 28, most: 150, profiles: 96 };
/** This share of the values at each end is left out of the colour range, as outliers. */
const OUTLYING = 0.02;

interface Range {
  low: number;
  high: number;
}

function rangesOf(
  values: Float32Array,
): { whole: Range; colours: Range; diverges: boolean } | null {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  if (sorted.length === 0) return null;
  const skipped = Math.floor(sorted.length * OUTLYING);
  const [low, high] = [sorted[skipped], sorted[sorted.length - 1 - skipped]];
  const reach = Math.max(-low, high);
  return {
    whole: { low: sorted[0], high: sorted.at(-1)! },
    colours: low < 0 ? { low: -reach, high: reach } : { low, high },
    diverges: low < 0,
  };
}

const shareIn = ({ low, high }: Range, value: number): number =>
  high > low ? clamp((value - low) / (high - low), 0, 1) : 0.5;

const brief = (value: number): string => formatWeight(Number(value.toPrecision(3)));

function paintHeat(
  canvas: HTMLCanvasElement,
  values: Float32Array,
  range: Range,
  diverges: boolean,
): void {
  const image = new ImageData(canvas.width, canvas.height);
  const levels = Array.from({ length: 33 }, (_, level) => [
    ...rgbOf(heatColour(level / 32, diverges, look.value)),
    255,
  ]);
  values.forEach((value, at) => {
    if (!Number.isNaN(value))
      image.data.set(levels[Math.round(shareIn(range, value) * 32)], at * 4);
  });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
}

/** A gene's profile as an SVG path, broken where values are missing. */
function profileOf({ values, conditions }: ChosenDetails, row: number, range: Range): string {
  let path = '';
  let isBroken = true;
  for (let at = 0; at < conditions.length; at++) {
    const value = values[row * conditions.length + at];
    const x = ((at + 0.5) / conditions.length) * WIDTH;
    const y = 3 + (1 - shareIn(range, value)) * (HEIGHTS.profiles - 6);
    if (!Number.isNaN(value)) path += `${isBroken ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`;
    isBroken = Number.isNaN(value);
  }
  return path;
}

function paintProfiles(canvas: HTMLCanvasElement, chosen: ChosenDetails, range: Range): void {
  [canvas.width, canvas.height] = [WIDTH * devicePixelRatio, HEIGHTS.profiles * devicePixelRatio];
  // `willReadFrequently` keeps the canvas off the GPU. On an emulated GPU, a thousand paths would delay the picture.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.globalAlpha = clamp(3 / Math.sqrt(chosen.genes.length), 0.06, 0.9);
  chosen.genes.forEach(({ colour }, row) => {
    context.strokeStyle = colourOf(colour);
    context.stroke(new Path2D(profileOf(chosen, row, range)));
  });
}

/** The heat map, with the best fitting genes at the top, over the profiles in the same columns. */
export function Plots({ chosen }: { chosen: ChosenDetails }): JSX.Element | null {
  const { genes, conditions, values, name } = chosen;
  const [heat, profiles] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const [column, setColumn] = useState(-1);
  const ranges = useMemo(() => rangesOf(values), [values]);
  useLayoutEffect(() => {
    if (!ranges) return;
    paintHeat(heat.current!, values, ranges.colours, ranges.diverges);
    paintProfiles(profiles.current!, chosen, ranges.whole);
  }, [values, look.value]);
  if (!ranges) return null;

  const height = clamp(genes.length * HEIGHTS.row, HEIGHTS.least, HEIGHTS.most);
  const row = markedAmong(genes);
  const cellAt = ({ offsetX, offsetY, currentTarget }: MouseEvent): [number, number] => [
    clamp(Math.floor((offsetY / height) * genes.length), 0, genes.length - 1),
    clamp(
      Math.floor((offsetX / (currentTarget as Element).clientWidth) * conditions.length),
      0,
      conditions.length - 1,
    ),
  ];
  const onPointerMove = (event: PointerEvent): void => {
    const [gene, condition] = cellAt(event);
    pointAt(genes[gene]);
    setColumn(condition);
  };
  const onPointerLeave = (): void => {
    pointAt(null);
    setColumn(-1);
  };
  const onClick = (event: MouseEvent): void => {
    const { node } = genes[cellAt(event)[0]];
    if (node) selectAndReveal([node]);
  };
  const value = values[row * conditions.length + column];
  const reading =
    column < 0
      ? ''
      : `, ${conditions[column]}: ${Number.isNaN(value) ? 'missing' : formatWeight(value)}`;
  const stops = [0, 0.25, 0.5, 0.75, 1].map((share) =>
    heatColour(share, ranges.diverges, look.value),
  );
  return (
    <div class="bicluster-plots">
      <p class="reading faint">
        {row < 0 ? 'Genes down, conditions across' : genes[row].name + reading}
      </p>
      <div class="heat" style={{ height }}>
        <canvas
          ref={heat}
          role="img"
          aria-label={`Heat map of ${name}`}
          width={conditions.length}
          height={genes.length}
          {...{ onPointerMove, onPointerLeave, onClick }}
        />
        {row >= 0 && (
          <div
            class="marked"
            style={{ top: (row / genes.length) * height, height: height / genes.length }}
          />
        )}
      </div>
      <p class="scale figure">
        {brief(ranges.colours.low)}
        <span class="ramp" style={{ background: `linear-gradient(to right, ${stops.join()})` }} />
        {brief(ranges.colours.high)}
      </p>
      <div class="profiles" style={{ height: HEIGHTS.profiles }}>
        <canvas ref={profiles} role="img" aria-label={`Expression profiles of ${name}`} />
        <svg
          viewBox={`0 0 ${WIDTH} ${HEIGHTS.profiles}`}
          preserveAspectRatio="none"
          aria-hidden="true"
        >
          {row >= 0 && <path d={profileOf(chosen, row, ranges.whole)} />}
        </svg>
        <span class="figure">{brief(ranges.whole.high)}</span>
        <span class="figure">{brief(ranges.whole.low)}</span>
      </div>
      <p class="ends figure">
        <span>{conditions[0]}</span>
        {conditions.length > 1 && <span>{conditions.at(-1)}</span>}
      </p>
    </div>
  );
}
