import { formatCount, formatWeight } from '../../core/wording';
import { categoryOf, holdsAmounts } from '../../graph/annotations';
import type { Attribute } from '../../graph/network';

/** An attribute's value for a node, or for several their mean or their commonest category. */
export function trackValue(attribute: Attribute, nodes: Uint32Array): string {
  if (holdsAmounts(attribute)) {
    const known = Array.from(nodes, (node) => attribute.values[node]).filter(
      (value) => !Number.isNaN(value),
    );
    if (known.length === 0) return 'no value';
    const mean = formatWeight(known.reduce((sum, value) => sum + value) / known.length);
    return nodes.length > 1 ? `${mean} (mean of ${formatCount(known.length)})` : mean;
  }
  const counts = new Map<string, number>();
  for (const node of nodes) {
    const label = categoryOf(attribute, node);
    if (label) counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  if (counts.size === 0) return 'no value';
  const [label, count] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
  return count < nodes.length
    ? `${label} (${formatCount(count)} of ${formatCount(nodes.length)})`
    : label;
}
