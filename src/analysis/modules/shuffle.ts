import { Random } from '../../core/random';
import { type Task, withProgressRange } from '../../core/task';
import { buildNetwork } from '../../graph/build';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { type Network, relationCount } from '../../graph/network';
import { RelationList } from '../../graph/relation-list';
import { LINKS_BETWEEN_PAUSES } from './link-graph';
import { permute, switchLinks } from './switching';

const MOVES = 5;

/**
 * The relations that pass, switched at random, and with each type's weights dealt out anew. Nodes
 * keep their ids, self-links and degrees. Types mix, or the nodes that one type is about would still
 * be a module, so where only some types are directed a node may trade incoming for undirected relations.
 * In a full matrix nothing can be switched, so only its values move.
 */
export function* shuffledNetwork(
  network: Network,
  filter: RelationFilter,
  seed: number,
): Task<Network> {
  const { names, types, origin, nodeAttributes, identifiers } = network;
  const random = new Random(seed);
  const { relations, starts } = yield* withProgressRange(listByType(network, filter), 0, 0.1);
  const count = starts[types.length];
  const [sources, targets] = [
    relations.sources.subarray(0, count),
    relations.targets.subarray(0, count),
  ];
  const kinds = new Set(
    types.filter((_, type) => starts[type + 1] > starts[type]).map(({ directed }) => directed),
  );
  const direction = kinds.size > 1 ? 'mixed' : kinds.has(true) ? 'directed' : 'undirected';
  // An undirected relation is stored from its lower end, which must not decide the end that stays.
  for (let at = 0; direction === 'mixed' && at < count; at++) {
    if (types[relations.types[at]].directed || random.chance(0.5)) continue;
    const source = sources[at];
    sources[at] = targets[at];
    targets[at] = source;
  }
  yield* withProgressRange(
    switchLinks(sources, targets, names.length, direction, MOVES, random),
    0.1,
    0.8,
  );
  for (let type = 0; relations.weights && type < types.length; type++) {
    const dealing = permute(relations.weights.subarray(starts[type], starts[type + 1]), random);
    const [from, to] = [type, type + 1].map((at) => 0.8 + (0.1 * starts[at]) / count);
    yield* withProgressRange(dealing, from, to);
  }
  const shuffled = buildNetwork({ names, types, relations, origin }).network;
  return {
    ...shuffled,
    ...(nodeAttributes && { nodeAttributes }),
    ...(identifiers && { identifiers }),
  };
}

/** The relations that pass, type after type, and after those the self-links. */
function* listByType(
  network: Network,
  filter: RelationFilter,
): Task<{ relations: RelationList; starts: Uint32Array }> {
  const { names, types, outgoing, relationTypes, weights } = network;
  const passes = relationTest(network, filter);
  function* visitAll(visit: (source: number, relation: number, group: number) => void): Task<void> {
    for (let source = 0; source < names.length; source++) {
      for (let at = outgoing.offsets[source]; at < outgoing.offsets[source + 1]; at++) {
        if (passes(at))
          visit(source, at, outgoing.nodes[at] === source ? types.length : relationTypes[at]);
        if (at % LINKS_BETWEEN_PAUSES === 0) yield at / relationCount(network);
      }
    }
  }
  const starts = new Uint32Array(types.length + 2);
  yield* withProgressRange(
    visitAll((_source, _relation, group) => starts[group + 1]++),
    0,
    0.5,
  );
  for (let group = 0; group <= types.length; group++) starts[group + 1] += starts[group];
  const length = starts[types.length + 1];
  const relations = Object.assign(new RelationList(), {
    length,
    sources: new Uint32Array(length),
    targets: new Uint32Array(length),
    types: new Uint16Array(length),
    weights: weights && new Float64Array(length),
  });
  const next = starts.slice();
  const list = (source: number, relation: number, group: number): void => {
    const at = next[group]++;
    relations.sources[at] = source;
    relations.targets[at] = outgoing.nodes[relation];
    relations.types[at] = relationTypes[relation];
    if (relations.weights) relations.weights[at] = weights![relation];
  };
  yield* withProgressRange(visitAll(list), 0.5, 1);
  return { relations, starts };
}
