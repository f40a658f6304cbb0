import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { commentOf } from '../../scripts/licenses.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const lastCommentOf = (script) => script.slice(script.lastIndexOf('/*!\n# Licences'));

const READERS = ['saxes', 'xmlchars', 'fflate', '@streamparser/json', 'd3-force', 'gl-matrix'];
const VIEWER = [...READERS, 'regl', 'comlink', 'd3-scale-chromatic'];
const FONT = '@expo-google-fonts/arimo';
const APP = [...VIEWER, FONT, 'preact', '@preact/signals'];

const WORDS = {
  MIT: 'Permission is hereby granted, free of charge',
  ISC: 'Permission to use, copy, modify, and/or distribute',
  'Apache-2.0': 'TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION',
  'MPL-2.0': 'Mozilla Public License Version 2.0',
  'OFL-1.1': 'SIL OPEN FONT LICENSE Version 1.1',
};

/** The packages are listed, and each entry has the text of every licence that its heading names. */
function expectLicences(notice, packages) {
  const [own, ...entries] = notice.split(/^## (?=\S+ - \d)/m);
  expect(own).toContain(read('LICENSE').trim());
  expect(entries.map((entry) => entry.split(' ')[0])).toEqual(expect.arrayContaining(packages));
  for (const entry of entries) {
    const [heading, names] = /^.*\((.*)\)/.exec(entry);
    for (const name of names.split(' AND '))
      expect(entry.replace(/\s+/g, ' '), heading).toContain(WORDS[name] ?? 'Copyright');
  }
}

test.for([
  ['app', APP],
  ['lib', [...VIEWER, FONT]],
  ['cli', [...READERS, FONT, 'commander', '@resvg/resvg-wasm']],
])('dist/%s/licenses.md has the text for each package', ([folder, packages]) => {
  expectLicences(read(`dist/${folder}/licenses.md`), packages);
});

test('the entry of resvg says where its source is', () => {
  expect(read('dist/cli/licenses.md')).toContain('https://github.com/yisibl/resvg-js');
});

test.for([
  ['app/standalone.js', APP],
  ['lib/gingham.global.js', VIEWER],
])('dist/%s ends with the licences of what it bundles', ([path, packages]) => {
  const comment = lastCommentOf(read(`dist/${path}`));
  expectLicences(comment, packages);
  expect(comment.slice(comment.indexOf('*/')).trim()).toBe('*/');
});

test('an exported page carries them inside its script', () => {
  const folder = mkdtempSync(join(tmpdir(), 'gingham-licences-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'net.sif'), 'A\tpd\tB\n');
  const args = [join(ROOT, 'dist/cli/gingham.js'), 'render', 'net.sif', '-o', 'page.html'];
  execFileSync(process.execPath, args, { cwd: folder, stdio: 'pipe' });
  const page = readFileSync(join(folder, 'page.html'), 'utf8');
  const [, script] = /<script id="gingham-program">(.*?)<\/script/is.exec(page);
  expectLicences(lastCommentOf(script), APP);
  expect(() => new Script(script)).not.toThrow();
});

test('no licence text can end its comment or a script element', () => {
  const comment = commentOf('a **/ b </SCRIPT> <script> <!-- c *');
  expect(comment).not.toMatch(/<\/?script|<!--/i);
  expect(new Script(`1${comment}`).runInNewContext()).toBe(1);
});
