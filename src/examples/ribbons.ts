import { Random } from '../core/random';
import type { Attachment } from '../graph/network';

// Invented tables, which show what a hive plot's ribbons can do.

function tableOf(title: string, rows: (string | number)[][]): Attachment {
  const text = `# Synthetic: its names and numbers are invented.\n${rows.map((row) => row.join('\t')).join('\n')}\n`;
  return { role: 'ribbons', name: `${title} (synthetic)`, text };
}

/** Three genomes that have the blocks of one ancestor, a few of them moved or inverted. */
export function syntheticSynteny(): Attachment {
  const random = new Random(7);
  const blocks = Array.from({ length: 15 }, (_, block) => ({
    block,
    size: random.between(20, 70) * 100,
  }));
  const genomes = ['genome A', 'genome B', 'genome C'].map((name, genome) => {
    const order = blocks.slice();
    for (let move = 0; move < genome * 2; move++)
      order.splice(random.below(order.length), 0, ...order.splice(random.below(order.length), 1));
    const places: (string | number)[][] = [];
    let at = 0;
    for (const { block, size } of order) {
      const ends = [at, (at += Math.round(size * (0.6 + 0.8 * random.next())))];
      places[block] = [name, ...(genome > 0 && random.chance(0.1) ? ends.reverse() : ends)];
      at += random.between(5, 15) * 100;
    }
    return places;
  });
  const rows = blocks.flatMap(({ block }) =>
    genomes.map((places, genome) => [
      ...places[block],
      ...genomes[(genome + 1) % genomes.length][block],
      `ancestor ${Math.floor(block / 3) + 1}`,
    ]),
  );
  return tableOf('Synteny', [
    ['axis 1', 'start 1', 'end 1', 'axis 2', 'start 2', 'end 2', 'origin'],
    ...rows,
  ]);
}

/** The make-up of three sites, each in two seasons. */
export function syntheticStacks(): Attachment {
  const random = new Random(3);
  const stacks = ['site A', 'site B', 'site C'].flatMap((site) => [
    `${site}, spring`,
    `${site}, autumn`,
  ]);
  const rows = Array.from({ length: 7 }, (_, row) => [
    `taxon ${row + 1}`,
    ...stacks.map(() => Math.round(4 + 60 * random.next() ** 2)),
  ]);
  return tableOf('Stacked ratios', [['taxon', ...stacks], ...rows]);
}
