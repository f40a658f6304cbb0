import { formatCount } from '../../src/core/wording';
import { isMet, type Result } from '../results';

function rounded(value: number): string {
  return value >= 100 ? formatCount(Math.round(value)) : value.toFixed(1);
}

export function amountOf(value: number, unit: Result['unit']): string {
  if (unit === 'count') return formatCount(value);
  if (unit === 'score') return value.toFixed(3);
  return unit === 'ms' && value >= 10_000
    ? `${rounded(value / 1000)} s`
    : `${rounded(value)} ${unit}`;
}

/** A failure is never told as a number. */
export function figureOf({ value, unit, failure }: Result): string {
  return failure ?? amountOf(value, unit);
}

export function timesOf(factor: number): string {
  return `${factor >= 100 ? formatCount(Math.round(factor)) : factor.toFixed(2)}×`;
}

export function ratioOf({ ratio }: Result): string {
  return ratio ? `${timesOf(ratio.value)} ${ratio.of}` : '';
}

export function boundOf({ target, ratio, unit }: Result): string {
  if (!target) return '';
  const [sign, bound] = 'atMost' in target ? ['≤', target.atMost] : ['≥', target.atLeast];
  return `${sign} ${formatCount(bound)}${ratio ? '×' : unit === 'count' ? '' : ` ${unit}`}`;
}

export const MISSED = 'MISSED';

export function verdictOf(result: Result): string {
  return !result.target ? '' : isMet(result) ? 'met' : MISSED;
}
