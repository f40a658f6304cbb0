// What users stored with a release opens whole: its links, workspaces and exported pages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../scripts/serve.js';
import { contentOf, digestOf } from './release/observe.js';
import { RELEASES } from './release/records.js';
import { useBrowser } from './support/page';

const browser = useBrowser();

describe.for(RELEASES)('from release $version', (release) => {
  const { folder, defaults, views } = release;
  let server;

  beforeAll(async () => {
    // With a format, the command serves the files in this order without looking into them.
    server = await serve([
      ...release.inputs.map((name) => join(folder, name)),
      '--format',
      'table',
    ]);
  });
  afterAll(() => server?.stop());

  // A small window is drawn sooner.
  const newPage = () => browser.newPage({ width: 640, height: 480 });

  async function visit(app, link) {
    const { origin } = new URL(server.url);
    await app.page.goto(`${origin}/${link.replaceAll('ORIGIN', origin)}`);
    expect(await app.settled(), link).toBe('ready');
  }

  async function expectShown(app, label, network, state = {}) {
    expect.soft(digestOf(await app.page.evaluate(contentOf)), label).toMatchObject(network);
    expect.soft(await app.state(), label).toMatchObject(state);
  }

  test('a link to each view, an example or a way of reading opens whole', async () => {
    const app = await newPage();
    for (const { link, network, linkState } of Object.values(views)) {
      await visit(app, link);
      await expectShown(app, link, network, { ...defaults, ...linkState });
    }
    for (const [name, { network, view }] of Object.entries(release.examples)) {
      await visit(app, `?example=${name}`);
      await expectShown(app, name, network, { view });
    }
    for (const { link, network } of release.readings) {
      await visit(app, link);
      await expectShown(app, link, network);
    }
  });

  test('the address of a file that it kept in the browser opens that file', async () => {
    const app = await newPage();
    await visit(app, '');
    // The database, the key and the record are as the release wrote them.
    const key = await app.page.evaluate(async () => {
      const opening = indexedDB.open('gingham', 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore('files');
      await new Promise((done) => (opening.onsuccess = done));
      const key = `${Date.now().toString(36)}1z141z3`;
      const input = new File(['a,b\nA,B\nA,C\n'], 'mine.csv');
      const transaction = opening.result.transaction('files', 'readwrite');
      transaction
        .objectStore('files')
        .put({ input, options: { header: true, transpose: true } }, key);
      await new Promise((done) => (transaction.oncomplete = done));
      opening.result.close();
      return key;
    });
    await app.page.goto('about:blank');
    await visit(app, `?view=matrix#kept=${key}&order=name`);
    const shown = await app.page.evaluate(() => {
      const { origin, names, outgoing } = gingham.network;
      return [origin.name, names, [...outgoing.nodes], gingham.state.order];
    });
    expect(shown).toEqual(['mine.csv', ['A', 'B', 'C'], [0, 0], 'name']);
  });

  test('a page that it exported opens whole, also with today’s program in it', async () => {
    // Such a page carries its own program. All else in it is as the release wrote it.
    const program = readFileSync('dist/app/standalone.js', 'utf8');
    const workspace = readFileSync(join(folder, 'matrix.gingham'), 'base64');
    const html =
      '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">' +
      '<div id="gingham-still"></div><div id="app"></div>' +
      `<script type="text/plain" id="gingham-workspace">${workspace}</script>` +
      `<script id="gingham-program">${program.replace(/<(?=\/?script|!--)/gi, '\\x3C')}</script>`;
    const app = await newPage();
    await app.page.goto(pathToFileURL(browser.file('exported.html', html)).href);
    expect(await app.settled()).toBe('ready');
    const { network, workspaceState } = views.matrix;
    await expectShown(app, 'the page', network, { ...defaults, ...workspaceState });
  });

  test('the viewer has its members and defaults, and a workspace of each view opens whole', async () => {
    const app = await newPage();
    await visit(app, '');
    expect(await app.state()).toMatchObject(defaults);
    for (const [member, type] of Object.entries(release.viewer))
      expect(await app.page.evaluate(`typeof gingham.${member}`), member).toBe(type);

    for (const [view, { network, workspaceState }] of Object.entries(views)) {
      await app.page.evaluate(
        (bytes) => gingham.load(new File([Uint8Array.from(bytes)], 'saved.gingham')).then(() => {}),
        [...readFileSync(join(folder, `${view}.gingham`))],
      );
      await expectShown(app, `${view}.gingham`, network, { ...defaults, ...workspaceState });
    }
  });
});
