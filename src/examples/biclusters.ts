import { Random } from '../core/random';
import type { Attachment, Network } from '../graph/network';
import { RelationList } from '../graph/relation-list';
import { assemble } from './assemble';
import { stemMaker } from './names';
import { EXAMPLE_TITLES } from './titles';

const CATEGORIES = [
  'translation',
  'energy',
  'transport',
  'stress response',
  'cell cycle',
  'transcription',
  'protein fate',
];
const TREATMENTS = ['heat', 'cold', 'salt', 'acid', 'starvation', 'peroxide'];
const MINUTES = [5, 10, 15, 20, 30, 45, 60, 90];
const CONDITIONS = TREATMENTS.flatMap((name) => MINUTES.map((minutes) => `${name}_${minutes}`));
const GENES = 280;
const PLANTED = 8;
/** The noise in a planted bicluster stays below this mean square. */
export const PLANTED_DELTA = 0.01;
const MISSING_SHARE = 0.005;

interface Planted {
  genes: number[];
  conditions: number[];
  category: number;
}

/** Each bicluster gets new genes, and shares a few with earlier biclusters that cover other conditions. */
function plant(random: Random): Planted[] {
  const planted: Planted[] = [];
  let next = 0;
  for (let at = 0; at < PLANTED; at++) {
    // Two halves of the treatments, so that a gene can follow one pattern in each.
    const half = TREATMENTS.length / 2;
    const conditions = [...Array(half * MINUTES.length).keys()].map(
      (offset) => (at % 2) * half * MINUTES.length + offset,
    );
    const genes = Array.from({ length: random.between(20, 34) }, () => next++);
    for (let back = 1; back <= Math.min(at, 3); back += 2) {
      const free = planted[at - back].genes.filter(
        (gene) => planted.filter((other) => other.genes.includes(gene)).length === 1,
      );
      genes.push(...random.shuffle(free).slice(0, random.between(3, 9)));
    }
    planted.push({ genes, conditions, category: at % CATEGORIES.length });
  }
  return planted;
}

function expressionTable(names: string[], planted: Planted[], random: Random): string {
  const within = (spread: number): number => (random.next() * 2 - 1) * spread;
  const values = names.map(() => CONDITIONS.map(() => within(3)));
  for (const { genes, conditions } of planted) {
    const profile = conditions.map(() => within(2));
    const noise = 0.06 + random.next() * 0.08;
    for (const gene of genes) {
      const level = within(0.5);
      conditions.forEach((condition, at) => {
        values[gene][condition] = level + profile[at] + within(noise);
      });
    }
  }
  const cell = (value: number): string => (random.chance(MISSING_SHARE) ? 'NA' : value.toFixed(2));
  const rows = names.map((name, gene) => [name, ...values[gene].map(cell)].join('\t'));
  return [['gene', ...CONDITIONS].join('\t'), ...random.shuffle(rows)].join('\n');
}

/** Protein interactions with an expression matrix, the biclusters planted in it, and categories. */
export function syntheticBiclusters({ seed = 1 } = {}): Network {
  const random = new Random(seed);
  const nextStem = stemMaker(random);
  const nextName = (): string => nextStem().toUpperCase() + random.between(1, 9);
  const names = Array.from({ length: GENES }, nextName);
  const planted = plant(random);
  const categories = names.map(() => random.below(CATEGORIES.length));
  const relations = new RelationList();
  const link = (a: number, b: number, least: number): void => {
    if (a !== b)
      relations.add(a, 0, b, Math.round((least + random.next() * (1 - least)) * 100) / 100);
  };
  for (const { genes, category } of planted.toReversed()) {
    const purity = 0.45 + random.next() * 0.45;
    genes.forEach((gene, at) => {
      if (random.chance(purity)) categories[gene] = category;
      for (let chance = 0.8; at > 0 && random.chance(chance); chance /= 2)
        link(genes[Math.floor(at * random.next() ** 2)], gene, 0.4);
    });
  }
  for (let stray = 0; stray < GENES; stray++) link(random.below(GENES), random.below(GENES), 0.1);

  const table = (role: Attachment['role'], text: string): Attachment => ({
    role,
    name: `synthetic ${role}`,
    text,
  });
  const triples = planted.flatMap(({ genes, conditions }) => [
    `${genes.length} ${conditions.length}`,
    genes.map((gene) => names[gene]).join(' '),
    conditions.map((condition) => CONDITIONS[condition]).join(' '),
  ]);
  const attachments = [
    table('expression', expressionTable(names, planted, random)),
    table('biclusters', triples.join('\n')),
    table(
      'categories',
      names.map((name, gene) => `${name}\t${CATEGORIES[categories[gene]]}`).join('\n'),
    ),
  ];
  const types = [{ name: 'interacts-with', directed: false }];
  const network = assemble(EXAMPLE_TITLES.biclusters, seed, random, { names, types, relations });
  network.origin.facts.push({
    label: 'Planted',
    value: `${PLANTED} biclusters, each with a misfit below ${PLANTED_DELTA}`,
  });
  return { ...network, attachments };
}
