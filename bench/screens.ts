// What the suite `frames` measures, by the names that the command line takes.

import type { Viewport } from 'puppeteer-core';

export interface Screen {
  title: string;
  viewport: Viewport;
  /** How many frames a gesture has. */
  frames: number;
}

export const SCREENS: Record<'small' | 'large', Screen> = {
  small: { title: '1280 × 800', viewport: { width: 1280, height: 800 }, frames: 240 },
  // Software WebGL fills eight million pixels slowly, so these gestures are shorter.
  large: {
    title: '1920 × 1080 at ratio 2',
    viewport: { width: 1920, height: 1080, deviceScaleFactor: 2 },
    frames: 80,
  },
};

export interface FrameNetwork {
  title: string;
  view: string;
  /** Without one, it is the generated network of that name. */
  corpusFile?: string;
}

export const FRAME_NETWORKS: Record<string, FrameNetwork> = {
  dorothea: { title: 'DoRothEA', view: 'matrix', corpusFile: 'regulatory/dorothea.csv.zip' },
  collectri: {
    title: 'CollecTRI compressed',
    view: 'compressed',
    corpusFile: 'regulatory/collectri.csv',
  },
  '10m': { title: '10 million relations (synthetic)', view: 'matrix' },
};
