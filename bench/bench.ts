import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'puppeteer-core';
import { build, type Rolldown } from 'vite';
import { serve } from '../scripts/serve.js';
import { withOwnPage } from './browser';
import { median, quantile, type Result } from './results';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SETTLED = '[data-status=ready], [data-status=error]';

export interface Settings {
  gpu: boolean;
  /** The user's own files, which take the place of the generated networks. */
  files: string[];
  /** Which of the generated networks to measure. */
  sizes: string[];
  /** Which networks and screens the suite `frames` measures. */
  networks: string[];
  screens: string[];
  /** How long a peer may take for each step. */
  limitSeconds: number;
  /** Where to save the next Chrome trace, if traces are wanted. */
  nextTrace?: () => string;
}

/** What every suite gets: pages, the corpus, and the floor that frames are set against. */
export class Bench {
  floor = NaN;
  /** What each contender drew, by caption, as data URLs for the report. */
  readonly pictures = new Map<string, string>();
  private readonly scripts = new Map<string, string>();

  constructor(readonly settings: Settings) {}

  /** A corpus file's path, or null, with a remark, if the corpus is not there. */
  corpusFile(name: string): string | null {
    const path = resolve(process.env.GINGHAM_CORPUS ?? join(ROOT, '..', 'shared'), 'corpus', name);
    if (existsSync(path)) return path;
    console.error(`Skipping ${name}: set GINGHAM_CORPUS to the folder that holds corpus/.`);
    return null;
  }

  /** Opens `gingham ARGS…` with the meter in it, and waits for its final picture. `root` holds the build. */
  async withApp<T>(args: string[], use: (page: Page) => Promise<T>, root = ROOT): Promise<T> {
    const server = await serve(args, root);
    try {
      return await this.withNewPage(async (page) => {
        await page.goto(server.url);
        await page.waitForSelector(SETTLED, { timeout: 600_000 });
        if (await page.$('[data-status=error]'))
          throw new Error(`gingham ${args.join(' ')} failed.`);
        return this.traced(page, use);
      });
    } finally {
      server.stop();
    }
  }

  /** Opens an empty page that runs bench/pages/NAME.ts, whose exports become a global named as the file. */
  withScript<T>(name: string, use: (page: Page) => Promise<T>): Promise<T> {
    return this.withNewPage(async (page) => {
      await page.goto('data:text/html,<body style="margin:0;overflow:hidden">');
      await page.addScriptTag({ content: await this.script(name) });
      return use(page);
    });
  }

  /** The median and the 95th percentile of frame times, against the floor. */
  frameResults(name: string, frames: number[], bounds = { median: 2, p95: 3 }): Result[] {
    const result = (label: string, value: number, atMost: number): Result => ({
      name: `${name}, ${label}`,
      value,
      unit: 'ms',
      ratio: { value: value / this.floor, of: 'the floor' },
      target: { atMost },
    });
    return [
      result('median frame', median(frames), bounds.median),
      result('95th percentile', quantile(frames, 0.95), bounds.p95),
    ];
  }

  private async withNewPage<T>(use: (page: Page) => Promise<T>): Promise<T> {
    const meter = await this.script('meter');
    return withOwnPage(this.settings.gpu, async (page) => {
      page.on('pageerror', (error) => console.error(error));
      await page.evaluateOnNewDocument(`${meter};globalThis.meter = meter;`);
      return use(page);
    });
  }

  private async traced<T>(page: Page, use: (page: Page) => Promise<T>): Promise<T> {
    const path = this.settings.nextTrace?.();
    if (!path) return use(page);
    await page.tracing.start({ path });
    try {
      return await use(page);
    } finally {
      await page.tracing.stop();
      console.error(`Traced in ${path}.`);
    }
  }

  private async script(name: string): Promise<string> {
    if (!this.scripts.has(name)) {
      const [{ output }] = (await build({
        configFile: false,
        logLevel: 'error',
        define: { 'process.env.NODE_ENV': '"production"' },
        // What cosmos.gl's FPS meter names for browsers is no module.
        resolve: { alias: { 'gl-bench': 'gl-bench/dist/gl-bench.module.js' } },
        build: {
          write: false,
          lib: {
            entry: join(ROOT, 'bench', 'pages', `${name}.ts`),
            name: basename(name),
            formats: ['iife'],
          },
        },
      })) as Rolldown.RolldownOutput[];
      this.scripts.set(name, output[0].code);
    }
    return this.scripts.get(name)!;
  }
}

/** Calls an export of a page script. */
export function call<Result>(page: Page, path: string, ...args: unknown[]): Promise<Result> {
  return page.evaluate(`${path}(...${JSON.stringify(args)})`) as Promise<Result>;
}

/** Gives a page a file as a user would, for `meter.givenFile()`. */
export async function giveFile(page: Page, path: string): Promise<void> {
  await page.evaluate(
    `document.body.insertAdjacentHTML('beforeend', '<input id="given" type="file" hidden>')`,
  );
  await (await page.$('input#given'))!.uploadFile(path);
}

/** Opens a file in the app as a user would. `meter.loadTime` then tells how long that takes. */
export async function pickFile(
  page: Page,
  path: string,
  { waitForGpu = true } = {},
): Promise<void> {
  await call(page, 'meter.watchLoad', waitForGpu);
  await (await page.$('input[type=file]'))!.uploadFile(path);
}
