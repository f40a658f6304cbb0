import type { Buffer, Regl } from 'regl';
import { type BitmapRequest, layerOfStroke } from '../diagram/bitmap-request';
import { type CurveBatch, packCurves } from '../diagram/curve-batches';

export interface UploadedBatch extends CurveBatch {
  curves: Buffer;
  /** The layer of each curve, under the selection `layersFor`. */
  layers: Buffer;
  layersFor?: BitmapRequest['selected'];
}

/** A diagram's curves on the GPU. Each batch is uploaded when it is first drawn, and stays for every camera. */
export class CurveBuffers {
  private batches: UploadedBatch[] = [];
  private source: object | null = null;

  constructor(private readonly regl: Regl) {}

  batch(request: BitmapRequest, index: number): UploadedBatch {
    const source = request.only ?? request.view.diagram;
    if (source !== this.source) this.destroy();
    this.source = source;
    const batch = (this.batches[index] ??= this.upload(request, index));
    if (batch.layersFor !== request.selected) {
      const layers = new Uint8Array(batch.strokeOfCurve.length);
      batch.layers(layers.map((_, curve) => layerOfStroke(request, batch.strokeOfCurve[curve])));
      batch.layersFor = request.selected;
    }
    return batch;
  }

  destroy(): void {
    for (const { curves, layers } of this.batches) {
      curves.destroy();
      layers.destroy();
    }
    this.batches = [];
    this.source = null;
  }

  private upload(request: BitmapRequest, index: number): UploadedBatch {
    const { batch, instances } = packCurves(request, index);
    return { ...batch, curves: this.regl.buffer(instances), layers: this.regl.buffer(0) };
  }
}
