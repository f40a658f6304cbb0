import { sumOf } from '../core/arrays';
import type { Network } from './network';
import { isSign, type Sign } from './vocabulary';

/** Signs as bits, so that they combine by OR: activation and repression make dual, and unknown adds nothing. */
export const SIGN_OF_BITS: readonly Sign[] = ['unknown', 'activation', 'repression', 'dual'];

/** The bits of a type's sign. A type that is no sign counts as unknown. */
export function regulationOf(typeName: string): number {
  return Math.max(0, SIGN_OF_BITS.indexOf(typeName as Sign));
}

/** The sign of two regulations in a row. */
export function chainedSign(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return a === 3 || b === 3 ? 3 : a === b ? 1 : 2;
}

/** Whether all relations have a direction, and at least a quarter of them a sign. */
export function isSignedAndDirected({ types }: Network): boolean {
  const signed = sumOf(types, ({ name, count }) => (isSign(name) ? count : 0));
  const hasKnownSign = types.some(({ name }) => regulationOf(name) > 0);
  return (
    hasKnownSign &&
    types.every(({ directed }) => directed) &&
    signed * 4 >= sumOf(types, ({ count }) => count)
  );
}
