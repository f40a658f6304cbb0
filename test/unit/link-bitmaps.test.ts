import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { OVERVIEW } from '../../src/render/camera';
import { bitmapExtentOf } from '../../src/render/diagram/bitmap-request';
import { batchCountOf, countInView, packCurves } from '../../src/render/diagram/curve-batches';
import { fitOf } from '../../src/render/diagram/fit';
import { ProjectedStroke } from '../../src/render/diagram/projected-stroke';
import { StrokeBitmap } from '../../src/render/diagram/stroke-bitmap';
import { nearestStroke, strokeInBitmap } from '../../src/render/diagram/stroke-picking';
import { viewOf } from '../../src/render/diagram/view';
import { DiagramBuilder } from '../../src/scene/diagram/builder';
import { LinkService } from '../../src/viewer/diagram/link-service';
import { ProgressiveBitmap } from '../../src/viewer/diagram/progressive-bitmap';

const SIZE = { width: 400, height: 300 };
const CLOSE = { x: 0.3, y: 0.6, zoom: 6 };

/** Synthetic: short curves, runs of curves and polylines between dots, with a guide among them. */
function tangle(count, { onTop = false } = {}) {
  const random = new Random(7);
  const builder = new DiagramBuilder();
  const style = builder.dotStyle({ colour: 'foreground' });
  const near = ({ x, y }) => ({ x: x + random.below(200) - 100, y: y + random.below(200) - 100 });
  for (let stroke = 0; stroke < count; stroke++) {
    const curved = stroke % 3 > 0;
    const places = [{ x: random.below(1000), y: random.below(1000) }];
    while (places.length < [3, 4, 7][stroke % 3]) places.push(near(places.at(-1)));
    const [fromDot, toDot] = [places[0], places.at(-1)].map((place) =>
      builder.dot({ ...place, radius: 3, style }),
    );
    const pen = builder.pen({
      colour: 'foreground',
      curved,
      arrow: stroke % 4 === 0,
      isGuide: stroke === 5,
      onTop: onTop && stroke % 10 === 0,
    });
    builder.stroke({ pen, fromDot, toDot }, places);
  }
  return builder.finish();
}

function requestFor(diagram, camera = OVERVIEW, size = SIZE) {
  return {
    view: viewOf(diagram, fitOf(diagram, size), size, camera),
    paints: { pens: diagram.pens.map(() => ({ colour: '#3366cc', opacity: 0.3 })) },
    pixelRatio: 2,
    selected: null,
  };
}

test('a bitmap has a pixel for each pixel of a 4K screen', () => {
  const request = requestFor(tangle(3), OVERVIEW, { width: 1920, height: 1080 });
  expect(bitmapExtentOf(request)).toMatchObject({ width: 3840, height: 2160, scale: 2 });
});

test.each([OVERVIEW, CLOSE])(
  'quick picking finds what measuring every stroke finds: %o',
  (camera) => {
    const request = requestFor(tangle(150), camera);
    const random = new Random(3);
    const points = Array.from({ length: 400 }, () => ({
      x: random.below(400),
      y: random.below(300),
    }));
    const found = points.map((at) => [
      strokeInBitmap(request, at, 3),
      nearestStroke(request.view, at, 3),
    ]);
    expect(found.filter(([quick]) => quick >= 0).length).toBeGreaterThan(30);
    const trace = new ProjectedStroke(request.view);
    found.forEach(([quick, nearest], at) => {
      if (quick === nearest) return;
      // Where strokes cross, any that is under the pointer will do.
      expect(quick >= 0 && trace.follow(quick)).toBe(true);
      expect(trace.flattened().distanceTo(points[at].x, points[at].y)).toBeLessThan(0.76);
    });
  },
);

test('a selected stroke is picked before those that lie nearer beneath it', () => {
  const request = requestFor(tangle(2000));
  const trace = new ProjectedStroke(request.view);
  trace.follow(1);
  const { corners } = trace.flattened();
  const at = { x: corners[4] + 1.5, y: corners[5] + 1.5 };
  const isLit = new Uint8Array(2000).fill(1, 1, 2);
  expect(strokeInBitmap(request, at, 3)).not.toBe(1);
  expect(strokeInBitmap({ ...request, selected: { isLit, strokes: [1] } }, at, 3)).toBe(1);
});

test("the GPU's batches hold each link once, and count those in view as the CPU does", () => {
  const diagram = tangle(2500, { onTop: true });
  const request = requestFor(diagram, CLOSE);
  const batches = Array.from(
    { length: batchCountOf(request) },
    (_, at) => packCurves(request, at).batch,
  );
  const links = [...diagram.strokes.pens.keys()].filter((stroke) => stroke !== 5);
  expect(batches.flatMap(({ strokes }) => [...strokes]).sort((a, b) => a - b)).toEqual(links);

  const trace = new ProjectedStroke(request.view);
  const inView = links.filter((stroke) => trace.follow(stroke));
  const onTop = inView.filter((stroke) => stroke % 10 === 0).length;
  const counted = (layer) =>
    batches.reduce((sum, batch) => sum + countInView(batch, request)[layer], 0);
  expect([counted(0), counted(1)]).toEqual([inView.length - onTop, onTop]);
});

test("the worker's service draws what a figure has, also after a job that was replaced", async () => {
  const diagram = tangle(2500, { onTop: true });
  const request = requestFor(diagram);
  const service = new LinkService();
  service.setGeometry(diagram);
  const replaced = service.start(requestFor(diagram, CLOSE), {});
  const started = service.start(request, {});
  await expect(replaced).rejects.toMatchObject({ name: 'AbortError' });
  let progress = await started;
  while (!progress.isDone) progress = await service.resume(null, {});

  const figure = new StrokeBitmap(request);
  runToEnd(figure.draw());
  const { rgba } = figure.toneMapped();
  expect(rgba.some(Boolean)).toBe(true);
  expect(Buffer.compare(progress.sprite.rgba, rgba)).toBe(0);
});

test('the last bitmap follows the camera until the next fills in, and a late one is ignored', async () => {
  const diagram = tangle(10);
  const [far, close, closer] = [OVERVIEW, CLOSE, { ...CLOSE, zoom: 12 }].map((camera) =>
    requestFor(diagram, camera),
  );
  const jobs = [];
  const render = (_, supervision) => new Promise((finish) => jobs.push({ ...supervision, finish }));
  const bitmap = new ProgressiveBitmap({ render }, { onSharper() {}, onError: expect.unreachable });
  const sprite = (name) => ({ name, box: { left: 0, top: 0, right: 400, bottom: 300 } });
  const job = (at) =>
    expect
      .poll(() => jobs[at])
      .toBeDefined()
      .then(() => jobs[at]);
  const finish = async (at, name) =>
    (await job(at)).finish({ sprite: sprite(name), milliseconds: 500 });

  expect(bitmap.spritesFor(far)).toEqual([]);
  await finish(0, 'far');
  await expect.poll(() => bitmap.sharp).toBe(far);

  const [{ box }] = bitmap.spritesFor(close);
  expect(box.right - box.left).toBeCloseTo(6 * 400);
  (await job(1)).onProgress(sprite('preview'));
  expect(bitmap.spritesFor(close)).toEqual([sprite('preview')]);
  expect([bitmap.isBusy, bitmap.sharp]).toEqual([true, null]);

  bitmap.spritesFor(closer);
  expect(jobs[1].signal.aborted).toBe(true);
  await finish(1, 'late');
  await job(2);
  expect(bitmap.spritesFor(closer)[0].name).toBe('preview');
  await finish(2, 'closer');
  await expect.poll(() => bitmap.isBusy).toBe(false);
  expect(bitmap.spritesFor(closer)).toEqual([sprite('closer')]);
});
