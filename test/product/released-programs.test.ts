// A program that was written against a release keeps working. Additions fail none of these tests.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, test } from 'vitest';
import * as library from '../../dist/lib/gingham.js';
import { serve } from '../../scripts/serve.js';
import * as observe from './release/observe.js';
import { RELEASES, ROOT } from './release/records.js';

/** The type of a value with its literals widened, so that a union may gain members. */
function typeOf(value) {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  const fields = Object.entries(value).map(([key, part]) => `${key}: ${unionOf([part])}`);
  return `{ ${fields.join('; ')} }`;
}

function unionOf(values) {
  const lists = values.filter(Array.isArray);
  const types = values.filter((value) => !Array.isArray(value)).map(typeOf);
  if (lists.length > 0) types.push(`(${unionOf(lists.flat())})[]`);
  return [...new Set(types)].join(' | ');
}

const READ_ONLY = ['hiddenTypes', 'hiddenFiles'];

/** A program that sets each key of the state to each of its values, and reads it. */
function stateProgram(accepted) {
  const lines = Object.entries(accepted).flatMap(([key, values]) => [
    ...values.map((value) => `viewer.update({ ${key}: ${JSON.stringify(value)} });`),
    `viewer.state.${key} satisfies ${READ_ONLY.includes(key) ? 'readonly string[]' : unionOf(values)};`,
  ]);
  return ["import type { Viewer } from 'gingham';", 'declare const viewer: Viewer;', ...lines];
}

describe.concurrent.for(RELEASES)('as in release $version', (release) => {
  const { folder } = release;
  const run = (args) => observe.gingham(ROOT, args, folder);

  test('a program that uses every type compiles', async ({ expect, onTestFinished }) => {
    const project = mkdtempSync(join(tmpdir(), 'gingham-consumer-'));
    onTestFinished(() => rmSync(project, { recursive: true }));
    for (const part of ['package.json', 'dist/types'])
      cpSync(join(ROOT, part), join(project, 'node_modules/gingham', part), { recursive: true });
    cpSync(join(ROOT, 'test/product/release/consumer.ts'), join(project, 'consumer.mts'));
    writeFileSync(join(project, 'state.mts'), stateProgram(release.accepted).join('\n'));
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const flags = '--noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext';
    const args = [tsc, ...flags.split(' '), 'consumer.mts', 'state.mts'];
    const { stdout, stderr, code } = await promisify(execFile)(process.execPath, args, {
      cwd: project,
    }).catch((failure) => failure);
    expect([stdout, stderr, code]).toEqual(['', '', undefined]);
  });

  test('the library has its exports', async ({ expect }) => {
    for (const [name, type] of Object.entries(release.exports))
      expect(typeof library[name], name).toBe(type);
    await expect(library.readNetwork(new Blob())).rejects.toBeInstanceOf(library.ReadError);
  });

  test('its analyses give the same numbers', async ({ expect }) => {
    expect(await observe.analysesOf(library, folder)).toMatchObject(release.analyses);
  });

  test.for(release.readings)('it reads $file alike', async (reading, { expect }) => {
    const network = await observe.readWith(library, folder, reading.file, reading.options);
    expect(observe.digestOf(observe.contentOf(network))).toMatchObject(reading.network);
  });

  test('each key of the state accepts its values', async ({ expect }) => {
    const network = await observe.readWith(library, folder, 'synthetic-regulatory.tsv', {});
    // A view that does not suit the network fails too, but not with a TypeError.
    const refuses = (change) =>
      library.computeLayout(network, change).then(
        () => false,
        (error) => error instanceof TypeError,
      );
    for (const [key, values] of Object.entries(release.accepted))
      for (const value of values)
        expect(await refuses({ [key]: value }), `${key}: ${JSON.stringify(value)}`).toBe(false);
    expect(await refuses({ order: 'astral' })).toBe(true);
  });

  test.for(Object.keys(release.commands))(
    'the command "%s" has its flags and their choices',
    async (name, { expect }) => {
      const flags = observe.flagsIn(await run([name, '--help'].filter(Boolean)));
      for (const [flag, { takesValue, choices = [] }] of Object.entries(release.commands[name])) {
        expect(flags[flag]?.takesValue, flag).toBe(takesValue);
        // A flag that lists no choices any more takes any value.
        if (flags[flag].choices === undefined) continue;
        // A flag that listed none took the values of its key in the state.
        const key = flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
        const taken = choices.length > 0 ? choices : release.accepted[key]?.filter(Boolean);
        expect(taken, `${flag} took any value`).toBeDefined();
        expect(flags[flag].choices, flag).toEqual(expect.arrayContaining(taken));
      }
    },
  );

  test.for(Object.keys(release.calls))('gingham %s prints the same', async (call, { expect }) => {
    const { text, values, shape } = release.calls[call];
    const output = await run(call.split(' '));
    if (text) expect(output).toBe(text);
    else if (values) expect(observe.rounded(JSON.parse(output))).toMatchObject(values);
    else expect(observe.shapeOf(JSON.parse(output))).toEqual(expect.arrayContaining(shape));
  });

  test('the local server has its routes', async ({ expect, onTestFinished }) => {
    const [network, nodes] = ['regulatory', 'nodes'].map((name) => `synthetic-${name}.tsv`);
    const flags = ['--nodes', join(folder, nodes), '--view', 'hive', '--undirected'];
    const { url, stop } = await serve([join(folder, network), ...flags]);
    onTestFinished(stop);
    const { hostname, pathname, searchParams } = new URL(url);
    expect({ hostname, pathname, ...Object.fromEntries(searchParams) }).toMatchObject({
      hostname: '127.0.0.1',
      pathname: '/',
      file: `files/1/${network}`,
      nodes: `files/2/${nodes}`,
      view: 'hive',
      directed: 'off',
    });
    const routes = {
      '/': join(ROOT, 'dist/app/index.html'),
      '/index.html': join(ROOT, 'dist/app/index.html'),
      '/standalone.js': join(ROOT, 'dist/app/standalone.js'),
      '/licenses.md': join(ROOT, 'dist/app/licenses.md'),
      [`/files/1/${network}`]: join(folder, network),
      [`/files/2/${nodes}`]: join(folder, nodes),
    };
    for (const [route, path] of Object.entries(routes)) {
      const body = await (await fetch(new URL(route, url))).arrayBuffer();
      expect(readFileSync(path).equals(Buffer.from(body)), route).toBe(true);
      expect((await fetch(new URL(route, url), { method: 'HEAD' })).status, route).toBe(200);
    }
    expect((await fetch(new URL(`/files/3/${network}`, url))).status).toBe(404);
  });
});
