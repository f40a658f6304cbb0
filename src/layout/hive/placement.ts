import { offsetsOf, sequence, sortedByKey } from '../../core/arrays';
import type { AxisAssignment } from './axis-assignment';
import type { NodeClasses } from './classes';

export type Scale = 'rank' | 'linear' | 'log';

export interface PlacementRule {
  /** By node: the value that positions it along its axis, and the one that breaks ties. */
  values: Float64Array;
  tieBreaks: Int32Array;
  scale: Scale;
  /** Every axis is 1 long. Otherwise lengths are in nodes, or in the units of the scale. */
  normalised: boolean;
  /** If set, every node on an axis must have a segment. */
  segments: NodeClasses | null;
}

/** A stretch of an axis. An axis that is not split has one, without a name. */
export interface Segment {
  name: string;
  /** Its index among the segments that an axis may have. */
  index: number;
  /** From the centre outward. */
  slots: Uint32Array;
  length: number;
}

export interface AxisPlacement {
  /** By axis: its segments that have nodes, from the centre outward. */
  axes: Segment[][];
  /** By slot: how far along its segment it is, from 0 to 1. */
  shares: Float64Array;
}

/** Where there are zeros or negative values, the logarithm is of 1 plus the value in units of the smallest. */
function logarithmFor(values: Float64Array): (value: number) => number {
  if (values.every((value) => value > 0)) return Math.log;
  const unit = values.reduce((least, value) => Math.min(least, Math.abs(value) || least), Infinity);
  return (value) => Math.sign(value) * Math.log1p(Math.abs(value) / unit);
}

export function placeOnAxes(
  { axisNames, nodes, axes }: AxisAssignment,
  rule: PlacementRule,
): AxisPlacement {
  const { tieBreaks, scale, segments } = rule;
  const names = segments?.names ?? [''];
  const values = new Float64Array(nodes.length).map((_, slot) => rule.values[nodes[slot]]);
  const groups = nodes.map((node, slot) => axes[slot] * names.length + (segments?.of[node] ?? 0));
  const groupCount = axisNames.length * names.length;
  // Sums that differ only by rounding are ties too.
  const rounded = Float32Array.from(values);
  const byValue = sequence(nodes.length).sort(
    (a, b) => rounded[a] - rounded[b] || tieBreaks[nodes[a]] - tieBreaks[nodes[b]],
  );
  const order = sortedByKey(byValue, groups, groupCount);
  const offsets = offsetsOf(groups, groupCount);
  const scaled = scale === 'log' ? values.map(logarithmFor(values)) : values;
  const shares = new Float64Array(nodes.length);

  const placeAxis = (axis: number): Segment[] => {
    const filled = names
      .map((name, index) => {
        const group = axis * names.length + index;
        const slots = order.subarray(offsets[group], offsets[group + 1]);
        return { name, index, slots, length: 0 };
      })
      .filter(({ slots }) => slots.length > 0);
    const low = rule.normalised
      ? Math.min(...filled.map(({ slots }) => scaled[slots[0]]))
      : scaled[byValue[0]];
    for (const segment of filled) {
      const { slots } = segment;
      const length = scale === 'rank' ? slots.length : scaled[slots[slots.length - 1]] - low;
      slots.forEach((slot, rank) => {
        const along = scale === 'rank' ? rank + 0.5 : scaled[slot] - low;
        shares[slot] = length > 0 ? Math.min(1, Math.max(0, along / length)) : 0.5;
      });
      segment.length = Math.max(0, length);
    }
    const total = filled.reduce((sum, { length }) => sum + length, 0);
    if (rule.normalised)
      for (const segment of filled)
        segment.length = total > 0 ? segment.length / total : 1 / filled.length;
    return filled;
  };
  return { axes: axisNames.map((_, axis) => placeAxis(axis)), shares };
}
