// Runs in every measured page before its own scripts.

import type { Viewer } from '../../src/index';

const WARM_UP_FRAMES = 8;
const longTasks: number[] = [];
new PerformanceObserver((list) =>
  longTasks.push(...list.getEntries().map(({ duration }) => duration)),
).observe({ type: 'longtask' });

let pictures = 0;
let onPicture: (() => void) | undefined;
const { clear } = WebGLRenderingContext.prototype;
WebGLRenderingContext.prototype.clear = function (mask): void {
  pictures++;
  onPicture?.();
  clear.call(this, mask);
};

let driven = 0;

/** How many frames have had a step so far, those that warm up included. */
export function framesDriven(): number {
  return driven;
}

export function nextFrame(): Promise<number> {
  return new Promise(requestAnimationFrame);
}

/**
 * Calls `step` once a frame with its progress, and returns the times between frames. The browser
 * holds a frame back until the last is presented, so these include the GPU's work.
 */
export async function frames(step: (progress: number) => void, count = 240): Promise<number[]> {
  const stamps: number[] = [];
  for (let frame = -WARM_UP_FRAMES; frame <= count; frame++) {
    const stamp = await nextFrame();
    if (frame >= 0) stamps.push(stamp);
    step((frame / count + 1) % 1);
    driven++;
  }
  return stamps.slice(1).map((stamp, at) => stamp - stamps[at]);
}

/** A figure of eight over most of a unit square. */
export function wander(progress: number): [number, number] {
  return [
    0.55 + 0.36 * Math.sin(2 * Math.PI * progress),
    0.55 + 0.36 * Math.sin(4 * Math.PI * progress),
  ];
}

function send(type: string, [x, y]: number[], rest: PointerEventInit & WheelEventInit = {}): void {
  const canvas = document.querySelector('.gingham canvas')!;
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const init = {
    clientX: left + x * width,
    clientY: top + y * height,
    bubbles: true,
    cancelable: true,
    pointerType: 'mouse',
    ...rest,
  };
  canvas.dispatchEvent(
    type === 'wheel' ? new WheelEvent(type, init) : new PointerEvent(type, init),
  );
}

function steps(gesture: string, deepest: number): (progress: number) => void {
  if (gesture === 'lens') return (progress) => send('pointermove', wander(progress));
  if (gesture === 'pan' || gesture === 'orbit') {
    send('pointerdown', wander(0.9), { button: gesture === 'pan' ? 1 : 0 });
    return (progress) => send('pointermove', wander(progress));
  }
  // In to the deepest zoom and out again, at the viewer's 400 pixels of wheel for a factor of e.
  let last = 0;
  return (progress) => {
    const depth = Math.log(deepest) * (1 - Math.abs(2 * progress - 1));
    send('wheel', [0.4, 0.4], { deltaY: (last - depth) * 400 });
    last = depth;
  };
}

/** Drives the viewer with one pointer or wheel event a frame. */
export async function gesture(
  name: 'lens' | 'zoom' | 'pan' | 'orbit',
  deepest = 1,
  // A quicker zoom would need more new tiles in each frame.
  count = name === 'zoom' ? 240 : 120,
): Promise<number[]> {
  const before = pictures;
  const times = await frames(steps(name, deepest), count);
  if (pictures - before < times.length * 0.98)
    throw new Error(`Only ${pictures - before} of ${times.length} frames were drawn.`);
  send('pointerup', wander(0), { button: 1 });
  send('pointerleave', wander(0));
  return times;
}

/** The longest task since the last call; browsers report none under 50 ms. */
export async function longestTask(): Promise<number> {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return Math.max(0, ...longTasks.splice(0));
}

/**
 * Copies the canvases under `root`, and so waits until the GPU has done all that it was asked.
 * A WebGL canvas gives its picture only in the frame that drew it.
 */
export function painted(root: Element): HTMLCanvasElement {
  const { left, top, width, height } = root.getBoundingClientRect();
  const copy = Object.assign(document.createElement('canvas'), { width, height });
  const context = copy.getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  for (const canvas of root.querySelectorAll('canvas')) {
    const box = canvas.getBoundingClientRect();
    if (canvas.width > 0 && canvas.height > 0)
      context.drawImage(canvas, box.left - left, box.top - top, box.width, box.height);
  }
  context.getImageData(0, 0, 1, 1);
  return copy;
}

export type LoadStage = 'something' | 'read' | 'firstPicture' | 'ready';
let load: Record<LoadStage, Promise<number>>;

/** Starts a clock when the next file is picked. Waiting for the GPU makes a long task. */
export function watchLoad(waitForGpu: boolean): void {
  const { gingham } = globalThis as unknown as { gingham: Viewer };
  const root = document.querySelector<HTMLElement>('.gingham')!;
  let start = NaN;
  addEventListener('change', () => (start = performance.now()), { capture: true, once: true });
  const elapsed = (): number => performance.now() - start;
  const next = (event: string): Promise<unknown> =>
    new Promise((come, fail) => {
      gingham.on(event as 'load', come);
      gingham.on('error', fail);
    });
  const read = next('load').then(elapsed);
  const firstPicture = read.then(async () => {
    // The viewer also tells its own page when a scene has come; until then it draws the old network.
    await next('scene');
    await new Promise<void>((drawn) => (onPicture = drawn));
    if (waitForGpu) painted(root);
    return elapsed();
  });
  const ready = firstPicture.then(async () => {
    while (root.dataset.status !== 'ready') await next('status');
    return elapsed();
  });
  const covered = new Promise<number>((seen) => {
    const observer = new MutationObserver(async () => {
      if (!root.querySelector('[data-picture]')) return;
      observer.disconnect();
      // The second frame starts once the first has been presented.
      await nextFrame();
      await nextFrame();
      seen(elapsed());
    });
    observer.observe(root, { childList: true });
  });
  const something = Promise.race([covered, firstPicture]);
  // A failure is told to whoever asks for a time.
  for (const stage of [something, ready]) stage.catch(() => undefined);
  load = { something, read, firstPicture, ready };
}

/** From the picking of the file to this stage. */
export function loadTime(stage: LoadStage): Promise<number> {
  return load[stage];
}

export function givenFile(): File {
  return document.querySelector<HTMLInputElement>('input#given')!.files![0];
}

export { base64Of } from '../../src/render/export/markup';
