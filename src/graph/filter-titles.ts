import { counted } from '../core/wording';
import { conditionIn, conditionTitle } from './conditions';
import type { ColumnFilter } from './filter';

const MOST_NAMED = 3;

export function testTitle(test: string): string {
  const condition = conditionIn(test);
  return condition ? conditionTitle(condition) : test;
}

export function topTitle(top: number): string {
  return `each source's ${top === 1 ? '' : `${top} `}strongest`;
}

/** Such as "TP53 and neighbours". */
export function focusTitleOf(only: readonly string[], steps: number): string {
  const nodes = only.length > MOST_NAMED ? counted(only.length, 'node') : only.join(', ');
  if (steps === 0) return nodes;
  return steps === 1 ? `${nodes} and neighbours` : `${nodes} and ${steps} steps around`;
}

export interface TitledFilter extends ColumnFilter {
  only?: readonly string[] | null;
  steps?: number;
  focusTitle?: string;
  ownRelations?: boolean;
}

/** Each part of a filter, for people to read. */
export function filterTitles(filter: TitledFilter): string[] {
  const { where = [], whereNode = [], top = null, only, steps = 0 } = filter;
  return [
    ...where.map(testTitle),
    ...whereNode.map((test) => `nodes' ${testTitle(test)}`),
    ...(top === null ? [] : [topTitle(top)]),
    ...(only ? [`only ${filter.focusTitle || focusTitleOf(only, steps)}`] : []),
    ...(only && steps === 1 && filter.ownRelations ? ['no relations among the neighbours'] : []),
  ];
}
