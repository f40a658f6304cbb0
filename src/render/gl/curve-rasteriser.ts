import type { Regl, Texture2D } from 'regl';
import { clamp } from '../../core/arrays';
import type { Box } from '../../core/geometry';
import type { Task } from '../../core/task';
import {
  BITMAP_LAYERS,
  bitmapExtentOf,
  type BitmapRequest,
  layerStrength,
  strokeStylesIn,
} from '../diagram/bitmap-request';
import { batchCountOf, countInView } from '../diagram/curve-batches';
import { headLengthOf, strokeWidthOf } from '../diagram/projected-stroke';
import { fitToneCurve, SAMPLE_STEP } from '../diagram/tone-curve';
import { piecesFor } from '../polyline';
import type { TextureSprite } from '../primitives';
import { CurveBuffers } from './curve-buffers';
import { curveCommandsOf } from './curve-commands';
import type { Uniforms } from './programs';
import { RenderTarget } from './render-target';

/** The width of the textures that hold lists: the pens, and the sampled depths. */
const LIST_WIDTH = 256;
/** How long one step of drawing should take. Longer ones would hold up the page's frames. */
const STEP_MILLISECONDS = 8;
const ONE_PIXEL = { width: 1, height: 1 };

/** Rasterises the strokes of a view on the GPU, as `StrokeBitmap` does on the CPU, one request at a time. */
export class CurveRasteriser {
  /** For each layer: the summed depths, and the styles of the pens. */
  private readonly layers: { sums: RenderTarget; pens: Texture2D }[];
  private readonly samples: RenderTarget;
  /** The whole diagram and the hovered strokes are on screen together, so each has its own. */
  private readonly parts: Record<'all' | 'only', { curves: CurveBuffers; picture: RenderTarget }>;
  private counts = [0, 0];
  private drawnShare = 0;

  constructor(private readonly regl: Regl) {
    const floatTarget = (): RenderTarget => new RenderTarget(regl, { type: 'float' });
    const part = (): CurveRasteriser['parts']['all'] => ({
      curves: new CurveBuffers(regl),
      picture: new RenderTarget(regl, { min: 'linear', mag: 'linear' }),
    });
    this.layers = BITMAP_LAYERS.map(() => ({ sums: floatTarget(), pens: regl.texture() }));
    this.samples = floatTarget();
    this.parts = { all: part(), only: part() };
  }

  *draw(request: BitmapRequest): Task<void> {
    const { accumulate } = curveCommandsOf(this.regl);
    const { curves } = this.parts[request.only ? 'only' : 'all'];
    const uniforms: Uniforms[] = [];
    const batchCount = batchCountOf(request);
    this.counts = [0, 0];
    let batchesAStep = 1;
    for (let next = 0; next < batchCount;) {
      if (next > 0) yield this.drawnShare;
      const startedAt = performance.now();
      let drawnInto: RenderTarget | undefined;
      for (const end = Math.min(batchCount, next + batchesAStep); next < end; next++) {
        const batch = curves.batch(request, next);
        countInView(batch, request).forEach((count, layer) => {
          if (count === 0) return;
          this.counts[layer] += count;
          drawnInto = this.layers[layer].sums;
          accumulate({
            ...(uniforms[layer] ??= this.startLayer(request, layer)),
            curves: batch.curves,
            layers: batch.layers,
            instances: batch.strokeOfCurve.length,
            mostPieces: piecesFor(batch.bend * request.view.scale),
          });
        });
      }
      // WebGL 1 has no fences. Reading a pixel waits for the GPU, so work cannot pile up, and it can be timed.
      drawnInto?.readFloats(ONE_PIXEL);
      const speedUp = clamp(STEP_MILLISECONDS / (performance.now() - startedAt), 0, 4);
      batchesAStep = Math.max(1, Math.round(batchesAStep * speedUp));
      this.drawnShare = next / batchCount;
    }
  }

  /** What has been drawn of the request so far, as dark as the whole will be. It overwrites the former picture. */
  toneMapped(request: BitmapRequest): TextureSprite {
    const extent = bitmapExtentOf(request);
    const { picture } = this.parts[request.only ? 'only' : 'all'];
    const gain = (request.gain ?? 1) / (this.drawnShare || 1);
    picture.clear(extent);
    this.counts.forEach((count, layer) => {
      if (count === 0) return;
      const source = {
        sums: this.layers[layer].sums.texture,
        targetSize: [extent.width, extent.height],
      };
      curveCommandsOf(this.regl).toneMap({
        ...source,
        ...fitToneCurve(count, gain, () => this.sampleDepths(source, extent.width * extent.height)),
        strength: layerStrength(request, layer),
        framebuffer: picture.framebuffer,
      });
    });
    return { texture: picture.texture, box: extent.box };
  }

  /** Whether the picture of all strokes is transparent in a box of its pixels. */
  isBlank({ left, top, right, bottom }: Box): boolean {
    const { framebuffer } = this.parts.all.picture;
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    return !this.regl.read({ framebuffer, ...box }).some(Boolean);
  }

  destroy(): void {
    const owned = [...this.layers, ...Object.values(this.parts)].flatMap(Object.values);
    for (const resource of [...owned, this.samples]) resource.destroy();
  }

  /** Clears a layer, uploads its pens, and returns the uniforms for drawing into it. */
  private startLayer(request: BitmapRequest, layer: number): Uniforms {
    const { view } = request;
    const { sums, pens } = this.layers[layer];
    const extent = bitmapExtentOf(request);
    sums.clear(extent);
    const styles = strokeStylesIn(request, layer);
    const rows = Math.ceil((styles.length * 2) / LIST_WIDTH);
    const data = new Float32Array(LIST_WIDTH * rows * 4);
    styles.forEach(({ rgb, opacity, width }, index) => {
      const pen = view.diagram.pens[index];
      const head = headLengthOf(strokeWidthOf(pen, view));
      const colour = rgb.map((channel) => channel / 255);
      data.set([...colour, opacity, width, pen.curved ? 1 : 0, head], index * 8);
    });
    pens({ width: LIST_WIDTH, height: rows, type: 'float', data });
    return {
      framebuffer: sums.framebuffer,
      drawnLayer: layer,
      pens,
      pensSize: [LIST_WIDTH, rows],
      scale: view.scale,
      offset: [view.x, view.y],
      targetScale: extent.scale,
      targetSize: [extent.width, extent.height],
    };
  }

  private sampleDepths(source: Uniforms, pixelCount: number): Float32Array {
    const { samples } = this;
    const size = {
      width: LIST_WIDTH,
      height: Math.ceil(pixelCount / SAMPLE_STEP / 4 / LIST_WIDTH),
    };
    samples.clear(size);
    const { sampleDepths } = curveCommandsOf(this.regl);
    sampleDepths({ ...source, samplesWidth: LIST_WIDTH, framebuffer: samples.framebuffer });
    return samples.readFloats(size);
  }
}
