import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { licenses } from './scripts/licenses.js';

/** A worker loaded by URL breaks in other bundlers and from CDNs, so the library carries its own. */
const inlineWorkers: Plugin = {
  name: 'inline-workers',
  enforce: 'pre',
  resolveId(source, importer) {
    return source.endsWith('?worker') ? this.resolve(`${source}&inline`, importer) : null;
  },
};

/** Makes the script bring its style sheet. */
const inlineStyles: Plugin = {
  name: 'inline-styles',
  enforce: 'post',
  generateBundle(_, bundle) {
    const files = Object.values(bundle);
    const sheet = files.filter((file) => file.type === 'asset').find(isSheet)!;
    const style = `Object.assign(document.createElement('style'),{textContent:${JSON.stringify(sheet.source)}})`;
    const script = files.find((file) => file.type === 'chunk')!;
    script.code = `document.head.append(${style});${script.code}`;
    delete bundle[sheet.fileName];
  },
};
const isSheet = ({ fileName }: { fileName: string }) => fileName.endsWith('.css');

/** A classic script cannot be split, so it takes the fonts of figures from the module beside it. */
const fontsFromModule: Plugin = {
  name: 'fonts-from-module',
  intro: 'var ginghamScript = document.currentScript?.src;',
  load: (id) =>
    id.endsWith('/export/font-files.ts')
      ? `export const fontFiles = async () =>
          (await import(/* @vite-ignore */ new URL('font-files.js', ginghamScript).href)).fontFiles();`
      : null,
};

/**
 * Makes the widget's script a module that can run it once for each view, and fits the app's style
 * sheet to a shadow root: its `.root` stands for the page, and that element's width for the window's.
 */
const asWidgetProgram: Plugin = {
  name: 'as-widget-program',
  enforce: 'post',
  generateBundle(_, bundle) {
    const files = Object.values(bundle);
    const sheet = files.filter((file) => file.type === 'asset').find(isSheet)!;
    const styles = String(sheet.source)
      .replaceAll(':root', '.root')
      .replace(/@media ?(?=\((min-|max-)?width)/g, '@container ');
    const script = files.find((file) => file.type === 'chunk')!;
    script.code = `export const styles=${JSON.stringify(styles)};export function instantiate(){${script.code}\nreturn program}`;
    delete bundle[sheet.fileName];
  },
};

const app: UserConfig = {
  base: './',
  plugins: [licenses('file')],
  // Safari runs a worker's entry again when a chunk imports from it, so the entry exports nothing.
  worker: { format: 'es', rolldownOptions: { preserveEntrySignatures: 'strict' } },
  build: {
    outDir: 'dist/app',
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 1000,
  },
};

const selfContained: UserConfig = {
  publicDir: false,
  worker: { rolldownOptions: { output: { codeSplitting: false } } },
  define: { 'process.env.NODE_ENV': '"production"' },
};

/** The app as one script, for exported pages. */
const standalone: UserConfig = {
  ...selfContained,
  plugins: [inlineWorkers, inlineStyles, licenses('comment')],
  build: {
    outDir: 'dist/app',
    emptyOutDir: false,
    lib: {
      entry: 'src/app/main.tsx',
      formats: ['iife'],
      name: 'app',
      fileName: () => 'standalone.js',
    },
  },
};

const library: UserConfig = {
  ...selfContained,
  plugins: [inlineWorkers, licenses('file')],
  build: {
    outDir: 'dist/lib',
    lib: {
      entry: { gingham: 'src/index.ts', 'font-files': 'src/render/export/font-files.ts' },
      formats: ['es'],
    },
  },
};

/** The library for a plain script tag. */
const script: UserConfig = {
  ...selfContained,
  plugins: [inlineWorkers, fontsFromModule, licenses('comment')],
  build: {
    outDir: 'dist/lib',
    emptyOutDir: false,
    lib: {
      entry: 'src/index.ts',
      formats: ['iife'],
      name: 'Gingham',
      fileName: () => 'gingham.global.js',
    },
  },
};

/** The notebook widget, which scripts/build-widget.js puts into the Python package. */
const widget: UserConfig = {
  ...selfContained,
  plugins: [inlineWorkers, asWidgetProgram, licenses('comment')],
  build: { lib: { entry: 'src/widget/program.tsx', formats: ['iife'], name: 'program' } },
};

const widgetEntry: UserConfig = {
  publicDir: false,
  build: { lib: { entry: 'src/widget/entry.ts', formats: ['es'] } },
};

const command: UserConfig = {
  publicDir: false,
  plugins: [licenses('file')],
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    ssr: true,
    rolldownOptions: {
      input: ['src/cli/gingham.ts', 'workers/motif-thread.ts', 'workers/coder-thread.ts'],
      // V8 folds a `const` into the loops that use it, and loads a `var` each time.
      output: { topLevelVar: false },
    },
    target: 'node20',
  },
};

export default defineConfig(({ mode }) => ({
  // regl's unchecked build skips the validation of every draw call.
  resolve: { alias: mode === 'development' ? {} : { regl: 'regl/dist/regl.unchecked.js' } },
  ...({ standalone, library, script, widget, widgetEntry, command }[mode] ?? app),
}));
