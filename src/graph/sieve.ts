import { runToEnd } from '../core/task';
import type { Codes } from './coded';
import { conditionIn } from './conditions';
import { countNeighbours, neighboursOf } from './neighbours';
import { forEachInRow, forEachRelationOf, type Network } from './network';
import {
  columnNamed,
  nodeColumnsOf,
  passingLevels,
  relationColumnsOf,
  type TestedColumns,
} from './tested-columns';

// The steps of a filter. Each works on a mask, which has 1 for a relation or a node that is kept.

type Test = (relation: number) => boolean;

/** A test that makes no sense keeps nothing. `checkFilter` says why. */
function maskOf(
  { types, relationTypes }: Network,
  columns: TestedColumns,
  tests: readonly string[],
  length: number,
): Uint8Array {
  const mask = new Uint8Array(length).fill(1);
  for (const condition of tests.map(conditionIn)) {
    const column = condition && columnNamed(columns, condition.column);
    if (!column) return mask.fill(0);
    const { codes, otherEnds } = column;
    const passing = passingLevels(column, condition);
    if (!codes) for (let row = 0; row < length; row++) mask[row] &= passing[row];
    else if (!otherEnds) keepCodes(mask, codes, passing);
    else {
      for (let row = 0; row < length; row++) {
        const own = passing[codes[row]];
        const other = types[relationTypes[row]].directed ? own : passing[otherEnds[row]];
        mask[row] &= condition.operator === '!=' ? own & other : own | other;
      }
    }
  }
  return mask;
}

function keepCodes(mask: Uint8Array, codes: Codes, passing: Uint8Array): void {
  for (let row = 0; row < mask.length; row++) mask[row] &= passing[codes[row]];
}

export function relationsWhere(network: Network, tests: readonly string[]): Uint8Array {
  return maskOf(network, relationColumnsOf(network), tests, network.relationTypes.length);
}

/** `counts` says which relations count towards the degree. */
export function nodesWhere(network: Network, tests: readonly string[], counts: Test): Uint8Array {
  let degrees: Float64Array | undefined;
  const columns = nodeColumnsOf(network, () => (degrees ??= degreesOver(network, counts)));
  return maskOf(network, columns, tests, network.names.length);
}

/** The degree that the hive plot and `nodeMetric` have too. */
export function degreesOver(network: Network, counts: Test): Float64Array {
  return countNeighbours(runToEnd(neighboursOf(network, counts)), 'degree');
}

export function keepAmong({ outgoing }: Network, relations: Uint8Array, nodes: Uint8Array): void {
  for (let source = 0, relation = 0; source < nodes.length; source++)
    for (; relation < outgoing.offsets[source + 1]; relation++)
      relations[relation] &= nodes[source] & nodes[outgoing.nodes[relation]];
}

export function keepTouching(network: Network, relations: Uint8Array, nodes: number[]): void {
  const before = relations.slice();
  relations.fill(0);
  for (const node of nodes)
    forEachRelationOf(network, node, (_, at) => (relations[at] = before[at]));
}

/** By node: 1 if a kept relation touches it. */
export function endsOf({ names, outgoing }: Network, relations: Uint8Array): Uint8Array {
  const ends = new Uint8Array(names.length);
  const { offsets, nodes } = outgoing;
  for (let source = 0; source < ends.length; source++) {
    let isKept = 0;
    for (let relation = offsets[source]; relation < offsets[source + 1]; relation++) {
      isKept |= relations[relation];
      ends[nodes[relation]] |= relations[relation];
    }
    ends[source] |= isKept;
  }
  return ends;
}

/**
 * Keeps each source's `count` strongest of the relations that compete. Of equals, those to the nodes
 * that come first in the file win. An undirected relation stays if either end keeps it.
 */
export function keepStrongest(
  network: Network,
  relations: Uint8Array,
  count: number,
  competes: Test,
): void {
  const { weights, names } = network;
  const isChosen = new Uint8Array(relations.length);
  const strengthOf = (relation: number): number => {
    const strength = weights ? Math.abs(weights[relation]) : 0;
    return Number.isNaN(strength) ? -1 : strength;
  };
  // Sorting whenever the list has doubled keeps a hub's work linear in its relations.
  let best: { relation: number; partner: number; strength: number }[] = [];
  let least = -Infinity;
  const trim = (): void => {
    best.sort(
      (a, b) => b.strength - a.strength || a.partner - b.partner || a.relation - b.relation,
    );
    least = best[(best.length = count) - 1].strength;
  };
  const offer = (partner: number, relation: number): void => {
    if (relations[relation] === 0 || !competes(relation)) return;
    const strength = strengthOf(relation);
    if (strength >= least && best.push({ relation, partner, strength }) > 2 * count + 8) trim();
  };
  for (let source = 0; source < names.length && count > 0; source++) {
    [best, least] = [[], -Infinity];
    forEachInRow(network, source, offer);
    if (best.length > count) trim();
    for (const { relation } of best) isChosen[relation] = 1;
  }
  for (let relation = 0; relation < relations.length; relation++)
    if (competes(relation)) relations[relation] &= isChosen[relation];
}

/** By node: 1 for the starts and the nodes within so many steps of them, in either direction. */
export function nodesWithin(
  { names, outgoing, incoming }: Network,
  starts: number[],
  steps: number,
  passes: Test,
): Uint8Array {
  const isReached = new Uint8Array(names.length);
  for (const node of starts) isReached[node] = 1;
  for (let step = 0, front = starts; step < steps && front.length > 0; step++) {
    const next: number[] = [];
    const reach = (node: number, relation: number): void => {
      if (isReached[node] === 1 || !passes(relation)) return;
      isReached[node] = 1;
      next.push(node);
    };
    for (const node of front) {
      for (let at = outgoing.offsets[node]; at < outgoing.offsets[node + 1]; at++)
        reach(outgoing.nodes[at], at);
      for (let at = incoming.offsets[node]; at < incoming.offsets[node + 1]; at++)
        reach(incoming.nodes[at], incoming.relations[at]);
    }
    front = next;
  }
  return isReached;
}
