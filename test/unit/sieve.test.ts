import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { openFile } from '../../src/formats/open';
import { readOpened, type ReadRequest } from '../../src/formats/read';
import { Report } from '../../src/formats/report';
import { readSifted } from '../../src/formats/sieve/passes';
import { filterNetwork, type NetworkFilter } from '../../src/graph/cut';
import { type Network, relationCount } from '../../src/graph/network';
import { read, relationsOf } from './support/networks';

const RUNS = 120;

/** Sifts from the first few rows on, as a large file is. */
async function sifted(text: string, options: ReadRequest & NetworkFilter, wholeUpTo = 16) {
  let passes = 0;
  const file = { name: 'net.txt', blob: new Blob([text]) };
  const network = await readSifted(
    async (startSifting) => {
      passes++;
      const reading = await openFile(file, options, new Report());
      return readOpened({ ...reading, startSifting }, options);
    },
    options,
    wholeUpTo,
  );
  return { network, passes };
}

async function outcomeOf(reading: Promise<Network>, filter: NetworkFilter): Promise<unknown> {
  try {
    const { origin, relationAttributes = [], ...rest } = filterNetwork(await reading, filter);
    const columns = relationAttributes.map(({ name, values }) => [name, values]);
    return { ...rest, columns, facts: origin.facts };
  } catch (error) {
    // What an error lists after its first sentence may come from fewer rows.
    return (error as Error).message.split('. ')[0];
  }
}

async function expectSame(text: string, options: ReadRequest, filter: NetworkFilter, seed: number) {
  const early = sifted(text, { ...options, ...filter }).then(({ network }) => network);
  const [outcome, expected] = [
    await outcomeOf(early, filter),
    await outcomeOf(read(text, options), filter),
  ];
  // A number that only outweighed rows have is an error afterwards, but may be none while reading.
  if (typeof expected === 'string' && /^"\d+" never occurs/.test(expected)) return;
  expect(outcome, JSON.stringify({ seed, options, filter })).toEqual(expected);
}

const WEIGHTS = [
  ['1', '2', '3', '4', '5', '6', '7'],
  ['-3', '-2', '0.5', '2', '3', '4', '-4', 'NA'],
  ['0', '1e-9', '1e-5', '0.01', '0.5', '0.02', '1'],
  ['1,200', '2', '3.5', '900', '4'],
  ['1', '-1', '0'],
];
const TYPES = [
  ['activation', 'repression', 'pp'],
  ['+', 'Activator', '-', ''],
  ['activates', 'activated by', 'pp', 'PP'],
  ['->', '<-', '<->', '-|'],
];
const WEIGHT_TESTS = ['weight>=3', 'abs(weight)>2', 'weight<3', 'weight!=2', 'weight=2,4'];

function filterOf(random: Random, tests: string[]): NetworkFilter {
  const where = Array.from({ length: random.pick([0, 1, 1, 2]) }, () => random.pick(tests));
  const top = where.length === 0 || random.chance(0.6) ? random.between(1, 3) : null;
  return { where, top, ...(random.chance(0.1) && { whereNode: ['degree>3'] }) };
}

test('an edge table gives the same network whether it is filtered while it is read or after', async () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const random = new Random(seed);
    const [nodes, hasCases] = [random.between(4, 30), random.chance(0.3)];
    const name = (start: string) => `${hasCases ? start : 'g'}en${random.below(nodes)}`;
    const [weights, types] = [random.pick(WEIGHTS), random.pick(TYPES)];
    const isString = random.chance(0.25);
    const columns: [string, () => string, string[]][] = [
      [isString ? 'node1' : 'source', () => name('G'), ['source=gen1,gen2', 'source!=gen3']],
      [isString ? 'node2' : 'target', () => name(random.chance(0.9) ? 'g' : 'G'), ['target=gen2']],
      [
        isString ? 'combined_score' : weights === WEIGHTS[2] ? 'pvalue' : 'weight',
        () => random.pick(weights),
        weights === WEIGHTS[2] ? ['pvalue<0.02', 'weight>3'] : WEIGHT_TESTS,
      ],
    ];
    const further: typeof columns = [
      ['type', () => random.pick(types), ['type=activation', 'type!=pp', 'type!=activation']],
      ['grade', () => random.pick(['A', 'B', 'b', 'C', '']), ['grade=A,B', 'grade!=C', 'grade=']],
      ['year', () => random.pick(['1999', '2005', '2020', '']), ['year>2000', 'year=2005']],
      ['directed', () => random.pick(['yes', 'yes', 'no']), []],
      ['node1_note', () => random.pick(['', '', '', 'x', 'y']), []],
    ];
    columns.push(...further.filter(() => random.chance(0.25)));
    const rows = Array.from({ length: random.between(30, 600) }, () =>
      columns.map(([, cell]) => cell()).join('\t'),
    );
    const text = [columns.map(([heading]) => heading).join('\t'), ...rows].join('\n');
    const options = random.pick<ReadRequest>([
      {},
      {},
      { directed: false },
      { transpose: true },
      { matchCase: false },
    ]);
    const tests = columns.flatMap(([, , own]) => own);
    await expectSame(text, options, filterOf(random, tests), seed);
  }
});

function matrixOf(size: number, cell: (row: number, column: number) => number | string): string {
  const places = [...Array(size).keys()];
  const rows = places.map((row) => [`g${row}`, ...places.map((column) => cell(row, column))]);
  return [['', ...places.map((column) => `g${column}`)], ...rows]
    .map((cells) => cells.join('\t'))
    .join('\n');
}

test('so does a matrix, symmetric or not', async () => {
  for (let seed = 0; seed < RUNS / 2; seed++) {
    const random = new Random(seed);
    const [size, weights] = [random.between(5, 40), random.pick(WEIGHTS)];
    const cells = Array.from({ length: size * size }, () => random.pick(weights));
    const isSymmetric = random.chance(0.6);
    const text = matrixOf(size, (row, column) =>
      isSymmetric && row > column ? cells[column * size + row] : cells[row * size + column],
    );
    const options = random.pick<ReadRequest>([{}, {}, { directed: false }, { transpose: true }]);
    await expectSame(text, options, filterOf(random, WEIGHT_TESTS), seed);
  }
});

test.each([
  ['the strongest', { top: 3 }, 1],
  ['a bound on the strength', { where: ['abs(weight)>0.98'] }, 1],
  ['the strongest that are positive', { where: ['weight>0'], top: 1 }, 2],
])('for %s, few cells of a dense matrix are held', async (_, filter, passes) => {
  // Each row gets stronger up to the diagonal, so every cell is the strongest so far.
  const text = matrixOf(300, (row, column) =>
    ((-1) ** (row + column) * (1 - Math.abs(row - column) / 300)).toFixed(4),
  );
  const result = await sifted(text, filter, 1000);
  expect(result.passes).toBe(passes);
  expect(relationCount(result.network)).toBeLessThan(45_000 / 6);
});

test('keepTop and keepWhere are options of reading', async () => {
  const text = 'source\ttarget\tweight\na\tb\t1\na\tc\t3\na\td\t9\nb\tc\t2\n';
  const network = await read(text, { keepWhere: ['weight<5'], keepTop: 1 });
  expect(relationsOf(network)).toEqual(['a linked c 3', 'b linked c 2']);
  await expect(read(text, { keepTop: 0 })).rejects.toThrow(/at least 1/);
});
