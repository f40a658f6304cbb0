import type { Credit } from './network';

/** A credit as labelled lines, for the inspector and the command. */
export function creditFacts(credit: Credit): { label: string; value: string }[] {
  return [
    { label: 'Database', value: credit.source },
    { label: 'Asked for', value: credit.query },
    { label: 'Retrieved', value: credit.date },
    { label: 'Licence', value: credit.licence },
    { label: 'Cite', value: credit.citation },
  ];
}

/** A credit as sentences, for a caption. */
export function creditText({ source, query, date, licence, citation }: Credit): string {
  return [
    `Data from ${source}, retrieved ${date}: ${query}`,
    `Licence: ${licence}`,
    `Cite: ${citation}`,
  ]
    .map((sentence) => sentence.replace(/\.?$/, '.'))
    .join(' ');
}
