import type { Network } from '../../graph/network';
import { DIM_TONE, markOfType, sectorOf, TONE_SHIFT } from '../grid/marks';
import { type CellRequest, strengths, toned } from './cell-request';
import { isShaded } from './tints';

const [LOOK_TONE_SHIFT, LOOK_SECTOR_BITS] = [8, 31];

/** A look is what a relation gives its cell, in 16 bits: its tone and its sector. No filter changes it. */
export interface Looks {
  /** By relation. */
  own: Uint16Array;
  /**
   * The mirror images, in the order of the incoming relations, with 0 for those that have none.
   * Looking each up by its number would miss the cache, and take longer than all else.
   */
  mirrored: Uint16Array | null;
  /** In a heat map: their weights. */
  mirroredWeights: Float32Array | null;
}

const kept = new WeakMap<Network, { basis: unknown[]; looks: Looks }>();

export function markOfLook(look: number): number {
  return markOfType(look & LOOK_SECTOR_BITS) | ((look >> LOOK_TONE_SHIFT) << TONE_SHIFT);
}

/** `keep` says that they are worth their memory, as they are while a filter is being tried. */
export function looksOf(request: CellRequest, keep: boolean): Looks {
  const { network, options, scale, weights, motif } = request;
  const basis = [scale, weights, motif.highlighted, isShaded(network, options)];
  const last = kept.get(network);
  const isSame = last?.basis.every((part, at) => part === basis[at]);
  const looks = isSame ? last!.looks : withMirrors(request, ownLooks(request));
  if (keep) kept.set(network, { basis, looks });
  else kept.delete(network);
  return looks;
}

function ownLooks(request: CellRequest): Uint16Array {
  const { relationTypes } = request.network;
  const lit = request.motif.highlighted?.relations;
  const strengthOf = strengths(request);
  const looks = new Uint16Array(relationTypes.length);
  for (let at = 0; at < looks.length; at++) {
    const tone = lit && lit[at] !== 1 ? DIM_TONE : toned(0, strengthOf(at)) >>> TONE_SHIFT;
    looks[at] = (tone << LOOK_TONE_SHIFT) | sectorOf(relationTypes[at]);
  }
  return looks;
}

function withMirrors({ network, weights }: CellRequest, own: Uint16Array): Looks {
  const { types, relationTypes, incoming, outgoing } = network;
  if (types.every(({ directed }) => directed))
    return { own, mirrored: null, mirroredWeights: null };
  const maskOfType = Uint16Array.from(types, ({ directed }) => (directed ? 0 : 0xffff));
  const mirrored = new Uint16Array(own.length);
  const mirroredWeights = weights && new Float32Array(own.length);
  // A node's incoming relations are in the order of their numbers.
  const next = incoming.offsets.slice();
  for (let source = 0, at = 0; at < own.length; source++) {
    for (; at < outgoing.offsets[source + 1]; at++) {
      const target = outgoing.nodes[at];
      const place = next[target]++;
      if (target !== source) mirrored[place] = own[at] & maskOfType[relationTypes[at]];
      if (mirroredWeights) mirroredWeights[place] = weights![at];
    }
  }
  return { own, mirrored, mirroredWeights };
}
