import { lowerBound } from '../../core/arrays';
import { typesWithDual } from '../../graph/dual-pairs';
import { type RelationFilter, relationTest } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { regulationOf, SIGN_OF_BITS } from '../../graph/signs';
import { isSign } from '../../graph/vocabulary';
import type { Stacks } from '../../analysis/stacks';
import { markOfType, mergeMarks, sectorOf } from '../grid/marks';
import { NO_SECTOR, type Scene, sectorsByType } from '../scene';

/** What the colours of the compressed matrix stand for. */
export interface StackSectors extends Pick<Scene, 'sectors' | 'sectorOfType'> {
  /** The mark, without a tone, of the regulation of one stack by another. */
  markOf(source: number, target: number, sign: number): number;
  showsTypes: boolean;
}

/** Colours are signs. A pathway has none, so there they are its types, as in the matrix. */
export function stackSectorsOf(
  network: Network,
  stacks: Stacks,
  filter: RelationFilter,
): StackSectors {
  const { types } = network;
  const showsTypes =
    types.length > 1 && !types.some(({ name, directed }) => directed && isSign(name));
  if (!showsTypes) return bySign(network);
  const drawn = types.filter(({ directed }) => directed);
  const sectorOfType = Uint8Array.from(types, (type) =>
    type.directed ? sectorOf(drawn.indexOf(type)) : NO_SECTOR,
  );
  const marks = typeMarksOf(network, stacks, filter, sectorOfType);
  return {
    sectors: sectorsByType({ types: drawn }).sectors,
    sectorOfType,
    markOf: (source, target) => marks[placeOf(stacks, source, target)],
    showsTypes,
  };
}

/** The commonest sign comes first. */
function bySign(network: Network): StackSectors {
  const types = typesWithDual(network);
  const counts = new Map<number, number>();
  for (const { name, count } of types.filter(({ directed }) => directed))
    counts.set(regulationOf(name), (counts.get(regulationOf(name)) ?? 0) + count);
  const signs = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)! || a - b);
  const marks = SIGN_OF_BITS.map((_, sign) => markOfType(signs.indexOf(sign)));
  return {
    sectors: signs.map((sign) => SIGN_OF_BITS[sign]),
    sectorOfType: Uint8Array.from(types, ({ name, directed }) =>
      directed ? signs.indexOf(regulationOf(name)) : NO_SECTOR,
    ),
    markOf: (_source, _target, sign) => marks[sign],
    showsTypes: false,
  };
}

/** An index for each edge between stacks, and after those one for each stack's self-regulation. */
function placeOf({ outgoing: { offsets, nodes } }: Stacks, source: number, target: number): number {
  if (source === target) return nodes.length + source;
  return lowerBound(nodes, target, offsets[source], offsets[source + 1]);
}

function typeMarksOf(
  network: Network,
  stacks: Stacks,
  filter: RelationFilter,
  sectorOfType: Uint8Array,
): Uint32Array {
  const { outgoing, relationTypes, types } = network;
  const passes = relationTest(network, filter);
  const marks = new Uint32Array(stacks.outgoing.nodes.length + stacks.selfSigns.length);
  stacks.stackOf.forEach((source, gene) => {
    for (let at = outgoing.offsets[gene]; at < outgoing.offsets[gene + 1]; at++) {
      if (!types[relationTypes[at]].directed || !passes(at)) continue;
      const place = placeOf(stacks, source, stacks.stackOf[outgoing.nodes[at]]);
      marks[place] = mergeMarks(marks[place], markOfType(sectorOfType[relationTypes[at]]));
    }
  });
  return marks;
}
