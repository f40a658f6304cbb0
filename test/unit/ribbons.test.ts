import { describe, expect, test } from 'vitest';
import { syntheticStacks, syntheticSynteny } from '../../src/examples/ribbons';
import { withAttachments } from '../../src/formats/attachments/roles';
import { parseRibbons } from '../../src/formats/ribbons';
import { cross, layoutOf, sceneOf, strokesOf } from './support/hive';
import { networkOf } from './support/networks';

const holding = (text) => withAttachments(networkOf(0), [{ role: 'ribbons', name: 'r.tsv', text }]);

describe('a table of intervals', () => {
  test.each([
    'A 0 1500 B 40 10\nB 5 6 C 1 2\n',
    'chr1,start1,end1,chr2,start2,end2\nA,0,"1,500",B,40,10\nB,5,6,C,1,2\n',
    'Blocks\n\naxis1;axis2;start1;start2;end1;end2\nA;B;0;40;1500;10\nB;C;5;1;6;2\n',
    '# made by hand\nA\t0\t1.5e3\tB\t40\t10\t\nB\t5\t6\tC\t1\t2\t\n',
  ])('is read from %j', (text) => {
    const { kind, axes, ribbons } = parseRibbons(text);
    expect([kind, axes]).toEqual(['intervals', ['A', 'B', 'C']]);
    expect(ribbons.map(({ ends }) => ends.flatMap(Object.values))).toEqual([
      [0, 0, 1500, 1, 40, 10],
      [1, 5, 6, 2, 1, 2],
    ]);
  });

  test('may number its axes, and says that it took them so', () => {
    const { axes, notices } = parseRibbons('1 0 500 2 100 900\n2 0 50 3 10 20\n');
    expect([axes, notices.length]).toEqual([['1', '2', '3'], 1]);
  });

  test('gives ends of different widths, and keeps an inversion', () => {
    const { ribbons } = layoutOf(holding('A 0 100 B 50 25\n'), { hiveLength: 'proportional' });
    expect(ribbons[0].ends.map(({ start, end }) => end - start)).toEqual(
      [1, -0.25].map((width) => expect.closeTo(width)),
    );
  });
});

describe('a table of ratios', () => {
  test.each([
    'name\tp\tq\na\t0.25\t3\nb\t0.75\t1\n',
    'p\tq\na\t0.25\t3\nb\t0.75\t1\n',
    'p,q,taxon\n0.25,3,a\n0.75,1,b\n',
    ';p;q\na;0,25;3\nb;0,75;1\n',
    'name,p,q\na,0.25%,3%\nb,0.75%,1%\n',
  ])('is read from %j', (text) => {
    expect(parseRibbons(text)).toEqual({
      kind: 'ratios',
      stacks: ['p', 'q'],
      ribbons: [
        { name: 'a', values: [0.25, 3] },
        { name: 'b', values: [0.75, 1] },
      ],
      notices: [],
    });
  });

  test('leaves out units and totals, and reads points as thousands beside decimal commas', () => {
    const { ribbons, notices } = parseRibbons(
      'name;p;q\n;mg;mg\na;1.200;0,5\nb;7;2\nTotal;1.207;2,5\n',
    );
    expect(ribbons.map(({ values }) => values)).toEqual([
      [1200, 0.5],
      [7, 2],
    ]);
    expect(notices.join()).toMatch(/1 line above.*1 row of totals/);
  });

  const SIX = holding('1 2 3 4 5 6\n3 2 1 4 15 2\n');
  const widths = ({ ribbons }) =>
    ribbons.map(({ ends }) => ends.map(({ start, end }) => Number((end - start).toFixed(2))));

  test('of six columns has a stack on each side of three axes', () => {
    expect(widths(layoutOf(SIX)).slice(0, 3)).toEqual([
      [0.5, 0.75],
      [0.5, 0.25],
      [0.75, 0.25],
    ]);
    expect(layoutOf(SIX, { hiveStacks: 'one' }).axes).toHaveLength(6);
  });

  test('stacks each row on the last, on one scale if proportional', () => {
    const layout = layoutOf(SIX, { hiveLength: 'proportional' });
    expect(widths(layout)[0]).toEqual([0.1, 0.15]);
    expect(layout.ribbons[3].ends[0].start).toBe(layout.ribbons[0].ends[0].end);
  });

  test('of three columns cannot have two stacks on each axis', () => {
    expect(sceneOf(holding('1 2 3\n'), { hiveStacks: 'two' }).message).toContain('even number');
  });
});

test.each([
  ['', 'no table of ribbons'],
  ['a\tb\nc\td\n', 'no table of ribbons'],
  ['1 2 3\n4 -5 6\n', 'line 2: -5 is below 0'],
  ['1 2 3\n4 5 6\n7 x 9\n', 'line 3: "x" in column 2 is no number'],
  ['A,0,1,B,2,3\nA,0,1,B,2,3\nA,0,1,B,2,\n', "line 3: the ribbon's second end needs"],
])('%j is refused', (text, reason) => expect(() => parseRibbons(text)).toThrow(reason));

test.each([
  [syntheticSynteny().text, 45],
  [syntheticStacks().text, 21],
  ['A 0 9 B 0 9\nC 0 9 E 0 9\nD 1 2 A 5 9\nB 1 2 B 8 9\nE 5 6 B 0 3\n', 5],
])('ribbons cross no axis (%#)', (text, count) => {
  const picture = sceneOf(holding(text));
  expect(picture.diagram.areas).toHaveLength(count);
  const rails = picture.diagram.areas.flatMap(({ inner, outer }) => [inner, outer]);
  const pieces = rails.flatMap((rail) =>
    rail.slice(1).map(({ x, y }, at) => [
      [rail[at].x, rail[at].y],
      [x, y],
    ]),
  );
  expect(
    strokesOf(picture).some(({ points }) => pieces.some((piece) => cross(piece, points))),
  ).toBe(false);
});
