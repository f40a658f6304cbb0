import { describe, expect, it } from 'vitest';
import { sequence } from '../../src/core/arrays';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { type Digraph, digraphOf } from '../../src/layout/layered/arcs';
import { blocksOf, rowOfBlocks } from '../../src/layout/layered/blocks';
import { coffmanGraham } from '../../src/layout/layered/coffman-graham';
import { horizontalCoordinates } from '../../src/layout/layered/coordinates';
import { removeCycles } from '../../src/layout/layered/cycles';
import {
  crossingCost,
  type Hierarchy,
  hierarchyOf,
  setLayerOrder,
} from '../../src/layout/layered/hierarchy';
import { assignLayers, weightedLength } from '../../src/layout/layered/layering';
import { layeredLayout } from '../../src/layout/layered/layout';
import { orderLayers } from '../../src/layout/layered/ordering';
import { promoted } from '../../src/layout/layered/promotion';
import { Sifter } from '../../src/layout/layered/sifting';
import { leastWidth, squeezed } from '../../src/layout/layered/squeeze';
import { layoutWeights } from '../../src/layout/layered/weights';
import { Wolf } from '../../src/layout/layered/wolf';

type Arc = [from: number, to: number, weight: number];

function graphOf(size: number, arcs: Arc[]) {
  return digraphOf({
    size,
    from: Uint32Array.from(arcs, ([from]) => from),
    to: Uint32Array.from(arcs, ([, to]) => to),
    weights: Float64Array.from(arcs, ([, , weight]) => weight),
  });
}

/** Connected. Half of them have whole weights, and so many ties. */
function randomGraph(random: Random, { isAcyclic = true, most = 30 } = {}) {
  const size = random.between(2, most);
  const names = random.shuffle(sequence(size));
  const isTied = random.chance(0.5);
  const arcs: Arc[] = [];
  for (let count = 1, total = size + random.below(size * 2); count < total; count++) {
    const late = count < size ? count : random.between(1, size - 1);
    const ends = [names[random.below(late)], names[late]];
    if (!isAcyclic) random.shuffle(ends);
    arcs.push([ends[0], ends[1], isTied ? random.between(1, 2) : 0.05 + random.next() ** 3 * 9]);
  }
  return graphOf(size, arcs);
}

function forSeeds(count: number, check: (random: Random) => void) {
  for (let seed = 1; seed <= count; seed++) check(new Random(seed));
}

function hasCycle(size: number, arcs: number[][]) {
  for (let left = arcs, round = 0; round <= size; round++) {
    left = left.filter(([from]) => left.some(([, to]) => to === from));
    if (left.length === 0) return false;
  }
  return true;
}

function widestLayer(layers: Int32Array) {
  return Math.max(...layers.map((layer) => layers.filter((other) => other === layer).length));
}

function pointsDown({ from, to }: Digraph, layers: Int32Array) {
  return from.every((vertex, arc) => layers[vertex] < layers[to[arc]]);
}

function costByPairs({ from, to, weights, layers, positions }: Hierarchy) {
  let cost = 0;
  for (let a = 0; a < from.length; a++)
    for (let b = 0; b < from.length; b++)
      if (layers[from[a]] === layers[from[b]] && positions[from[a]] < positions[from[b]])
        if (positions[to[a]] > positions[to[b]]) cost += weights[a] * weights[b];
  return cost;
}

function shuffledHierarchy(random: Random, most = 30) {
  const graph = randomGraph(random, { most });
  const hierarchy = hierarchyOf(graph, coffmanGraham(graph, random.between(2, 8)));
  setLayerOrder(hierarchy, random.shuffle(sequence(hierarchy.size)));
  return hierarchy;
}

function permutations(items: number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item) =>
    permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

function isSeparated({ order, layers }: Hierarchy, widths: Float64Array, x: Float64Array) {
  return order.every((vertex, at) => {
    const left = order[at - 1];
    if (layers[left] !== layers[vertex]) return true;
    return x[vertex] - x[left] >= (widths[vertex] + widths[left]) / 2 - 1e-9;
  });
}

describe('layout weights', () => {
  const star = graphOf(4, [
    [0, 1, 3],
    [0, 2, 1],
    [3, 2, 2],
  ]);

  it('fold in the weights of vertices, shared out over their edges', () => {
    const folded = layoutWeights(star, [8, 1, 9, 2]);
    const expected = [3 * Math.sqrt(8 / 2), Math.sqrt(72 / 4), 2 * Math.sqrt(18 / 2)];
    expected.forEach((weight, arc) =>
      expect(folded[arc] / folded[0]).toBeCloseTo(weight / expected[0]),
    );
  });

  it('stay finite and above 0 for any given weights', () => {
    const folded = layoutWeights({ ...star, weights: [0, NaN, -1e308] }, [Infinity, 0, NaN, 2]);
    expect(folded.every((weight) => weight > 0 && weight < Infinity)).toBe(true);
  });
});

describe('cycle removal', () => {
  it('leaves no cycle, and no reversed arc that could be restored alone', () => {
    let reversals = 0;
    forSeeds(200, (random) => {
      const graph = randomGraph(random, { isAcyclic: false });
      const { reversed, ranks } = runToEnd(removeCycles(graph));
      const arcs = [...graph.from].map((from, arc) => [from, graph.to[arc]]);
      const turned = arcs.map((arc, at) => (reversed[at] ? arc.toReversed() : arc));
      expect(turned.every(([from, to]) => ranks[from] < ranks[to])).toBe(true);
      const kept = arcs.filter((_, at) => !reversed[at]);
      for (const arc of arcs.filter((_, at) => reversed[at])) {
        expect(hasCycle(graph.size, [...kept, arc])).toBe(true);
        reversals++;
      }
    });
    expect(reversals).toBeGreaterThan(200);
  });

  it.each([
    [5, [0, 0, 1, 0, 1]],
    [1.5, [1, 0, 0, 0, 0]],
  ])('weighs an arc of %d against two of 1 that close its cycles', (shared, expected) => {
    const graph = graphOf(4, [
      [0, 1, shared],
      [1, 2, 9],
      [2, 0, 1],
      [1, 3, 9],
      [3, 0, 1],
    ]);
    expect([...runToEnd(removeCycles(graph)).reversed]).toEqual(expected);
  });
});

describe('layers', () => {
  it('point every arc down within the width limit, and promotion never lengthens the total', () => {
    let shortened = 0;
    forSeeds(300, (random) => {
      const graph = randomGraph(random);
      const limit = random.pick([1, 2, 3, 5, 8, Infinity]);
      const first = coffmanGraham(graph, limit);
      const later = [runToEnd(promoted(graph, first, limit)), runToEnd(assignLayers(graph, limit))];
      for (const layers of [first, ...later]) {
        expect(pointsDown(graph, layers)).toBe(true);
        expect(widestLayer(layers)).toBeLessThanOrEqual(limit);
        expect(weightedLength(graph, layers)).toBeLessThan(weightedLength(graph, first) + 1e-9);
      }
      if (weightedLength(graph, later[0]) < weightedLength(graph, first)) shortened++;
    });
    expect(shortened).toBeGreaterThan(150);
  });

  it('give a tie to the greater outgoing weight', () => {
    for (const [first, second] of [
      [1, 2],
      [2, 1],
    ]) {
      const graph = graphOf(3, [
        [0, 2, first],
        [1, 2, second],
      ]);
      expect([...coffmanGraham(graph, 1)]).toEqual([first - 1, second - 1, 2]);
    }
  });
});

describe('ordering', () => {
  it('counts the cost as comparing all pairs does', () => {
    forSeeds(60, (random) => {
      const hierarchy = shuffledHierarchy(random);
      expect(crossingCost(hierarchy)).toBeCloseTo(costByPairs(hierarchy));
    });
  });

  it('costs at most 3 times the optimum in one WOLF step, down or up', () => {
    forSeeds(400, (random) => {
      const [fixedCount, freeCount] = [random.between(2, 7), random.between(2, 5)];
      const isDown = random.chance(0.5);
      const arcs = Array.from({ length: random.between(3, 16) }, (): Arc => {
        const [fixed, free] = [random.below(fixedCount), fixedCount + random.below(freeCount)];
        const weight = random.pick([1, 1, 2, 3, 10, 40]);
        return isDown ? [fixed, free, weight] : [free, fixed, weight];
      });
      const all = [...sequence(fixedCount + freeCount)];
      const layers = Int32Array.from(all, (vertex) => Number(vertex >= fixedCount === isDown));
      const hierarchy = hierarchyOf(graphOf(all.length, arcs), layers);
      const costs = permutations(all.slice(fixedCount)).map((order) => {
        setLayerOrder(hierarchy, Uint32Array.of(...all.slice(0, fixedCount), ...order));
        return crossingCost(hierarchy);
      });
      new Wolf(hierarchy).step(Number(isDown), Number(!isDown));
      expect(costByPairs(hierarchy)).toBeLessThanOrEqual(3 * Math.min(...costs));
    });
  });

  it('sifts a block to the best of all its places', () => {
    forSeeds(40, (random) => {
      const hierarchy = shuffledHierarchy(random, 12);
      const blocks = blocksOf(hierarchy);
      const row = random.shuffle([...new Set(blocks)]);
      const costOf = (order: number[]) => {
        new Sifter(hierarchy, blocks, Uint32Array.from(order)).apply();
        return costByPairs(hierarchy);
      };
      const [block, ...others] = [row[row.length >> 1], ...row.toSpliced(row.length >> 1, 1)];
      const least = Math.min(...row.map((_, at) => costOf(others.toSpliced(at, 0, block))));
      const before = costOf(row);
      const sifter = new Sifter(hierarchy, blocks, rowOfBlocks(hierarchy, blocks)!);
      sifter.apply();
      expect(costByPairs(hierarchy)).toBeCloseTo(before);
      const saved = new Sifter(hierarchy, blocks, Uint32Array.from(row)).sift(block, false);
      expect(before - saved).toBeCloseTo(least);
    });
  });

  it('ends where no swap of neighbours lowers the cost', () => {
    forSeeds(30, (random) => {
      const hierarchy = shuffledHierarchy(random, 16);
      runToEnd(orderLayers(hierarchy));
      const [order, cost] = [[...hierarchy.order], crossingCost(hierarchy)];
      for (let at = 1; at < order.length; at++) {
        setLayerOrder(
          hierarchy,
          Uint32Array.from(order.toSpliced(at - 1, 2, order[at], order[at - 1])),
        );
        expect(crossingCost(hierarchy)).toBeGreaterThan(cost - 1e-6);
      }
    });
  });
});

describe('coordinates', () => {
  it('keep the order and the separation of every layer, also when squeezed', () => {
    forSeeds(300, (random) => {
      const hierarchy = shuffledHierarchy(random);
      if (random.chance(0.3)) runToEnd(orderLayers(hierarchy));
      const widths = new Float64Array(hierarchy.size).map(() => 0.1 + random.next() * 2);
      const x = runToEnd(horizontalCoordinates(hierarchy, widths));
      expect(isSeparated(hierarchy, widths, x)).toBe(true);
      const width = leastWidth(hierarchy, widths);
      const tight = runToEnd(squeezed(hierarchy, widths, x, width));
      expect(isSeparated(hierarchy, widths, tight)).toBe(true);
      expect(tight.every((centre) => centre > 0 && centre < width)).toBe(true);
    });
  });
});

describe('the whole layout', () => {
  const drawn = (size: number, arcs: Arc[], maxWidth?: number) => {
    const { from, to, weights } = graphOf(size, arcs);
    const graph = { size, sources: from, targets: to, weights, directed: true };
    return runToEnd(layeredLayout(graph, { maxWidth }));
  };

  it('holds for components, self-links, mixed directions and unlinked vertices together', () => {
    forSeeds(80, (random) => {
      const size = random.between(0, 60);
      const sources = Array.from({ length: random.below(size * 2) }, () => random.below(size));
      const targets = sources.map(() => random.below(size));
      const sizes = Array.from({ length: size }, () => 0.5 + random.next());
      const graph = {
        size,
        sources,
        targets,
        sizes,
        weights: sources.map(() => random.pick([0, 1, 2, -7, NaN])),
        directed: random.chance(0.6) ? random.chance(0.5) : sources.map(() => random.below(2)),
        vertexWeights: random.chance(0.5) ? sizes : undefined,
      };
      const maxWidth = random.pick([undefined, 1, 3, 7, Infinity]);
      const layout = runToEnd(layeredLayout(graph, { maxWidth }));
      const { x, y, layers, offsets, points, reversed } = layout;
      expect(runToEnd(layeredLayout(graph, { maxWidth }))).toEqual(layout);
      expect(widestLayer(layers)).toBeLessThanOrEqual(maxWidth ?? size);
      const isLinked = (vertex: number) =>
        sources.some((source, edge) => (source === vertex) !== (targets[edge] === vertex));
      const isApart = (a: number, b: number) =>
        Math.sign(y[a] - y[b]) === Math.sign(layers[a] - layers[b]) &&
        (a === b || y[a] !== y[b] || Math.abs(x[a] - x[b]) > (sizes[a] + sizes[b]) / 2 - 1e-9);
      for (let vertex = 0; vertex < size; vertex++) {
        expect(layers[vertex] < layout.linkedLayers).toBe(isLinked(vertex));
        expect(x[vertex] > 0 && x[vertex] < layout.width && y[vertex] < layout.height).toBe(true);
        expect(sizes.every((_, other) => isApart(vertex, other))).toBe(true);
      }
      sources.forEach((source, edge) => {
        const route = [...points.subarray(offsets[edge] * 2, offsets[edge + 1] * 2)];
        const target = targets[edge];
        const ends = source === target ? [] : [x[source], y[source], x[target], y[target]];
        expect([...route.slice(0, 2), ...route.slice(-2)]).toEqual(ends);
        const steps = route.flatMap((value, at) => (at > 1 && at % 2 ? value - route[at - 2] : []));
        expect(steps.every((step) => (reversed[edge] ? step < 0 : step > 0))).toBe(true);
      });
    });
  });

  it('widens the gap that more weight crosses', () => {
    const { y } = drawn(4, [
      [0, 1, 2],
      [1, 2, 9],
      [2, 3, 1],
    ]);
    expect(y[2] - y[1]).toBeGreaterThan(y[1] - y[0]);
    expect(y[1] - y[0]).toBeGreaterThan(y[3] - y[2]);
  });

  it('shapes a star for a window, unless there is to be no limit', () => {
    const star = Array.from({ length: 400 }, (_, leaf): Arc => [0, leaf + 1, 1]);
    const { width, height } = drawn(401, star);
    expect(width / height).toBeGreaterThan(1);
    expect(width / height).toBeLessThan(2);
    expect(drawn(401, star, Infinity).linkedLayers).toBe(2);
  });

  it('draws a long cycle without recursion', () => {
    const size = 20_000;
    const { reversed } = drawn(
      size,
      Array.from({ length: size }, (_, at): Arc => [at, (at + 1) % size, 1]),
    );
    expect(reversed.filter(Boolean)).toHaveLength(1);
  });
});
