import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { attachFiles, detached } from '../../src/formats/attachments/attach';
import { matchGeneSets } from '../../src/formats/attachments/match-gene-sets';
import { readWithAttachments } from '../../src/formats/attachments/read';
import { sortFiles } from '../../src/formats/attachments/sort';
import { readWorkspace } from '../../src/formats/workspace/read';
import { writeWorkspace } from '../../src/formats/workspace/write';
import { noticesOf } from './support/networks';

const GENES = 'ABC1 DEF2 GHI3 JKL4 MNO5 PQR6 STU7 VWX8'.split(' ');
const NETWORK = GENES.map((gene, at) => `${gene}\t${GENES[(at + 1) % 8]}\n`).join('');
const SETS = {
  'cell cycle': GENES.slice(0, 3),
  'heat shock': GENES.slice(1, 6),
  'lipid transport': GENES.slice(2),
};

const file = (text, name = 'table.txt') => new File([text], name);
const bySet = (line) => Object.entries(SETS).map(line).flat().join('\n');
const byPair = (line) => bySet(([name, genes], at) => genes.map((gene) => line(name, gene, at)));
const gafRow = (gene, term, { qualifier = 'involved_in', synonyms = '' } = {}) =>
  `DB\tid-${gene}\t${gene}\t${qualifier}\t${term}\tPMID:1\tIDA\t\tP\ta "protein\t${synonyms}\tprotein\ttaxon:1\t20200101\tDB\t\t`;
const GMT = bySet(([name, genes]) => [name, 'https://example.org', ...genes].join('\t'));
const GAF = `!gaf-version: 2.2\n${byPair((_, gene, at) => gafRow(gene, `GO:000000${at}`))}`;
const MATRIX = `gene\ta\tb\tc\td\te\tf\n${GENES.map((gene, at) => `${gene}\t1.5\t2\t3\t4\t5\t${at}`).join('\n')}`;

function setsOf(network) {
  const attached = network.attachments.find(({ role }) => role === 'geneSets');
  const { names, members } = matchGeneSets(network, attached);
  const named = (nodes) => nodes.map((node) => network.names[node]).sort();
  return Object.fromEntries(names.map((name, set) => [name, named(members[set])]));
}

const read = (text, name?) => readWithAttachments(file(NETWORK), { geneSets: file(text, name) });
const rolesOf = async (files, known = { hasNetwork: false, roles: [] }) => {
  const { tables } = await sortFiles(files, (blob: File) => ({ name: blob.name, blob }), known);
  return Object.fromEntries(Object.entries(tables).map(([role, { name }]) => [name, role]));
};

describe('files of gene sets', () => {
  test.each(
    Object.entries({
      'msigdb.gmt': GMT,
      'packed.gmt.gz': gzipSync(GMT),
      'no-description.gmt': bySet(([name, genes]) => [name, ...genes].join('\t')),
      'enrichr.txt': bySet(([name, genes]) => `${name}\t\t${genes.join(',1.0\t')},1.0\t`),
      'lower-case.gmt': GMT.toLowerCase(),
      'long.tsv': byPair((name, gene) => `${name}\t${gene}`),
      'genes-first.csv': `gene,pathway\n${byPair((name, gene) => `${gene},${name}`)}`,
      'msigdbr.csv': `gs_cat,gs_name,gene_symbol,human_gene_symbol\n${byPair((name, gene) => `C2,${name},${gene},${gene}`)}`,
      'rows.csv': bySet(([name, genes]) => [name, ...genes] + ''),
      'padded.csv': [
        Object.keys(SETS),
        ...GENES.map((_, at) => Object.values(SETS).map((genes) => genes[at])),
      ].join(',\n'),
      'columns.csv': [
        Object.keys(SETS),
        ...GENES.map((_, at) => Object.values(SETS).map((genes) => genes[at])),
      ].join('\n'),
    }),
  )('%s is read, and is known beside a network', async (name, text) => {
    expect(setsOf(await read(text, name))).toEqual(SETS);
    expect(setsOf(await readWithAttachments([file(text, name), file(NETWORK)]))).toEqual(SETS);
  });

  test.each(
    Object.entries({
      lists: `set\tgenes\n${bySet(([name, genes]) => `${name}\t${genes.join(', ')}`)}`,
      memberships: [
        ['gene', ...Object.keys(SETS)],
        ...GENES.map((gene) => [
          gene,
          ...Object.values(SETS).map((genes) => +genes.includes(gene)),
        ]),
      ].join('\n'),
    }),
  )('%s are read', async (_, text) => expect(setsOf(await read(text))).toEqual(SETS));

  test('the shape is told though the network has few of the genes', async () => {
    const strangers = (at) => Array.from({ length: 9 + at }, (_, nth) => `FAR${at}X${nth}`);
    const lines = GENES.map((gene, at) => [`set number ${at}`, ...strangers(at), gene].join());
    const found = setsOf(await read(lines.join('\n')));
    expect(Object.values(found)).toEqual(GENES.map((gene) => [gene]));
  });

  test('sets may be named for genes', async () => {
    const text = `tf\ttarget\n${byPair((_, gene, at) => `${GENES[at]}\t${gene}`)}`;
    const [ABC1, DEF2, GHI3] = Object.values(SETS);
    expect(setsOf(await read(text))).toEqual({ ABC1, DEF2, GHI3 });
    const columns = GENES.map((_, at) => [ABC1[at], DEF2[at], GHI3[at]]);
    expect(setsOf(await read([GENES.slice(0, 3), ...columns].join('\n')))).toEqual({
      ABC1,
      DEF2,
      GHI3,
    });
  });

  test('columns are sets though the first has no known gene', async () => {
    const rows = GENES.map((_, at) => [
      `FAR${at}`,
      ...Object.values(SETS).map((genes) => genes[at]),
    ]);
    const text = [['other genes', ...Object.keys(SETS)], ...rows].join('\n');
    expect(setsOf(await read(text))).toEqual({ 'other genes': [], ...SETS });
  });

  test('names stay as they are, and repeated ones stay apart', async () => {
    const text = 'A; B%REACTOME%R-HSA-1.1\ta\tABC1\nSame\t\tDEF2\nSame\t\tGHI3\nsame.\t\tJKL4';
    expect(Object.keys(setsOf(await read(text, 'bader.gmt')))).toEqual([
      'A; B%REACTOME%R-HSA-1.1',
      'Same',
      'Same (2)',
      'same.',
    ]);
  });

  test('GAF leaves out what a gene is NOT, and takes synonyms only where symbols fail', async () => {
    const more = [
      gafRow('VWX8', 'GO:0000000', { qualifier: 'NOT|involved_in' }),
      gafRow('OTHER', 'GO:0000000', { synonyms: 'STU7' }),
    ];
    expect(Object.values(setsOf(await read([GAF, ...more].join('\n'))))).toEqual(
      Object.values(SETS),
    );
    const bySynonym = byPair((_, gene, at) =>
      gafRow(`x${gene}`, `GO:000000${at}`, { synonyms: `y|${gene}` }),
    );
    expect(Object.values(setsOf(await read(bySynonym)))).toEqual(Object.values(SETS));
  });

  test('a notice counts the matches, and goes with the file', async () => {
    const network = await read(`${GMT}\tXYZ9`, 'sets.gmt');
    expect(noticesOf(network)).toMatch(
      /sets.gmt: Matched 8 of the 9 genes in its 3 gene sets.*"XYZ9"/,
    );
    const other = await attachFiles(network, { geneSets: { name: 'go', blob: file(GAF) } });
    expect(noticesOf(other).match(/\S+ Matched/g)).toEqual(['go: Matched']);
    expect(noticesOf(await detached(other, 'geneSets'))).not.toMatch(/Matched/);
  });

  test('a file about other genes is refused', async () => {
    await expect(read('one\t\t7157\t672\n', 'entrez.gmt')).rejects.toThrow(
      /entrez.gmt: none of its names.*"7157 672"/,
    );
    await expect(read(GAF.replace(/\t([A-Z]{3}\d)\t/g, '\tz$1\t'))).rejects.toThrow(
      /none of its names/,
    );
  });

  test('a workspace keeps them', async () => {
    const network = await read(GMT);
    const saved = await writeWorkspace({ network, state: {}, size: { width: 1, height: 1 } });
    expect(setsOf((await readWorkspace(saved, 'w')).network)).toEqual(SETS);
  });
});

describe('which file is which', () => {
  const [network, gmt, gaf] = [file(NETWORK), file(GMT, 'sets.gmt'), file(GAF, 'go.gaf')];
  const regulons = file('ABC1\t\tDEF2\tGHI3\nDEF2\t\tJKL4\n', 'regulons.gmt');

  test('dropped on a network, GMT and GAF are gene sets', async () => {
    for (const each of [gmt, gaf, regulons])
      expect(await rolesOf([each], { hasNetwork: true, roles: ['geneSets'] })).toEqual({
        [each.name]: 'geneSets',
      });
  });

  test('with an expression matrix they are biclusters and categories', async () => {
    expect(await rolesOf([network, gmt, gaf, file(MATRIX, 'matrix')])).toEqual({
      'sets.gmt': 'biclusters',
      'go.gaf': 'categories',
      matrix: 'expression',
    });
  });

  test('with no other network, GMT is one', async () => {
    expect(await rolesOf([gmt])).toEqual({});
    expect(await rolesOf([gmt, regulons])).toEqual({ 'sets.gmt': 'geneSets' });
  });

  test('a second network, and a category for each node, are no gene sets', async () => {
    const targets = byPair((_, gene, at) => `TF${at}\t${gene}`);
    const places = GENES.map(
      (gene, at) => `${gene}\t${at < 4 ? 'inner membrane' : 'outer membrane'}`,
    );
    for (const text of [targets, places.join('\n'), ['gene\tpathway', ...places].join('\n')])
      expect(await rolesOf([network, file(text)])).toEqual({});
  });

  test('two collections at once, and annotations alone, are refused', async () => {
    await expect(rolesOf([network, gmt, gaf])).rejects.toThrow(/both look like gene sets/);
    await expect(readWithAttachments([], { geneSets: gaf })).rejects.toThrow(/Open a network/);
  });
});
