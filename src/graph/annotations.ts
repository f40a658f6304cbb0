import type { Attribute, Network } from './network';

// The text attributes that a pathway's reader writes, and that merging and curation read.

export const SYNONYMS = 'Synonyms';
/** What the node is, as `database:id`. Nodes that share one are the same thing. */
export const IDENTIFIERS = 'Identifiers';
/** Its gene, family or disease, which other nodes may share. */
export const RELATED_IDENTIFIERS = 'Related identifiers';
/** The information that is missing to identify the node's molecule. */
export const UNRESOLVED = 'Unresolved';

/** Separates the items of these attributes. It is no comma, since names of molecules contain commas. */
export const LIST_SEPARATOR = '; ';

export function textAttribute(network: Network, name: string): string[] | undefined {
  const values = network.nodeAttributes?.find((attribute) => attribute.name === name)?.values;
  return Array.isArray(values) ? values : undefined;
}

export function numericAttributes({ nodeAttributes = [] }: Network): Attribute[] {
  return nodeAttributes.filter(({ values }) => !Array.isArray(values));
}

/** Whole numbers under such a heading are labels, whose mean says nothing. */
const LABEL_HEADING =
  /^(module|cluster|community|class|group|chr|chromosome)[ _.-]?(id|label)?s?$/i;

/** Whether it holds numbers that measure something, and not categories. */
export function holdsAmounts(
  attribute: Attribute,
): attribute is Attribute & { values: Float64Array } {
  const { name, values } = attribute;
  if (Array.isArray(values)) return false;
  return !LABEL_HEADING.test(name) || values.some((value) => value % 1 > 0 || value < -1);
}

/** A node's value as a category, or the empty text if it has none. */
export function categoryOf({ values }: Attribute, node: number): string {
  return Number.isNaN(values[node]) ? '' : String(values[node]);
}

export function itemsOf(list: string | undefined): string[] {
  return list ? list.split(LIST_SEPARATOR) : [];
}

function tally(values: string[]): Map<string, number> {
  const uses = new Map<string, number>();
  for (const value of values) uses.set(value, (uses.get(value) ?? 0) + 1);
  return uses;
}

/** Labels made unique: equal ones get their qualifier in brackets if that helps, or else a number. */
export function keptApart(labels: string[], qualifierOf?: (index: number) => string): string[] {
  const uses = tally(labels);
  const qualified = labels.map((label, index) => {
    const qualifier = uses.get(label) === 1 ? '' : qualifierOf?.(index);
    return qualifier && qualifier !== label ? `${label} (${qualifier})` : label;
  });
  const qualifiedUses = tally(qualified);
  const taken = new Set(
    qualified.filter((name) => uses.get(name) === 1 || qualifiedUses.get(name) === 1),
  );
  const lastNumbers = new Map<string, number>();
  return labels.map((label, index) => {
    if (uses.get(label) === 1) return label;
    if (qualified[index] !== label && qualifiedUses.get(qualified[index]) === 1)
      return qualified[index];
    let number = lastNumbers.get(label) ?? 1;
    let name = label;
    while (taken.has(name)) name = `${label} (${++number})`;
    lastNumbers.set(label, number);
    taken.add(name);
    return name;
  });
}
