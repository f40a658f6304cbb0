import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { Binner } from '../../src/render/grid/binning';
import { binAt, binCount } from '../../src/render/grid/bins';
import { confinedCamera } from '../../src/render/grid/framing';
import { gridOf, layerOf } from '../../src/render/grid/layer';
import { toCell, toPixel } from '../../src/render/grid/lens';
import { lensPartition, stepsFor, visiblePartition } from '../../src/render/grid/partition';
import { pixelSpan, project, withLens } from '../../src/render/grid/projection';
import { IN_LENS, stretchesOf } from '../../src/render/grid/stretches';
import { paletteOf } from '../../src/render/palette';
import { CellWriter } from '../../src/scene/grid/cell-writer';
import { FULL_TONE, markOfType, withTone } from '../../src/scene/grid/marks';
import { summarised } from '../../src/scene/grid/pyramid';

const plot = { left: 60, top: 60, right: 860, bottom: 660 };
const share = fc.integer({ min: 0, max: 1000 }).map((step) => step / 1000);
const sizes = fc.constantFrom(3, 40, 300, 2500, 27_000, 1_000_000);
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
  const property = fc.property(sizes, viewpoints, (size, viewpoint) => {
    const { projection, xBins } = gridOf(projectionOf({ width: size, height: size }, viewpoint));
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

test('stretches cover what is in view without gaps, and show each pixel the bin that the lens puts there', () => {
  const property = fc.property(sizes, viewpoints, (size, viewpoint) => {
    const projection = projectionOf({ width: size, height: size }, viewpoint);
    const { x, pixelRatio } = projection;
    const step = stepsFor(projection, 1).x;
    const fine = lensPartition(x, step, 1);
    const [from, to] = pixelSpan(x, 0, size);
    const bent = new Map();
    const setBent = (pixel, bin) => bent.set(pixel, bin);
    const stretches = stretchesOf(x, { step, fine, roomy: [] }, pixelRatio, setBent);
    let [covered, worstStray] = [from * pixelRatio + 0.51, 0];
    for (const {
      pixels: [start, end],
      bins,
      isBent,
      tile,
    } of stretches) {
      expect(start).toBeLessThanOrEqual(covered);
      covered = end;
      for (let pixel = start; pixel < end; pixel++) {
        const along = ((bins[1] - bins[0]) * (pixel + 0.5 - start)) / (end - start);
        const bin = Math.floor(bins[0] + (isBent ? bent.get(pixel) : along));
        const cells =
          tile === IN_LENS
            ? [fine.edges[bin], fine.edges[bin + 1]]
            : [bin * step, (bin + 1) * step];
        const [left, right] = cells.map((cell) => toPixel(x.lens, cell) * pixelRatio);
        worstStray = Math.max(worstStray, left - pixel - 0.5, pixel + 0.5 - right);
      }
    }
    expect(covered).toBeGreaterThan(to * pixelRatio - 0.51);
    expect(worstStray).toBeLessThan(0.01);
    expect(Math.max(0, ...bent.values())).toBeLessThan(256);
    expect(stretches.length).toBeLessThan(16);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [9001, 1203, 500],
  [130_001, 120_003, 4],
])('summaries of %i by %i give each bin the same colour as its cells', (width, height, inRow) => {
  const random = new Random(1);
  const writer = new CellWriter({ width, height, capacity: 0 });
  for (let row = 0; row < height; row++) {
    // A cell that is written twice would count twice.
    const columns = new Set(Array.from({ length: inRow }, () => random.below(width)));
    for (const column of columns)
      writer.add(
        column,
        withTone(markOfType(random.chance(0.002) ? 2 : random.below(2)), FULL_TONE),
      );
    writer.endRow();
  }
  const scene = { width, height, ...runToEnd(summarised(writer.finish(), width, height)) };
  expect(scene.pyramid.length).toBeGreaterThan(0);
  const palette = paletteOf({ sectors: ['a', 'b', 'c'] }, { dark: false, colourBlind: false });
  const binner = new Binner();
  const property = fc.property(viewpoints, fc.boolean(), (viewpoint, isInLens) => {
    const projection = projectionOf(scene, { ...viewpoint, depth: viewpoint.depth / 4 });
    const steps = stepsFor(projection, 3);
    const x =
      (isInLens && lensPartition(projection.x, steps.x, 3)) ||
      visiblePartition(projection.x, steps.x);
    const y = visiblePartition(projection.y, steps.y);
    const [quick, exact] = [scene, { ...scene, pyramid: [], byColumn: undefined }].map((scene) => {
      const layer = layerOf({ scene, grid: gridOf(projection), palette, motion: null, opacity: 1 });
      return new Uint8Array(binner.imageOf(layer, steps, x, y).texels.slice().buffer);
    });
    expect(exact.some((byte) => byte > 0)).toBe(true);
    expect(quick.findIndex((byte, at) => Math.abs(byte - exact[at]) > 1)).toBe(-1);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});
