import { listAt } from '../../core/arrays';
import type { Mark, MarkLink } from '../../layout/motifs/drawing';
import type { MotifArrangement } from './arrange';

/** Prunes the tree that joins a gene's copies to the lines between highlighted copies. */
function between(tree: MarkLink[], isLit: (mark: Mark) => boolean): MarkLink[] {
  for (;;) {
    const ends = tree.flatMap(({ from, to }) => [from, to]);
    const isLoose = (mark: Mark): boolean =>
      !isLit(mark) && ends.indexOf(mark) === ends.lastIndexOf(mark);
    const kept = tree.filter(({ from, to }) => !isLoose(from) && !isLoose(to));
    if (kept.length === tree.length) return kept;
    tree = kept;
  }
}

/** The marks and links of the chosen motif, or null where none is chosen. */
export function litOf({ drawing, emphasis }: MotifArrangement): Set<Mark | MarkLink> | null {
  if (!emphasis) return null;
  const lit = new Set<Mark | MarkLink>();
  const trees = new Map<number, MarkLink[]>();
  for (const link of drawing.links) {
    const pieces = link.group?.pieces ?? [];
    if (link.node !== undefined) listAt(trees, link.node).push(link);
    else if (link.edges.some((edge) => emphasis.edge(edge, pieces)))
      lit.add(link).add(link.from).add(link.to);
  }
  for (const mark of drawing.marks) {
    const pieces = mark.group?.pieces ?? [];
    const hidesLit = (): boolean =>
      pieces.some(({ edges }) => edges.some((edge) => emphasis.edge(edge, pieces)));
    if (mark.node < 0 && (mark.role === 'sphere' ? pieces.some(emphasis.piece) : hidesLit()))
      lit.add(mark);
  }
  for (const tree of trees.values()) {
    for (const link of between(tree, (mark) => lit.has(mark))) {
      lit.add(link);
      if (link.from.role === 'tie') lit.add(link.from);
    }
  }
  return lit;
}
