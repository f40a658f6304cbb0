// Ships the licences of the packages in a build, those in its workers included.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

const textOf = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

/** A package that is published without its licence has it in licenses/. */
function entryOf(folder) {
  const { name, version, license } = JSON.parse(textOf(join(folder, 'package.json')));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .sort()
    .map((file) => join(folder, file))
    .concat(join(ROOT, 'licenses', `${name}.txt`))
    .filter(existsSync)
    .map(textOf)
    .filter(Boolean);
  if (texts.length === 0)
    throw new Error(`${name} comes without a licence text. Put it in licenses/${name}.txt.`);
  return `## ${name} - ${version} (${license})\n\n${texts.join('\n\n')}\n`;
}

function noticeOf(folders) {
  return [
    `# Licences\n\nGingham is under this licence:\n\n${textOf(join(ROOT, 'LICENSE'))}\n`,
    'It bundles the following packages.\n',
    ...[...folders].map(entryOf).sort(),
  ].join('\n');
}

/** Nothing in the text can end the comment, or an HTML script element around it. */
export function commentOf(text) {
  return `\n/*!\n${text.replace(/\*(?=\/)|<(?=\/?script|!--)/gi, '$& ')}\n*/\n`;
}

/**
 * A Vite plugin that writes licenses.md. A script that travels alone gets the same text as a
 * comment at its end instead.
 * @param {'file' | 'comment'} form
 * @returns {import('vite').Plugin}
 */
export function licenses(form) {
  const folders = new Set();
  function collect(_, bundle) {
    for (const id of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds)) {
      const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
      if (folder && !id.startsWith('\0')) folders.add(folder);
    }
  }
  return {
    name: 'licenses',
    apply: 'build',
    enforce: 'post',
    // Each worker is a build of its own, which ends before the main one does.
    config: () => ({
      worker: { plugins: () => [{ name: 'worker-licenses', generateBundle: collect }] },
    }),
    generateBundle(options, bundle) {
      collect(options, bundle);
      const source = noticeOf(folders);
      if (form === 'file') this.emitFile({ type: 'asset', fileName: 'licenses.md', source });
      else Object.values(bundle).find(({ isEntry }) => isEntry).code += commentOf(source);
    },
  };
}
