/** `hits` marked ones among `drawn` of `total`, of which `marked` are marked. */
export interface Urn {
  total: number;
  marked: number;
  drawn: number;
  hits: number;
}

/** A term this much smaller than the sum so far changes nothing. */
const NEGLIGIBLE = 1e-17;

const logFactorials = [0];

function logFactorial(n: number): number {
  for (let next = logFactorials.length; next <= n; next++)
    logFactorials.push(logFactorials[next - 1] + Math.log(next));
  return logFactorials[n];
}

const logChoose = (n: number, k: number): number =>
  logFactorial(n) - logFactorial(k) - logFactorial(n - k);

const logChanceOf = (count: number, { total, marked, drawn }: Urn): number =>
  logChoose(marked, count) + logChoose(total - marked, drawn - count) - logChoose(total, drawn);

/** The natural logarithm of the chance of so many hits or more. It holds where the chance is too small for a number. */
export function logHypergeometricTail(urn: Urn): number {
  const { total, marked, drawn, hits } = urn;
  const unmarked = total - marked;
  if (hits <= Math.max(0, drawn - unmarked)) return 0;
  if (hits > Math.min(marked, drawn)) return -Infinity;
  // Summing away from the mean, the terms only shrink. Below the mean, that gives the other tail.
  let [sum, term] = [1, 1];
  if (hits * total > marked * drawn) {
    for (let k = hits; term > sum * NEGLIGIBLE; k++)
      sum += term *= ((marked - k) * (drawn - k)) / ((k + 1) * (unmarked - drawn + k + 1));
    return Math.min(0, logChanceOf(hits, urn) + Math.log(sum));
  }
  for (let k = hits - 1; term > sum * NEGLIGIBLE; k--)
    sum += term *= (k * (unmarked - drawn + k)) / ((marked - k + 1) * (drawn - k + 1));
  return Math.log1p(-Math.exp(logChanceOf(hits - 1, urn)) * sum);
}
