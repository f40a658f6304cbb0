import { expressionOf } from '../../formats/attachments/expression';
import { attachmentOf } from '../../formats/attachments/roles';
import { NodeMatcher } from '../../formats/nodes/matcher';
import { numericAttributes } from '../../graph/annotations';
import type { Network } from '../../graph/network';

/** Measurements of the nodes, in several samples. */
export interface Samples {
  names: string[];
  /** They come from a table of expression, and not from attributes. */
  areAttached: boolean;
  /** By node; NaN where there is none. */
  valuesOf(sample: number): Float64Array;
}

/** The columns of the expression table, or without one the numeric attributes. */
export function samplesOf(network: Network): Samples {
  const attachment = attachmentOf(network, 'expression');
  if (!attachment) {
    const attributes = numericAttributes(network);
    return {
      names: attributes.map(({ name }) => name),
      areAttached: false,
      valuesOf: (sample) => attributes[sample].values as Float64Array,
    };
  }
  const { genes, conditions, values } = expressionOf(attachment);
  const matcher = new NodeMatcher(network.names, network.identifiers);
  const rows = new Int32Array(network.names.length).fill(-1);
  genes.forEach((gene, row) => {
    const node = matcher.nodeOf(gene);
    if (node >= 0 && (rows[node] < 0 || matcher.isExact(gene))) rows[node] = row;
  });
  return {
    names: conditions,
    areAttached: true,
    valuesOf: (sample) =>
      new Float64Array(rows.length).map((_, node) =>
        rows[node] < 0 ? NaN : values[rows[node] * conditions.length + sample],
      ),
  };
}

/** By node: its mean over the samples that have it. */
export function meansOf({ names, valuesOf }: Samples, nodeCount: number): Float64Array {
  const [sums, counts] = [new Float64Array(nodeCount), new Uint32Array(nodeCount)];
  for (const sample of names.keys()) {
    valuesOf(sample).forEach((value, node) => {
      if (Number.isNaN(value)) return;
      sums[node] += value;
      counts[node]++;
    });
  }
  return sums.map((sum, node) => sum / counts[node]);
}
