import type { Adjacency } from '../graph/network';

const PASSES = 3;

/**
 * Orders the nodes of a cycle so that few edges run backwards: first by their share of outgoing
 * edges, and then by moving each to its best place, a few times over.
 * Nodes that tie keep their order. `index` is working space, with an entry for each node of the graph.
 */
export function orderAgainstFeedback(
  members: Uint32Array,
  graph: { outgoing: Adjacency; incoming: Adjacency },
  index: Int32Array,
): Uint32Array {
  members.forEach((node, at) => (index[node] = at));
  const within = ({ offsets, nodes }: Adjacency): number[][] =>
    Array.from(members, (node) => {
      const partners: number[] = [];
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        const partner = index[nodes[at]];
        if (members[partner] === nodes[at]) partners.push(partner);
      }
      return partners;
    });
  const [targets, sources] = [within(graph.outgoing), within(graph.incoming)];
  const sending = targets.map(({ length }, at) => length / (length + sources[at].length));
  const order = [...members.keys()].sort((a, b) => sending[b] - sending[a]);
  const position = new Float64Array(members.length);

  for (let pass = 0; pass < PASSES; pass++) {
    order.forEach((node, at) => (position[node] = at));
    for (const node of order) {
      const sorted = (partners: number[]): Float64Array =>
        new Float64Array(partners.map((partner) => position[partner])).sort();
      // The offset keeps two nodes that choose one gap from getting the same position.
      position[node] = bestPosition(
        position[node],
        sorted(targets[node]),
        sorted(sources[node]),
        0.25 + (node + 0.5) / members.length / 2,
      );
    }
    order.sort((a, b) => position[a] - position[b]);
  }
  return Uint32Array.from(order, (at) => members[at]);
}

/** The position with the fewest targets before it and sources after it; the present one if none is better. */
function bestPosition(
  present: number,
  targets: Float64Array,
  sources: Float64Array,
  offset: number,
): number {
  let least =
    targets.filter((at) => at < present).length + sources.filter((at) => at > present).length;
  let best = present;
  let [target, source, last] = [0, 0, Math.min(targets[0], sources[0]) - 1];
  while (last < Infinity) {
    const next = Math.min(targets[target] ?? Infinity, sources[source] ?? Infinity);
    const backwards = target + sources.length - source;
    if (backwards < least) [least, best] = [backwards, last + Math.min(1, next - last) * offset];
    while (targets[target] === next) target++;
    while (sources[source] === next) source++;
    last = next;
  }
  return best;
}
