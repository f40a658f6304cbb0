import type { Task } from '../../core/task';
import { rgbOf } from '../../scene/colours';
import type { Diagram } from '../../scene/diagram/diagram';
import type { Sprite } from '../primitives';
import { Density, toneCurve } from './density';
import type { DiagramHighlight } from './highlight';
import { FADED_SHARE, litOpacity, type Paints } from './paints';
import { ProjectedStroke, strokeWidthOf } from './projected-stroke';
import type { DiagramView } from './view';

/** Strokes of more straight pieces than this are too many triangles for a frame. */
const MOST_PIECES = 7000;
const PIECES_A_CURVE = 10;
const MOST_PIXELS = 4.2e6;
/** Up to this many strokes blend as their pens say. More are a crowd, whose tones are fitted to its density. */
export const TONE_MAPPED_FROM = 2000;
const STROKES_A_STEP = 64;

export function isHeavy({ strokes, pens, orbit }: Diagram): boolean {
  let pieces = 0;
  for (let stroke = 0; stroke < strokes.pens.length && pieces <= MOST_PIECES; stroke++) {
    const steps = strokes.offsets[stroke + 1] - strokes.offsets[stroke] - 1;
    pieces += pens[strokes.pens[stroke]].curved ? (steps / 3) * PIECES_A_CURVE : steps;
  }
  return !orbit && pieces > MOST_PIECES;
}

export interface BitmapRequest {
  view: DiagramView;
  paints: Paints;
  pixelRatio: number;
  selected: DiagramHighlight | null;
  /** Only these strokes, strongly and in one colour. */
  only?: { strokes: number[]; colour: string };
  /** How many strokes each stands for, in a diagram that is a sample. */
  gain?: number;
  mostPixels?: number;
}

/** A step through `count` things that reaches each once, and spreads any start of them evenly. */
function strideFor(count: number): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let stride = Math.max(1, Math.round(count * 0.618));
  while (divisor(count, stride) > 1) stride++;
  return stride;
}

/** The strokes of a view as one bitmap. It can be looked at while it is being drawn. */
export class StrokeBitmap {
  private readonly scale: number;
  /** The strokes below, and those on top or lit. */
  private readonly layers: Density[] = [];
  private readonly size: [number, number];
  private readonly counts = [0, 0];
  private share = 0;

  /** `spare` has the memory of former bitmaps, which it takes over. */
  constructor(
    readonly request: BitmapRequest,
    private readonly spare: Density[] = [],
  ) {
    const { width, height } = request.view.size;
    this.scale = Math.min(
      request.pixelRatio,
      Math.sqrt((request.mostPixels ?? MOST_PIXELS) / (width * height || 1)),
    );
    this.size = [Math.ceil(width * this.scale) || 1, Math.ceil(height * this.scale) || 1];
  }

  *draw(): Task<void> {
    const { view, paints, selected, only } = this.request;
    const { pens, strokes } = view.diagram;
    const colours = paints.pens.map(({ colour }) => rgbOf(only?.colour ?? colour));
    const trace = new ProjectedStroke(view);
    const count = only?.strokes.length ?? strokes.pens.length;
    const stride = strideFor(count);
    for (let done = 0, next = 0; done < count; done++, next = (next + stride) % count) {
      if (done % STROKES_A_STEP === STROKES_A_STEP - 1) yield (this.share = done / count);
      const stroke = only ? only.strokes[next] : next;
      const pen = strokes.pens[stroke];
      if (pens[pen].isGuide || !trace.follow(stroke)) continue;
      const lit = only ?? (selected?.isLit[stroke] ? selected : null);
      const layer = this.layer(Number(selected ? lit !== null : !only && pens[pen].onTop === true));
      const paint = paints.pens[pen];
      layer.setPaint(colours[pen], lit ? litOpacity(paint, lit.strokes.length) : paint.opacity);
      const width = strokeWidthOf(pens[pen], view);
      layer.draw(trace.flattened(), this.scale, lit ? Math.max(1, width) : width, stroke);
    }
    this.share = 1;
  }

  /** What has been drawn so far, as dark as the whole will be. */
  toneMapped(): Sprite {
    const [width, height] = this.size;
    const rgba = new Uint8Array(width * height * 4);
    const isFaded = (index: number): boolean => this.request.selected !== null && index === 0;
    this.layers.forEach((layer, index) =>
      layer.toneMap(rgba, this.shownDepths(index), isFaded(index) ? FADED_SHARE : 1),
    );
    const box = { left: 0, top: 0, right: width / this.scale, bottom: height / this.scale };
    return { width, height, rgba, box };
  }

  /** What the opacities of the lower strokes must be multiplied by for plain blending to look like this. */
  get lightening(): number {
    const usual = this.layers[0]?.depths(1).usual;
    return usual ? this.shownDepths(0)(usual) / usual : 1;
  }

  /** The stroke nearest to a point within a reach, or −1. */
  strokeAt(x: number, y: number, reach: number): number {
    const [width, height] = this.size;
    const [column, row, steps] = [x, y, reach].map((value) => Math.floor(value * this.scale));
    let [found, least] = [-1, Infinity];
    for (const { owners } of this.layers.filter(Boolean).reverse()) {
      for (let v = Math.max(0, row - steps); v <= Math.min(height - 1, row + steps); v++) {
        for (let u = Math.max(0, column - steps); u <= Math.min(width - 1, column + steps); u++) {
          const distance = (u - column) ** 2 + (v - row) ** 2;
          if (owners[v * width + u] > 0 && distance < least)
            [found, least] = [owners[v * width + u] - 1, distance];
        }
      }
      if (found >= 0) break;
    }
    return found;
  }

  private shownDepths(index: number): (depth: number) => number {
    const gain = (this.request.gain ?? 1) / (this.share || 1);
    if (this.counts[index] * gain <= TONE_MAPPED_FROM) return (depth) => depth * gain;
    const relieved = toneCurve(this.layers[index].depths(gain));
    return (depth) => relieved(depth * gain);
  }

  /** The layer for one more stroke. */
  private layer(index: number): Density {
    this.counts[index]++;
    if (this.layers[index]) return this.layers[index];
    const [width, height] = this.size;
    const former = this.spare[index];
    if (former?.width === width && former.height === height) former.clear();
    else this.spare[index] = new Density(width, height);
    return (this.layers[index] = this.spare[index]);
  }
}
