import type { ChosenMotif } from '../../analysis/motifs/highlight';
import { someNames } from '../../analysis/motifs/wording';
import type { CompressedOptions } from './options';
import type { StackSelection } from './regulations';

const COMPANY = {
  reach: 'all that is upstream or downstream',
  downstream: 'all that is downstream',
  upstream: 'all that is upstream',
};

/** What the selection keeps or lights, for a figure's caption. A motif has a note of its own. */
export function highlightInWords(
  { selection, highlight }: CompressedOptions,
  { kept, lit }: StackSelection,
  motif: ChosenMotif,
): string | undefined {
  const genes = someNames(selection);
  const company = COMPANY[highlight as keyof typeof COMPANY] ?? 'the direct regulators and targets';
  const what =
    highlight === 'paths' && selection.length === 2
      ? `the shortest paths between ${selection.join(' and ')}`
      : `${genes}, with ${company}`;
  const words = [
    kept && !motif.only && `Shown: ${what}.`,
    lit && (!motif.highlighted || motif.only) && `Highlighted: ${what}.`,
    lit && 'What is not highlighted is faded.',
  ];
  return words.filter(Boolean).join(' ') || undefined;
}
