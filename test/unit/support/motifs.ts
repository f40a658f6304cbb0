import fc from 'fast-check';
import { Random } from '../../../src/core/random';
import { networkOf, type Triple, triplesOf } from './networks';

/** Any density, with self-links, parallel relations and, at `undirected`, that share without direction. */
export function randomNetwork(seed, nodes, relations, undirected = 0) {
  const random = new Random(seed);
  const skewed = () => Math.floor(random.next() ** 1.5 * nodes);
  const triples = Array.from({ length: relations }, (): Triple => [
    skewed(),
    random.chance(undirected) ? 2 : random.below(2),
    random.below(nodes),
  ]);
  return networkOf(nodes, triples);
}

export const smallNetwork = fc
  .tuple(fc.nat(), fc.integer({ min: 1, max: 11 }), fc.nat(12), fc.constantFrom(0, 0, 0.2, 1))
  .map(([seed, nodes, degree, undirected]) =>
    randomNetwork(seed, nodes, nodes * degree, undirected),
  );

export function arrowsOf(network) {
  const arrows = network.names.map(() => network.names.map(() => false));
  for (const [source, type, target] of triplesOf(network)) {
    if (source === target) continue;
    arrows[source][target] = true;
    if (!network.types[type].directed) arrows[target][source] = true;
  }
  return arrows;
}

export function patternOf(arrows, nodes) {
  let pattern = 0;
  nodes.forEach((source, row) =>
    nodes.forEach((target, column) => {
      if (arrows[source][target]) pattern += 2 ** (nodes.length * row + column);
    }),
  );
  return pattern;
}

const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) =>
        orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

const subsets = (count, size) =>
  size === 0
    ? [[]]
    : Array.from({ length: count }, (_, last) =>
        subsets(last, size - 1).map((rest) => [...rest, last]),
      ).flat();

/** Every connected set of nodes, rising, by mfinder's id. */
export function instancesByBruteForce(network, size): Map<number, number[][]> {
  const arrows = arrowsOf(network);
  const found = new Map();
  for (const nodes of subsets(arrows.length, size)) {
    const reached = new Set([nodes[0]]);
    for (const one of reached)
      for (const other of nodes) if (arrows[one][other] || arrows[other][one]) reached.add(other);
    if (reached.size < size) continue;
    const id = Math.min(...orders(nodes).map((order) => patternOf(arrows, order)));
    found.set(id, [...(found.get(id) ?? []), nodes]);
  }
  return found;
}
