import { sequence } from '../../core/arrays';
import type { Task } from '../../core/task';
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

/**
 * For each of the `wanted` marks, which are in ascending order, the former mark that it moves from,
 * or −1. The nth mark with a key comes from the nth former one with that key, or else from the last.
 */
function formerIndexes(
  formerKeys: ArrayLike<number>,
  keys: ArrayLike<number>,
  wanted: Uint32Array = sequence(keys.length),
): Int32Array {
  // A hash filter, which saves a look-up in the map for most of a million marks.
  const mayBeWanted = new Uint8Array(FILTER_SIZE);
  /** By key: the first former mark that is not yet taken. */
  const first = new Map<number, number>();
  for (const mark of wanted) {
    first.set(keys[mark], -1);
    mayBeWanted[hashOf(keys[mark])] = 1;
  }
  first.delete(-1);
  /** By former mark: the next one with its key, or −1. */
  const following = new Int32Array(formerKeys.length);
  for (let mark = formerKeys.length - 1; mark >= 0; mark--) {
    const next = mayBeWanted[hashOf(formerKeys[mark])] ? first.get(formerKeys[mark]) : undefined;
    if (next === undefined) continue;
    following[mark] = next;
    first.set(formerKeys[mark], mark);
  }
  const found = new Int32Array(wanted.length);
  for (let mark = 0, at = 0; at < wanted.length; mark++) {
    const former = mayBeWanted[hashOf(keys[mark])] ? (first.get(keys[mark]) ?? -1) : -1;
    if (former >= 0 && following[former] >= 0) first.set(keys[mark], following[former]);
    if (mark === wanted[at]) found[at++] = former;
  }
  return found;
}

function interpolated(from: Float32Array, to: Float32Array, share: number): Float32Array {
  const values = new Float32Array(from.length);
  for (let at = 0; at < from.length; at++) values[at] = from[at] + (to[at] - from[at]) * share;
  return values;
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

interface Pairing {
  formerDots: Int32Array;
  /** The strokes that move. */
  sample: Uint32Array;
  /** By stroke of the sample. */
  formerStrokes: Int32Array;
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

  static *between(from: Diagram, to: Diagram): Task<Morph> {
    const formerDots = formerIndexes(from.dots.keys, to.dots.keys);
    yield 0.25;
    const sample = sampleOf(to);
    yield 0.5;
    const formerStrokes = formerIndexes(from.strokes.keys, to.strokes.keys, sample);
    yield 0.75;
    const morph = new Morph(from, to, { formerDots, sample, formerStrokes });
    // Lets the caller go on in another task.
    yield 1;
    return morph;
  }

  private constructor(
    readonly from: Diagram,
    readonly to: Diagram,
    { formerDots, sample, formerStrokes }: Pairing,
  ) {
    const [places, radii] = [to.dots.places.slice(), to.dots.radii.slice()];
    const styles = to.dots.styles.map((style, dot) => {
      const former = formerDots[dot];
      if (former < 0) return this.dotStyles.indexOf(-1, style);
      for (let axis = 0; axis < 3; axis++)
        places[dot * 3 + axis] = from.dots.places[former * 3 + axis];
      radii[dot] = from.dots.radii[former];
      return this.dotStyles.indexOf(from.dots.styles[former], style);
    });
    const { strokes, points } = this.movingStrokes(sample, formerStrokes, places);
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
        places: interpolated(start.places, end.dots.places, share),
        radii: interpolated(start.radii, end.dots.radii, share),
      },
      strokes: { ...end.strokes, points: interpolated(start.points, end.strokes.points, share) },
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
    formers: Int32Array,
    startOfDots: Float32Array,
  ): { strokes: Strokes; points: Float32Array } {
    const [from, to] = [this.from.strokes, this.to.strokes];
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
