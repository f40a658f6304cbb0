import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { BinBuffer } from '../../src/render/grid/bin-buffer';
import { binAt, binCount } from '../../src/render/grid/bins';
import { confinedCamera } from '../../src/render/grid/framing';
import { gridOf, layerOf } from '../../src/render/grid/layer';
import { toCell, toPixel } from '../../src/render/grid/lens';
import { pixelSpan, project, withLens } from '../../src/render/grid/projection';
import { paletteOf } from '../../src/render/palette';
import { CellWriter } from '../../src/scene/grid/cells';
import { BinTally, leadSector, marksOfTypes, SECTOR_BITS } from '../../src/scene/grid/marks';
import { byColumnOf, pyramidOf } from '../../src/scene/grid/pyramid';

const plot = { left: 60, top: 60, right: 860, bottom: 660 };
const share = fc.integer({ min: 0, max: 1000 }).map((step) => step / 1000);
const viewpoints = fc.record({
  x: share,
  y: share,
  depth: share,
  lensX: share,
  lensY: share,
  pixelRatio: fc.constantFrom(1, 1.25, 2),
});

function projectionOf(scene, { x, y, depth, lensX, lensY, pixelRatio }) {
  const framing = { scene, plot };
  const plain = project(
    framing,
    confinedCamera(framing, { x, y, zoom: (scene.width / 10) ** (depth * depth) }),
    pixelRatio,
  );
  const focus = (axis, along) => {
    const [from, to] = pixelSpan(axis, 0, axis.count);
    const pixel = from + (to - from) * along;
    return { pixel, cell: toCell(axis.lens, pixel) };
  };
  return withLens(
    plain,
    { x: focus(plain.x, lensX), y: focus(plain.y, lensY) },
    { lensSize: 360, lensStrength: 20 },
  );
}

test('the lens is undone by its inverse, and every cell in view has a bin that gets a pixel', () => {
  const sizes = fc.constantFrom(3, 40, 300, 2500, 27_000, 1_000_000);
  const property = fc.property(sizes, viewpoints, (size, viewpoint) => {
    const scene = { width: size, height: size, pyramid: [] };
    const { projection, xBins } = gridOf(scene, projectionOf(scene, viewpoint));
    const { x, pixelRatio } = projection;
    const drawn = new Set();
    let worstError = 0;
    for (let pixel = x.from + 0.5 / pixelRatio; pixel < x.to; pixel += 1 / pixelRatio) {
      worstError = Math.max(worstError, Math.abs(toPixel(x.lens, toCell(x.lens, pixel)) - pixel));
      drawn.add(binAt(x, xBins, pixel));
    }
    expect(worstError).toBeLessThan(1e-5);
    // The bins at either end may lie almost wholly off the screen.
    const inner = Array.from({ length: Math.max(0, binCount(xBins) - 2) }, (_, bin) => bin + 1);
    expect(inner.filter((bin) => !drawn.has(bin))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test.each([
  [9001, 1203, 500],
  [130_001, 120_003, 4],
])(
  'summaries of %i by %i give each bin the same sectors and counts as its cells',
  (width, height, inRow) => {
    const random = new Random(1);
    const writer = new CellWriter({ width, height, capacity: 0 });
    const marks = marksOfTypes([1000, 900, 5].map((count) => ({ count })));
    for (let row = 0; row < height; row++) {
      for (let cell = 0; cell < inRow; cell++)
        writer.add(random.below(width), marks[random.chance(0.002) ? 2 : random.below(2)]);
      writer.endRow();
    }
    const cells = writer.finish();
    const scene = { width, height, cells, pyramid: runToEnd(pyramidOf(cells, width, height)) };
    const palette = paletteOf({ sectors: ['a', 'b', 'c'] }, { dark: false, colourBlind: false });
    const byColumn = byColumnOf(cells, width);
    let summarised = 0;
    const property = fc.property(viewpoints, (viewpoint) => {
      const grid = gridOf(scene, projectionOf(scene, { ...viewpoint, depth: viewpoint.depth / 4 }));
      summarised += Number(grid.pyramid.length > 0);
      const [quick, exact] = [
        { scene: { ...scene, byColumn }, grid },
        { scene, grid: { ...grid, pyramid: [] } },
      ].map((showing) => {
        const binBuffer = new BinBuffer();
        binBuffer.fill(layerOf({ ...showing, palette, motion: null, opacity: 1 }));
        return binBuffer.marks.map(
          (mark, bin) => (mark & SECTOR_BITS) + 8 * binBuffer.tally.counts[bin],
        );
      });
      expect(quick.findIndex((sectors, bin) => sectors !== exact[bin])).toBe(-1);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
    expect(summarised).toBeGreaterThan(5);
  },
);

test('a rare type leads its bin, but a stray of a common type does not', () => {
  const [common, alsoCommon, rare] = marksOfTypes([1000, 900, 5].map((count) => ({ count })));
  const tally = new BinTally(1);
  for (const mark of [alsoCommon, common, common, common, alsoCommon]) tally.add(0, mark, 1);
  expect(leadSector(tally.marks[0])).toBe(0);
  tally.add(0, rare, 1);
  tally.add(0, common, 500);
  expect(leadSector(tally.marks[0])).toBe(2);
});
