import { maxOf } from '../core/arrays';
import type { Task } from '../core/task';
import { forEachRelationOf, type Network } from '../graph/network';

/** A partition of the nodes. Groups are numbered in the order of their leaders. */
export interface Groups {
  groupOf: Uint32Array;
  /** By group: its first node. */
  leaders: Uint32Array;
}

const NONE = 2 ** 32 - 1;
const NODES_BETWEEN_YIELDS = 4096;

function scrambled(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** Partner 0 means the node itself, so that the self-links of different nodes hash alike. */
function hashOf(partner: number, kind: number): number {
  return scrambled(scrambled(kind + 1) + partner);
}

/**
 * Nodes share a group when swapping them leaves the network unchanged. A node's hash is a sum over
 * its relations, so that one partner's terms can be subtracted. Equal hashes only suggest a match:
 * every member is compared with its leader. `kinds` tells relations apart, by default by type.
 */
export function* exactGroups(
  network: Network,
  kinds: ArrayLike<number> = network.relationTypes,
): Task<Groups> {
  const nodeCount = network.names.length;
  const hashes = new Int32Array(nodeCount);
  const sizes = new Uint32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    forEachRelationOf(network, node, (partner, relation, direction) => {
      const kind = kinds[relation] * 2 + Number(direction === 'in');
      hashes[node] += hashOf(partner === node ? 0 : partner + 1, kind);
      sizes[node]++;
    });
    if (node % NODES_BETWEEN_YIELDS === 0) yield node / nodeCount / 2;
  }
  const canSwap = swapTest(network, kinds, sizes);

  const groupOf = new Uint32Array(nodeCount).fill(NONE);
  const leaders = new Uint32Array(nodeCount);
  let groupCount = 0;
  const slots = new Uint32Array(2 ** Math.ceil(Math.log2(nodeCount * 2 + 2))).fill(NONE);
  const gaps = new Int32Array(nodeCount);
  const metBy = new Uint32Array(nodeCount).fill(NONE);
  for (let node = 0; node < nodeCount; node++) {
    if (node % NODES_BETWEEN_YIELDS === 0) yield 0.5 + node / nodeCount / 2;
    if (groupOf[node] !== NONE) continue;

    // Members that are not linked to each other have equal hashes.
    let slot = scrambled(hashes[node]) & (slots.length - 1);
    while (slots[slot] !== NONE) {
      if (hashes[slots[slot]] === hashes[node] && canSwap(slots[slot], node)) break;
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] !== NONE) {
      groupOf[node] = groupOf[slots[slot]];
      continue;
    }
    slots[slot] = node;
    leaders[groupCount] = node;
    groupOf[node] = groupCount++;

    // Members that are linked are partners of their leader. Their hashes differ only by the terms for those links.
    forEachRelationOf(network, node, (partner, relation, direction) => {
      if (groupOf[partner] !== NONE || sizes[partner] !== sizes[node]) return;
      if (metBy[partner] !== node) gaps[partner] = hashes[node] - hashes[partner];
      metBy[partner] = node;
      gaps[partner] -= hashOf(partner + 1, kinds[relation] * 2 + Number(direction === 'in'));
      gaps[partner] += hashOf(node + 1, kinds[relation] * 2 + Number(direction === 'out'));
    });
    forEachRelationOf(network, node, (partner) => {
      if (metBy[partner] !== node) return;
      metBy[partner] = NONE;
      if (gaps[partner] === 0 && canSwap(node, partner)) groupOf[partner] = groupOf[node];
    });
  }
  return { groupOf, leaders: leaders.slice(0, groupCount) };
}

function swapTest(
  network: Network,
  kinds: ArrayLike<number>,
  sizes: Uint32Array,
): (a: number, b: number) => boolean {
  const largest = maxOf(sizes);
  const buffers = [new Float64Array(largest), new Float64Array(largest)];
  const listed = (node: number, other: number, keys: Float64Array): Float64Array => {
    let length = 0;
    forEachRelationOf(network, node, (partner, relation, direction) => {
      const role = partner === node ? 0 : partner === other ? 1 : partner + 2;
      const kind = kinds[relation] * 2 + Number(direction === 'in');
      keys[length++] = kind * (sizes.length + 2) + role;
    });
    return keys.subarray(0, length).sort();
  };
  return (a, b) => {
    if (sizes[a] !== sizes[b]) return false;
    const keys = listed(b, a, buffers[1]);
    return listed(a, b, buffers[0]).every((key, at) => key === keys[at]);
  };
}

export function groupSizes({ groupOf, leaders }: Groups): Uint32Array {
  const sizes = new Uint32Array(leaders.length);
  for (let node = 0; node < groupOf.length; node++) sizes[groupOf[node]]++;
  return sizes;
}
