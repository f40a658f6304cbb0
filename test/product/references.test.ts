import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { FIGURES, REFERENCE_FOLDER, render, renderFigure } from './references/figures.js';
import { writeSynthetic } from './references/synthetic.js';

const NAMES = Object.keys(FIGURES);
const folder = mkdtempSync(join(tmpdir(), 'gingham-references-'));
const figureIn = (place, name) => readFileSync(join(place, `${name}.svg`), 'utf8');

beforeAll(() => writeSynthetic(folder));
afterAll(() => rmSync(folder, { recursive: true }));

test.concurrent.for(NAMES)('%s is drawn as its reference', async (name, { expect }) => {
  await renderFigure(name, folder, `${name}.svg`);
  expect(figureIn(folder, name), 'If the change is meant, run `npm run references`').toBe(
    figureIn(REFERENCE_FOLDER, name),
  );
});

test('each reference has a figure, and no two are alike', () => {
  expect(readdirSync(REFERENCE_FOLDER).sort()).toEqual(NAMES.map((name) => `${name}.svg`).sort());
  expect(new Set(NAMES.map((name) => figureIn(REFERENCE_FOLDER, name))).size).toBe(NAMES.length);
});

test('a network that does not suit the view gets a reason in place of a figure', async () => {
  const args = ['synthetic-interactions.tsv', '--view', 'compressed', '-o', 'unsuitable.svg'];
  await expect(render(args, folder)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining(
      'gingham: There is nothing to draw. The compressed matrix follows regulation from source to ' +
        'target, and this network has no direction. Use the Matrix view, or read the file as ' +
        'directed if its first column does act on its second.\n',
    ),
  });
  expect(existsSync(join(folder, 'unsuitable.svg'))).toBe(false);
});
