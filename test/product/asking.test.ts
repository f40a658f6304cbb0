import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from 'vitest';
import { gingham, scratchFolder } from '../unit/support/command';
import { saved } from './support/exporting';
import { useBrowser } from './support/page';

// Synthetic regulons. OXY regulates 12 genes of the list on good evidence, and DECOY all 20 on poor.
const genes = (from, to, step = 1) =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, at) => `G${from + at * step}`);
const regulon = (source, targets, grade) =>
  targets.map(
    (target, at) => `${source},${target},${at % 3 ? 1 : -1},${grade},${+target.slice(1)}`,
  );
const ROWS = [
  ...regulon('OXY', genes(0, 12), 'A'),
  ...regulon('OXY', genes(100, 104), 'C'),
  ...regulon('DECOY', genes(0, 20), 'E'),
  ...[0, 1, 2, 3, 4].flatMap((tf) => regulon(`TF${tf}`, genes(tf, 150, 5), 'B')),
  ...regulon('TF0', genes(150, 160), 'D'),
];
const TABLE = `TF,target,effect,grade,distance\n${ROWS.join('\n')}\n`;
const LIST = [...genes(0, 20), 'NOSUCH'].join('\n');

const browser = useBrowser();
const folder = scratchFolder({ 'synthetic.csv': TABLE, 'list.txt': LIST });
const open = () =>
  browser.open([`${folder}/synthetic.csv`, '--view', 'matrix', '--weight', 'none']);
const labelsOf = async (app, side) => (await app.labels(side)).map(({ text }) => text).sort();

async function tabTo({ page }, selector) {
  await page.waitForSelector(selector);
  for (let presses = 0; presses < 120; presses++) {
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${selector}.`);
}

async function textOfPdf(bytes) {
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const { items } = await (await pdf.getPage(1)).getTextContent();
  return items
    .map(({ str }) => str)
    .join(' ')
    .replace(/\s+/g, ' ');
}

test.each(['mouse', 'keyboard'])(
  'by %s: keep A to C, paste a list, see its regulator first, focus on its targets, export a PDF',
  async (device) => {
    const app = await open();
    const { page } = app;
    const use = async (selector) => {
      if (device === 'mouse') return app.press(selector);
      await tabTo(app, selector);
      await page.keyboard.press('Space');
      await app.settled();
    };
    await use('.filters > summary');
    await use('.ticks [value=D]');
    await use('.ticks [value=E]');
    await page.waitForSelector('.chip');
    expect(await app.text('.filter-bar')).toMatch(/grade: A, B, C\s+166 of 196 relations/);

    await (device === 'mouse' ? page.click('#search') : page.keyboard.press('/'));
    await page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', text);
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, cancelable: true, bubbles: true }),
      );
    }, LIST);
    await use('button.set-row');
    expect(await app.text('button.set-row')).toMatch(/^OXY\s+12$/);
    expect(await app.text('.enrichment')).toMatch(
      /background is the network's 150 nodes.*"NOSUCH"/s,
    );

    await use('.set-details .button');
    expect(await app.text('.trail')).toMatch(/Whole network\s*OXY's targets in the list/);
    expect(await labelsOf(app, 'rows')).toEqual(['OXY']);
    expect((await labelsOf(app, 'columns')).filter((name) => name !== 'OXY')).toEqual(
      genes(0, 12).sort(),
    );

    await page.keyboard.press('e');
    await page.waitForSelector('dialog[open] .dialog-actions .button:enabled');
    const { name, bytes } = await saved(app, () =>
      use('dialog .dialog-actions .button:last-child'),
    );
    expect(name).toBe('synthetic.pdf');
    const text = await textOfPdf(bytes);
    expect(text).toContain("Filtered: grade: A, B, C; only OXY's targets in the list.");
    expect(text).toContain('G11');
    expect(text).not.toContain('G12');
  },
);

test('a search leads to a focus, whose trail, chips, undo, link and workspace all hold', async () => {
  const app = await open();
  const { page } = app;
  await app.press('.filters > summary');
  await app.press('.column summary[title=distance]');
  await page.focus('[aria-label="Most distance"]');
  await page.keyboard.press('PageDown');
  await page.waitForSelector('.chip');
  expect((await app.state()).where).toEqual(['distance<=143']);
  await app.update({ where: ['grade!=B', 'distance<=5'] });

  await page.type('#search', 'OXY');
  await app.press('.focus-link');
  expect(await app.text('.filter-bar')).toMatch(/OXY and neighbours.*\b6 of 196/s);
  const { x, y } = await app.cell('OXY', 'G1');
  expect(await app.hover(x, y)).toEqual(['OXY → G1', 'activation', 'grade: A', 'distance: 1']);

  await app.press('.names [title=G1]');
  await page.keyboard.press('f');
  await app.settled();
  await page.waitForFunction(() => location.hash.includes('trail'));
  await page.reload();
  await app.settled();
  expect(await labelsOf(app, 'columns')).toEqual(['DECOY', 'G1', 'OXY']);

  const workspace = await page.evaluate(async () => [
    ...new Uint8Array(await (await window.gingham.export('gingham')).arrayBuffer()),
  ]);
  const file = browser.file('focus.gingham', Buffer.from(workspace));
  expect(JSON.parse(gingham(['info', file, '--json'], folder).stdout).relations).toBe(196);

  await page.keyboard.press('Backspace');
  await app.press('[aria-label="Remove distance ≤ 5"]');
  expect(await app.text('.filter-bar')).toMatch(/OXY and neighbours.*\b16 of 196/s);
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await app.settled();
  expect(await app.text('.filter-bar')).toMatch(/\b6 of 196/);
});

test('the command takes the same filters, and lists what there is', () => {
  const run = (...args) => gingham([...args, 'synthetic.csv', '--weight', 'distance'], folder);
  const { sets } = JSON.parse(
    run('enrich', '--where', 'grade=A,B,C', '--genes', 'list.txt', '--json').stdout,
  );
  expect(sets[0]).toMatchObject({ name: 'OXY', size: 16, overlap: 12 });
  const cut = run(
    'convert',
    '--to',
    'sif',
    '--where',
    'distance<20',
    '--top',
    '1',
    '--only',
    'list.txt',
    '--steps',
    '1',
  );
  expect(cut.stdout).toMatch(/^OXY\tactivation\tG11$/m);
  expect(cut.stdout.match(/\t\w+\t/g)).toHaveLength(7);
  expect(cut.stderr).toContain('matched no node: "NOSUCH"');
  expect(run('info', '--where', 'grade=F')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('It has "A", "B", "C", "D", "E".'),
  });
});
