import type { Page } from 'puppeteer-core';
import { type Bench, call, SETTLED } from './bench';
import type { Result } from './results';

/** The most that a matrix's frames may take, as multiples of the floor. */
export const MATRIX_BOUNDS = { median: 1.5, p95: 2.5 };

/** About the zoom at which a cell has so many pixels. */
export function zoomForCells(pixels: number, cellsAcross: number): number {
  return Math.max(1.5, (pixels * cellsAcross) / 640);
}

export async function setState(page: Page, change: object): Promise<void> {
  await call(page, 'gingham.update', change);
  await page.waitForSelector(SETTLED, { timeout: 600_000 });
}

/** Lens, zoom and pan on an open page. `cellsAcross` is about how many cells the overview spans. */
export async function measureGestures(
  bench: Bench,
  page: Page,
  name: string,
  cellsAcross: number,
): Promise<Result[]> {
  const runs = [
    ['lens', 'lens', 1],
    // The costliest zoom: glyphs fill the window, and are too many to be instanced.
    ['lens over small glyphs', 'lens', zoomForCells(7, cellsAcross)],
    ['zoom', 'zoom', 1],
    ['pan', 'pan', 3],
  ] as const;
  const results: Result[] = [];
  for (const [label, gesture, zoom] of runs) {
    await setState(page, { camera: { x: 0.1, y: 0.1, zoom } });
    if (gesture === 'pan') await setState(page, { camera: { x: 0.5, y: 0.5, zoom } });
    results.push(
      ...bench.frameResults(
        `${name}: ${label}`,
        await call(page, 'meter.gesture', gesture, zoomForCells(60, cellsAcross)),
        MATRIX_BOUNDS,
      ),
    );
  }
  return results;
}
