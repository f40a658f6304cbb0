// Records what a built release offers and stores, so that the tests can hold later builds to it.
//   node scripts/record-release.js CHECKOUT
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { format } from 'prettier';
import * as observe from '../test/product/release/observe.js';
import * as scenarios from '../test/product/release/scenarios.js';
import { launchBrowser } from './browser.js';

const root = resolve(process.argv[2] ?? '.');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const folder = fileURLToPath(new URL(`../test/fixtures/releases/${version}`, import.meta.url));
assert(!existsSync(folder), `Release ${version} is recorded already, and a record never changes.`);

scenarios.writeInputs(folder);
const inputs = readdirSync(folder).sort();
const routeOf = (name) => `files/${inputs.indexOf(name) + 1}/${name}`;
const library = await import(pathToFileURL(join(root, 'dist', 'lib', 'gingham.js')));
const run = (args) => observe.gingham(root, args, folder);
const read = (file, options) => observe.readWith(library, folder, file, options);

async function mapped(keys, valueOf) {
  const result = {};
  for (const key of keys) result[key] = await valueOf(key);
  return result;
}

async function commands() {
  const listed = (await run(['--help'])).split('Commands:')[1].split('\n\n')[0];
  return mapped(['', ...listed.match(/(?<=^ {2})\w+/gm)], async (name) =>
    observe.flagsIn(await run([name, '--help'].filter(Boolean))),
  );
}

function calls() {
  const kinds = new Map(scenarios.CALLS.map(([kind, call]) => [call, kind]));
  return mapped(kinds.keys(), async (call) => {
    const text = await run(call.split(' '));
    if (kinds.get(call) === 'text') return { text };
    const values = observe.rounded(JSON.parse(text));
    return kinds.get(call) === 'values' ? { values } : { shape: observe.shapeOf(values) };
  });
}

async function acceptedValues(defaults) {
  const network = await read('synthetic-regulatory.tsv', {});
  const complaintAbout = (change) =>
    library.computeLayout(network, change).then(
      () => null,
      (error) => (error instanceof TypeError ? error.message : null),
    );
  return mapped(Object.keys(defaults), async (key) => {
    const complaint = await complaintAbout({ [key]: {} });
    const words = /one of (.*), not/.exec(complaint)?.[1].split(', ') ?? [];
    const numbers = complaint.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];
    const probes = [defaults[key], ...words, ...numbers, ...scenarios.STATE_PROBES];
    const accepted = new Map();
    for (const value of probes)
      if (!(await complaintAbout({ [key]: value }))) accepted.set(JSON.stringify(value), value);
    return [...accepted.values()];
  });
}

const server = spawn(
  process.execPath,
  [join(root, 'dist/cli/gingham.js'), ...inputs, '--format', 'table', '--port', '0', '--no-open'],
  { cwd: folder },
);
const { origin } = new URL(String(await once(server.stdout, 'data')));
const browser = await launchBrowser();

async function visit(link) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.goto(`${origin}/${link}`);
  await page.waitForSelector('[data-status=ready]');
  return page;
}

async function shownBy(page) {
  const network = observe.digestOf(await page.evaluate(observe.contentOf));
  const state = await page.evaluate('gingham.state');
  await page.browserContext().close();
  return { network, state };
}

async function linked(link) {
  return { link, ...(await shownBy(await visit(link))) };
}

async function reading({ file, options }) {
  const content = observe.contentOf(await read(file, options));
  const idle = [];
  for (const key of Object.keys(options)) {
    const other = await read(file, { ...options, [key]: undefined }).catch(() => null);
    if (other && observe.contentOf(other) === content) idle.push(key);
  }
  assert.deepEqual(
    idle,
    [],
    `In ${file}, ${idle} makes no difference, so its loss would not show.`,
  );
  const query = new URLSearchParams({ file: routeOf(file) });
  for (const [key, value] of Object.entries(options))
    query.set(
      key,
      key === 'nodes' ? routeOf(value) : ({ true: 'on', false: 'off' }[value] ?? value),
    );
  const { link, network } = await linked(`?${query}`);
  assert.deepEqual(network, observe.digestOf(content));
  return { file, options, link, network };
}

async function savedView(view, defaults) {
  const { files, state } = scenarios.SAVED_VIEWS[view];
  const query = files.replace(/(?<==)[^&]+/g, (name) => routeOf(`synthetic-${name}`));
  const page = await visit(`?${query}&view=${view}`);
  const bytes = await page.evaluate(async (state) => {
    globalThis.gingham.update(state);
    return [...new Uint8Array(await (await globalThis.gingham.export('gingham')).arrayBuffer())];
  }, state);
  writeFileSync(join(folder, `${view}.gingham`), Uint8Array.from(bytes));
  await page.waitForFunction('location.hash');
  const link = await page.evaluate('location.search + location.hash');
  const [saved, opened] = [await shownBy(page), await linked(link)];
  assert.deepEqual(opened.network, saved.network);
  const changesIn = (whole) =>
    Object.fromEntries(
      Object.entries(whole).filter(([key, value]) => !isDeepStrictEqual(value, defaults[key])),
    );
  const states = { workspaceState: changesIn(saved.state), linkState: changesIn(opened.state) };
  // A link names its tables by whole URLs, and the tests' server has another port.
  return { link: link.replaceAll(origin, 'ORIGIN'), network: saved.network, ...states };
}

try {
  const page = await visit('');
  const viewer = await page.evaluate('Object.entries(gingham).map(([k, v]) => [k, typeof v])');
  const { state: defaults } = await shownBy(page);
  const views = await mapped(Object.keys(scenarios.SAVED_VIEWS), (view) =>
    savedView(view, defaults),
  );
  const saved = Object.values(views).flatMap(({ workspaceState }) => Object.keys(workspaceState));
  const unsaved = Object.keys(defaults).filter((key) => !saved.includes(key));
  assert.deepEqual(unsaved, [], `No saved view changes ${unsaved}.`);
  const readings = [];
  for (const scenario of scenarios.READINGS) readings.push(await reading(scenario));
  const record = {
    inputs,
    exports: await mapped(Object.keys(library), (name) => typeof library[name]),
    viewer: Object.fromEntries(viewer),
    analyses: await observe.analysesOf(library, folder),
    commands: await commands(),
    calls: await calls(),
    defaults,
    accepted: await acceptedValues(defaults),
    readings,
    examples: await mapped(scenarios.EXAMPLES, async (name) => {
      const { network, state } = await linked(`?example=${name}`);
      return { network, view: state.view };
    }),
    views,
  };
  writeFileSync(
    join(folder, 'record.json'),
    await format(JSON.stringify(record), { parser: 'json', printWidth: 100 }),
  );
} finally {
  await browser.close();
  server.kill();
}
