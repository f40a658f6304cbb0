import { NUCLEIC_ACIDS } from '../classes';
import type { Entity, Interaction } from '../model';
import type { RuleContext } from './context';

/** Some databases write expression as a conversion of nothing, or of a gene, into its product. */
function expressedBy({ products, left, right }: Interaction): readonly Entity[] {
  if (right.length !== 1) return products;
  const fromGene =
    left.length === 1 && NUCLEIC_ACIDS.has(left[0].kind) && right[0].kind === 'Protein';
  return left.length === 0 || fromGene ? right : products;
}

export function findExpression({ reactions, blocks, expansion }: RuleContext): void {
  for (const [{ controllers }, targets] of reactions.targets) {
    for (const target of targets) {
      for (const product of expressedBy(target)) {
        const actors = expansion.nodesOfAll(controllers);
        blocks.connect(actors, 'controls-expression-of', expansion.nodes(product));
      }
    }
  }
}
