import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indexGeneSets } from '../../src/analysis/enrichment/set-index';
import { nameModules } from '../../src/analysis/modules/naming';
import { machineOrTitle } from '../../src/analysis/modules/naming-machines';
import { moduleReportOf, moduleTable, verdictOn } from '../../src/analysis/modules/report';
import { tiesOf } from '../../src/analysis/modules/ties';
import { runToEnd } from '../../src/core/task';
import { anyNetwork, networkOf, SEEDED, triplesOf, withGeneSets } from './support/networks';

const ALL = { hiddenTypes: [], minWeight: 0 };
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

/** Each module is its parent, its rows, its columns (by default the same) and whether it is beyond chance. */
function treeOf(rows, columns, parts) {
  const modules = [];
  for (const [parent, [rowFrom, rowTo], across, isBeyondChance = true] of parts) {
    const [columnFrom, columnTo] = across ?? [rowFrom, rowTo];
    const depth = parent < 0 ? 0 : modules[parent].depth + 1;
    modules.push({ parent, depth, rowFrom, rowTo, columnFrom, columnTo, isBeyondChance });
  }
  return {
    twoSided: columns !== null,
    rows: Uint32Array.from(rows),
    columns: Uint32Array.from(columns ?? rows),
    modules,
    modularity: 0.5,
    shuffledModularity: 0.2,
    isBeyondChance: modules[0].isBeyondChance,
  };
}

const namesOf = (network, tree) =>
  runToEnd(nameModules(network, tree, runToEnd(indexGeneSets(network))));
const star = (hub, nodes) => nodes.map((node) => [hub, 2, node]);

describe('hubs and ties agree with brute force', () => {
  const cases = fc.tuple(
    anyNetwork.filter(({ names }) => names.length >= 8),
    fc.boolean(),
  );
  function setUp(network, twoSided) {
    const { length } = network.names;
    const rows = range(0, length);
    const parts = [
      [-1, [0, 5]],
      [0, [0, 2]],
      [0, [2, 5]],
      [-1, [5, 7]],
      [-1, [7, length]],
    ];
    const tree = treeOf(rows, twoSided ? rows.toReversed() : null, parts);
    const cells = triplesOf(network).flatMap(([source, type, target]) => {
      const { name, directed } = network.types[type];
      if (name === 'repression' || (!twoSided && source === target)) return [];
      const isOneWay = twoSided && (directed || source === target);
      return isOneWay
        ? [[source, target]]
        : [
            [source, target],
            [target, source],
          ];
    });
    const inRows =
      (at) =>
      ([source]) =>
        range(...parts[at][1]).includes(source);
    const inColumns =
      (at) =>
      ([, target]) =>
        tree.columns.subarray(...parts[at][1]).includes(target);
    return { tree, cells, inRows, inColumns, filter: { ...ALL, hiddenTypes: ['repression'] } };
  }

  test('hubs have the most relations inside, and no two names are alike', () => {
    fc.assert(
      fc.property(cases, ([network, twoSided]) => {
        const { tree, cells, inColumns, filter } = setUp(network, twoSided);
        const names = runToEnd(nameModules(network, tree, null, filter));
        tree.modules.forEach(({ rowFrom, rowTo }, at) => {
          const inside = (node) =>
            cells.filter(inColumns(at)).filter(([from]) => from === node).length;
          const hubs = range(rowFrom, rowTo).sort((a, b) => inside(b) - inside(a));
          expect(names[at].hubs).toEqual(hubs.slice(0, 5));
        });
        expect(new Set(names.map(({ name }) => name)).size).toBe(names.length);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  test('a tie counts the relations to a module of the same depth', () => {
    fc.assert(
      fc.property(cases, ([network, twoSided]) => {
        const { tree, cells, inRows, inColumns, filter } = setUp(network, twoSided);
        for (const [own, others] of [
          [0, [3, 4]],
          [1, [2, 3, 4]],
        ]) {
          const expected = others.flatMap((module) => {
            let [relations, chance] = [0, 0];
            for (const [from, to] of [
              [own, module],
              [module, own],
            ].slice(0, twoSided ? 2 : 1)) {
              relations += cells.filter(inRows(from)).filter(inColumns(to)).length;
              chance +=
                (cells.filter(inRows(from)).length * cells.filter(inColumns(to)).length) /
                cells.length;
            }
            return relations > 0
              ? { module, relations, ratio: expect.closeTo(relations / chance) }
              : [];
          });
          const ties = tiesOf(network, filter, tree, own);
          expect(ties.toSorted((a, b) => a.module - b.module)).toEqual(expected);
        }
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });
});

describe('names from gene sets', () => {
  const network = networkOf(200, [
    ...star(3, range(4, 20)),
    ...star(25, range(26, 40)),
    ...star(50, range(51, 200)),
  ]);
  const tree = treeOf(range(0, 200), null, [
    [-1, [0, 40]],
    [0, [0, 20]],
    [0, [20, 40]],
    [2, [20, 30], null, false],
    [2, [30, 40], null, false],
    [-1, [40, 200]],
  ]);
  const everything = { EVERYTHING: range(0, 200) };

  test('a submodule takes the next set, or a hub, where its parent has its best', () => {
    const sets = {
      ...everything,
      GOBP_TRANSLATION: range(0, 40),
      GOBP_TRNA_CHARGING: range(0, 14),
    };
    const names = namesOf(withGeneSets(network, sets), tree);
    expect(names.map(({ name }) => name)).toEqual([
      'Translation',
      'tRNA charging',
      'Translation (n25)',
      '',
      '',
      'n50, n51, n52',
    ]);
    expect(names[0].enriched[0]).toMatchObject({
      name: 'GOBP_TRANSLATION',
      size: 40,
      overlap: 40,
      q: names[0].namedFor.q,
    });
    expect([names[5].namedFor, names[5].enriched]).toEqual([null, []]);
  });

  test('a short title wins among sets that fit about equally, but not over a far better fit', () => {
    const long =
      'Assembly of the outer ring of the pore, and what follows from it in dividing cells';
    const nameWith = (short) =>
      namesOf(withGeneSets(network, { ...everything, [long]: range(0, 40), Pore: short }), tree)[0]
        .name;
    expect([nameWith(range(0, 39)), nameWith(range(0, 20))]).toEqual(['Pore', long]);
  });

  test('a weak set is listed but gives no name', () => {
    const sets = { ...everything, Faint: [...range(0, 5), 100] };
    const [{ name, enriched }] = namesOf(withGeneSets(network, sets), tree);
    expect([name, enriched.map(({ title }) => title)]).toEqual(['n3, n25, n4', ['Faint']]);
  });

  test('a complex is named where its subunits are the overlap', () => {
    const subunits = range(1, 7).map((number) => `PSMA${number}`);
    expect(machineOrTitle('Degradation of cyclins', subunits)).toBe('Proteasome');
    expect(machineOrTitle('Proteasome assembly', subunits)).toBe('Proteasome assembly');
    expect(machineOrTitle('Mitosis', [...subunits, ...network.names.slice(0, 7)])).toBe('Mitosis');
  });

  test('in a two-sided tree the targets are tested, and the report lists each node once', () => {
    const regulons = networkOf(40, [
      ...range(1, 20).map((node) => [0, 0, node]),
      ...range(20, 40).map((node) => [1, 0, node]),
    ]);
    const network = withGeneSets(regulons, { all: range(0, 40), '=Growth(': range(25, 40) });
    const tree = treeOf([0, 1], range(1, 40), [
      [-1, [0, 1], [0, 19]],
      [-1, [1, 2], [19, 39]],
    ]);
    const report = moduleReportOf(network, tree, namesOf(network, tree));
    expect(report.modules).toMatchObject([
      { id: 1, parent: null, name: 'n0', sources: ['n0'], targets: network.names.slice(1, 20) },
      { id: 2, parent: null, name: '=Growth(', sources: ['n1'], hubs: ['n1'] },
    ]);
    expect(report.modules.flatMap(({ nodes }) => nodes).sort()).toEqual(network.names.toSorted());
    const [header, , row] = moduleTable(report)
      .split('\n')
      .map((line) => line.split('\t'));
    expect(Object.fromEntries(header.map((title, at) => [title, row[at]]))).toMatchObject({
      name: "'=Growth(",
      overlap: '15',
      sources: 'n1',
    });
  });

  test('the report leaves out submodules that are not beyond chance, and says when none is', () => {
    const report = moduleReportOf(network, tree, namesOf(network, tree));
    expect(report.modules.map(({ parent }) => parent)).toEqual([null, 1, 1, null]);
    expect(verdictOn(report)).toMatch(/^Found 2 modules beyond chance, with 2 submodules/);
    expect(verdictOn({ ...report, beyondChance: false })).toMatch(/^No module is beyond chance/);
  });
});
