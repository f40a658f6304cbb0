import { setImmediate } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { localClient } from '../../src/core/worker';
import { emptyBlock, WANTS } from '../../src/formats/blocks/block';
import { CellCoder } from '../../src/formats/blocks/cell-coder';
import { parsePlainNumber } from '../../src/formats/plain-number';
import type { Platform } from '../../src/formats/platform';
import { readNetwork, type ReadRequest } from '../../src/formats/read';
import { packed } from '../../src/graph/coded';

/** Threads that answer after any number of turns, and count their blocks. */
function threaded(threads: number, blockBytes: number, random: Random) {
  const counts: number[] = [];
  const startCoder: Platform['startCoder'] = () => {
    const [coder, thread] = [new CellCoder(), counts.push(0) - 1];
    return localClient({
      greet: () => undefined,
      code: (async (block) => {
        counts[thread]++;
        coder.code(block);
        for (let turns = random.below(3); turns > 0; turns--) await setImmediate();
        return block;
      }) as never,
    });
  };
  return { threads, blockBytes, startCoder, counts };
}

function outcomeOf(bytes: Uint8Array | string, request: ReadRequest): Promise<unknown> {
  return readNetwork(new Blob([bytes]), { name: 'net.txt', ...request }).then(
    (network) =>
      JSON.stringify(packed(network), (_, value) =>
        ArrayBuffer.isView(value) ? String(value) : value,
      ),
    (error: Error) => error.message,
  );
}

/** Lone carriage returns end lines too, but only on the careful path. */
const carefully = (text: string): string => text.replace(/\r?\n/g, '\r');

const ODD_CELLS = [
  '',
  ' ',
  'NA',
  '"a,b;c d"',
  '"say ""x"""',
  '"x"y',
  '#x',
  ' é ',
  '"g1"',
  '007',
  '1,500',
  'a\tb',
  'source',
  'target',
];

function tableOf(random: Random): string {
  const separator = random.pick(['\t', ',', ';', ' ']);
  const name = () => `g${'x'.repeat(random.below(7))}${random.below(4)}`;
  const some =
    (...cells: string[]) =>
    () =>
      random.pick(cells);
  const further: [string, () => string][][] = [
    [['type', some('activation', 'repression', 'pp', '')]],
    [[random.pick(['weight', 'pvalue']), some('0.5', '1', '1e-8', '0.12345678901234567', '.25')]],
    [['grade', some('A', 'B', '"C"', '')]],
    [['direction', some('->', '->', '->', '<-', '--', '')]],
    [['species', () => (random.chance(0.99) ? 'human' : 'mouse')]],
    [
      ['source_id', () => `P${random.below(3)}`],
      ['target_id', () => `Q${random.below(3)}`],
    ],
    [['', () => `u${random.below(1000)}`]],
  ];
  const columns = [
    ['source', name] as const,
    ['target', name] as const,
    ...further.filter(() => random.chance(0.4)).flat(),
  ];
  const header = columns.map(([heading]) => heading).join(separator);
  const oddness = random.pick([0, 0.003, 0.03]);
  let above: string[] = [];
  const rows = Array.from({ length: 700 }, (_, row) => {
    const isOdd = () => row > 30 && random.chance(oddness);
    const cells = columns.map(([, cell]) => (isOdd() ? random.pick(ODD_CELLS) : cell()));
    if (row > 0 && random.chance(0.4)) cells.splice(2, Infinity, ...above.slice(2));
    above = cells;
    const line = cells.join(separator);
    if (!isOdd()) return line;
    return random.pick([
      '',
      `#${line}`,
      ` ${line}`,
      line + separator,
      `${line}${separator}more`,
      cells[0],
      header,
    ]);
  });
  return [header, ...rows].join(random.pick(['\n', '\r\n'])) + random.pick(['', '\n']);
}

test('a table gives the same network, codes and notices on the careful path and on any number of threads', async () => {
  let [networks, shared] = [0, 0];
  for (let seed = 0; seed < 40; seed++) {
    const random = new Random(seed);
    const text = tableOf(random);
    const expected = await outcomeOf(carefully(text), {});
    if (String(expected).startsWith('{')) networks++;
    expect(await outcomeOf(text, {}), `seed ${seed}`).toBe(expected);
    const platform = threaded(random.between(2, 5), random.between(90, 250), random);
    expect(await outcomeOf(text, { platform }), `seed ${seed}, threaded`).toBe(expected);
    if (platform.counts.some((count) => count > 5)) shared++;
  }
  expect(Math.min(networks, shared)).toBeGreaterThan(35);
});

test('lines inside a quoted cell are no rows, wherever blocks end', async () => {
  const rows = (count: number) => 'a,b,x\nb,c,y\n'.repeat(count);
  const text = `source,target,note\n${rows(200)}c,d,"one\n${rows(30)}two"\n${rows(200)}e,,x\n`;
  for (const blockBytes of [50, 173, 2 ** 20]) {
    const network = await readNetwork(new Blob([text]), {
      platform: threaded(3, blockBytes, new Random(1)),
    });
    expect(network.names).toEqual(['a', 'b', 'c', 'd']);
    const notices = network.origin.notices.map((notice) => notice.text).join('\n');
    expect(notices).toMatch(/several lines \(line 402\)[^]*\(line 864\)[^]*Merged 798 repeated/);
  }
});

test('a column turns from codes to numbers alike, and packed files and batches agree', async () => {
  const random = new Random(2);
  const rows = Array.from({ length: 12_000 }, (_, row) => {
    const year = random.chance(0.01) ? random.pick(['', 'NA']) : row >> 1;
    return `n${random.below(90)}\tn${random.below(90)}\t${random.below(9)}\t${year}\n`;
  });
  const text = `source\ttarget\tweight\tyear\n${rows.join('').repeat(2)}`;
  const platform = threaded(3, 4096, random);
  expect(await outcomeOf(text, { platform })).toBe(await outcomeOf(carefully(text), {}));
  const announced: string[] = [];
  await readNetwork(gzipSync(text), {
    platform,
    onRelations: ({ names, sources, targets }) =>
      sources.forEach((source, at) => announced.push(`${names[source]}\t${names[targets[at]]}`)),
  });
  expect(announced.length).toBeGreaterThan(16_000);
  expect(announced).toEqual(
    [...rows, ...rows].slice(0, announced.length).map((row) => row.split('\t', 2).join('\t')),
  );
});

test('a thread that cannot start is not missed', async () => {
  const text = tableOf(new Random(3));
  const startCoder = () => {
    throw new Error('No workers here.');
  };
  const platform = { threads: 4, blockBytes: 100, startCoder };
  expect(await outcomeOf(text, { platform })).toBe(await outcomeOf(text, {}));
});

test('the coder takes plain and simply quoted rows, and calls the others odd', () => {
  const text =
    'cut\nab,"c,d",1.5\r\nab, "c,d",-2\n#ab,c,1\nab,"c""d",1\nab,c\nab,c,x\nabcde,ab,3\ncut';
  const block = { ...emptyBlock(text.length), length: text.length, separator: 44 };
  block.bytes.set(Buffer.from(text));
  const { rows, codes, numbers } = new CellCoder().code({
    ...block,
    wants: [WANTS.code, WANTS.code, WANTS.number],
  });
  expect([...codes.subarray(0, 2 * rows)]).toEqual([1, 2, 1, 2, 0, 0, 0, 0, 0, 0, 0, 0, 3, 4]);
  expect([numbers[0], numbers[1], numbers[6]]).toEqual([1.5, -2, 3]);
});

test('a wide row that repeats the evidence above it gets its codes and numbers, unless that row is odd', () => {
  const text = 'cut\na,b,x,y,z,1.5\nb,a,x,y,z,1.5\na,a,x,y,z,1.55\n#,a,x,y,z,2\nb,b,x,y,z,2\ncut';
  const block = { ...emptyBlock(text.length), length: text.length, separator: 44 };
  block.bytes.set(Buffer.from(text));
  const wants = [...Array(5).fill(WANTS.code), WANTS.number];
  const { rows, codes, numbers } = new CellCoder().code({ ...block, wants });
  expect(codes.subarray(0, 5 * rows).join('')).toBe(
    '12345' + '67345' + '17345' + '00000' + '62345',
  );
  expect([0, 1, 2, 4].map((row) => numbers[row])).toEqual([1.5, 1.5, 1.55, 2]);
});

test('plain numbers are read exactly, and anything else is left', () => {
  const parsed = (text: string) => parsePlainNumber(Buffer.from(text), 0, text.length);
  for (const text of [
    '-12.5',
    '3e-8',
    '1.5E+3',
    '0.30000000000000004',
    '9007199254740993',
    '5e-324',
  ])
    expect(parsed(text)).toBe(Number(text));
  for (const text of ['', '-', 'e5', '1e', '1e999', '1e5x', '0x10', '1.2.3'])
    expect(parsed(text)).toBeNaN();
});
