import { Random } from '../../../src/core/random';

/** Synthetic SIF. Nodes n0, n1, … come first, so that the file's order is their number. */
export function sifOf(size, relations) {
  const nodes = Array.from({ length: size }, (_, node) => `n${node}`);
  return [
    ...nodes,
    ...relations.map(([source, type, target]) => `n${source}\t${type}\tn${target}`),
  ].join('\n');
}

/** `count` random cells of one type, as [source, type, target]. */
export function scattered(size, count, type = 'activation', seed = 1) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => [random.below(size), type, random.below(size)]);
}

export const IN_FILE_ORDER = { view: 'matrix', order: 'file', dropEmptyRows: false };
