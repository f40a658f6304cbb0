import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anneal } from '../../src/analysis/census/annealing';
import { exactCensus } from '../../src/analysis/census/exact';
import { censusLinksOf, rankedAdjacencyOf } from '../../src/analysis/census/links';
import {
  censusPlanOf,
  LONG_SECONDS,
  secondsFor,
  shortcutsFor,
} from '../../src/analysis/census/plan';
import { Rewiring } from '../../src/analysis/census/rewiring';
import { runCensus } from '../../src/analysis/census/run';
import { sampledCensus } from '../../src/analysis/census/sampled';
import { CensusService } from '../../src/analysis/census/service';
import { settingsOf } from '../../src/analysis/census/settings';
import { Statistics } from '../../src/analysis/census/statistics';
import { caveatsOf } from '../../src/analysis/census/wording';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { localClient, WorkerDiedError } from '../../src/core/worker';
import { countMotifs } from '../../src/viewer/count-motifs';
import { randomNetwork, smallNetwork } from './support/motifs';
import { networkOf, SEEDED } from './support/networks';

const linksFor = (network) => censusLinksOf(network, () => true);
const censusOf = (links, size) => runToEnd(exactCensus(rankedAdjacencyOf(links), size));
const pairsOf = ({ sources, targets }) =>
  [...sources].map((source, link) => [source, targets[link]].sort().join());

function degreesOf({ nodes, sources, targets, oneWayCount }) {
  const degrees = [...nodes].map(() => ({ in: 0, out: 0, mutual: 0 }));
  sources.forEach((source, link) => {
    degrees[source][link < oneWayCount ? 'out' : 'mutual']++;
    degrees[targets[link]][link < oneWayCount ? 'in' : 'mutual']++;
  });
  return degrees;
}

function expectAlike(switched, links) {
  expect(degreesOf(switched)).toEqual(degreesOf(links));
  expect(new Set(pairsOf(switched)).size).toBe(links.sources.length);
  expect(switched.sources.some((source, link) => source === switched.targets[link])).toBe(false);
}

function shuffled(links, seed) {
  const rewiring = new Rewiring(links);
  runToEnd(rewiring.shuffle(new Random(seed)));
  return rewiring;
}

/** Sparse, with so many feed-forward loops planted in it. */
function withLoops(loops) {
  const random = new Random(5);
  const triples = Array.from({ length: 200 }, () => [random.below(150), 0, random.below(150)]);
  for (let node = 0; node < 3 * loops; node += 3)
    triples.push([node, 0, node + 1], [node, 0, node + 2], [node + 1, 0, node + 2]);
  return networkOf(150, triples);
}

describe('random networks', () => {
  test('keep in, out and mutual degrees, with no self-link and no pair linked twice', () => {
    const larger = [[randomNetwork(1, 200, 1500, 0.2)], [randomNetwork(2, 40, 900)]];
    fc.assert(
      fc.property(smallNetwork, (network) => {
        const links = linksFor(network);
        expectAlike(shuffled(links, 1).links, links);
      }),
      { ...SEEDED, examples: larger },
    );
  });

  test('forget the network that they came from', () => {
    const links = linksFor(randomNetwork(1, 500, 1500, 0.3));
    const before = new Set(pairsOf(links));
    const kept = pairsOf(shuffled(links, 1).links).filter((pair) => before.has(pair));
    expect(kept.length / before.size).toBeLessThan(0.06);
  });

  test('are equally likely', () => {
    // There are 70 labelled graphs in which six nodes have two partners each: 10 are two triangles.
    const ring = linksFor(
      networkOf(
        6,
        [0, 1, 2, 3, 4, 5].map((node) => [node, 2, (node + 1) % 6]),
      ),
    );
    const seen = new Map();
    for (let seed = 0; seed < 7000; seed++) {
      const key = pairsOf(shuffled(ring, seed).links).sort().join(' ');
      seen.set(key, (seen.get(key) ?? 0) + 1);
    }
    expect(seen.size).toBe(70);
    const chiSquare = [...seen.values()].reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0);
    expect(chiSquare).toBeLessThan(111);
  });

  test.each([
    ['planted loops', withLoops(30)],
    ['mutual links', randomNetwork(3, 60, 400, 0.25)],
    ['no directions', randomNetwork(4, 60, 250, 1)],
  ])('keep the 3-node counts under the stricter null, with %s', (_, network) => {
    const links = linksFor(network);
    const wanted = censusOf(links, 3);
    const rewiring = shuffled(links, 1);
    expect(censusOf(rewiring.links, 3)).not.toEqual(wanted);
    expect(runToEnd(anneal(rewiring, wanted, new Random(2)))).toBe(0);
    expect(censusOf(rewiring.links, 3)).toEqual(wanted);
    expect(censusOf(rewiring.links, 4)).not.toEqual(censusOf(links, 4));
    expectAlike(rewiring.links, links);
  });

  test('are reported where they cannot reach those counts', async () => {
    const triples = [];
    for (let one = 0; one < 60; one++)
      for (let other = one + 1; other % 20 !== 0; other++) triples.push([one, 2, other]);
    const settings = { size: 4, random: 1, nullModel: 'triads' } as const;
    const census = await countMotifs(networkOf(60, triples), settings);
    expect(census.unmatched).toBe(1);
    expect(caveatsOf(census).join()).toMatch(/1 of 1 random network did not reach/);
  });
});

test('mean, standard deviation, z and p follow their definitions', () => {
  const only = (count) =>
    Float64Array.from({ length: 13 }, (_, index) => (index === 4 ? count : 0));
  const statistics = new Statistics(settingsOf({}), true, only(6));
  expect(statistics.census.motifs[4]).toMatchObject({ count: 6, mean: null, z: null, p: null });
  for (const count of [2, 4, 6]) statistics.add({ counts: only(count), isUnmatched: false });
  const { motifs } = statistics.census;
  expect(motifs[4]).toMatchObject({ id: 38, mean: 4, sd: 2, z: 1, p: 0.5, pUnder: 1 });
  expect(motifs[0]).toMatchObject({ mean: 0, sd: 0, z: null, p: 1 });
});

test.each([3, 4] as const)('sampling estimates the census of %i nodes, by its seed', (size) => {
  const skeleton = rankedAdjacencyOf(linksFor(randomNetwork(1, 80, 900, 0.1)));
  const sample = (seed) => runToEnd(sampledCensus(skeleton, size, 200_000, new Random(seed)));
  const [exact, estimate] = [runToEnd(exactCensus(skeleton, size)), sample(1)];
  const total = exact.reduce((sum, count) => sum + count);
  exact.forEach((count, index) => {
    const error = Math.sqrt((count * total * 3) / 200_000);
    expect(Math.abs(estimate[index] - count)).toBeLessThanOrEqual(4 * error);
  });
  expect(sample(1)).toEqual(estimate);
  expect(sample(2)).not.toEqual(estimate);
});

test('a dense network is known to take long, and sampling is offered', () => {
  const triples = [];
  for (let one = 0; one < 1200; one++)
    for (let other = 0; other < one; other++) triples.push([one, 2, other]);
  const [plan, settings] = [
    censusPlanOf(linksFor(networkOf(1200, triples))),
    settingsOf({ size: 4, random: 0 }),
  ];
  const cliques = (1200 * 1199 * 1198 * 1197) / 24;
  expect(plan.steps.cliques / cliques).toBeCloseTo(1, 1);
  expect(secondsFor(plan, settings, 8)).toBeGreaterThan(LONG_SECONDS);
  const [{ change, seconds }] = shortcutsFor(plan, settings, 8);
  expect(change.sample).toBeGreaterThan(0);
  expect(seconds).toBeLessThan(LONG_SECONDS);
});

describe('a census on several workers', () => {
  // Claimed to be much work, so that every worker on offer is started.
  const plan = {
    ...censusPlanOf(linksFor(withLoops(30))),
    steps: { triangles: 1e8, quads: 0, cliques: 0 },
  };
  const settings = settingsOf({ size: 4, random: 24 });

  /** Workers that answer out of turn. `dies` is asked at each request. */
  function poolOf(workers, dies = () => false) {
    const random = new Random(workers);
    const pool = { workers, started: 0, alive: new Set(), startWorker };
    function startWorker() {
      const service = new CensusService();
      pool.started++;
      pool.alive.add(service);
      return {
        async call(name, request, supervision) {
          await new Promise((resume) => setTimeout(resume, random.below(8)));
          if (dies() || !pool.alive.has(service)) throw new WorkerDiedError('Out of memory.');
          return service[name](request, supervision);
        },
        end: () => pool.alive.delete(service),
      };
    }
    return pool;
  }
  const alone = (change = {}) =>
    runCensus(
      plan,
      { ...settings, ...change },
      { startWorker: () => localClient(new CensusService()), workers: 1 },
    );

  test.each([{}, { nullModel: 'triads' }, { sample: 40_000 }])(
    'does not depend on their number, with %j',
    async (change) => {
      const pool = poolOf(5);
      expect(await runCensus(plan, { ...settings, ...change }, pool)).toEqual(await alone(change));
      expect([pool.started, pool.alive.size]).toEqual([5, 0]);
    },
  );

  test('depends on the seed', async () => {
    expect((await alone({ seed: 2 })).motifs).not.toEqual((await alone()).motifs);
  });

  test('fills in as the random networks arrive', async () => {
    const seen = [];
    await runCensus(plan, settings, {
      ...poolOf(2),
      onProgress: (progress) => seen.push(progress),
    });
    expect(seen[0]).toMatchObject({ fraction: 0, census: null });
    expect(seen.at(-1).fraction).toBeCloseTo(1);
    const { census } = seen.find(({ census }) => census?.random > 3);
    expect(census.random).toBeLessThan(settings.random);
    expect(census).toEqual(await alone({ random: census.random }));
  });

  test('survives workers that die', async () => {
    let requests = 0;
    const pool = poolOf(3, () => [1, 7, 15].includes(++requests));
    expect(await runCensus(plan, settings, pool)).toEqual(await alone());
    expect([pool.started, pool.alive.size]).toEqual([6, 0]);
  });

  test('gives up, and says so, if they always die', async () => {
    const pool = poolOf(3, () => true);
    await expect(runCensus(plan, settings, pool)).rejects.toThrow(/failed 3 times.*Out of memory/);
    expect(pool.alive.size).toBe(0);
  });

  test('can be cancelled, and leaves no worker', async () => {
    const [pool, stopping] = [poolOf(3), new AbortController()];
    const onProgress = ({ fraction }) => fraction > 0.2 && stopping.abort();
    const running = runCensus(plan, settings, { ...pool, signal: stopping.signal, onProgress });
    await expect(running).rejects.toMatchObject({ name: 'AbortError' });
    expect([pool.started, pool.alive.size]).toEqual([3, 0]);
  });
});

describe('countMotifs', () => {
  test('finds planted loops significant', async () => {
    const { motifs } = await countMotifs(withLoops(30));
    const loop = motifs.find(({ id }) => id === 38)!;
    expect(loop.z).toBeGreaterThan(5);
    expect(loop.p).toBe(1 / 101);
  });

  test('copes with networks that have no subgraph, or only one wiring', async () => {
    for (const network of [networkOf(0), networkOf(1, [[0, 0, 0]]), networkOf(2, [[0, 0, 1]])]) {
      for (const more of [{}, { nullModel: 'triads' }, { sample: 10 }]) {
        const { motifs } = await countMotifs(network, { size: 4, random: 3, ...more });
        expect(motifs.filter(({ count, mean }) => count !== 0 || mean !== 0)).toEqual([]);
      }
    }
    const { motifs } = await countMotifs(randomNetwork(1, 6, 500, 1), { size: 4 });
    expect(motifs.at(-1)).toMatchObject({ name: 'clique', count: 15, sd: 0, z: null, p: 1 });
  });

  test('honours the filters, and names a bad option', async () => {
    const network = withLoops(3);
    const { motifs } = await countMotifs(network, { hiddenTypes: ['activation'], random: 0 });
    expect(motifs.map(({ count }) => count)).toEqual(Array(13).fill(0));
    await expect(countMotifs(network, { size: 5 })).rejects.toThrow('size must be 3 or 4, not 5.');
    await expect(countMotifs(network, { nullModel: 'triads' })).rejects.toThrow('needs size 4');
  });
});
