import type { ChosenMotif } from '../../analysis/motifs/highlight';
import { shareOfScale, type WeightScale } from '../../analysis/weights';
import type { Network } from '../../graph/network';
import type { SceneRequest } from '../engine';
import type { Lines } from '../grid/lines';
import { DIM_TONE, FAINTEST_TONE, FULL_TONE, TONE_SHIFT, withTone } from '../grid/marks';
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

function strengthsOfWeights({ scale, options, network }: CellRequest): (weight: number) => number {
  const most = isShaded(network, options) ? SHADED_STRENGTH : 1;
  return (weight) => (scale && !Number.isNaN(weight) ? most * shareOfScale(scale, weight) : most);
}

export function strengths(request: CellRequest): (relation: number) => number {
  const [strengthOf, { weights }] = [strengthsOfWeights(request), request.network];
  return (relation) => strengthOf(weights ? weights[relation] : NaN);
}

/** A stronger weight never has a fainter tone, and a missing one has the strongest. */
export function tonesOfWeights(request: CellRequest): (weight: number) => number {
  const strengthOf = strengthsOfWeights(request);
  return (weight) => toned(0, strengthOf(weight)) >>> TONE_SHIFT;
}

export function toned(mark: number, strength: number): number {
  return withTone(mark, (FAINTEST_TONE + (FULL_TONE - FAINTEST_TONE) * strength + 0.5) | 0);
}

export function dimmed(mark: number): number {
  return withTone(mark, DIM_TONE);
}
