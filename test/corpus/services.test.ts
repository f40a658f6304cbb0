import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { relationCount } from '../../src/graph/network';
import { readFiltered } from '../../src/viewer/read-network';
import { mockServices } from '../unit/support/services';

// The mocks, serving data that once came from the services.

const folder = process.env.GINGHAM_CORPUS;
if (!folder) throw new Error('Set GINGHAM_CORPUS to the folder that holds services/.');
const textOf = (path) => readFileSync(join(folder, 'services', path), 'utf8');

const [headings, ...rows] = textOf('omnipath/server-table-interactions.tsv')
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));
const omnipath = rows.map((cells) =>
  Object.fromEntries(headings.map((heading, at) => [heading, cells[at]])),
);
const ndex = Object.fromEntries(
  readdirSync(join(folder, 'services/ndex')).map((file) => [
    file.replace('.cx2', ''),
    { cx2: textOf(`ndex/${file}`) },
  ]),
);
const string = JSON.parse(textOf('string/network-braf.json'));
const sif = textOf('pathwaycommons/sifgraph-tp53-small.txt')
  .trim()
  .split('\n')
  .map((line) => line.split('\t', 3).join('\t'));
const pathways = { 'test:pathway': { owl: textOf('pathwaycommons/get-TFAP2.owl') } };

const { services, stop } = await mockServices({ data: { string, omnipath, ndex, sif, pathways } });
afterAll(stop);
const read = (input, options) => readFiltered(input, { services, ...options });

it('STRING gives each row with its score', async () => {
  const network = await read(`string:${string[0].preferredName_A}`);
  expect([...network.weights].sort()).toEqual(string.map(({ score }) => score).sort());
});

it.each(['omnipath', 'collectri', 'dorothea'])(
  'OmniPath gives the signs of %s',
  async (dataset) => {
    const kept = omnipath.filter(
      (row) =>
        row[dataset] === 'True' && row.ncbi_tax_id_source === '9606' && row.is_directed === '1',
    );
    const signOf = (row) =>
      ['unknown', 'activation', 'repression', 'dual'][
        Number(row.is_stimulation) + 2 * row.is_inhibition
      ];
    const expected = {};
    for (const row of kept) expected[signOf(row)] = (expected[signOf(row)] ?? 0) + 1;
    const { types, names } = await read(`omnipath:${dataset}`);
    expect(Object.fromEntries(types.map(({ name, count }) => [name, count]))).toEqual(expected);
    expect(names).toContain(kept[0].source_genesymbol);
  },
);

it.each(Object.keys(ndex))('NDEx gives %s with its name and terms', async (uuid) => {
  const aspects = Object.assign({}, ...JSON.parse(ndex[uuid].cx2));
  const [{ name, rights = 'not stated' }] = aspects.networkAttributes;
  const { names, origin } = await read(`ndex:${uuid}`);
  expect(names).toHaveLength(aspects.nodes.length);
  expect(origin.name).toContain(name.slice(0, 40));
  expect(origin.credits[0].licence).toContain(rights);
});

it('Pathway Commons gives a neighbourhood, and a pathway as its file does', async () => {
  expect(relationCount(await read('pathwaycommons:TP53'))).toBe(2);
  const direct = await readFiltered(new Blob([pathways['test:pathway'].owl]));
  const { names, types } = await read('pathwaycommons:test:pathway');
  expect({ names, types }).toEqual({ names: direct.names, types: direct.types });
});
