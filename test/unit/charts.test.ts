import { expect, test } from 'vitest';
import { motifClasses } from '../../src/analysis/census/classes';
import { titleOfClass } from '../../src/analysis/census/names';
import { isSignificant, tailP } from '../../src/analysis/census/wording';
import { rasteriserFor } from '../../src/cli/rasterise';
import { Random } from '../../src/core/random';
import { namedCircles } from '../../src/layout/venn-names';
import { chartDrawingOf } from '../../src/render/charts/chart';
import { enrichmentChart } from '../../src/render/charts/enrichment';
import { profileChart } from '../../src/render/charts/profile';
import { figureOfDrawing } from '../../src/render/export/figure';
import { Fonts } from '../../src/render/export/fonts';

const fonts = await Fonts.load();
const LOOK = { dark: false, colourBlind: false };
const ACCENT = '#5745d9';
const drawn = (chart) => chartDrawingOf(chart, { width: 'one-column' }, LOOK, fonts);
const itemsOf = (drawing, kind) => drawing.layers[0].items.filter((item) => item.kind === kind);

// Synthetic: the first class is depleted, the second enriched, and the rest as in random networks.
const motifs = motifClasses(3, true).map((motif, at) => ({
  ...{ id: motif.id, name: motif.name, motif, mean: 20, sd: 5 },
  ...([
    { count: 5, z: -3, p: 1, pUnder: 0.005 },
    { count: 40, z: 4, p: 0.005, pUnder: 1 },
  ][at] ?? { count: 20, z: 0, p: 0.6, pUnder: 0.6 }),
}));
const census = { size: 3, directed: true, random: 199, sample: 0, unmatched: 0, motifs };

test('a class has the p of the side that it is on, and a name that is no count', () => {
  expect(motifs.slice(0, 3).map(tailP)).toEqual([0.005, 0.005, 0.6]);
  expect(motifs.slice(0, 3).map(isSignificant)).toEqual([true, true, false]);
  for (const { name } of [...motifClasses(3, true), ...motifClasses(4, true)])
    expect(titleOfClass(name)).not.toMatch(/\d|feedback/);
});

test('the profile has bars in proportion to z, and is written in all three formats', async () => {
  const drawing = drawn(profileChart(census, motifs));
  const [down, up] = itemsOf(drawing, 'boxes').filter(({ colour }) => colour === ACCENT);
  expect(down.boxes[3] / up.boxes[3]).toBeCloseTo(3 / 4);
  expect(up.boxes[1] + up.boxes[3]).toBeCloseTo(down.boxes[1]);
  const bytesOf = async (format) => {
    const { file } = await figureOfDrawing(drawing, { format, dpi: 100, rasteriserFor });
    return Buffer.from(await file.arrayBuffer());
  };
  expect(String(await bytesOf('svg'))).toMatch(/width="85mm".*>238</s);
  expect(String(await bytesOf('pdf'))).toMatch(/^%PDF.*MediaBox \[0 0 240\.9/s);
  expect((await bytesOf('png')).readUInt32BE(16)).toBe(335);
});

test('the enrichment plot has every title whole, and stems as long as −log p', () => {
  const sets = [8, 2].map((power, at) => ({
    title: `Synthetic set ${at} with a title far too long for one line of a column`,
    ...{ size: 30, overlap: 9 - at, log10p: -power, q: at ? 0.2 : 1e-6 },
  }));
  const drawing = drawn(
    enrichmentChart({ kind: 'geneSets', background: 900, genes: 20, sets }, sets),
  );
  const words = itemsOf(drawing, 'text')
    .map(({ text }) => text)
    .join(' ');
  for (const { title } of sets) expect(words).toContain(title);
  const [long, short] = itemsOf(drawing, 'strokes').map(({ paths: [path] }) => {
    const [from, , to] = path.match(/[\d.]+/g).map(Number);
    return to - from;
  });
  expect(long / short).toBeCloseTo(4);
});

test('the names of eight Venn circles overlap neither each other nor a circle', () => {
  const random = new Random(1);
  for (let trial = 0; trial < 10; trial++) {
    const given = Array.from({ length: 8 }, (_, at) => ({
      x: random.next(),
      y: random.next(),
      radius: 1 / (at + 1),
    }));
    const widths = given.map(() => 60 + random.below(120));
    const { circles, names, height } = namedCircles(given, widths, { width: 232, height: 140 });
    names.forEach((name, at) => {
      const { x, y, width, rim } = name;
      expect(Math.hypot(rim.x - circles[at].x, rim.y - circles[at].y)).toBeCloseTo(
        circles[at].radius,
      );
      expect(x >= width / 2 && x + width / 2 <= 232.01 && y > 0 && y < height).toBe(true);
      expect(circles.some((circle) => Math.abs(circle.y - y) < circle.radius + 7)).toBe(false);
      const meets = (other) => other.y === y && Math.abs(other.x - x) < (other.width + width) / 2;
      expect(names.filter(meets)).toEqual([name]);
    });
  }
});
