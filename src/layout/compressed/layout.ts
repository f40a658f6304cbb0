import { stacksOf } from '../../analysis/stacks';
import { positionsOf } from '../../core/arrays';
import type { Memo } from '../../core/memo';
import { type Task, withProgressRange } from '../../core/task';
import { filterKey, type RelationFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { orderStacks, type StackOrders } from './arrangement';
import { emptyPlacement, placeCascade, runsBy, type StackPlacement } from './cascade';
import { type ModuleRanks, moduleRanksOf } from './module-ranks';
import { pack } from './packing';
import { type Structure, structureOf } from './structure';

export interface Arranged {
  structure: Structure;
  /** All stacks, by component, layer and shape. */
  order: Uint32Array;
  /** Whether it is arranged by modules that a shuffled network would have as well. */
  isByChance: boolean;
}

export interface CompressedLayout extends StackPlacement {
  structure: Structure;
  /** The stacks that are shown, in their arranged order. */
  shown: Uint32Array;
  width: number;
  height: number;
}

const BY_RANK: StackOrders = { leafOrder: 'modules', regulatorOrder: 'modules' };

/** Equal for options that give the same arrangement. */
export function arrangementKey(
  options: RelationFilter & StackOrders & { heldFilter?: RelationFilter },
): string {
  const [own, held] = [options, options.heldFilter ?? options].map(filterKey);
  return `${own} ${held === own ? '' : held} ${options.leafOrder} ${options.regulatorOrder}`;
}

/** The stacks and layers follow the filter, but within a block genes stay in the order that they had. */
function ranksLike(held: Arranged, { stacks }: Structure): ModuleRanks {
  const places = positionsOf(held.order, held.order.length);
  const ranks = stacks.offsets
    .subarray(0, -1)
    .map((first) => places[held.structure.stacks.stackOf[stacks.members[first]]] ?? places.length);
  return { asRegulator: ranks, asTarget: ranks, isBeyondChance: !held.isByChance };
}

/** The paper's first five steps. Filtering to a highlight does not change their result. */
export function* arrangeNetwork(
  network: Network,
  options: RelationFilter & StackOrders & { heldFilter?: RelationFilter },
  memo: Memo,
): Task<Arranged> {
  const key = filterKey(options);
  const structure = memo.get(`structure ${key}`, () => structureOf(stacksOf(network, options)));
  const { heldFilter } = options;
  if (heldFilter && filterKey(heldFilter) !== key) {
    const before = { ...options, ...heldFilter, heldFilter: undefined };
    const held = yield* arrangeNetwork(network, before, memo);
    const order = yield* memo.run(`arrangement ${arrangementKey(options)}`, () =>
      orderStacks(structure, network.names, BY_RANK, ranksLike(held, structure)),
    );
    return { structure, order, isByChance: held.isByChance };
  }
  const isByModules = [options.leafOrder, options.regulatorOrder].includes('modules');
  const ranks = isByModules
    ? yield* memo.run(`module ranks ${key}`, () =>
        withProgressRange(moduleRanksOf(network, structure.stacks, options), 0, 0.5),
      )
    : null;
  yield 0.5;
  const order = yield* memo.run(`arrangement ${arrangementKey(options)}`, () =>
    orderStacks(structure, network.names, options, ranks),
  );
  return { structure, order, isByChance: ranks?.isBeyondChance === false };
}

/** The sixth step: places `shown`, which is the arranged order or a part of it. */
export function placeStacks(
  structure: Structure,
  shown: Uint32Array,
  rootsAsHubs: boolean,
): CompressedLayout {
  const placement = emptyPlacement(structure.unitOf.length);
  const { row, column, rowFrom, rowTo, columnFrom, columnTo } = placement;
  const components = runsBy(shown, (stack) => structure.component[structure.unitOf[stack]]);
  const cascades = Array.from(components, (stacks) =>
    placeCascade(structure, stacks, rootsAsHubs, placement),
  );
  const countWith = (places: Int32Array): number =>
    shown.reduce((count, stack) => count + Number(places[stack] >= 0), 0);
  const { corners, width, height } = pack(cascades, countWith(row) * countWith(column));

  cascades.forEach(({ stacks, gutters }, index) => {
    const { x, y } = corners[index];
    for (const stack of stacks) {
      if (row[stack] >= 0) {
        row[stack] += y;
        rowFrom[stack] += x;
        rowTo[stack] += x;
      }
      if (column[stack] >= 0) {
        column[stack] += x;
        columnFrom[stack] = y;
        columnTo[stack] += y;
      }
    }
    for (const gutter of gutters) placement.gutters.push(gutter + x);
  });
  return { ...placement, structure, shown, width, height };
}
