import type { Rgb } from '../../scene/colours';
import type { Polyline } from '../polyline';
import { SAMPLE_STEP, shownDepth, type ToneCurve } from './tone-curve';

/** A float's sign, exponent and first six bits of mantissa index the table of tones. */
const TONE_SHIFT = 17;
/** Below this opacity, depth is nearly in proportion to how much of a pixel is covered. */
export const FAINT_OPACITY = 0.4;

/** The optical depth of an opacity: close to −ln(1 − alpha), but finite at 1. */
function depthOf(alpha: number): number {
  return alpha * (1 + alpha * (0.5 + 1.5 * alpha * alpha));
}

/**
 * Adds up translucent lines on the CPU. It uses floats, since in eight bits many faint lines would
 * round to nothing or saturate. shaders/curves.vert and curves.frag must cover pixels the same way.
 */
export class Density {
  /** For each pixel: red, green and blue, each multiplied by the optical depth, and then that depth. */
  private readonly sums: Float32Array;
  private readonly paint = new Float64Array(4);

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.sums = new Float32Array(width * height * 4);
  }

  clear(): void {
    this.sums.fill(0);
  }

  setPaint([red, green, blue]: Rgb, opacity: number): void {
    const { paint } = this;
    [paint[0], paint[1], paint[2], paint[3]] = [red, green, blue, opacity];
  }

  /** `scale` converts the line's units to pixels. */
  draw({ corners, length }: Polyline, scale: number, width: number): void {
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

  /** Steps along a piece's longer axis `u`, and covers its breadth along `v`. */
  private sweep(
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    width: number,
    steep: boolean,
  ): void {
    const { sums, paint } = this;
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
    if (
      width <= 1 &&
      opacity < FAINT_OPACITY &&
      Math.min(v0, v1) > 1 &&
      Math.max(v0, v1) < vCount - 2
    ) {
      // The common case, a faint thin line: each step splits one depth between two pixels.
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
      }
    }
  }

  /** Blends the lines over premultiplied RGBA. `strength` multiplies every opacity. */
  toneMap(rgba: Uint8Array, curve: ToneCurve, strength: number): void {
    const { sums } = this;
    const [bits, pixels] = [sums.buffer, rgba.buffer].map((buffer) => new Int32Array(buffer));
    const tones = tonesOf(curve, strength);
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

  /** The depths of an even sample of the pixels. */
  sampleDepths(): Float32Array {
    const depths = new Float32Array(Math.ceil((this.width * this.height) / SAMPLE_STEP));
    return depths.map((_, sample) => this.sums[sample * SAMPLE_STEP * 4 + 3]);
  }
}

/** A table of opacities, indexed by the leading bits of a depth. */
function tonesOf(curve: ToneCurve, strength: number): Float32Array {
  const tones = new Float32Array(2 ** (31 - TONE_SHIFT));
  const bits = new Int32Array(1);
  const depth = new Float32Array(bits.buffer);
  // From about a thousandth to ten million.
  for (let index = 117 << 6; index < 151 << 6; index++) {
    bits[0] = (index << TONE_SHIFT) | (1 << (TONE_SHIFT - 1));
    tones[index] = strength * (1 - Math.exp(-shownDepth(curve, depth[0])));
  }
  return tones;
}
