import { sequence } from '../../core/arrays';
import type { Diagram, Place, Strokes } from '../../scene/diagram/diagram';
import type { Palette } from '../palette';
import { paintBetween, paintOf, type Paints, paintsOf } from './paints';

/** More strokes than this are too slow to draw on every frame, so the animation draws a sample. */
const MOST_MOVING_STROKES = 2500;
const MOST_MOVING_DOTS = 100_000;
const FILTER_SIZE = 2 ** 16;
const hashOf = (key: number): number =>
  (key ^ Math.imul(key / 2 ** 22, 40_503)) & (FILTER_SIZE - 1);

export function canMorph(from: Diagram, to: Diagram): boolean {
  const hasMarks = ({ dots, areas }: Diagram): boolean => dots.radii.length + areas.length > 0;
  const dotCount = Math.max(from.dots.radii.length, to.dots.radii.length);
  return (
    !from.orbit === !to.orbit && hasMarks(from) && hasMarks(to) && dotCount <= MOST_MOVING_DOTS
  );
}

/** Each `wanted` mark's former index, or −1. Marks with one key pair up in order, and extra ones take the last. */
function formerIndexes(
  formerKeys: ArrayLike<number>,
  keys: ArrayLike<number>,
  wanted: Uint32Array = sequence(keys.length),
): Int32Array {
  const holders = new Map<number, [number[], number[]]>();
  // A hash filter, which saves a map lookup for most marks when there are a million.
  const mayBeWanted = new Uint8Array(FILTER_SIZE);
  for (const mark of wanted) {
    holders.set(keys[mark], [[], []]);
    mayBeWanted[hashOf(keys[mark])] = 1;
  }
  holders.delete(-1);
  [formerKeys, keys].forEach((all, side) => {
    for (let mark = 0; mark < all.length; mark++)
      if (mayBeWanted[hashOf(all[mark])]) holders.get(all[mark])?.[side].push(mark);
  });
  return Int32Array.from(wanted, (mark) => {
    const [former, present] = holders.get(keys[mark]) ?? [[], []];
    return former[present.indexOf(mark)] ?? former.at(-1) ?? -1;
  });
}

function sampleOf({ strokes, pens }: Diagram): Uint32Array {
  const share = MOST_MOVING_STROKES / strokes.pens.length;
  const sample: number[] = [];
  for (let stroke = 0; stroke < strokes.pens.length; stroke++) {
    const turns = stroke * 0.6180339887;
    if (turns - Math.floor(turns) < share || pens[strokes.pens[stroke]].isGuide)
      sample.push(stroke);
  }
  return Uint32Array.from(sample);
}

/** Numbers the distinct pairs of a former and a present style. */
class StylePairs {
  readonly pairs: [number, number][] = [];
  private readonly indexes = new Map<number, number>();

  indexOf(former: number, present: number): number {
    const key = former * 2 ** 16 + present;
    if (!this.indexes.has(key)) this.indexes.set(key, this.pairs.push([former, present]) - 1);
    return this.indexes.get(key)!;
  }
}

/** The animation from one diagram to the next: marks slide and change colour, and new ones fade in. */
export class Morph {
  /** How many strokes each sampled stroke represents. */
  readonly gain: number;
  private readonly end: Diagram;
  private readonly start: { places: Float32Array; radii: Float32Array; points: Float32Array };
  private readonly dotStyles = new StylePairs();
  private readonly pens = new StylePairs();
  private readonly formerAreas: Int32Array;
  private readonly formerCaptions: Int32Array;

  constructor(
    private readonly from: Diagram,
    private readonly to: Diagram,
  ) {
    const [places, radii] = [to.dots.places.slice(), to.dots.radii.slice()];
    const formerDots = formerIndexes(from.dots.keys, to.dots.keys);
    const styles = to.dots.styles.map((style, dot) => {
      const former = formerDots[dot];
      if (former < 0) return this.dotStyles.indexOf(-1, style);
      places.set(from.dots.places.subarray(former * 3, former * 3 + 3), dot * 3);
      radii[dot] = from.dots.radii[former];
      return this.dotStyles.indexOf(from.dots.styles[former], style);
    });
    const sample = sampleOf(to);
    const { strokes, points } = this.movingStrokes(sample, places);
    this.gain = to.strokes.pens.length / (sample.length || 1) || 1;
    this.start = { places, radii, points };
    this.end = {
      ...to,
      dots: { ...to.dots, styles },
      dotStyles: this.dotStyles.pairs.map(([, style]) => to.dotStyles[style]),
      strokes,
      pens: this.pens.pairs.map(([, pen]) => to.pens[pen]),
    };
    const [formerAreas, areas] = [from, to].map((side) => side.areas.map(({ key = -1 }) => key));
    this.formerAreas = formerIndexes(formerAreas, areas);
    const ids = new Map(to.captions.map(({ text }, index) => [text, index]));
    const [formerTexts, texts] = [from, to].map((side) =>
      side.captions.map(({ text }) => ids.get(text) ?? -1),
    );
    this.formerCaptions = formerIndexes(formerTexts, texts);
  }

  at(share: number, palette: Palette): { diagram: Diagram; paints: Paints } {
    const { from, to, start, end } = this;
    const mix = (a: number, b: number): number => a + (b - a) * share;
    const mixAll = (a: Float32Array, b: Float32Array): Float32Array =>
      a.map((value, index) => mix(value, b[index]));
    const mixPlace = (a: Place, b: Place): Place => ({
      x: mix(a.x, b.x),
      y: mix(a.y, b.y),
      z: mix(a.z ?? 0, b.z ?? 0),
    });
    const mixRail = (a: Place[], b: Place[]): Place[] =>
      b.map((place, index) =>
        mixPlace(a[Math.round((index * (a.length - 1)) / (b.length - 1 || 1))], place),
      );
    const diagram: Diagram = {
      ...end,
      dots: {
        ...end.dots,
        places: mixAll(start.places, end.dots.places),
        radii: mixAll(start.radii, end.dots.radii),
      },
      strokes: { ...end.strokes, points: mixAll(start.points, end.strokes.points) },
      areas: to.areas.map((area, index) => {
        const { inner, outer } = from.areas[this.formerAreas[index]] ?? area;
        return { ...area, inner: mixRail(inner, area.inner), outer: mixRail(outer, area.outer) };
      }),
      captions: to.captions.map((caption, index) => {
        const [former, { at }] = [from.captions[this.formerCaptions[index]]?.at, caption];
        const slides = typeof former === 'object' && typeof at === 'object';
        return slides ? { ...caption, at: mixPlace(former, at) } : caption;
      }),
    };
    const present = paintsOf(end, palette);
    const blend = (kind: 'pens' | 'dots', formers: Diagram['pens' | 'dotStyles']): Paints['pens'] =>
      (kind === 'pens' ? this.pens : this.dotStyles).pairs.map(([former], index) =>
        paintBetween(
          former < 0 ? null : paintOf(formers[former], palette),
          present[kind][index],
          share,
        ),
      );
    const areaShares = Array.from(this.formerAreas, (former, index) =>
      former < 0 && to.areas[index].key !== undefined ? share : 1,
    );
    return {
      diagram,
      paints: {
        palette,
        pens: blend('pens', from.pens),
        dots: blend('dots', from.dotStyles),
        areaShares,
      },
    };
  }

  /** The sampled strokes at the end of the animation, and their points at its start. */
  private movingStrokes(
    sample: Uint32Array,
    startOfDots: Float32Array,
  ): { strokes: Strokes; points: Float32Array } {
    const [from, to] = [this.from.strokes, this.to.strokes];
    const formers = formerIndexes(from.keys, to.keys, sample);
    const pointsOf = ({ points, offsets }: Strokes, stroke: number): Float32Array =>
      points.subarray(offsets[stroke] * 3, offsets[stroke + 1] * 3);
    const [offsets, start, end]: number[][] = [[0], [], []];
    const pens = Uint16Array.from(sample, (stroke, index) => {
      const own = pointsOf(to, stroke);
      const former = formers[index] < 0 ? null : pointsOf(from, formers[index]);
      // A stroke that is new, or had another number of points, moves along with the dots at its ends.
      const shift = (dot: number, axis: number): number =>
        dot < 0 ? 0 : startOfDots[dot * 3 + axis] - this.to.dots.places[dot * 3 + axis];
      own.forEach((value, at) => {
        const way = Math.floor(at / 3) / (own.length / 3 - 1);
        const carried =
          shift(to.fromDots[stroke], at % 3) * (1 - way) + shift(to.toDots[stroke], at % 3) * way;
        start.push(former?.length === own.length ? former[at] : value + carried);
        end.push(value);
      });
      offsets.push(end.length / 3);
      return this.pens.indexOf(former ? from.pens[formers[index]] : -1, to.pens[stroke]);
    });
    const kept = (values: Int32Array): Int32Array => Int32Array.from(sample, (at) => values[at]);
    const strokes = {
      offsets: Uint32Array.from(offsets),
      points: Float32Array.from(end),
      pens,
      sources: kept(to.sources),
      targets: kept(to.targets),
      fromDots: kept(to.fromDots),
      toDots: kept(to.toDots),
      topics: kept(to.topics),
      keys: Float64Array.from(sample, (at) => to.keys[at]),
    };
    return { strokes, points: Float32Array.from(start) };
  }
}
