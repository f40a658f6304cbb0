// Renews the pictures in docs/images/ from the built app. Arguments choose some of them by name.
// They show real networks, so GINGHAM_CORPUS must name the folder that holds corpus/.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { launchBrowser } from './browser.js';
import { serve } from './serve.js';

const SCREEN = { width: 1280, height: 800, deviceScaleFactor: 1.25 };
const corpus = (name) => resolve(process.env.GINGHAM_CORPUS ?? '../shared', 'corpus', name);

const PATHWAY = corpus('pathways/rnap2-pretranscription.owl');
const GENOME = [
  corpus('pathways/pathway-commons-2014.sif.zip'),
  '--gene-sets',
  corpus('gene-sets/reactome-2020.gmt'),
];
const DOROTHEA = corpus('regulatory/dorothea.csv.zip');
const ECOLI = [corpus('regulatory/alon-1.1-edges.txt'), '--source', '2', '--target', '1'];
const ECOLI_NAMED = [...ECOLI, '--type', '3', '--nodes', corpus('regulatory/alon-1.1-names.txt')];
const YEAST = ['ppi', 'expression', 'biclusters-samba', 'categories'].map((name) =>
  corpus(`yeast/${name}.txt`),
);

function hypoxiaGenes() {
  const sets = readFileSync(corpus('gene-sets/hallmark-7.0.gmt'), 'utf8').split('\n');
  return sets
    .find((set) => set.startsWith('HALLMARK_HYPOXIA'))
    .split('\t')
    .slice(2);
}

async function findRegulator(app) {
  await app.update({ where: ['score=A,B,C'], selection: hypoxiaGenes() });
  await app.press('button.set-row');
}

/** By name: the command's arguments, and what is then done in the page. */
const PICTURES = {
  modules: { args: GENOME, act: (app) => app.press('[aria-label=Inspector]') },
  module: {
    args: GENOME,
    async act(app) {
      await app.page.mouse.click(500, 235, { count: 2 });
      await app.settled();
      await app.update({ selection: [] });
      await app.press('[aria-label=Inspector]');
    },
  },
  matrix: { args: [PATHWAY], act: (app) => app.page.mouse.move(640, 400) },
  regulators: { args: [DOROTHEA, '--view', 'matrix'], act: findRegulator },
  focus: {
    args: [DOROTHEA, '--view', 'matrix'],
    async act(app) {
      await findRegulator(app);
      await app.press('.set-details .button');
      await app.update({ view: 'layered' });
    },
  },
  compressed: {
    args: [corpus('regulatory/regulondb-10.7.txt')],
    act: (app) => app.update({ selection: ['GadX'], filterToHighlight: true }),
  },
  motifs: { args: [...ECOLI_NAMED, '--view', 'motifs'] },
  'motif-census': {
    args: [...ECOLI_NAMED, '--view', 'motifs'],
    async act(app) {
      await app.update({ censusSize: 4 });
      await app.press('[aria-label=Inspector]');
      await app.press('::-p-text(Census and significance)');
      await app.page.waitForSelector('.census-table tbody tr');
    },
  },
  hive: {
    args: [corpus('hive/ecoli.dot'), corpus('hive/linux.dot'), '--directed', '--view', 'hive'],
    async act(app) {
      await app.update({ hivePanels: 'files-apart' });
      await app.press('[aria-label=Inspector]');
    },
  },
  layered: { args: [...ECOLI_NAMED, '--view', 'layered'] },
  biclusters: { args: YEAST, act: (app) => app.update({ openBiclusters: ['B16', 'B2'] }) },
};

function driverOf(page) {
  const settled = async () => {
    await new Promise((resume) => setTimeout(resume, 500));
    await page.waitForSelector('[data-status=ready]', { timeout: 120_000 });
  };
  return {
    page,
    settled,
    update: (change) => page.evaluate(`gingham.update(${JSON.stringify(change)})`).then(settled),
    press: (selector) => page.locator(selector).click().then(settled),
  };
}

const browser = await launchBrowser();
try {
  const chosen = process.argv.slice(2);
  for (const name of chosen.length > 0 ? chosen : Object.keys(PICTURES)) {
    const { args, act } = PICTURES[name];
    const server = await serve(args);
    const context = await browser.createBrowserContext();
    try {
      const app = driverOf(await context.newPage());
      await app.page.setViewport(SCREEN);
      await app.page.emulateMediaFeatures([
        { name: 'prefers-reduced-motion', value: 'reduce' },
        { name: 'prefers-color-scheme', value: 'light' },
      ]);
      await app.page.goto(server.url);
      await app.settled();
      await act?.(app);
      await app.settled();
      const path = join('docs', 'images', `${name}.png`);
      await app.page.screenshot({ path });
      console.log(path);
    } finally {
      await context.close();
      server.stop();
    }
  }
} finally {
  await browser.close();
}
