import { counted } from '../../core/wording';
import type { Draft } from '../draft';

/** Replaces p-values by −log10, so that the most significant relation is the strongest. */
export function weighBySignificance({ relations, report }: Draft, column: string): void {
  const weights = relations.weights?.subarray(0, relations.length) ?? new Float64Array();
  const least = weights.reduce((low, value) => (value > 0 && value < low ? value : low), 1);
  let [zeros, others] = [0, 0];
  weights.forEach((value, at) => {
    const isProbability = value >= 0 && value <= 1;
    if (value === 0) zeros++;
    else if (!isProbability && !Number.isNaN(value)) others++;
    weights[at] = isProbability ? Math.abs(Math.log10(value || least)) : NaN;
  });
  const sentences = [
    `The weights are −log10 of the p-values in ${column}, so that the most significant relation is the strongest.`,
    zeros > 0 && `In ${counted(zeros, 'row')}, 0 counts as the least other value.`,
    others > 0 && `${counted(others, 'value')} outside 0 to 1 gave no weight.`,
  ];
  report.notice(sentences.filter(Boolean).join(' '), {
    label: 'Keep the numbers as they are',
    options: { pValues: false },
  });
}

/** Whether weights lie between 0 and 1, and reach so close to 0 that they may be p-values. */
export function resemblePValues({ relations }: Draft): boolean {
  const weights = relations.weights?.subarray(0, relations.length) ?? new Float64Array();
  if (weights.some((value) => value < 0 || value > 1)) return false;
  const tiny = weights.reduce((count, value) => count + Number(value > 0 && value < 1e-6), 0);
  return tiny > 0 && tiny * 5 >= weights.length;
}
