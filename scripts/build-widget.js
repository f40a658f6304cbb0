// Builds what the Python package carries: the widget, the script of exported pages, and the options.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { tsImport } from 'tsx/esm/api';
import { build } from 'vite';

const FOLDER = 'python/src/gingham/_built';

async function scriptOf(mode) {
  const [{ output }] = await build({ mode, logLevel: 'warn', build: { write: false } });
  return output[0].code;
}

const { optionsModule } = await tsImport('./python-options.ts', import.meta.url);
const files = {
  '__init__.py': '',
  'options.py': optionsModule(),
  'entry.js': await scriptOf('widgetEntry'),
  'widget.js.gz': gzipSync(await scriptOf('widget')),
  'page.js.gz': gzipSync(await scriptOf('standalone')),
};
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
for (const [name, content] of Object.entries(files)) writeFileSync(join(FOLDER, name), content);
copyFileSync('LICENSE', join(FOLDER, 'LICENSE.txt'));
copyFileSync(
  'node_modules/@expo-google-fonts/arimo/LICENSE_FONT',
  join(FOLDER, 'LICENSE-Arimo.txt'),
);
