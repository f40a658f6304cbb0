import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { afterAll, beforeAll, expect, test } from 'vitest';

const COMMAND = fileURLToPath(new URL('../../dist/cli/gingham.js', import.meta.url));
/** An accented letter is a composite glyph, whose parts a subset must keep too. */
const NAMES = ['TP53', 'NF-κB', 'Ångström', 'белок', 'Il'];
const folder = mkdtempSync(join(tmpdir(), 'gingham-pdf-'));
let pdf;
let page;

beforeAll(async () => {
  const relations = NAMES.slice(1).map((name, at) => `${NAMES[at]}\tactivation\t${name}\n`);
  writeFileSync(join(folder, 'synthetic.sif'), relations.join(''));
  const args = ['render', 'synthetic.sif', '--view', 'matrix', '--select', 'TP53', '-o', 'out.pdf'];
  execFileSync(process.execPath, [COMMAND, ...args], { cwd: folder, stdio: 'pipe' });
  pdf = await getDocument({
    data: new Uint8Array(readFileSync(join(folder, 'out.pdf'))),
    stopAtErrors: true,
    // Without font faces, pdf.js takes each glyph's outline from the embedded font itself.
    disableFontFace: true,
    useSystemFonts: false,
  }).promise;
  page = await pdf.getPage(1);
});

afterAll(async () => {
  await pdf?.destroy();
  rmSync(folder, { recursive: true });
});

/** Each glyph on the page, with its font. */
async function shownGlyphs() {
  const { fnArray, argsArray } = await page.getOperatorList();
  let font;
  return fnArray.flatMap((operator, at) => {
    if (operator === OPS.setFont) font = page.commonObjs.get(argsArray[at][0]);
    return operator === OPS.showText ? argsArray[at][0].map((glyph) => ({ font, glyph })) : [];
  });
}

function outlineOf({ font, glyph }) {
  const found = page.commonObjs.get(`${font.loadedName}_path_${glyph.fontChar}`);
  return Array.from(found.path ?? found);
}

test('pdf.js finds every name and the legend as text', async () => {
  const { items } = await page.getTextContent();
  expect(pdf.numPages).toBe(1);
  for (const text of [...NAMES, 'activation'])
    expect(items.map(({ str }) => str).join('\n')).toContain(text);
});

test('the regular and the bold font are embedded as subsets', async () => {
  const fonts = [...new Set((await shownGlyphs()).map(({ font }) => font))];
  expect(fonts).toHaveLength(2);
  for (const font of fonts) {
    expect(font.name).toMatch(/^[A-Z]{6}\+Arimo/);
    expect(font.missingFile).toBe(false);
  }
  expect(readFileSync(join(folder, 'out.pdf')).length).toBeLessThan(40_000);
});

test('each letter has an outline of its own', async () => {
  const letters = (await shownGlyphs()).filter(({ glyph }) => glyph.unicode.trim() !== '');
  const latin = new Map();
  for (const letter of letters) {
    const { unicode } = letter.glyph;
    expect(outlineOf(letter).length, unicode).toBeGreaterThan(8);
    // Other scripts share some shapes with Latin.
    if (/[ -ÿ]/.test(unicode)) latin.set(letter.font.name + unicode, outlineOf(letter).join());
  }
  expect(latin.size).toBeGreaterThan(20);
  expect(new Set(latin.values()).size).toBe(latin.size);
});

test('an accented letter has both its base and its accent', async () => {
  const glyphs = await shownGlyphs();
  const { font } = glyphs.find(({ glyph }) => glyph.unicode === 'ö');
  const outline = (letter) =>
    outlineOf(glyphs.find((shown) => shown.font === font && shown.glyph.unicode === letter));
  expect(outline('ö').length).toBeGreaterThan(outline('o').length);
});
