// Small synthetic networks and tables. They share no code with the product, so that a change of its
// examples or of its random numbers changes no reference.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A Lehmer generator of whole numbers below a bound. */
function seeded(seed) {
  return (bound) => (seed = (seed * 48271) % 2147483647) % bound;
}

const range = (length) => Array.from({ length }, (_, index) => index);
const tsv = (rows) => rows.map((row) => `${row.join('\t')}\n`).join('');

const GENES = range(24).map((index) => `gene${index + 1}`);
const REGULATORS = range(9).map((index) => `tf${index + 1}`);
const CONDITIONS = ['cold', 'heat', 'salt', 'acid', 'dark', 'fed'];

/** Feed-forward loops, bi-fans, a single-input module, feedback, self-regulation and all four signs. */
function regulatory(variant = false) {
  const rules = [
    ['tf1', 'activation', 'tf2 tf3 gene1 gene2 gene3 gene4'],
    ['tf1', 'repression', 'tf1 gene5'],
    ['tf2', 'activation', 'gene1 gene2 gene5 tf4'],
    ['tf3', 'repression', 'gene3 gene4 gene6'],
    ['tf4', 'repression', 'tf5 gene7'],
    ['tf5', 'activation', 'tf4 tf5 gene7 gene8'],
    ['tf6', 'activation', 'gene9 gene10 gene11 gene12'],
    ['tf7', 'repression', 'gene9 gene10 gene11 gene12'],
    ['tf7', 'dual', 'gene6 gene13'],
    ['tf8', 'activation', 'gene14 gene15 gene16 gene17 gene18 gene19'],
    ['tf9', 'unknown', 'gene20 gene21 tf6 gene9'],
    [variant ? 'tf2' : 'tf9', 'activation', 'gene22 gene23 gene24'],
  ];
  const next = seeded(3);
  const rows = rules.flatMap(([source, type, targets]) =>
    targets
      .split(' ')
      .map((target) => [source, type, target, (1 + next(9)) / 10, ['strong', 'weak'][next(2)]]),
  );
  return tsv([['source', 'type', 'target', 'weight', 'evidence'], ...rows]);
}

/** Two complexes, and cells that hold several types. */
function pathway() {
  const pairs = (names) => names.flatMap((a, at) => names.slice(at + 1).map((b) => [a, b]));
  const next = seeded(5);
  const protein = () => `P${1 + next(9)}`;
  const types = ['controls-state-change-of', 'controls-transport-of', 'neighbor-of'];
  return tsv([
    ...[...pairs(['A1', 'A2', 'A3', 'A4']), ...pairs(['B1', 'B2', 'B3'])].flatMap(([a, b]) => [
      [a, 'in-complex-with', b],
      [a, 'neighbor-of', b],
    ]),
    ...['A1', 'A2', 'A3', 'A4'].map((name) => ['P1', types[0], name]),
    ...['B1', 'B2', 'B3'].map((name) => [name, types[1], 'P2']),
    ...range(30).map(() => [protein(), types[next(3)], protein()]),
  ]);
}

/** So many nodes, in blocks, that a cell is smaller than a pixel. */
function large() {
  const next = seeded(7);
  return tsv(
    range(1500).map((source) => {
      const block = source - (source % 100);
      const targets = range(3).map(() => `n${block + next(100)}`);
      return [`n${source}`, block % 300 ? 'activation' : 'repression', ...targets];
    }),
  );
}

function interactions() {
  const next = seeded(11);
  const rows = range(48).map((at) => [
    GENES[at % 24],
    'interacts-with',
    GENES[(at + 1 + next(4)) % 24],
    (1 + next(9)) / 10,
  ]);
  return tsv([['source', 'type', 'target', 'weight'], ...rows]);
}

function expression() {
  const next = seeded(13);
  const rows = [...GENES, ...REGULATORS].map((name, row) => [
    name,
    ...CONDITIONS.map((_, column) => ((((row >> 3) * 2 + column) % 5) * 10 + next(8) - 20) / 10),
  ]);
  return tsv([['gene', ...CONDITIONS], ...rows]);
}

function biclusters() {
  const spans = [
    [0, 8, 0, 4],
    [5, 14, 1, 5],
    [11, 19, 2, 6],
    [16, 24, 0, 3],
  ];
  return spans
    .map(([top, bottom, left, right]) => {
      const [genes, conditions] = [GENES.slice(top, bottom), CONDITIONS.slice(left, right)];
      return `${genes.length} ${conditions.length}\n${genes.join(' ')}\n${conditions.join(' ')}\n`;
    })
    .join('');
}

function nodes() {
  const next = seeded(17);
  const rows = [...REGULATORS, ...GENES].map((name) => [
    name,
    (next(41) - 20) / 10,
    1 + next(90),
    ['core', 'accessory'][next(2)],
    name.toUpperCase(),
  ]);
  return tsv([['name', 'change', 'level', 'class', 'alias'], ...rows]);
}

const FILES = {
  'regulatory.tsv': regulatory(),
  'variant.tsv': regulatory(true),
  'pathway.sif': pathway(),
  'large.sif': large(),
  'interactions.tsv': interactions(),
  'nodes.tsv': nodes(),
  'expression.tsv': expression(),
  'biclusters.txt': biclusters(),
  'categories.tsv': tsv([
    ['gene', 'category'],
    ...GENES.map((name, at) => [name, ['transport', 'repair', 'growth'][at >> 3]]),
  ]),
  'intervals.tsv': tsv([
    ['axis 1', 'start 1', 'end 1', 'axis 2', 'start 2', 'end 2', 'origin'],
    ['A', 0, 400, 'B', 100, 300, 'first'],
    ['B', 350, 700, 'C', 500, 200, 'second'],
    ['C', 0, 150, 'A', 450, 800, 'first'],
  ]),
  'ratios.tsv': tsv([
    ['part', 'early', 'middle', 'late'],
    ['stem', 5, 3, 1],
    ['leaf', 2, 4, 6],
    ['root', 3, 3, 2],
  ]),
};

/** Writes each file as `synthetic-NAME`. */
export function writeSynthetic(folder) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(FILES))
    writeFileSync(join(folder, `synthetic-${name}`), text);
}
