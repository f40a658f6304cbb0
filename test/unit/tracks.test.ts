import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { OVERVIEW } from '../../src/render/camera';
import { composeFrame, stillFrame } from '../../src/render/grid/compose';
import { NO_EMPHASIS } from '../../src/render/grid/emphasis';
import { gridOf } from '../../src/render/grid/layer';
import { toPixel } from '../../src/render/grid/lens';
import { withLens } from '../../src/render/grid/projection';
import { rampEnds } from '../../src/scene/diagram/legend';
import { colourNamed } from '../../src/scene/grid/colour-names';
import { edgeTrackOf, tallyBetween } from '../../src/scene/grid/edge-tracks';
import { tracksOf } from '../../src/scene/grid/track-scales';
import { addToTally, blankTally, trackLegend } from '../../src/scene/grid/tracks';
import { heatColour } from '../../src/scene/heat-colours';
import { trackValue } from '../../src/viewer/grid/track-values';
import { sceneTask, withOverlay } from '../../src/views/run';
import { DEFAULT_VIEW_OPTIONS } from '../../src/views/views';
import { networkOf, SEEDED } from './support/networks';

const LOOK = { dark: false, colourBlind: false };
const SIZE = { width: 700, height: 600 };
const [RED, BLUE] = ['#ff0000', '#0000ff'];

/** A ring of nodes, with an attribute for each function of a node's number. */
function ringWith(count, columns) {
  const ring = Array.from({ length: count }, (_, node) => [node, 0, (node + 1) % count]);
  const nodeAttributes = Object.entries(columns).map(([name, valueOf]) => {
    const values = ring.map(([node]) => valueOf(node));
    return { name, values: typeof values[0] === 'string' ? values : Float64Array.from(values) };
  });
  return { ...networkOf(count, ring), nodeAttributes };
}

async function frameOf(network, change, view = 'matrix') {
  const options = { ...DEFAULT_VIEW_OPTIONS, order: 'file', ...change };
  const scene = await withOverlay(runToEnd(await sceneTask(network, { view, options })));
  const state = { camera: OVERVIEW, selection: [], block: null, pinned: [] };
  return stillFrame({ network, scene, size: SIZE, look: LOOK, state, pixelRatio: 1 });
}

/** The colours beside a place among the rows or the columns, from the outermost track. */
function coloursAt({ margins, layers, plot }, side, place) {
  const { x, y } = layers[0].grid.projection;
  const [from, to, across] = side === 'rows' ? ['top', 'bottom', 'left'] : ['left', 'right', 'top'];
  const pixel = toPixel((side === 'rows' ? y : x).lens, place + 0.5);
  const start = toPixel((side === 'rows' ? x : y).lens, 0);
  const hit = margins.rects.filter(
    (rect) =>
      rect[across] < Math.max(start, plot[across]) - 2 && rect[from] <= pixel && pixel < rect[to],
  );
  return [...new Map(hit.map((rect) => [rect[across], rect.colour])).values()];
}

describe('tracks', () => {
  it("show each node's own value beside its row and its column, in any order", async () => {
    const network = ringWith(12, { team: (n) => (n % 3 ? 'red' : 'blue'), level: (n) => n });
    const frame = await frameOf(network, { tracks: ['level', 'gone', 'team'], order: 'rcm' });
    for (const side of ['rows', 'columns']) {
      frame.layers[0].scene[side].members.forEach((node, place) =>
        expect(coloursAt(frame, side, place)).toEqual([
          heatColour(node / 11, false, LOOK),
          node % 3 ? RED : BLUE,
        ]),
      );
    }
    expect(frame.margins.texts.map(({ text }) => text)).toEqual(['level', 'team', 'level', 'team']);
    for (const edge of ['left', 'top'])
      expect(Math.min(...frame.margins.rects.map((rect) => rect[edge]))).toBe(frame.edges[edge]);
  });

  it('show the mean or the commonest in a crowded pixel, and each value under the lens', async () => {
    const network = ringWith(40_000, {
      team: (n) => (n < 20_000 === n % 4 > 0 ? 'red' : 'blue'),
      level: (n) => n % 2,
      rare: (n) => (n % 20 ? '' : 'red'),
    });
    const frame = await frameOf(network, { tracks: ['team', 'level', 'rare'] });
    const [team, level, rare] = coloursAt(frame, 'rows', 10_000);
    expect([team, level]).toEqual([RED, heatColour(0.5, false, LOOK)]);
    expect(rare).toMatch(/^#f.[9a].[9a].$/);
    expect(coloursAt(frame, 'columns', 30_000)[0]).toBe(BLUE);
    expect(frame.margins.rects.length).toBeLessThan(SIZE.width);

    const [layer] = frame.layers;
    const { projection } = layer.grid;
    const focus = { x: null, y: { cell: 10_000, pixel: toPixel(projection.y.lens, 10_000) } };
    const grid = gridOf(withLens(projection, focus, { lensSize: 200, lensStrength: 14 }));
    const bent = composeFrame(network, SIZE, [{ ...layer, grid }], NO_EMPHASIS);
    expect(coloursAt(bent, 'rows', 10_000)).toEqual([BLUE, heatColour(0, false, LOOK), RED]);
    expect(coloursAt(bent, 'rows', 10_001).slice(0, 2)).toEqual([RED, heatColour(1, false, LOOK)]);
  });

  it('tally any run of lines as counting its nodes would', () => {
    const random = new Random(1);
    const network = ringWith(300, {
      kind: () => ['', 'a', 'b', 'c'][random.below(4)],
      level: () => (random.chance(0.2) ? NaN : random.below(100)),
    });
    const lines = { members: Uint32Array.from(random.shuffle([...Array(300).keys()])) };
    const tracks = tracksOf(network, ['kind', 'level']).map((each) =>
      edgeTrackOf(each, lines, lines),
    );
    fc.assert(
      fc.property(fc.nat(300), fc.nat(300), (a, b) => {
        const [from, to] = [Math.min(a, b), Math.max(a, b)];
        for (const { track, rows } of tracks) {
          const [quick, counted] = [blankTally(track).fill(7), blankTally(track)];
          tallyBetween(quick, track, rows, lines.members, from, to);
          addToTally(counted, track, lines.members.slice(from, to));
          quick.forEach((value, at) => expect(value).toBeCloseTo(counted[at]));
        }
      }),
      SEEDED,
    );
  });

  it('share a scale only among like ranges, and list numbered clusters as categories', () => {
    const network = ringWith(40, {
      early: (n) => n / 10 - 2,
      late: (n) => n / 13 - 1,
      length: (n) => n * 100,
      cluster: (n) => n % 2,
      empty: () => NaN,
      symbol: (n) => `s${n}`,
    });
    const legend = trackLegend(
      tracksOf(
        network,
        network.nodeAttributes.map(({ name }) => name),
      ),
    );
    expect(legend.slice(0, 4)).toMatchObject([
      { label: 'early, late', ramp: 'diverging', low: -2, high: 2 },
      { label: 'length', ramp: 'heat', low: 0, high: 3900, isClipped: false },
      { heading: 'cluster', label: '0' },
      { label: '1' },
    ]);
    expect(new Set(legend.slice(4).map(({ colour }) => colour)).size).toBe(17);
    expect(legend.at(-1).label).toBe('24 others');
  });

  it('leave outliers beyond the scale, and say so', () => {
    const network = ringWith(201, { level: (n) => (n < 200 ? n : 1e9) });
    expect(trackLegend(tracksOf(network, ['level'])).flatMap(rampEnds)).toEqual(['≤ 2', '≥ 198']);
  });

  it("give R's names of colours their colours", () => {
    const names = ['turquoise', 'Brown', 'green', 'grey60', 'sienna3', 'orangered4', 'black'];
    expect(names.map(colourNamed).join(' ')).toBe(
      '#40e0d0 #a52a2a #00ff00 #999999 #cd693a #8b2600 #000000',
    );
    expect(['kinase', 'red5', 'grey101', 'constructor', ''].filter(colourNamed)).toEqual([]);
  });

  it('word the value of one node or of several', () => {
    const network = ringWith(4, {
      kind: (n) => ['a', 'b', 'b', ''][n],
      level: (n) => [1, 2, 6, NaN][n],
    });
    const worded = (...nodes) =>
      network.nodeAttributes.map((each) => trackValue(each, Uint32Array.from(nodes)));
    expect(worded(0)).toEqual(['a', '1']);
    expect(worded(3)).toEqual(['no value', 'no value']);
    expect(worded(0, 1, 2, 3)).toEqual(['b (2 of 4)', '3 (mean of 3)']);
  });

  it("put categories in the compressed view's heat strips", async () => {
    const network = ringWith(5, { level: (n) => n, team: (n) => (n < 2 ? 'red' : 'blue') });
    const { over } = await frameOf(network, { heat: ['level', 'team'] }, 'compressed');
    const count = (wanted) => over.filter(({ colour }) => colour === wanted).length;
    expect([RED, BLUE, heatColour(1, false, LOOK)].map(count)).toEqual([2, 3, 1]);
  });
});
