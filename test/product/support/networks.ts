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

/** A synthetic table of 39 MB, since a second thread starts at 32 MiB, and each relation's strongest weight. */
export function tableForThreads() {
  const random = new Random(1);
  const name = () => `${'gene'.repeat(25)}${random.below(30)}`;
  const strongest = new Map<string, number>();
  const rows = Array.from({ length: 180_000 }, () => {
    const [pair, weight] = [`${name()}\tlinked\t${name()}`, 1 + random.below(1e6)];
    strongest.set(pair, Math.max(weight, strongest.get(pair) ?? 0));
    return `${pair}\t${weight}\n`;
  });
  return { text: `source\ttype\ttarget\tweight\n${rows.join('')}`, strongest };
}
