import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runMetered } from '../../scripts/metered.js';
import { Random } from '../../src/core/random';
import { formatCount } from '../../src/core/wording';
import { ROOT } from '../bench';
import type { Result } from '../results';

const COMMAND = join(ROOT, 'dist', 'cli', 'gingham.js');
const TYPES = ['activation', 'repression', 'binds'];

interface Case {
  title: string;
  relations: number;
  nodesFor: (relations: number) => number;
  start: string;
  row: (source: number, target: number, at: number) => string;
  end?: string;
}

const TEN_A_NODE = { relations: 500_000, nodesFor: (relations: number) => relations / 10 };
const WHOLE_GENOME = { relations: 10_000_000, nodesFor: () => 50_000 };
const EDGE_LIST: Pick<Case, 'start' | 'row'> = {
  start: 'source\ttarget\n',
  row: (a, b) => `g${a}\tg${b}\n`,
};

/** One of each family of formats, and edge lists at the sizes that Gingham is for. */
const CASES: Case[] = [
  {
    title: 'GraphML',
    ...TEN_A_NODE,
    start: '<graphml><graph>',
    row: (a, b) => `<edge source="g${a}" target="g${b}"/>\n`,
    end: '</graph></graphml>',
  },
  {
    title: 'JSON',
    ...TEN_A_NODE,
    start: '[',
    row: (a, b, at) => `${at > 0 ? ',' : ''}{"source":"g${a}","target":"g${b}"}\n`,
    end: ']',
  },
  { title: 'DOT', ...TEN_A_NODE, start: 'digraph {', row: (a, b) => `g${a} -> g${b};\n`, end: '}' },
  { title: 'edge list on 50,000 nodes', ...WHOLE_GENOME, ...EDGE_LIST },
  {
    title: 'edge list with types and weights on 50,000 nodes',
    ...WHOLE_GENOME,
    start: 'source\ttarget\ttype\tweight\n',
    row: (a, b) => `g${a}\tg${b}\t${TYPES[(a + b) % 3]}\t0.${(a ^ b) % 1000}\n`,
  },
  {
    title: 'edge list on a million nodes',
    relations: 3_000_000,
    nodesFor: (relations) => relations / 3,
    ...EDGE_LIST,
  },
];

/** Random relations in no order, which is the hardest for the cache. */
function write(path: string, { start, row, end = '', nodesFor }: Case, relations: number): void {
  const random = new Random(1);
  const nodes = Math.ceil(nodesFor(relations));
  let text = start;
  writeFileSync(path, '');
  for (let at = 0; at < relations; at++) {
    text += row(random.below(nodes), random.below(nodes), at);
    if (text.length < 2 ** 16) continue;
    appendFileSync(path, text);
    text = '';
  }
  appendFileSync(path, text + end);
}

function costOf(path: string): { ms: number; MB: number } {
  const { status, stderr, ms, MB } = runMetered([COMMAND, 'info', path]);
  if (status !== 0) throw new Error(stderr);
  return { ms, MB };
}

/** The cost of `gingham info`. Ratios leave out what the command needs for a tiny file. */
export async function run(): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'gingham-growth-'));
  const path = join(folder, 'network');
  try {
    return CASES.flatMap((each) => {
      const [tiny, small, large] = [30, each.relations / 10, each.relations].map((relations) => {
        write(path, each, relations);
        return costOf(path);
      });
      return (['ms', 'MB'] as const).map((unit) => ({
        name: `Synthetic ${each.title}, ${formatCount(each.relations)} relations: ${unit === 'ms' ? 'processor time' : 'peak memory'}`,
        value: large[unit],
        unit,
        ratio: {
          value: (large[unit] - tiny[unit]) / Math.max(1, small[unit] - tiny[unit]),
          of: 'a tenth of the size',
        },
        target: { atMost: 12 },
      }));
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
