import type { Origin } from '../graph/network';
import type { ColumnRole, Detected } from './report';
import { titleOfHeading } from './table/headings';

/** The file's own words for its columns and types, which the tests of a filter may use. */
export function fileWordsOf(
  { header, roles, attributes, types = [] }: Detected,
  isTransposed: boolean,
): Pick<Origin, 'headings' | 'typeSpellings'> {
  const titleOf = (role: ColumnRole): string | undefined =>
    titleOfHeading(header?.[roles?.[role] ?? -1] ?? '') || undefined;
  const headings = Object.entries({
    source: titleOf(isTransposed ? 'target' : 'source'),
    target: titleOf(isTransposed ? 'source' : 'target'),
    type: attributes?.type ?? titleOf('type'),
    weight: attributes?.weight ?? titleOf('weight'),
  }).filter(([, title]) => title !== undefined);
  const respelled = types.filter(({ spelling, name }) => spelling !== '' && spelling !== name);
  return {
    ...(headings.length > 0 && { headings: Object.fromEntries(headings) }),
    ...(respelled.length > 0 && {
      typeSpellings: respelled.map(({ spelling, name }) => [spelling, name]),
    }),
  };
}
