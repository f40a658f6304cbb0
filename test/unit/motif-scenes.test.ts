import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { searchOf } from '../../src/analysis/motifs/chosen';
import { Memo } from '../../src/core/memo';
import { runToEnd } from '../../src/core/task';
import { syntheticRegulatory } from '../../src/examples/regulatory';
import { crossingsOf, untangle } from '../../src/layout/motifs/barycentre';
import { MotifDrawingBuilder } from '../../src/layout/motifs/drawing';
import { compressedEngine as compressed } from '../../src/scene/compressed/engine';
import { membersOf } from '../../src/scene/grid/lines';
import { isDim } from '../../src/scene/grid/marks';
import { matrixEngine as matrix } from '../../src/scene/matrix/engine';
import { motifsEngine as motifs } from '../../src/scene/motifs/engine';
import { contentsOf } from '../../src/scene/motifs/planes';
import { DEFAULT_VIEW_OPTIONS } from '../../src/views/views';
import { anyNetwork, networkOf, SEEDED, triplesOf } from './support/networks';
import { sceneRequest } from './support/scenes';

const DRAWINGS = ['parallel', 'separated', 'clustered'];
const layoutOf = (network, options?) => runToEnd(motifs.describe(sceneRequest(network, options)));
const sceneOf = (network, options?) => runToEnd(motifs.scene(sceneRequest(network, options)));

/** Edges as "source target", with a minus before the target for repression. */
function networkFrom(text) {
  const edges = text.split(', ').map((edge) => edge.split(' '));
  const names = [...new Set(edges.flat().map((name) => name.replace('-', '')))];
  return networkOf(
    names,
    edges.map(([source, target]) => [
      names.indexOf(source),
      Number(target[0] === '-'),
      names.indexOf(target.replace('-', '')),
    ]),
  );
}

// Two twin loops, a third that shares the hub x with them, a module, and an edge of no motif.
const TOY = networkFrom(
  'x y, x z1, y z1, x z2, y -z2, x v, x w, v w, m t1, m t2, m t3, x -m, p q, p p',
);

describe('the matrices', () => {
  function cellsOf(engine, options) {
    const { rows, columns, cells } = runToEnd(engine.scene(sceneRequest(TOY, options)));
    const lineAt = (lines, place, along) =>
      lines.places.findIndex(
        (own, line) =>
          own === place &&
          (!lines.extents || (lines.extents.from[line] <= along && along < lines.extents.to[line])),
      );
    const named = (lines, line) =>
      [...membersOf(lines, line)].map((node) => TOY.names[node]).join('+');
    const found = { lit: [], dim: [] };
    for (let row = 0; row + 1 < cells.rowOffsets.length; row++) {
      for (let at = cells.rowOffsets[row]; at < cells.rowOffsets[row + 1]; at++) {
        const column = cells.columns[at];
        found[isDim(cells.marks[at]) ? 'dim' : 'lit'].push(
          `${named(rows, lineAt(rows, row, column))} ${named(columns, lineAt(columns, column, row))}`,
        );
      }
    }
    return { lit: found.lit.sort(), dim: found.dim.length };
  }

  it.each([
    ['matrix', matrix, {}],
    ['grouped matrix', matrix, { group: true }],
    ['compressed matrix', compressed, {}],
  ])('light a motif, one instance, or show it alone in the %s', (_, engine, rest) => {
    const incoherent = ['x y', 'x z2', 'y z2'];
    expect(cellsOf(engine, { ...rest, motif: 'incoherent-1' }).lit).toEqual(incoherent);
    expect(cellsOf(engine, { ...rest, motif: '3:38' }).lit).toHaveLength(8);
    expect(
      cellsOf(engine, { ...rest, motif: 'feed-forward-loop', motifGenes: ['x', 'v', 'w'] }).lit,
    ).toEqual(['v w', 'x v', 'x w']);
    expect(cellsOf(engine, { ...rest, motif: 'incoherent-1', motifOnly: true })).toEqual({
      lit: incoherent,
      dim: 0,
    });
  });

  it('dim nothing for a motif that is not there, and say so', () => {
    for (const engine of [matrix, compressed]) {
      const options = { motif: 'bi-fan', motifOnly: true };
      expect(cellsOf(engine, options)).toEqual(cellsOf(engine, {}));
      expect(runToEnd(engine.scene(sceneRequest(TOY, options))).notes[0]).toContain(
        'has no bi-fan',
      );
    }
  });
});

describe('the drawings', () => {
  const planeOptions = fc.record({
    motifDrawing: fc.constantFrom(...DRAWINGS),
    topPlane: fc.constantFrom(null, null, 'feedback', 'regulons', 'input-functions', 'none'),
    bottomPlane: fc.constantFrom(null, null, 'bi-fans', 'modules'),
  });

  it('draw only true edges, each between marks of its ends, and join the copies of each gene', () => {
    fc.assert(
      fc.property(anyNetwork, planeOptions, (network, options) => {
        const { nodes, edges, motifs: groups } = layoutOf(network, options);
        const directed = network.types.some((type) => type.directed);
        const keyOf = (pair) => String(directed ? pair : [...pair].sort());
        const truth = triplesOf(network)
          .filter(([, type]) => network.types[type].directed === directed)
          .map(([source, , target]) => [network.names[source], network.names[target]]);
        const drawn = new Set(edges.flatMap(({ pairs }) => pairs.map(keyOf)));
        expect([...drawn].filter((key) => !truth.map(keyOf).includes(key))).toEqual([]);
        const hidden = nodes
          .filter(({ role }) => role === 'collapsed')
          .flatMap(({ motif }) => groups[motif].genes);
        for (const pair of truth)
          if (!pair.every((name) => hidden.includes(name)) && (directed || pair[0] !== pair[1]))
            expect(drawn).toContain(keyOf(pair));

        const standsFor = ({ name, motif }, gene) =>
          name === gene || (name === null && groups[motif].genes.includes(gene));
        const sets = nodes.map((_, at) => at);
        for (const { from, to, pairs } of edges) {
          for (const [source, target] of pairs)
            expect(standsFor(nodes[from], source) && standsFor(nodes[to], target)).toBe(true);
          const [kept, merged] = [sets[from], sets[to]];
          if (pairs.length === 0) sets.forEach((set, at) => set === merged && (sets[at] = kept));
        }
        for (const name of network.names)
          expect(new Set(sets.filter((_, at) => nodes[at].name === name)).size).toBeLessThan(2);
        expect(nodes.flatMap(({ x, y, z }) => [x, y, z]).every(Number.isFinite)).toBe(true);
        expect(
          sceneOf(network, { ...options, motif: 'feed-forward-loop' }).diagram?.dots.nodes ?? [],
        ).toHaveLength(nodes.length);
      }),
      { ...SEEDED, numRuns: 45 },
    );
  });

  it('put modules on top, loops below and the rest between, each motif inside its own sphere', () => {
    const { nodes, motifs: groups } = layoutOf(TOY);
    const spheres = nodes.filter(({ role }) => role === 'sphere');
    expect(spheres.map(({ motif, plane }) => `${plane} ${groups[motif].motif}`).sort()).toEqual([
      '0 single-input-module',
      '2 coherent-1',
      '2 coherent-1',
      '2 incoherent-1',
    ]);
    expect(nodes.filter(({ plane }) => plane === 1).map(({ name }) => name)).toEqual(['p', 'q']);
    const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
    for (const sphere of spheres) {
      for (const other of nodes.filter((node) => node !== sphere)) {
        if (other.motif === sphere.motif)
          expect(apart(sphere, other) + other.radius).toBeLessThan(sphere.radius);
        else expect(apart(sphere, other) - other.radius).toBeGreaterThan(sphere.radius);
        expect(other.y === sphere.y).toBe(other.plane === sphere.plane);
      }
    }
  });

  it('collapse twins into one node, keep the hub that groups share, and open a group on a click', () => {
    const options = { motifDrawing: 'clustered' };
    const onTop = (more) =>
      layoutOf(TOY, { ...options, ...more })
        .nodes.filter(({ plane }) => plane === 0)
        .map(({ name, role }) => name ?? role)
        .sort();
    expect(onTop({})).toEqual(['collapsed', 'collapsed', 'x']);
    const twins = sceneOf(TOY, options).diagram.topics.find(({ title }) =>
      title.startsWith('2 feed-forward loops'),
    );
    expect(onTop(twins.change)).toEqual(['collapsed', 'sphere', 'x', 'x', 'y', 'z1', 'z2']);
    const open = sceneOf(TOY, { ...options, ...twins.change }).diagram.topics.find(
      ({ title }) => title === twins.title,
    );
    expect(open.change).toEqual({ openMotifs: [] });
  });

  it('separate congruent triangles, with one tie for the clones of a gene, from collapsed modules', () => {
    const { nodes } = layoutOf(TOY, { motifDrawing: 'separated' });
    const shapes = [0, 1, 2].map((loop) => {
      const own = nodes.filter(({ motif }) => motif === loop);
      return own.map(({ role, x, y }) => [
        role,
        Math.round(x - own[0].x),
        Math.round(y - own[0].y),
      ]);
    });
    expect(shapes[0].map(([role]) => role)).toEqual(['head', 'relay', 'tail']);
    expect(shapes).toEqual([shapes[0], shapes[0], shapes[0]]);
    expect(nodes.filter(({ role }) => role === 'tie').map(({ name }) => name)).toEqual(['x', 'y']);
    expect(nodes.filter(({ plane }) => plane === 1).map(({ name, role }) => name ?? role)).toEqual([
      'm',
      'collapsed',
    ]);
  });

  it('take out the crossings between planes', () => {
    const draft = new MotifDrawingBuilder();
    const layers = [0, 1, 2].map((plane) => ({
      bodies: Array.from({ length: 9 }, () => draft.body(plane, 5)),
      rows: [plane * 50],
      isLoose: false,
    }));
    const marks = layers.map(({ bodies }) =>
      bodies.map((body) => draft.mark({ body, role: 'gene' })),
    );
    const links = [0, 1].flatMap((plane) =>
      marks[plane].map((from, at) => ({ from, to: marks[plane + 1][(at * 4 + 2) % 9], edges: [] })),
    );
    layers.forEach(({ bodies, rows }) =>
      bodies.forEach((body, at) => Object.assign(body, { u: at, v: rows[0] })),
    );
    expect(crossingsOf(links)).toBeGreaterThan(20);
    runToEnd(untangle(layers, [], links, 200));
    expect(crossingsOf(links)).toBe(0);
  });

  it('trade two planes when one is given the motif of the other', () => {
    const contents = (options) => contentsOf({ ...DEFAULT_VIEW_OPTIONS, ...options }, true);
    expect(contents({ topPlane: 'loops' })).toEqual(['loops', 'none', 'modules']);
    expect(contents({ middlePlane: 'modules' })).toEqual(['none', 'modules', 'loops']);
    expect(contents({ motifDrawing: 'separated', bottomPlane: 'bi-fans' })).toEqual([
      'loops',
      'modules',
      'bi-fans',
    ]);
  });

  it('filter to a motif', () => {
    for (const motif of ['incoherent-1', '3:38']) {
      const { edges } = layoutOf(TOY, { motif, motifGenes: ['z2'], motifOnly: true });
      expect(edges.flatMap(({ pairs }) => pairs.map(String)).sort()).toEqual([
        'x,y',
        'x,z2',
        'y,z2',
      ]);
    }
  });

  it('draw true motifs of a large network, around the selection or else the largest, and say so', () => {
    const network = syntheticRegulatory({ genes: 3000, regulators: 150, inputs: 3 });
    const search = runToEnd(searchOf({ network, filter: DEFAULT_VIEW_OPTIONS, memo: new Memo() }));
    const loops = runToEnd(search.page('feed-forward-loop', { limit: Infinity })).map(({ nodes }) =>
      nodes.map((node) => network.names[node]),
    );
    const gene = loops.at(-1)[2];
    for (const selection of [[], [gene]]) {
      const options = {
        selection,
        motifDrawing: 'separated',
        middlePlane: 'none',
        bottomPlane: 'none',
      };
      const { whole, motifs: groups } = layoutOf(network, options);
      expect(whole).toBe(false);
      expect(groups.length).toBeGreaterThan(0);
      for (const { genes } of groups) {
        expect(loops).toContainEqual(genes);
        expect(genes).toEqual(expect.arrayContaining(selection));
      }
      expect(sceneOf(network, options).notes[0]).toMatch(
        selection.length ? `partners of ${gene}` : /too large.*largest motifs/,
      );
    }
  });

  it('cope with empty, self-linked and complete networks', () => {
    const complete = (size, type) =>
      networkOf(
        size,
        Array.from({ length: size * size }, (_, at) => [Math.floor(at / size), type, at % size]),
      );
    for (const motifDrawing of DRAWINGS) {
      for (const empty of [networkOf(0), networkOf(1)])
        expect(sceneOf(empty, { motifDrawing }).message).toContain('no relations');
      for (const network of [complete(1, 0), complete(40, 0), complete(40, 2)])
        expect(sceneOf(network, { motifDrawing }).diagram.dots.nodes.length).toBeGreaterThan(0);
    }
  });
});

it('on request the parallel drawing has every regulation of a network too large for a glance', () => {
  // Synthetic: 12 pairs of regulators with 40 shared targets each, and 10 targets of the first alone.
  const edges = Array.from({ length: 12 }, (_, pair) => [
    `x${pair} y${pair}`,
    ...Array.from({ length: 50 }, (_, at) => `x${pair} z${pair}_${at}`),
    ...Array.from({ length: 40 }, (_, at) => `y${pair} z${pair}_${at}`),
  ]).flat();
  const network = networkFrom(edges.join(', '));
  expect(layoutOf(network).whole).toBe(false);
  const layout = layoutOf(network, { motifWhole: true });
  const drawn = layout.edges.flatMap(({ pairs }) => pairs.map((pair) => pair.join(' ')));
  expect([...new Set(drawn)].sort()).toEqual(edges.sort());
  expect(layout.motifs.filter(({ instances }) => instances === 40)).toHaveLength(12);
});
