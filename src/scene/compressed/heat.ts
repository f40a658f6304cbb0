import { clamp } from '../../core/arrays';
import { numericAttributes } from '../../graph/annotations';
import type { Network } from '../../graph/network';
import type { Heat } from './details';

/** The share of the values at each end that the colours do not tell apart, so that outliers leave them some range. */
const CLIPPED = 0.01;
const MOST_SAMPLED = 200_000;

/** A table that is mostly numbers holds measurements. In one that is mostly words, they are positions and the like. */
export function defaultHeatColumns(network: Network): string[] {
  const numeric = numericAttributes(network);
  return numeric.length * 2 >= (network.nodeAttributes?.length ?? 0)
    ? numeric.map(({ name }) => name)
    : [];
}

/** All columns share one scale, which is centred on 0 if any value is negative. */
export function heatOf(network: Network, names: readonly string[]): Heat | null {
  const chosen = numericAttributes(network).filter(({ name }) => names.includes(name));
  const values = new Float32Array(network.names.length * chosen.length);
  chosen.forEach((attribute, column) =>
    (attribute.values as Float64Array).forEach(
      (value, node) => (values[node * chosen.length + column] = value),
    ),
  );
  const stride = Math.ceil(values.length / MOST_SAMPLED);
  const known = values.filter((value) => !Number.isNaN(value));
  const sorted = known.filter((_, at) => known.length <= MOST_SAMPLED || at % stride === 0).sort();
  if (sorted.length === 0) return null;
  const clipped = Math.floor(sorted.length * CLIPPED);
  let [low, high] = [sorted[clipped], sorted[sorted.length - 1 - clipped]];
  if (low < 0) [low, high] = [-Math.max(-low, high), Math.max(-low, high)];
  const shares = values.map((value) =>
    high === low ? value * 0 + 0.5 : clamp((value - low) / (high - low), 0, 1),
  );
  return { columns: chosen.map(({ name }) => name), shares, low, high };
}
