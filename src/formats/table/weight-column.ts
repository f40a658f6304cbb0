import { parseNumber } from '../numbers';
import type { ColumnSample } from './column-sample';
import type { Ends } from './headed-ends';
import { headsFlag, headsPValues, headingWords } from './headings';

/** Words for numbers that say where, when, which or how uncertain, and not how strong. */
const NO_STRENGTH =
  /\b(ids?|idx|tax|taxid|organism|species|ranks?|ranking|order|chr|chrom|chromosome|pos|start|end|stop|strand|site|residue|date|time|timestamp|version|cluster|module|group|class|community|dist|distance|cost|length|degree|se|sd|stderr|err|error|df|directed|direction|acting|sign)\b/;
const STRENGTH =
  /\b(scores?|importances?|confidences?|strength|likelihood|probability|prob|p ?int|mi|mutual|mutualinformation|cor|corr|correlation|r|rho|pcc|scc|pearson|spearman|coef|coefficient|beta|estimate|similarity|tom|lls|nes|force|affinity)\b/;
const COUNT = /\b(n|num|number|counts?|size|freq|frequency)\b/;

/** How likely a column is to measure strength, from p-values at the bottom to `weight` at the top. */
const RANKS = { pValue: 1, logP: 2, flag: 3, count: 4, unknown: 5, strength: 6, weight: 7 };

const isPubmedId = (value: string): boolean => /^\d{6,9}([,;|] ?\d+)*(\.0)?$/.test(value);

export function holdsPValues(column: ColumnSample): boolean {
  const isProbability = (value: string): boolean => Math.abs(parseNumber(value) - 0.5) <= 0.5;
  return headsPValues(column.heading ?? '') && column.share(isProbability) >= 0.75;
}

/** Whether a heading says that more is stronger. */
export function isHeadedAsStrength({ heading = '' }: ColumnSample): boolean {
  return /\bweights?\b|score/.test(headingWords(heading)) || STRENGTH.test(headingWords(heading));
}

/** Whether whole numbers follow one end of each relation, as that node's id would. */
function identifiesEnd(column: ColumnSample, { source, target }: Required<Ends>): boolean {
  return (
    column.holdsWholeNumbers &&
    column.share((value) => value.length > 2) > 0.5 &&
    [source, target].some(
      (end) =>
        end.distinct.size > 1 &&
        end.values.length - end.distinct.size >= 2 &&
        end.pairsOffWith(column),
    )
  );
}

/** 0 for a column that is never the weight. */
function rankOf(column: ColumnSample, ends: Required<Ends>): number {
  const heading = column.heading ?? '';
  const words = headingWords(heading);
  if (!column.holdsNumbers || headsFlag(heading)) return 0;
  if (holdsPValues(column)) return RANKS.pValue;
  if (/\branks?\b/.test(words)) return 0;
  if (column.headedAs('weight') > 0) return RANKS.weight + column.headedAs('weight');
  if (/\bweights?\b/.test(words)) return RANKS.weight;
  if (STRENGTH.test(words) && !/\b(ids?|se|sd|err|error)\b/.test(words)) {
    // Of several measures, `importance_TF2G` is the one that speaks of the column `TF`.
    const namesSource = ends.source.key.length > 1 && column.key.includes(ends.source.key);
    return RANKS.strength + (namesSource ? 0.5 : 0);
  }
  if (column.headedAs('identifier') > 0 || NO_STRENGTH.test(words)) return 0;
  if (column.headedAs('source') + column.headedAs('target') + column.headedAs('noun') > 0) return 0;
  if (column.share(isPubmedId) >= 0.9 || identifiesEnd(column, ends)) return 0;
  if (column.heading === undefined) {
    // Numbers before the names are those of the rows, and a column of zeros weighs nothing.
    if (column.index < ends.source.index && column.holdsWholeNumbers) return 0;
    return column.values.every((value) => value === '0') ? RANKS.flag : RANKS.unknown;
  }
  if (/log.*(p|q|fdr)/.test(words)) return RANKS.logP;
  if (column.holdsFlags) return RANKS.flag;
  return COUNT.test(words) ? RANKS.count : RANKS.unknown;
}

/** The columns that could serve as the weight, best first. */
export function weightCandidatesOf(free: ColumnSample[], ends: Required<Ends>): ColumnSample[] {
  return free
    .map((column) => ({ column, rank: rankOf(column, ends) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .map(({ column }) => column);
}
