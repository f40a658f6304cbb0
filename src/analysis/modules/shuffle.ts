import { Random } from '../../core/random';
import { type Task, withProgressRange } from '../../core/task';
import { buildNetwork } from '../../graph/build';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { type Network, relationCount } from '../../graph/network';
import { RelationList } from '../../graph/relation-list';
import { LINKS_BETWEEN_PAUSES } from './link-graph';
import { permute, switchLinks } from './switching';

/**
 * The relations that pass, switched at random within each type, and with the type's weights dealt
 * out anew. Nodes keep their ids and their degrees in each type, and self-links stay as they are.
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
  const progressAt = (at: number): number => 0.1 + (0.8 * at) / relations.length;
  for (const [type, { directed }] of types.entries()) {
    const [from, to] = [starts[type], starts[type + 1]];
    if (from === to) continue;
    const [sources, targets] = [
      relations.sources.subarray(from, to),
      relations.targets.subarray(from, to),
    ];
    const switched = progressAt(from + 0.9 * (to - from));
    const switching = switchLinks(sources, targets, names.length, directed, random);
    yield* withProgressRange(switching, progressAt(from), switched);
    if (!relations.weights) continue;
    const dealing = permute(relations.weights.subarray(from, to), random);
    yield* withProgressRange(dealing, switched, progressAt(to));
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
