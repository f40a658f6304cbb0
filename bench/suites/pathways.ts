import type { Page } from 'puppeteer-core';
import type { Bench } from '../bench';
import { MATRIX_BOUNDS, measureGestures, setState } from '../gestures';
import type { Result } from '../results';

async function openPanels(page: Page): Promise<void> {
  await page.$$eval('details.fold', (folds) => folds.forEach((fold) => (fold.open = true)));
  await page.waitForSelector('svg.venn');
  await page.locator('button::-p-text(Hierarchy of complexes)').click();
  await page.waitForSelector('.complexes .parts');
}

/** Frame times while the list of complexes scrolls under a pointer that lights one after another. */
function sweepComplexes(page: Page): Promise<number[]> {
  return page.$eval('.complexes .rows', async (list) => {
    const { left, top } = list.getBoundingClientRect();
    const frames: number[] = [];
    let last = await new Promise(requestAnimationFrame);
    while (frames.length < 90) {
      list.scrollTop += 90;
      const at = { clientX: left + 100, clientY: top + 100 };
      list.firstElementChild!.dispatchEvent(new PointerEvent('pointermove', at));
      const now = await new Promise(requestAnimationFrame);
      frames.push(now - last);
      last = now;
    }
    return frames;
  });
}

export async function run(bench: Bench): Promise<Result[]> {
  const results: Result[] = [];
  const dense = bench.corpusFile('pathways/rnap2-pretranscription.owl');
  if (dense) {
    await bench.withApp([dense, '--view', 'matrix'], async (page) => {
      await openPanels(page);
      const nodes = (await page.evaluate('gingham.network.names.length')) as number;
      await setState(page, { shadeComplexes: true });
      results.push(...(await measureGestures(bench, page, 'RNAP II, panels open, shaded', nodes)));
      await setState(page, { shadeComplexes: false, group: true });
      const groups = Number(
        await page.$eval('.fold .rows [role=option]', (row) => row.ariaSetSize),
      );
      results.push(
        ...(await measureGestures(bench, page, 'RNAP II, panels open, grouped', groups)),
      );
    });
  }
  const large = bench.corpusFile('pathways/nci-pid-full.owl.gz');
  if (large) {
    await bench.withApp([large, '--view', 'matrix'], async (page) => {
      await openPanels(page);
      await setState(page, { shadeComplexes: true });
      results.push(
        ...bench.frameResults(
          'NCI-PID: through the complexes',
          await sweepComplexes(page),
          MATRIX_BOUNDS,
        ),
      );
    });
  }
  return results;
}
