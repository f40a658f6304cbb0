import { describe, expect, test } from 'vitest';
import { cutName } from '../../src/core/cut-name';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { EXAMPLES } from '../../src/examples/examples';
import { stillDiagramFrame } from '../../src/render/export/diagram';
import { figureOf } from '../../src/render/export/figure';
import { stillFrame } from '../../src/render/grid/compose';
import { spreadOut } from '../../src/render/grid/spread';
import { DEFAULT_STATE, withChange } from '../../src/viewer/state';
import { sceneTask, withOverlay } from '../../src/views/run';
import { networkOf } from './support/networks';

/** Synthetic: 60 regulators with 12 targets each. Targets come in threes that share their regulators. */
const NAMES = Array.from({ length: 780 }, (_, node) => (node < 60 ? `R${node}` : `t${node}`));
const regulons = networkOf(
  NAMES,
  NAMES.slice(60).flatMap((_, at) => [
    [Math.floor(at / 12), 0, 60 + at],
    [(Math.floor(at / 3) * 7 + 1) % 59, 1, 60 + at],
  ]),
);

async function stillOf(network, change) {
  const state = withChange(DEFAULT_STATE, { order: 'file', ...change });
  const scene = await withOverlay(
    runToEnd(await sceneTask(network, { view: state.view, options: state })),
  );
  const look = { dark: false, colourBlind: false };
  return {
    network,
    scene,
    state,
    look,
    size: { width: 640, height: 480 },
    pixelRatio: 1,
    howToRead: '',
  };
}

/** A frame, and all the names in it. */
async function drawn(network, change) {
  const still = await stillOf(network, change);
  const frame =
    still.scene.kind === 'grid' ? stillFrame(still) : stillDiagramFrame(still, Infinity);
  const atEdges = [...frame.edges.rows, ...frame.edges.columns];
  const names = [
    ...frame.texts.map(({ text }) => text),
    ...atEdges.map(({ name, suffix }) => name + suffix),
  ];
  return { frame, names };
}

describe('a long name', () => {
  const cutAll = (names, width) =>
    names.map((name) => cutName(name, names, width, (text) => [...text].length));

  test('keeps its start and the words that tell it from the others', () => {
    const kinases = ['3', '4', '5'].flatMap((site) =>
      ['alpha', 'beta'].flatMap((form) =>
        ['(P42336)', '(P42338)'].map(
          (id) => `Phosphatidylinositol ${site}-kinase subunit ${form} ${id}`,
        ),
      ),
    );
    const cuts = cutAll(kinases, 28);
    expect(new Set(cuts).size).toBe(kinases.length);
    for (const cut of cuts) expect(cut).toMatch(/^Phosph.{0,22}$/);
  });

  test('is cut at its end where that is enough, and never inside a character', () => {
    expect(cutAll(['Catenin beta-1', 'Dishevelled 2', 'Axin'], 8)).toEqual([
      'Catenin…',
      'Disheve…',
      'Axin',
    ]);
    expect(cutAll(['𝛂'.repeat(9) + '𝛃', '𝛂'.repeat(9) + '𝛄'], 5)).toEqual(['𝛂𝛂…𝛂𝛃', '𝛂𝛂…𝛂𝛄']);
  });

  test('keeps its end among more names than are compared', () => {
    const ids = Array.from({ length: 40_000 }, (_, at) => `ENSG${String(at).padStart(11, '0')}`);
    expect(cutName(ids[31_234], ids, 10, ({ length }) => length)).toMatch(/^ENSG?….*31234$/);
  });
});

test('labels that are spread out keep their order, their distance and their range', () => {
  const random = new Random(5);
  for (let round = 0; round < 50; round++) {
    const wanted = Array.from({ length: 1 + random.below(16) }, () => random.below(200)).sort(
      (a, b) => a - b,
    );
    const places = spreadOut(wanted, 12, 0, 200);
    places.forEach((place, at) => expect(place).toBeGreaterThan((places[at - 1] ?? -12) + 11.999));
    expect(places.at(-1)).toBeLessThan(200.001);
  }
  expect(spreadOut([50, 50, 120], 12, 0, 200)).toEqual([44, 56, 120]);
});

test('a stack or a group is named for its selected member', async () => {
  for (const change of [{ view: 'compressed' }, { view: 'matrix', group: true }]) {
    const { names } = await drawn(regulons, { ...change, selection: ['t302'] });
    expect(names).toContain('t302 +2');
  }
});

test('the regulators of a selected gene are named, and their cells are larger than a speck', async () => {
  const { frame, names } = await drawn(regulons, { view: 'compressed', selection: ['t302'] });
  expect(names).toEqual(expect.arrayContaining(['R20', 'R30']));
  const cells = frame.discs.filter(({ colour }) => frame.palette.colours.includes(colour));
  expect(cells).toHaveLength(2);
  expect(Math.min(...cells.map(({ radius }) => radius))).toBeGreaterThan(4);
});

test.each(['layered', 'hive'])(
  'the view %s names the partners of the selection, and few others',
  async (view) => {
    const { names } = await drawn(regulons, { view, selection: ['R59'] });
    const partners = NAMES.slice(-12);
    // In the hive plot all twelve stand on one spot.
    expect(partners.filter((name) => names.includes(name)).length).toBeGreaterThan(
      view === 'hive' ? 4 : 8,
    );
    expect(
      names.filter((name) => /^[Rt]\d/.test(name) && !partners.includes(name)).length,
    ).toBeLessThan(23);
  },
);

test('a crowded matrix names the node that its title mentions', async () => {
  const titled = (name) => ({
    ...regulons,
    origin: { ...regulons.origin, name, synthetic: false },
  });
  expect((await drawn(titled('net.sif'), {})).names).not.toContain('t401');
  expect((await drawn(titled('Signaling by T401.owl'), {})).names).toContain('t401');
});

describe('pinned names', () => {
  const pinned = ['t400', 't403', 't406', 't409'];

  test('of neighbouring columns stand apart, each on a leader to its own', async () => {
    const labels = (await drawn(regulons, { pinned })).frame.edges.columns;
    const own = labels.filter(({ style }) => style === 'pinned');
    expect(own.map(({ name }) => name)).toEqual(pinned);
    expect(own[3].leadsTo - own[0].leadsTo).toBeCloseTo(
      (9 * (own[1].leadsTo - own[0].leadsTo)) / 3,
    );
    expect(own[3].leadsTo - own[0].leadsTo).toBeLessThan(12);
    const places = labels.map(({ at }) => at).sort((a, b) => a - b);
    places.slice(1).forEach((at, before) => expect(at - places[before]).toBeGreaterThan(11.9));
  });

  test.each(['compressed', 'layered', 'hive'])('show in the view %s, on leaders', async (view) => {
    const [plain, { frame, names }] = [
      await drawn(regulons, { view }),
      await drawn(regulons, { view, pinned }),
    ];
    expect(names.map((name) => name.split(' ')[0])).toEqual(expect.arrayContaining(pinned));
    expect(frame.wires.length - plain.frame.wires.length).toBeGreaterThanOrEqual(pinned.length);
  });

  test('and selected ones are named at the bicluster that holds them', async () => {
    const network = EXAMPLES.biclusters();
    const { scene } = await stillOf(network, { view: 'biclusters' });
    const gene = network.names[scene.diagram.topics[scene.diagram.dots.topics[0]].nodes[0]];
    for (const key of ['pinned', 'selection'])
      expect((await drawn(network, { view: 'biclusters', [key]: [gene] })).names).toContain(gene);
  });

  test('that a figure lacks are reported', async () => {
    const camera = { x: 0, y: 0, zoom: 20 };
    const { notices } = await figureOf(
      await stillOf(regulons, { camera, pinned: ['R1', 't700'] }),
      { format: 'svg' },
    );
    expect(notices.join()).toMatch(/1 pinned name is not in the figure, such as "t700"/);
  });
});
