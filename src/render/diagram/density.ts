import type { Rgb } from '../../scene/colours';
import type { Polyline } from '../polyline';

/** Depths of ink in a crowd, at most: 45% opaque where it is usual, and 95% where it is thickest. */
const DEPTHS = { faintest: 0.08, usual: 0.6, crowded: 3 };
/** A float's sign, exponent and first six bits of mantissa index the table of tones. */
const TONE_SHIFT = 17;
/** Below this opacity, depth is nearly in proportion to how much of a pixel is covered. */
const FAINT = 0.4;

/** Close to −ln(1 − alpha), and finite where that is not. */
function depthOf(alpha: number): number {
  return alpha * (1 + alpha * (0.5 + 1.5 * alpha * alpha));
}

/**
 * Adds up translucent lines in floats, on the CPU. Software WebGL is slow on their thin
 * triangles, and in eight bits a crowd of faint lines would round away or clog.
 */
export class Density {
  /** By pixel: red, green and blue, each times its depth of ink, and that depth. */
  private readonly sums: Float32Array;
  /** By pixel: one more than the last line that covered it well. */
  readonly owners: Int32Array;
  private readonly paint = new Float64Array(4);
  private owner = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.sums = new Float32Array(width * height * 4);
    this.owners = new Int32Array(width * height);
  }

  clear(): void {
    this.sums.fill(0);
    this.owners.fill(0);
  }

  setPaint([red, green, blue]: Rgb, opacity: number): void {
    const { paint } = this;
    [paint[0], paint[1], paint[2], paint[3]] = [red, green, blue, opacity];
  }

  /** `scale` leads from the line's units to pixels. */
  draw({ corners, length }: Polyline, scale: number, width: number, owner: number): void {
    this.owner = owner + 1;
    for (let at = 0; at + 3 < length; at += 2) {
      const [x0, y0] = [corners[at] * scale, corners[at + 1] * scale];
      const [x1, y1] = [corners[at + 2] * scale, corners[at + 3] * scale];
      if (Math.abs(x1 - x0) < Math.abs(y1 - y0)) {
        if (y0 < y1) this.sweep(y0, x0, y1, x1, width * scale, true);
        else this.sweep(y1, x1, y0, x0, width * scale, true);
      } else if (x0 < x1) this.sweep(x0, y0, x1, y1, width * scale, false);
      else this.sweep(x1, y1, x0, y0, width * scale, false);
    }
  }

  /** Steps along a piece's longer axis `u`, and inks its breadth along `v`. */
  private sweep(
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    width: number,
    steep: boolean,
  ): void {
    const { sums, owners, owner, paint } = this;
    const uCount = steep ? this.height : this.width;
    const vCount = steep ? this.width : this.height;
    const uStride = steep ? this.width : 1;
    const vStride = steep ? 1 : this.width;
    const slope = (v1 - v0) / (u1 - u0);
    const breadth = width * Math.sqrt(1 + slope * slope);
    // A hairline is a pixel broad and paler, which keeps it from breaking into dashes.
    const half = Math.max(1, breadth) / 2;
    if (Math.max(v0, v1) < -half || Math.min(v0, v1) > vCount + half) return;
    const [red, green, blue, opacity] = [
      paint[0],
      paint[1],
      paint[2],
      paint[3] * Math.min(1, breadth),
    ];
    const end = Math.min(uCount, Math.ceil(u1 - 0.5)) | 0;
    const start = Math.min(uCount, Math.max(0, Math.ceil(u0 - 0.5))) | 0;
    if (width <= 1 && opacity < FAINT && Math.min(v0, v1) > 1 && Math.max(v0, v1) < vCount - 2) {
      // Nearly all of a crowd: each step shares one depth between two pixels.
      const depth = depthOf(paint[3] * breadth);
      let top = v0 + (start + 0.5 - u0) * slope - 0.5;
      for (
        let base = (start * uStride) | 0, u = start;
        u < end;
        u++, base += uStride, top += slope
      ) {
        const v = top | 0;
        const second = (top - v) * depth;
        const first = depth - second;
        const pixel = (base + Math.imul(v, vStride)) | 0;
        const at = pixel << 2;
        const next = (pixel + vStride) << 2;
        sums[at] += red * first;
        sums[at + 1] += green * first;
        sums[at + 2] += blue * first;
        sums[at + 3] += first;
        sums[next] += red * second;
        sums[next + 1] += green * second;
        sums[next + 2] += blue * second;
        sums[next + 3] += second;
        if ((u & 1) === 0) owners[pixel] = owner;
      }
      return;
    }
    for (let u = start; u < end; u++) {
      const middle = v0 + (u + 0.5 - u0) * slope;
      const low = middle > half ? middle - half : 0;
      const high = middle + half < vCount ? middle + half : vCount;
      if (low >= high) continue;
      for (let v = low | 0; v < high; v++) {
        const cover = (high < v + 1 ? high : v + 1) - (low > v ? low : v);
        const depth = depthOf(cover * opacity);
        const pixel = (u * uStride + v * vStride) | 0;
        const at = pixel << 2;
        sums[at] += red * depth;
        sums[at + 1] += green * depth;
        sums[at + 2] += blue * depth;
        sums[at + 3] += depth;
        if (cover >= 0.5) owners[pixel] = owner;
      }
    }
  }

  /** Lays the ink over premultiplied RGBA. `strength` multiplies every opacity. */
  toneMap(rgba: Uint8Array, shown: (depth: number) => number, strength: number): void {
    const { sums } = this;
    const [bits, pixels] = [sums.buffer, rgba.buffer].map((buffer) => new Int32Array(buffer));
    const tones = tonesOf(shown, strength);
    for (let at = 0; at < sums.length; at += 4) {
      if (bits[at + 3] <= 0) continue;
      const alpha = tones[bits[at + 3] >> TONE_SHIFT];
      const share = alpha / sums[at + 3];
      const below = pixels[at >> 2];
      const kept = 1 - alpha;
      pixels[at >> 2] =
        (sums[at] * share + (below & 255) * kept + 0.49) |
        ((sums[at + 1] * share + ((below >> 8) & 255) * kept + 0.49) << 8) |
        ((sums[at + 2] * share + ((below >> 16) & 255) * kept + 0.49) << 16) |
        ((255 * alpha + (below >>> 24) * kept + 0.49) << 24);
    }
  }

  /** The depths of the median inked pixel and of the most crowded hundredth, times `gain`. */
  depths(gain: number): { usual: number; crowded: number } {
    const sample: number[] = [];
    for (let at = 3; at < this.sums.length; at += 4 * 97)
      if (this.sums[at] > 0) sample.push(this.sums[at] * gain);
    const sorted = Float32Array.from(sample).sort();
    const [usual, crowded] = [0.5, 0.99].map(
      (share) => sorted[Math.floor(sorted.length * share)] ?? 0,
    );
    return { usual, crowded };
  }
}

/** The depth to show for one of a crowd: a power of it that keeps the picture from clogging, and a lone line visible. */
export function toneCurve({
  usual,
  crowded,
}: ReturnType<Density['depths']>): (depth: number) => number {
  const pivot = Math.min(usual, DEPTHS.usual);
  const power = Math.min(1, Math.log(DEPTHS.crowded / pivot) / Math.log(crowded / usual));
  return (depth) =>
    Math.min(depth, Math.max(DEPTHS.faintest, pivot * (depth / usual) ** power || 0));
}

/** Opacity by the leading bits of a depth. */
function tonesOf(shown: (depth: number) => number, strength: number): Float32Array {
  const tones = new Float32Array(2 ** (31 - TONE_SHIFT));
  const bits = new Int32Array(1);
  const depth = new Float32Array(bits.buffer);
  // From about a thousandth to ten million.
  for (let index = 117 << 6; index < 151 << 6; index++) {
    bits[0] = (index << TONE_SHIFT) | (1 << (TONE_SHIFT - 1));
    tones[index] = strength * (1 - Math.exp(-shown(depth[0])));
  }
  return tones;
}
