import type { ChosenMotif } from '../../analysis/motifs/highlight';
import { shareOfScale, type WeightScale } from '../../analysis/weights';
import type { Network } from '../../graph/network';
import type { SceneRequest } from '../engine';
import type { Lines } from '../grid/lines';
import { DIM_TONE, FAINTEST_TONE, FULL_TONE, withTone } from '../grid/marks';
import type { MatrixOptions } from './options';
import { isShaded } from './tints';

export interface CellRequest {
  network: Network;
  options: SceneRequest<MatrixOptions>['options'];
  rows: Lines;
  columns: Lines;
  /** Set where weights give the cells their tones. */
  scale: WeightScale | null;
  /** By relation, in a heat map. */
  weights: Float64Array | null;
  /** By mask of sectors: 0 if the brush dims such a cell. */
  isLit: Uint8Array;
  /** By mask of sectors: filled in with the number of such cells, before any grouping. */
  counts: Uint32Array;
  motif: ChosenMotif;
}

/** Cells let the shade of complexes through. */
const SHADED_STRENGTH = 0.25;

export function strengths({
  network: { weights },
  scale,
  options,
  network,
}: CellRequest): (relation: number) => number {
  const most = isShaded(network, options) ? SHADED_STRENGTH : 1;
  return (relation) =>
    scale && !Number.isNaN(weights![relation])
      ? most * shareOfScale(scale, weights![relation])
      : most;
}

export function toned(mark: number, strength: number): number {
  return withTone(mark, (FAINTEST_TONE + (FULL_TONE - FAINTEST_TONE) * strength + 0.5) | 0);
}

export function dimmed(mark: number): number {
  return withTone(mark, DIM_TONE);
}
