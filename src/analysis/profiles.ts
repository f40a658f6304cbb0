import { grown, sequence } from '../core/arrays';
import { Random } from '../core/random';
import { degrees, type Direction, forEachRelationOf, type Network } from '../graph/network';

/** Sets of numbered features: set `s` has `features[offsets[s] … offsets[s + 1])`, ascending. */
export interface FeatureSets {
  offsets: Uint32Array;
  features: Uint32Array;
  featureCount: number;
}

/** Sets that are equal share a class. Classes are numbered in the order of their first sets. */
export interface EqualSets {
  classOf: Uint32Array;
  firstSets: Uint32Array;
}

const DIRECTION_CODES: Record<Direction, number> = { out: 0, both: 0, in: 1 };

/**
 * Each node's profile: its set of (partner, type, direction). `most` limits it to a sample. All nodes
 * sample partners in the same shuffled order, so that similar nodes keep similar samples.
 */
export function profilesOf(network: Network, most = Infinity): FeatureSets {
  const nodeCount = network.names.length;
  const offsets = new Uint32Array(nodeCount + 1);
  const sizes = profileSizes(network);
  for (let node = 0; node < nodeCount; node++)
    offsets[node + 1] = offsets[node] + Math.min(sizes[node], most);

  // Going partner by partner numbers the features densely, with no map of all of them.
  const features = new Uint32Array(offsets[nodeCount]);
  const next = offsets.slice();
  const featureOfKind = new Uint32Array(network.types.length * 2);
  const lastPartnerOfKind = new Int32Array(featureOfKind.length).fill(-1);
  let featureCount = 0;
  const partners = sequence(nodeCount);
  if (most < Infinity) new Random(1).shuffle(partners);
  let room = features.length;
  for (const partner of partners) {
    if (room === 0) break;
    forEachRelationOf(network, partner, (node, relation, direction) => {
      if (next[node] === offsets[node + 1]) return;
      room--;
      const kind = network.relationTypes[relation] * 2 + DIRECTION_CODES[direction];
      if (lastPartnerOfKind[kind] !== partner) featureOfKind[kind] = featureCount++;
      lastPartnerOfKind[kind] = partner;
      features[next[node]++] = featureOfKind[kind];
    });
  }
  for (let node = 0; node < nodeCount; node++)
    features.subarray(offsets[node], offsets[node + 1]).sort();
  return { offsets, features, featureCount };
}

/** An undirected self-link is one feature, though it has two ends. */
function profileSizes(network: Network): Uint32Array {
  const { outgoing, relationTypes, types } = network;
  const sizes = degrees(network);
  for (let node = 0, relation = 0; node < sizes.length; node++) {
    for (; relation < outgoing.offsets[node + 1]; relation++)
      if (outgoing.nodes[relation] === node && !types[relationTypes[relation]].directed)
        sizes[node]--;
  }
  return sizes;
}

export function equalSetsOf({ offsets, features }: FeatureSets): EqualSets {
  const setCount = offsets.length - 1;
  const areEqual = (a: number, b: number): boolean => {
    const size = offsets[a + 1] - offsets[a];
    if (size !== offsets[b + 1] - offsets[b]) return false;
    for (let at = 0; at < size; at++)
      if (features[offsets[a] + at] !== features[offsets[b] + at]) return false;
    return true;
  };
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(setCount * 2 + 2))).fill(-1);
  const mask = slots.length - 1;
  const classOf = new Uint32Array(setCount);
  let firstSets = new Uint32Array(64);
  let classCount = 0;
  for (let set = 0; set < setCount; set++) {
    let hash = 0;
    for (let at = offsets[set]; at < offsets[set + 1]; at++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ (features[at] + 1), 0x9e3779b1);
    }
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (slots[slot] >= 0 && !areEqual(firstSets[slots[slot]], set)) slot = (slot + 1) & mask;
    if (slots[slot] < 0) {
      if (classCount === firstSets.length) firstSets = grown(firstSets, classCount * 2);
      firstSets[classCount] = set;
      slots[slot] = classCount++;
    }
    classOf[set] = slots[slot];
  }
  return { classOf, firstSets: firstSets.subarray(0, classCount) };
}

/** Some of the sets, in the given order. */
export function subsetOf(
  { offsets, features, featureCount }: FeatureSets,
  sets: Uint32Array,
): FeatureSets {
  const newOffsets = new Uint32Array(sets.length + 1);
  sets.forEach(
    (set, at) => (newOffsets[at + 1] = newOffsets[at] + offsets[set + 1] - offsets[set]),
  );
  const newFeatures = new Uint32Array(newOffsets[sets.length]);
  sets.forEach((set, at) =>
    newFeatures.set(features.subarray(offsets[set], offsets[set + 1]), newOffsets[at]),
  );
  return { offsets: newOffsets, features: newFeatures, featureCount };
}
