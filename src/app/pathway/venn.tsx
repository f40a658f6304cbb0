import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import VennWorker from '../../../workers/venn?worker&inline';
import type { Combination } from '../../analysis/combinations';
import { isCancellation } from '../../core/task';
import { WorkerClient } from '../../core/worker';
import { regionAt, regionPaths } from '../../layout/circles';
import { type fitVenn, regionOf, type Venn } from '../../layout/venn';
import { namedCircles } from '../../layout/venn-names';
import { CIRCLE_OPACITY, SMALL_CIRCLE, vennErrorOf } from '../../render/charts/venn';
import { estimatedWidth, shortened } from '../../render/text';

const ROOM = { width: 232, height: 140 };
const NAME_SIZE = 11;
const widthOf = (name: string): number => estimatedWidth(name, NAME_SIZE);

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

interface VennProps {
  combinations: Combination[];
  /** By set. */
  names: string[];
  colours: string[];
  /** Masks of the combinations that are pointed at or brushed. */
  lit: number[];
  /** By mask: how many of its cells are selected in the matrix. */
  selected: Map<number, number>;
  /** Gets the masks of the combinations in the region under the pointer. */
  onPoint: (masks: number[]) => void;
  onChoose: (masks: number[], event: MouseEvent) => void;
  children: (fit: Venn | null) => JSX.Element;
}

export function VennDiagram(props: VennProps): JSX.Element {
  const { combinations, names, colours, lit, selected, onPoint, onChoose, children } = props;
  const fit = useFit(combinations);
  const svg = useRef<SVGSVGElement>(null);
  const placed = useMemo(() => {
    if (fit === null || fit === 'failed') return null;
    const widths = fit.sets.map((set) => widthOf(names[set] ?? ''));
    return namedCircles(fit.circles, widths, ROOM);
  }, [fit, names.join()]);
  if (!placed || fit === null || fit === 'failed') {
    return (
      <>
        <p class="venn faint">{fit ? 'The circles could not be fitted.' : 'Fitting circles…'}</p>
        {children(null)}
      </>
    );
  }
  const { circles } = placed;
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
        viewBox={`0 0 ${ROOM.width} ${placed.height}`}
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
            fill-opacity={radius < SMALL_CIRCLE ? 1 : CIRCLE_OPACITY}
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
        {placed.names.map(({ x, y, rim, end }, at) => (
          <g key={at} class="circle-name" style={{ color: colours[fit.sets[at]] }}>
            <path d={`M${rim.x} ${rim.y}V${end}`} />
            <path class="rim" d={`M${rim.x} ${rim.y}h0`} />
            <text {...{ x, y }} font-size={NAME_SIZE}>
              {shortened(names[fit.sets[at]] ?? '', ROOM.width, widthOf)}
            </text>
          </g>
        ))}
      </svg>
      <p class="faint">{vennErrorOf(fit, combinations)}</p>
      {children(fit)}
    </>
  );
}
