import { expect, test } from 'vitest';
import { runToEnd } from '../../src/core/task';
import { readNetwork } from '../../src/formats/read';
import { stillFrame } from '../../src/render/grid/compose';
import { estimatedWidth } from '../../src/render/text';
import { sceneTask, withOverlay } from '../../src/views/run';
import { DEFAULT_VIEW_OPTIONS } from '../../src/views/views';

test('a heat map writes a weight only where its sign and its last digit are in view', async () => {
  const rows = Array.from(
    { length: 900 },
    (_, at) => `g${at % 30}\tg${(at / 30) | 0}\t-0.${11 + (at % 9)}`,
  );
  const network = await readNetwork(new Blob([`source\ttarget\tweight\n${rows.join('\n')}`]));
  const options = { ...DEFAULT_VIEW_OPTIONS, order: 'file' };
  const scene = await withOverlay(runToEnd(await sceneTask(network, { view: 'matrix', options })));
  for (let x = 0.5; x < 0.534; x += 0.004) {
    const { texts, plot } = stillFrame({
      network,
      scene,
      size: { width: 600, height: 600 },
      look: { dark: false, colourBlind: false },
      state: { camera: { x, y: 0.5, zoom: 3 }, selection: [], block: null, pinned: [] },
      pixelRatio: 1,
    });
    expect(texts.length).toBeGreaterThan(60);
    const isCut = ({ x, text, size }) =>
      x - estimatedWidth(text, size) / 2 < plot.left ||
      x + estimatedWidth(text, size) / 2 > plot.right;
    expect(texts.filter(isCut)).toEqual([]);
  }
});
