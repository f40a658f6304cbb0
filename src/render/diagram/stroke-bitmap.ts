import type { Task } from '../../core/task';
import type { Sprite } from '../primitives';
import {
  BITMAP_LAYERS,
  type BitmapExtent,
  bitmapExtentOf,
  type BitmapRequest,
  drawingOrderOf,
  layerOfStroke,
  layerStrength,
  strokeStylesIn,
} from './bitmap-request';
import { Density } from './density';
import { ProjectedStroke } from './projected-stroke';
import { depthQuantiles, fitToneCurve, shownDepth, type ToneCurve } from './tone-curve';

const STROKES_A_STEP = 64;

/** Rasterises the strokes of a view on the CPU. The bitmap can be shown before it is finished. */
export class StrokeBitmap {
  private readonly extent: BitmapExtent;
  /** A layer is made when its first stroke is drawn. */
  private readonly layers: Density[] = [];
  private readonly counts = [0, 0];
  private drawnShare = 0;

  /** `spare` holds the layers of earlier bitmaps, whose memory is used again. */
  constructor(
    private readonly request: BitmapRequest,
    private readonly spare: Density[] = [],
  ) {
    this.extent = bitmapExtentOf(request);
  }

  *draw(): Task<void> {
    const { request } = this;
    const { pens, strokes } = request.view.diagram;
    const styles = BITMAP_LAYERS.map((layer) => strokeStylesIn(request, layer));
    const trace = new ProjectedStroke(request.view);
    const { count, strokeAt } = drawingOrderOf(request);
    for (let done = 0; done < count; done++) {
      if (done % STROKES_A_STEP === STROKES_A_STEP - 1) yield (this.drawnShare = done / count);
      const stroke = strokeAt(done);
      const pen = strokes.pens[stroke];
      if (pens[pen].isGuide || !trace.follow(stroke)) continue;
      const layer = layerOfStroke(request, stroke);
      const { rgb, opacity, width } = styles[layer][pen];
      const density = this.layers[layer] ?? this.startLayer(layer);
      this.counts[layer]++;
      density.setPaint(rgb, opacity);
      density.draw(trace.flattened(), this.extent.scale, width);
    }
    this.drawnShare = 1;
  }

  /** What has been drawn so far, as dark as the whole will be. */
  toneMapped(): Sprite {
    const { width, height, box } = this.extent;
    const rgba = new Uint8Array(width * height * 4);
    this.layers.forEach((density, layer) =>
      density.toneMap(rgba, this.toneCurve(layer), layerStrength(this.request, layer)),
    );
    return { width, height, rgba, box };
  }

  /** What the opacities of the lower strokes must be multiplied by for plain blending to look like this. */
  get lightening(): number {
    const median = this.layers[0] && depthQuantiles(this.layers[0].sampleDepths()).median;
    return median ? shownDepth(this.toneCurve(0), median) / median : 1;
  }

  private toneCurve(layer: number): ToneCurve {
    const gain = (this.request.gain ?? 1) / (this.drawnShare || 1);
    return fitToneCurve(this.counts[layer], gain, () => this.layers[layer].sampleDepths());
  }

  private startLayer(layer: number): Density {
    const { width, height } = this.extent;
    const former = this.spare[layer];
    if (former?.width === width && former.height === height) former.clear();
    else this.spare[layer] = new Density(width, height);
    return (this.layers[layer] = this.spare[layer]);
  }
}
