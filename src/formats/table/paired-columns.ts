import { textAt } from '../../graph/coded';
import type { Draft } from '../draft';

/**
 * Moves the attributes that describe one end of a relation to that node. `sideOf` gives the title
 * of such a column, and whether it describes the first end.
 */
export function moveEndColumns(
  draft: Draft,
  sideOf: (name: string) => [title: string, isFirst: boolean] | null,
): void {
  const { relations, names } = draft;
  const byTitle = new Map<string, string[]>();
  draft.relationAttributes = draft.relationAttributes.filter((attribute) => {
    const side = sideOf(attribute.name);
    if (!side) return true;
    const [title, isFirst] = side;
    const texts = byTitle.get(title) ?? names.values.map(() => '');
    byTitle.set(title, texts);
    const ends = isFirst ? relations.sources : relations.targets;
    for (let at = 0; at < relations.length; at++) {
      const text = texts[ends[at]] ? '-' : textAt(attribute, at);
      if (text !== '-') texts[ends[at]] = text.replaceAll('|', '; ');
    }
    return false;
  });
  for (const [name, values] of byTitle)
    if (values.some(Boolean)) draft.nodeAttributes.push({ name, values });
}
