import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { clamp } from '../../core/arrays';
import { cutName } from '../../core/cut-name';
import { FONT_FAMILY } from '../../scene/colours';
import { SweepPace } from '../../viewer/sweep-pace';

export const ROW_HEIGHT = 18;
const ROWS_IN_VIEW = 14;
/** Rows are rendered in batches of this size, with a spare batch above and below the view. */
const BATCH = 8;
const keySteps = (page: number): Record<string, number> => ({
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -page,
  PageDown: page,
  Home: -Infinity,
  End: Infinity,
});

/** A row's padding, and the gap between its name and its figure. */
const SPACING = 13;
const ruler = document.createElement('canvas').getContext('2d')!;
ruler.font = `12px ${FONT_FAMILY}`;
const measure = (text: string): number => ruler.measureText(text).width;

interface RowsProps {
  label: string;
  count: number;
  /** The names that a row's must still differ from when it is cut. */
  among: readonly string[];
  /** The width of the drawing on the left. */
  inset: number;
  /** It takes the height that its parent gives it. */
  fills?: boolean;
  /** A row to bring into view, or −1. */
  reveal: number;
  row: (row: number) => { name: string; figure: string; isLit: boolean; isSelected: boolean };
  /** SVG for the rows from `first` to before `end`, in the coordinates of the whole list. */
  drawing: (first: number, end: number) => ComponentChildren;
  /** `row` is −1 when the pointer leaves. For the keyboard, `x` is `inset`, where the names start. */
  onPoint: (row: number, x: number) => void;
  onChoose: (row: number, x: number) => void;
}

/** A virtual list beside a drawing: only the rows in view are rendered. */
export function Rows(props: RowsProps): JSX.Element {
  const { label, count, among, inset, fills, reveal, row, drawing, onPoint, onChoose } = props;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const batch = useSignal(0);
  const cursor = useSignal(-1);
  const mostInView = fills
    ? Math.ceil(Math.max(screen.height, innerHeight) / ROW_HEIGHT)
    : ROWS_IN_VIEW;
  const first = clamp((batch.value - 1) * BATCH, 0, count);
  const end = Math.min(count, (batch.value + 2) * BATCH + mostInView);

  const width = useSignal(Infinity);
  useLayoutEffect(() => {
    const element = list.current!;
    const observer = new ResizeObserver(() => (width.value = element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const cutNames = useMemo(() => new Map<string, string>(), [among, width.value, inset]);
  const cut = (name: string, figure: string): string => {
    const key = `${figure} ${name}`;
    if (!cutNames.has(key))
      cutNames.set(
        key,
        cutName(name, among, width.value - inset - SPACING - measure(figure), measure),
      );
    return cutNames.get(key)!;
  };

  const pace = useMemo(() => new SweepPace(6), []);
  useEffect(() => () => pace.cancel(), []);
  const pointAt = (row: number, x: number): void => pace.run(() => onPoint(row, x), row < 0);

  const scrollTo = (row: number): void => {
    const top = row * ROW_HEIGHT;
    const { scrollTop, clientHeight } = list.current!;
    list.current!.scrollTop = clamp(scrollTop, top + ROW_HEIGHT - clientHeight, top);
  };
  useEffect(() => {
    if (reveal >= 0 && !list.current!.matches(':hover, :focus-visible')) scrollTo(reveal);
  }, [reveal]);

  const placeOf = ({ clientX, clientY, currentTarget }: MouseEvent): [number, number] => {
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    return [clamp(Math.floor((clientY - top) / ROW_HEIGHT), 0, count - 1), clientX - left];
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const steps = keySteps(Math.floor(list.current!.clientHeight / ROW_HEIGHT));
    if (event.key in steps) {
      cursor.value = clamp(cursor.value + steps[event.key], 0, count - 1);
      scrollTo(cursor.value);
      onPoint(cursor.value, inset);
    } else if (event.key === 'Enter' || event.key === ' ') {
      onChoose(clamp(cursor.value, 0, count - 1), inset);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <div
      ref={list}
      class="rows"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={cursor.value >= first && cursor.value < end ? id : undefined}
      style={fills ? undefined : { height: Math.min(count, ROWS_IN_VIEW) * ROW_HEIGHT }}
      onScroll={(event) =>
        (batch.value = Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT / BATCH))
      }
      onKeyDown={onKeyDown}
      onBlur={() => onPoint(-1, 0)}
    >
      <div
        role="presentation"
        style={{ height: count * ROW_HEIGHT }}
        onPointerMove={(event) => pointAt(...placeOf(event))}
        onPointerLeave={() => pointAt(-1, 0)}
        onClick={(event) => {
          cursor.value = placeOf(event)[0];
          onChoose(...placeOf(event));
        }}
      >
        <svg
          aria-hidden="true"
          style={{ top: first * ROW_HEIGHT }}
          width={inset}
          height={(end - first) * ROW_HEIGHT}
          viewBox={`0 ${first * ROW_HEIGHT} ${inset} ${(end - first) * ROW_HEIGHT}`}
        >
          {drawing(first, end)}
        </svg>
        {Array.from({ length: end - first }, (_, offset) => {
          const at = first + offset;
          const { name, figure, isLit, isSelected } = row(at);
          return (
            <div
              key={at}
              id={at === cursor.value ? id : undefined}
              role="option"
              class={isLit ? 'lit' : undefined}
              title={name}
              aria-selected={isSelected}
              aria-posinset={at + 1}
              aria-setsize={count}
              style={{ top: at * ROW_HEIGHT, left: inset, height: ROW_HEIGHT }}
            >
              <span class="name">{cut(name, figure)}</span>
              <span class="figure">{figure}</span>
            </div>
          );
        })}
      </div>
    </div>
  );
}

export function middleOfRow(row: number): number {
  return (row + 0.5) * ROW_HEIGHT;
}
