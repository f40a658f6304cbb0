import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { rasteriserFor } from '../../src/cli/rasterise';
import { runToEnd } from '../../src/core/task';
import { EXAMPLES } from '../../src/examples/examples';
import { drawingOf } from '../../src/render/export/compose';
import { sizeOf } from '../../src/render/export/drawing';
import { figureOf } from '../../src/render/export/figure';
import { Fonts } from '../../src/render/export/fonts';
import { DEFAULT_STATE, withChange } from '../../src/viewer/state';
import { sceneTask, withOverlay } from '../../src/views/run';
import { VIEW_NAMES, VIEWS } from '../../src/views/views';
import { HOSTILE_NAMES } from './support/hostile';
import { networkOf } from './support/networks';

const LONG_NAME = `A complex ${'of many parts '.repeat(9)}`;
const ring = (names) =>
  networkOf(
    names,
    names.map((_, at) => [at, at % 2, (at + 1) % names.length]),
  );

async function subjectOf(network, change = {}) {
  const state = withChange(DEFAULT_STATE, { order: 'file', ...change });
  const scene = await withOverlay(
    runToEnd(await sceneTask(network, { view: state.view, options: state })),
  );
  const { howToRead } = VIEWS[state.view];
  return { network, scene, state, howToRead, size: { width: 800, height: 600 } };
}

async function bytesOf(subject, request) {
  const { file } = await figureOf(subject, { rasteriserFor, ...request });
  return Buffer.from(await file.arrayBuffer());
}

/** The texts inside each kind of element. It throws unless the SVG is well-formed. */
function elementsOf(svg) {
  const found = {};
  const parser = new SaxesParser({ xmlns: true });
  let text = '';
  parser.on('opentag', () => (text = ''));
  parser.on('text', (piece) => (text += piece));
  parser.on('closetag', ({ name }) => (found[name] ??= []).push(text));
  parser.write(String(svg)).close();
  return found;
}

describe('an SVG', () => {
  test('keeps names as text, and the whole of a long one in a title', async () => {
    const names = [...HOSTILE_NAMES, LONG_NAME, 'bell\x07\ud800\uffff'];
    const found = elementsOf(await bytesOf(await subjectOf(ring(names)), { format: 'svg' }));
    expect([...found.text, ...found.title]).toEqual(expect.arrayContaining(names.slice(0, -1)));
    expect(found.text).not.toContain(LONG_NAME);
    expect(Object.keys(found).sort().join()).toBe('clipPath,defs,g,path,rect,svg,text,title,use');
  });

  test.each(['layered', 'motifs', 'hive'])(
    'of the view %s cuts a long name, and keeps the whole in a title',
    async (view) => {
      const loop = networkOf(
        [LONG_NAME, 'B', 'C'],
        [
          [0, 0, 1],
          [1, 0, 2],
          [0, 0, 2],
        ],
      );
      const found = elementsOf(await bytesOf(await subjectOf(loop, { view }), { format: 'svg' }));
      expect(found.title).toContain(LONG_NAME);
      expect(found.text).not.toContain(LONG_NAME);
    },
  );

  test.each(VIEW_NAMES.filter((view) => view !== 'biclusters'))(
    'of the view %s has a legend of the types that are shown',
    async (view) => {
      const subject = await subjectOf(ring([...'abcd']), { view, hiddenTypes: ['repression'] });
      const { text } = elementsOf(await bytesOf(subject, { format: 'svg', extent: 'whole' }));
      expect(text).toEqual(expect.arrayContaining(['a', 'activation']));
      expect(text).not.toContain('repression');
      expect(text.join(' ')).toContain('synthetic');
      const bare = elementsOf(await bytesOf(subject, { format: 'svg', legend: false }));
      expect(bare.text).not.toContain('activation');
    },
  );

  test('of biclusters has their names and a legend of the categories', async () => {
    const subject = await subjectOf(EXAMPLES.biclusters(), { view: 'biclusters' });
    const { text } = elementsOf(await bytesOf(subject, { format: 'svg', extent: 'whole' }));
    const { legend, captions } = subject.scene.diagram;
    expect(legend.length).toBeGreaterThan(2);
    expect(text).toEqual(
      expect.arrayContaining([captions[0].text, ...legend.map(({ label }) => label)]),
    );
  });

  test('shows the view, the whole picture, or every name', async () => {
    const names = Array.from({ length: 300 }, (_, at) => `n${at}`);
    const subject = await subjectOf(ring(names), { camera: { x: 0, y: 0, zoom: 10 } });
    const numbers = async (extent) => {
      const { text } = elementsOf(await bytesOf(subject, { format: 'svg', legend: false, extent }));
      return text.map((name) => Number(name.slice(1)));
    };
    expect(Math.max(...(await numbers('view')))).toBeLessThan(50);
    expect(Math.max(...(await numbers('whole')))).toBeGreaterThan(280);
    expect(await numbers('labelled')).toHaveLength(600);
  });

  test('holds a layer too dense for vectors as a bitmap, and says so', async () => {
    const cells = Array.from({ length: 450 ** 2 }, (_, at) => [
      Math.floor(at / 450),
      at % 2,
      at % 450,
    ]);
    const subject = await subjectOf(networkOf(450, cells));
    const { file, notices } = await figureOf(subject, { format: 'svg', extent: 'whole' });
    const [, data] = /base64,([^"]*)/.exec(await file.text());
    expect(PNG.sync.read(Buffer.from(data, 'base64')).width).toBeGreaterThan(2700);
    expect(file.size).toBeLessThan(2e6);
    expect(notices.join()).toMatch(/bitmap/);
  });
});

describe('a PDF', () => {
  test('has a true table of objects, and text that maps back to the names', async () => {
    const subject = await subjectOf(ring(HOSTILE_NAMES.slice(3)));
    const pdf = (await bytesOf(subject, { format: 'pdf' })).toString('latin1');
    const table = pdf.slice(Number(/startxref\n(\d+)/.exec(pdf)[1]));
    expect(table).toMatch(/^xref/);
    [...table.matchAll(/(\d{10}) 00000 n/g)].forEach(([, offset], at) =>
      expect(pdf.startsWith(`${at + 1} 0 obj`, Number(offset))).toBe(true),
    );
    const streams = [...pdf.matchAll(/\/Length (\d+)>>\nstream\n/g)].map((match) => {
      const data = pdf.substr(match.index + match[0].length, Number(match[1]));
      return inflateSync(Buffer.from(data, 'latin1')).toString('latin1');
    });
    const pairs = streams.find((text) => text.includes('bfchar')).matchAll(/^<(\w+)> <(\w+)>$/gm);
    const unicode = new Map([...pairs].map(([, code, unit]) => [code, parseInt(unit, 16)]));
    const texts = [...streams.join().matchAll(/<(\w+)> Tj/g)].map(([, codes]) =>
      String.fromCharCode(...codes.match(/..../g).map((code) => unicode.get(code))),
    );
    expect(texts).toEqual(expect.arrayContaining(HOSTILE_NAMES.slice(3)));
    expect(pdf.length).toBeLessThan(60_000);
  });

  test('says which names its font cannot show', async () => {
    const noticesFor = async (name) =>
      (await figureOf(await subjectOf(ring(['a', name])), { format: 'pdf' })).notices;
    expect(await noticesFor('Ångström-κ Ж')).toEqual([]);
    expect((await noticesFor('漢字')).join()).toContain('"漢字"');
  });
});

test('a PNG of several tiles is the picture that one tile would be', async () => {
  const subject = await subjectOf(ring([...'abcdefghijkl']));
  const fonts = await Fonts.load();
  const { drawing } = drawingOf(subject, { legend: false }, fonts, Infinity);
  const pixels = sizeOf(drawing.box).width * 8;
  const png = PNG.sync.read(await bytesOf(subject, { format: 'png', legend: false, pixels }));
  expect(Math.min(png.width, png.height)).toBeGreaterThan(4096);
  const whole = await (await rasteriserFor(drawing, fonts))(drawing, png);
  expect(whole).toHaveLength(png.data.length);
  let differing = 0;
  for (let at = 0; at < whole.length; at++)
    if (Math.abs(whole[at] - png.data[at]) > 90) differing++;
  expect(differing).toBeLessThan(50);
});

test('a narrow tile far from all the marks of a clipped layer is blank', async () => {
  const mark = { kind: 'shape', path: 'M0 0h10v10h-10z', colour: '#000000', opacity: 1 };
  const clip = { left: 0, top: 0, right: 1000, bottom: 10 };
  const layers = [{ name: 'marks', clip, items: [mark] }];
  const tile = { box: { ...clip, left: 997 }, paper: '#ffffff', title: '', layers };
  const pixels = await (
    await rasteriserFor(tile, await Fonts.load())
  )(tile, { width: 12, height: 40 });
  expect(new Set(pixels)).toEqual(new Set([255]));
});

describe('a figure for print', () => {
  const names = Array.from({ length: 90 }, (_, at) => `gene${at}`);

  test.each(VIEW_NAMES)('of the view %s has its width and its font size', async (view) => {
    const network = view === 'biclusters' ? EXAMPLES.biclusters() : ring(names);
    const subject = await subjectOf(network, { view });
    for (const [width, millimetres, fontSize] of [
      ['one-column', 85, 6],
      ['7in', 177.8, 8],
    ]) {
      const svg = String(await bytesOf(subject, { format: 'svg', width, fontSize }));
      expect(svg).toContain(`width="${millimetres}mm"`);
      const pixels = Number(/viewBox="\S+ \S+ (\S+)/.exec(svg)[1]);
      expect((11 * millimetres * 72) / 25.4 / pixels).toBeCloseTo(fontSize, 2);
    }
  });

  test('is a PDF of that page, or a PNG of that resolution', async () => {
    const subject = await subjectOf(ring(names));
    const size = { width: '3in', height: '101.6mm' };
    expect(String(await bytesOf(subject, { format: 'pdf', ...size }))).toContain(
      '/MediaBox [0 0 216 288]',
    );
    const png = await bytesOf(subject, { format: 'png', dpi: 254, ...size });
    expect(PNG.sync.read(png)).toMatchObject({ width: 762, height: 1016 });
    expect(png.readUInt32BE(png.indexOf('pHYs') + 4)).toBe(10_000);
  });

  test('keeps its size and says so when the names have to shrink', async () => {
    const request = { format: 'svg', width: '30mm', fontSize: 20 };
    const { file, notices } = await figureOf(await subjectOf(ring(names)), request);
    expect(await file.text()).toContain('width="30mm"');
    expect(notices.join()).toMatch(/names have \d\.\d points/);
  });
});

describe('a caption', () => {
  const wordsOf = async (subject, options) =>
    elementsOf(await bytesOf(subject, { format: 'svg', ...options })).text.join(' ');

  test('can be replaced or left out, apart from the legend', async () => {
    const subject = await subjectOf(ring([...'abcd']));
    expect(await wordsOf(subject, { caption: 'Mine <b>' })).toMatch(/repression Mine <b>$/);
    expect(await wordsOf(subject, { caption: false })).toMatch(/repression$/);
    expect(await wordsOf(subject, { caption: 'Mine', legend: false })).toMatch(/d Mine$/);
  });

  test.each(VIEW_NAMES)('of the view %s gives no instructions', async (view) => {
    const network = EXAMPLES[view === 'biclusters' ? view : 'regulatory']();
    const subject = await subjectOf(network, { view, filterToHighlight: true });
    expect(await wordsOf(subject)).not.toMatch(/click|select|zoom|double that|fade/i);
  });

  test.each([
    ['layered', { selection: ['b'] }],
    ['hive', { selection: ['b'] }],
    ['compressed', { selection: ['b'] }],
    ['compressed', { motif: 'feed-forward-loop' }],
    ['matrix', { motif: 'feed-forward-loop' }],
    ['matrix', { brush: [['repression']] }],
    ['motifs', { motif: 'feed-forward-loop' }],
  ])('of the view %s explains the fading with %j', async (view, change) => {
    const loop = [
      [0, 0, 1],
      [1, 0, 2],
      [0, 0, 2],
      [2, 0, 3],
      [3, 1, 4],
    ];
    const subject = await subjectOf(networkOf([...'abcde'], loop), { view, ...change });
    expect(await wordsOf(subject)).toMatch(/Highlighted: .* faded/);
  });
});

test('a size that makes no sense is refused', async () => {
  const subject = await subjectOf(ring(['a', 'b']));
  await expect(figureOf(subject, { format: 'pdf', width: '5mm' })).rejects.toThrow(/20 to/);
  await expect(figureOf(subject, { format: 'pdf', width: 'wide' })).rejects.toThrow(/180mm/);
  await expect(figureOf(subject, { format: 'png', pixels: 0 })).rejects.toThrow(/"pixels"/);
  await expect(figureOf(subject, { format: 'png', pixels: 200_000 })).rejects.toThrow(/limit/);
});
