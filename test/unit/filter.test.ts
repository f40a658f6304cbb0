import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deriveNetwork } from '../../src/analysis/derive';
import { Memo } from '../../src/core/memo';
import { runToEnd } from '../../src/core/task';
import { readWorkspace } from '../../src/formats/workspace/read';
import { writeWorkspace } from '../../src/formats/workspace/write';
import { packed, storedCodes, unpacked } from '../../src/graph/coded';
import { conditionIn, conditionText } from '../../src/graph/conditions';
import { filterNetwork } from '../../src/graph/cut';
import { relationTest } from '../../src/graph/filter';
import { orderKey } from '../../src/layout/matrix-order';
import { DEFAULT_STATE } from '../../src/viewer/state';
import { sceneTask } from '../../src/views/run';
import { VIEW_NAMES } from '../../src/views/views';
import { anyNetwork, noticesOf, read, relationsOf, SEEDED, triplesOf } from './support/networks';

const SYNTHETIC = `TF,target,effect,strength,grade,chip,motif,database
A,B,1,0.9,A,TRUE,FALSE,"one,two"
A,C,-1,-0.8,B,TRUE,TRUE,one
A,D,0,0.1,D,FALSE,FALSE,
B,C,1,0.5,D,FALSE,TRUE,two
B,C,1,0.4,C,FALSE,TRUE,two
D,E,1,0.3,E,TRUE,FALSE,one
`;
const roles = { type: 'effect', weight: 'strength', directed: true };
const small = () => read(SYNTHETIC, roles);
const pairsOf = (network) =>
  relationsOf(network)
    .map((line) => line[0] + line.split(' ').at(-2))
    .sort()
    .join(' ');

function longTable(rows, cells) {
  const lines = Array.from({ length: rows }, (_, row) => `s${row % 97}\tt${row}\t${cells(row)}`);
  return read(`source\ttarget\tgrade\tlevel\n${lines.join('\n')}`, {
    type: 'none',
    weight: 'none',
  });
}
const byTarget = (network, column) =>
  triplesOf(network)
    .map(([, , target], at) => [
      +network.names[target].slice(1),
      network.relationAttributes[column].values[at],
    ])
    .sort(([a], [b]) => a - b)
    .map(([, value]) => value);

describe('coded columns', () => {
  const cells = (row) => `${'ABC'[row % 3]}${row % 300}\t${row % 1000 ? row / 8 : 'NA'}`;
  const numbers = Array.from({ length: 40_000 }, (_, row) => (row % 1000 ? row / 8 : NaN));

  test('stay coded through a worker and a workspace, and expand for a program', async () => {
    const network = unpacked(structuredClone(packed(await longTable(40_000, cells))));
    const file = await writeWorkspace({ network, state: {}, size: { width: 1, height: 1 } });
    expect(await file.slice(0, 20).text()).toBe('Gingham workspace 3\n');
    const opened = (await readWorkspace(file, 'w.gingham')).network;
    expect(storedCodes(opened.relationAttributes[0]).codes).toBeInstanceOf(Uint16Array);
    expect(byTarget(opened, 0)).toEqual(numbers.map((_, row) => cells(row).split('\t')[0]));
    expect(byTarget(opened, 1)).toEqual(numbers);
    expect(Object.keys(structuredClone(opened.relationAttributes[0]))).toEqual(['name', 'values']);
  });

  test('a column that begins as numbers and goes on as text loses nothing', async () => {
    const level = (row) => (row < 5000 ? `${row}.50` : `word ${row}`);
    const network = await longTable(6000, (row) => `x\t${level(row)}`);
    expect(byTarget(network, 1)).toEqual(Array.from({ length: 6000 }, (_, row) => level(row)));
  });

  test('runs of equal rows, and short rows among them, keep their values', async () => {
    const cellsOf = (row) =>
      [['A', 'x'], ['A', 'y'], ['A'], ['"A\ty"', '']][Math.floor(row / 700) % 4];
    const network = await longTable(5000, (row) => cellsOf(row).join('\t'));
    const expected = (cell) =>
      Array.from({ length: 5000 }, (_, row) => (cellsOf(row)[cell] ?? '').replaceAll('"', ''));
    expect([byTarget(network, 0), byTarget(network, 1)]).toEqual([expected(0), expected(1)]);
  });

  test('values that a program has changed are the ones that are sent on', async () => {
    const network = await small();
    network.relationAttributes[0].values[0] = 'Z';
    expect(unpacked(structuredClone(packed(network))).relationAttributes[0].values[0]).toBe('Z');
  });
});

test('a test survives being written and read', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,"=<!') });
  const values = fc.array(text, { minLength: 1 });
  const conditions = fc.record({ column: text, operator: fc.constantFrom('=', '!='), values });
  fc.assert(
    fc.property(conditions, (condition) => {
      fc.pre(condition.column !== '');
      expect(conditionIn(conditionText(condition))).toEqual({ ...condition });
    }),
    SEEDED,
  );
});

test.each([
  [{ where: ['grade=A,B,C'] }, 'AB AC BC', 'ABC'],
  [{ where: ['grade != D'] }, 'AB AC BC DE', 'ABCDE'],
  [{ where: ['Chip=true', 'motif=FALSE'] }, 'AB DE', 'ABDE'],
  [{ where: ['database="one,two"'] }, 'AB', 'AB'],
  [{ where: ['database='] }, 'AD', 'AD'],
  [{ where: ['effect=-1,0'] }, 'AC AD', 'ACD'],
  [{ where: ['type=repression'] }, 'AC', 'AC'],
  [{ where: ['strength>=0.5'] }, 'AB BC', 'ABC'],
  [{ where: ['abs(weight)>0.5'] }, 'AB AC', 'ABC'],
  [{ where: ['TF=B,D'] }, 'BC DE', 'BCDE'],
  [{ whereNode: ['degree>=2'] }, 'AB AC AD BC', 'ABCD'],
  [{ where: ['grade!=E'], whereNode: ['degree<3'] }, 'BC', 'BCD'],
  [{ top: 2 }, 'AB AC BC DE', 'ABCDE'],
  [{ only: ['c', 'E'] }, '', 'CE'],
  [{ only: ['C'], steps: 1 }, 'AB AC BC', 'ABC'],
  [{ top: 1, only: ['C'], steps: 1 }, 'BC', 'BC'],
])('%j keeps %s', async (filter, pairs, names) => {
  const cut = filterNetwork(await small(), filter);
  expect([pairsOf(cut), cut.names.join('')]).toEqual([pairs, names]);
});

test.each([
  [{ where: ['grad=A'] }, /no column "grad"\. They have "grade", "chip", .*"abs\(weight\)"/],
  [{ where: ['grade=A,Z'] }, /"Z" never occurs in "grade"\. It has "A", "B", "C", "D", "E"\./],
  [{ where: ['weight=7'] }, /"7" never occurs.*"-0.8", "0.1"/],
  [{ where: ['grade>1'] }, /holds no numbers/],
  [{ where: ['grade'] }, /is no test/],
  [{ whereNode: ['kind=x'] }, /nodes have no column "kind"\. They have "degree"/],
  [{ only: ['X'] }, /No node has any of the listed names: "X"/],
  [{ top: 0 }, /top must be a whole number/],
])('%j is refused, with what there is', async (filter, message) => {
  const network = await small();
  expect(() => filterNetwork(network, filter)).toThrow(message);
});

test('names that match nothing get a notice', async () => {
  expect(noticesOf(filterNetwork(await small(), { only: ['A', 'X'] }))).toMatch(
    /matched no node: "X"/,
  );
});

test('the strongest relations are those that a sort of each row gives', () => {
  fc.assert(
    fc.property(anyNetwork, fc.integer({ min: 1, max: 3 }), (plain, top) => {
      const triples = triplesOf(plain);
      const weights = Float64Array.from(triples, (_, at) => ((at * 37) % 101) * (-1) ** at);
      const kept = plain.names.flatMap((_, node) =>
        [...triples.keys()]
          .filter((at) => {
            const [source, type, target] = triples[at];
            return source === node || (target === node && !plain.types[type].directed);
          })
          .sort((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]))
          .slice(0, top),
      );
      const passes = relationTest({ ...plain, weights }, { ...DEFAULT_STATE, top });
      expect(new Set([...triples.keys()].filter(passes))).toEqual(new Set(kept));
    }),
    SEEDED,
  );
});

describe("a viewer's network", () => {
  const derive = async (state) => deriveNetwork(await small(), { ...DEFAULT_STATE, ...state });

  test('is not filtered a second time once it is cut', async () => {
    const state = { ...DEFAULT_STATE, whereNode: ['degree>=2'], where: ['grade=A,B,D,E'] };
    const cut = await derive(state);
    expect([...cut.relationTypes.keys()].filter(relationTest(cut, state))).toHaveLength(4);
  });

  test('reaches no neighbour through a hidden type, and keeps the type for the legend', async () => {
    const cut = await derive({ only: ['A'], steps: 1, hiddenTypes: ['unknown'] });
    expect(cut.names).toEqual(['A', 'B', 'C']);
    expect(cut.types.map(({ name }) => name)).toContain('unknown');
  });

  test("keeps its neighbours while a slider moves, and can keep a hub's own relations alone", async () => {
    const focus = { only: ['A'], steps: 1, minWeight: 0.5 };
    expect(pairsOf(await derive(focus))).toBe('AB AC BC');
    expect(pairsOf(await derive({ ...focus, heldFilter: DEFAULT_STATE }))).toBe('AB AC AD BC');
    expect(pairsOf(await derive({ ...focus, ownRelations: true }))).toBe('AB AC');
  });

  test('keeps its order by modules while a slider moves', async () => {
    const options = { ...DEFAULT_STATE, order: 'modules' as const };
    const moved = { ...options, where: ['strength>=0.5'] };
    expect(orderKey(moved)).not.toBe(orderKey(options));
    expect(orderKey(Object.assign(moved, { heldFilter: options }))).toBe(orderKey(options));
  });

  test('takes its types from a column, or from several that say yes or no', async () => {
    const types = async (typeFrom) =>
      relationsOf(await derive({ typeFrom }))
        .join()
        .replace(/ -?0\.\d/g, '');
    expect(await types(['grade'])).toBe('A A B,A B C,A D D,B C C,B D C,D E E');
    expect(await types(['chip', 'motif'])).toBe(
      'A chip B,A chip C,A motif C,A none of these D,B motif C,D chip E',
    );
  });

  test('takes its weights from grades, and keeps the old ones to filter by', async () => {
    const cut = await derive({ weightFrom: 'grade', where: ['strength>0.4'], only: [...'ABC'] });
    expect(relationsOf(cut)).toEqual(['A activation B 5', 'B activation C 3']);
  });

  test.each(VIEW_NAMES.filter((view) => view !== 'biclusters'))(
    'gives the %s view the same scene under a filter on nodes as a file without the rest',
    async (view) => {
      const sceneOf = async (network, state) =>
        runToEnd(
          await sceneTask(network, { view, options: { ...DEFAULT_STATE, ...state } }, new Memo()),
        );
      const state = { where: ['grade!=B'], whereNode: ['degree>=1'], only: [...'ABCD'] };
      const lines = SYNTHETIC.replace('A,C,-1,-0.8,B', 'A,C,1,-0.8,B').replace('A,D,0', 'A,D,1');
      const without = lines
        .replace(/^(A,C|D,E),.*\n/gm, '')
        .replace(/(A,D.*\n)(B,C.*\nB,C.*\n)/, '$2$1');
      expect(await sceneOf(await read(lines, roles), state)).toEqual(
        await sceneOf(await read(without, roles), {}),
      );
    },
  );
});
