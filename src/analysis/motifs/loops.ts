import { chainedSign } from '../../graph/signs';
import { LOOP_SIGNS } from './catalogue';
import type { Finder } from './family';
import { degreeIn, type MotifGraph, neighboursIn, SIGN, TWO_WAY, upwardOf } from './graph';
import type { MotifName } from './names';

/** Collects the third nodes of a pair of heads by the type of loop that they close. */
class ThirdNodes {
  private readonly lists = new Map<MotifName, number[]>();

  add(name: MotifName, node: number): void {
    const list = this.lists.get(name);
    if (list) list.push(node);
    else this.lists.set(name, [node]);
  }

  flush(first: number, second: number, visit: Parameters<Finder>[1]): void {
    if (this.lists.size === 0) return;
    for (const [name, tails] of this.lists)
      visit({ name, heads: [first, second], tails, takes: 1 });
    this.lists.clear();
  }
}

/** By the signs of X → Y, Y → Z and X → Z, two bits each. */
const LOOP_OF_SIGNS = new Array<MotifName>(64).fill('feed-forward-loop');
for (const [name, signs] of Object.entries(LOOP_SIGNS))
  LOOP_OF_SIGNS[[...signs].reduce((bits, sign) => bits * 4 + (sign === '+' ? 1 : 2), 0)] =
    name as MotifName;

export function feedForwardLoops({ size, targets }: MotifGraph): Finder {
  const { offsets, nodes, flags } = targets;
  /** By node: the sign with which X alone regulates it, plus 1. */
  const fromX = new Uint8Array(size);
  const thirds = new ThirdNodes();
  return (x, visit) => {
    const [start, end] = [offsets[x], offsets[x + 1]];
    if (end - start < 2) return;
    for (let at = start; at < end; at++)
      if (!(flags[at] & TWO_WAY)) fromX[nodes[at]] = flags[at] + 1;
    for (let at = start; at < end; at++) {
      if (flags[at] & TWO_WAY) continue;
      const y = nodes[at];
      for (let edge = offsets[y]; edge < offsets[y + 1]; edge++) {
        const direct = fromX[nodes[edge]];
        if (direct > 0 && !(flags[edge] & TWO_WAY))
          thirds.add(LOOP_OF_SIGNS[flags[at] * 16 + flags[edge] * 4 + direct - 1], nodes[edge]);
      }
      thirds.flush(x, y, visit);
    }
    for (let at = start; at < end; at++) fromX[nodes[at]] = 0;
  };
}

const FEEDBACK_OF_SIGN: MotifName[] = [
  'feedback-loop',
  'positive-feedback',
  'negative-feedback',
  'feedback-loop',
];

/** Each cycle is found from its lowest node. */
export function feedbackLoops({ size, targets, regulators }: MotifGraph): Finder {
  const { offsets, nodes, flags } = targets;
  /** By node: the sign with which it regulates the first, plus 1. */
  const back = new Uint8Array(size);
  const thirds = new ThirdNodes();
  return (first, visit) => {
    if (degreeIn(regulators, first) === 0) return;
    for (let at = regulators.offsets[first]; at < regulators.offsets[first + 1]; at++)
      if (regulators.nodes[at] > first)
        back[regulators.nodes[at]] = (regulators.flags[at] & SIGN) + 1;
    for (let at = offsets[first]; at < offsets[first + 1]; at++) {
      const second = nodes[at];
      if (second < first) continue;
      const closed = (sign: number, last: number): MotifName =>
        FEEDBACK_OF_SIGN[chainedSign(sign, back[last] - 1)];
      const sign = flags[at] & SIGN;
      if (back[second] > 0)
        visit({ name: closed(sign, second), heads: [first, second], tails: [], takes: 'all' });
      for (let edge = offsets[second]; edge < offsets[second + 1]; edge++) {
        if (back[nodes[edge]] > 0)
          thirds.add(closed(chainedSign(sign, flags[edge] & SIGN), nodes[edge]), nodes[edge]);
      }
      thirds.flush(first, second, visit);
    }
    for (const regulator of neighboursIn(regulators, first)) back[regulator] = 0;
  };
}

const AUTO_REGULATION_OF_SIGN: MotifName[] = [
  'auto-regulation',
  'positive-auto-regulation',
  'negative-auto-regulation',
  'auto-regulation',
];

export function autoRegulation({ selfSigns }: MotifGraph): Finder {
  return (gene, visit) => {
    if (selfSigns[gene] < 0) return;
    const name = AUTO_REGULATION_OF_SIGN[selfSigns[gene]];
    visit({ name, heads: [gene], tails: [], takes: 'all' });
  };
}

/** A triangle starts at its corner with the fewest partners. */
export function triangles(graph: MotifGraph): Finder {
  const { offsets, nodes } = upwardOf(graph);
  const isPartner = new Uint8Array(graph.size);
  const thirds = new ThirdNodes();
  return (first, visit) => {
    const [start, end] = [offsets[first], offsets[first + 1]];
    for (let at = start; at < end; at++) isPartner[nodes[at]] = 1;
    for (let at = start; at < end; at++) {
      for (let edge = offsets[nodes[at]]; edge < offsets[nodes[at] + 1]; edge++)
        if (isPartner[nodes[edge]]) thirds.add('triangle', nodes[edge]);
      thirds.flush(first, nodes[at], visit);
    }
    for (let at = start; at < end; at++) isPartner[nodes[at]] = 0;
  };
}
