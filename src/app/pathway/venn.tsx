import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import VennWorker from '../../../workers/venn?worker&inline';
import type { Combination } from '../../analysis/combinations';
import { isCancellation } from '../../core/task';
import { counted } from '../../core/wording';
import { WorkerClient } from '../../core/worker';
import { regionAt, regionPaths } from '../../layout/circles';
import { type fitVenn, regionOf, type Venn } from '../../layout/venn';

const WIDTH = 232;
const HEIGHT = 150;
const MARGIN = 3;
/** A circle under this radius, in pixels, is too small to point at; it is drawn to scale all the same. */
const SMALL_RADIUS = 2;

/** Fits the circles in a worker. The previous fit stays on screen meanwhile. */
function useFit(combinations: Combination[]): Venn | 'failed' | null {
  const fit = useSignal<Venn | 'failed' | null>(null);
  const key = combinations.map(({ mask, count }) => `${mask}:${count}`).join();
  useEffect(() => {
    const client = new WorkerClient<{ fitVenn: typeof fitVenn }>(new VennWorker());
    client
      .call('fitVenn', combinations)
      .then(
        (venn) => (fit.value = venn),
        (error: unknown) => isCancellation(error) || (fit.value = 'failed'),
      )
      .finally(() => client.end());
    return () => client.end();
  }, [key]);
  return fit.value;
}

function inPixels({ circles }: Venn): Venn['circles'] {
  const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) => [
    Math.min(...circles.map((circle) => circle[axis] - circle.radius)),
    Math.max(...circles.map((circle) => circle[axis] + circle.radius)),
  ]);
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (right - left),
    (HEIGHT - 2 * MARGIN) / (bottom - top),
  );
  return circles.map(({ x, y, radius }) => ({
    x: WIDTH / 2 + (x - (left + right) / 2) * scale,
    y: HEIGHT / 2 + (y - (top + bottom) / 2) * scale,
    radius: radius * scale,
  }));
}

function errorOf({ stress, worstError, missing, sets }: Venn, combinations: Combination[]): string {
  const bound = Math.max(0.1, Math.ceil(worstError * 1000) / 10);
  const figure = stress < 1e-4 ? 'under 0.0001' : stress.toPrecision(2);
  const drawn = sets.reduce((mask, set) => mask | (1 << set), 0);
  return [
    `Each region is right to within ${bound}% of the whole area (stress ${figure}).`,
    missing.length > 0 && `No region for ${counted(missing.length, 'combination')}, marked *.`,
    combinations.some(({ mask }) => mask & ~drawn) &&
      `Only the ${sets.length} largest sets have a circle.`,
  ]
    .filter(Boolean)
    .join(' ');
}

interface VennProps {
  combinations: Combination[];
  colours: string[];
  /** Masks of the combinations that are pointed at or brushed. */
  lit: number[];
  /** By mask: how many of its cells are selected in the matrix. */
  selected: Map<number, number>;
  /** Gets the masks of the combinations in the region under the pointer. */
  onPoint: (masks: number[]) => void;
  onChoose: (masks: number[], event: MouseEvent) => void;
  children: (missing: number[]) => JSX.Element;
}

export function VennDiagram(props: VennProps): JSX.Element {
  const { combinations, colours, lit, selected, onPoint, onChoose, children } = props;
  const fit = useFit(combinations);
  const svg = useRef<SVGSVGElement>(null);
  if (fit === null || fit === 'failed') {
    return (
      <>
        <p class="venn faint">{fit ? 'The circles could not be fitted.' : 'Fitting circles…'}</p>
        <p class="faint caption" />
        {children([])}
      </>
    );
  }
  const circles = inPixels(fit);
  const masksIn = (region: number): Combination[] =>
    combinations.filter(({ mask }) => region > 0 && regionOf(fit.sets, mask) === region);
  const masksAt = ({ clientX, clientY }: MouseEvent): number[] => {
    const toDrawing = svg.current!.getScreenCTM()!.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
    return masksIn(regionAt(circles, x, y)).map(({ mask }) => mask);
  };
  const regionsOf = (masks: Iterable<number>): number[] =>
    [...new Set(Array.from(masks, (mask) => regionOf(fit.sets, mask)))].filter(Boolean);
  const shareSelected = (region: number): number => {
    const within = masksIn(region);
    const part = within.reduce((sum, { mask }) => sum + (selected.get(mask) ?? 0), 0);
    return part / within.reduce((sum, { count }) => sum + count, 0);
  };
  const marked = regionsOf(lit.length > 0 ? lit : selected.keys());
  const unmarked = [...Array(2 ** circles.length).keys()].filter(
    (region) => region > 0 && !marked.includes(region),
  );
  return (
    <>
      <svg
        ref={svg}
        class="venn"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label="Venn diagram of the combinations below"
        onPointerMove={(event) => onPoint(masksAt(event))}
        onPointerLeave={() => onPoint([])}
        onClick={(event) => onChoose(masksAt(event), event)}
      >
        {circles.map(({ x, y, radius }, at) => (
          <circle
            key={at}
            {...{ cx: x, cy: y, r: radius }}
            style={{ color: colours[fit.sets[at]] }}
            fill-opacity={radius < SMALL_RADIUS ? 1 : 0.42}
          />
        ))}
        {marked.length > 0 && (
          <path class="veil" d={unmarked.map((at) => regionPaths(circles, at).fill).join('')} />
        )}
        {marked.map((region) => (
          <path
            key={region}
            class={lit.length > 0 ? 'region' : 'region selected'}
            stroke-width={lit.length > 0 ? 1.5 : 0.75 + 1.5 * (shareSelected(region) || 0)}
            d={regionPaths(circles, region).outline}
          />
        ))}
      </svg>
      <p class="faint caption">{errorOf(fit, combinations)}</p>
      {children(fit.missing)}
    </>
  );
}
