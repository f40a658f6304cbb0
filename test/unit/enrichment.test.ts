import { describe, expect, test } from 'vitest';
import { testEnrichment } from '../../src/analysis/enrichment/enrichment';
import { logHypergeometricTail } from '../../src/analysis/enrichment/hypergeometric';
import { enrichmentTable, leftOutInWords } from '../../src/analysis/enrichment/report';
import { indexGeneSets } from '../../src/analysis/enrichment/set-index';
import { readableTitle } from '../../src/analysis/enrichment/titles';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { enrich } from '../../src/viewer/enrich';
import { networkOf, withGeneSets } from './support/networks';

const range = (length, from = 0) => Array.from({ length }, (_, at) => from + at);

function choose(n, k) {
  let result = BigInt(k >= 0 && k <= n);
  for (let at = 0; at < k; at++) result = (result * BigInt(n - at)) / BigInt(at + 1);
  return result;
}

function logOf(number: bigint) {
  const digits = String(number);
  return Math.log(Number(`0.${digits.slice(0, 20)}`)) + digits.length * Math.LN10;
}

/** In whole numbers, with no rounding until the end. */
function exactLogTail({ total, marked, drawn, hits }) {
  const ways = range(drawn - hits + 1, hits).map(
    (count) => choose(marked, count) * choose(total - marked, drawn - count),
  );
  return logOf(ways.reduce((sum, each) => sum + each)) - logOf(choose(total, drawn));
}

describe('the hypergeometric tail', () => {
  test('is exact for every small urn', () => {
    for (const marked of range(13))
      for (const drawn of range(13))
        for (const hits of range(drawn + 1)) {
          const urn = { total: 12, marked, drawn, hits };
          expect(Math.exp(logHypergeometricTail(urn))).toBeCloseTo(Math.exp(exactLogTail(urn)), 12);
        }
  });

  test.each([
    { total: 20_000, marked: 500, drawn: 420, hits: 400 },
    { total: 3000, marked: 2800, drawn: 400, hits: 201 },
    { total: 3000, marked: 1500, drawn: 300, hits: 149 },
  ])('holds far out: %o', (urn) => {
    expect(logHypergeometricTail(urn)).toBeCloseTo(exactLogTail(urn), 7);
  });
});

describe('enrichment', () => {
  test.each(range(8, 1))('agrees with the definition (seed %i)', async (seed) => {
    const random = new Random(seed);
    const some = (count) => random.shuffle(range(90)).slice(0, count);
    const sets = range(25).map(() => some(random.between(1, 14)));
    const list = [...sets[0], ...sets[1], ...some(6)];
    // The sets and the list also name ten genes that the network lacks.
    const network = withGeneSets(
      networkOf(80),
      Object.fromEntries(sets.map((set, at) => [`s${at}`, set])),
    );
    const background = new Set(sets.flat().filter((node) => node < 80));
    const genes = [...new Set(list)].filter((node) => background.has(node));
    const tested = sets.flatMap((set, at) => {
      const size = set.filter((node) => node < 80).length;
      const overlap = genes.filter((node) => set.includes(node));
      const urn = {
        total: background.size,
        marked: size,
        drawn: genes.length,
        hits: overlap.length,
      };
      return size < 5 ? [] : { name: `s${at}`, size, overlap, p: Math.exp(exactLogTail(urn)) };
    });
    tested.sort((a, b) => a.p - b.p);

    const report = await enrich(
      network,
      list.map((node) => `n${node}`),
    );
    expect([report.background, report.genes]).toEqual([background.size, genes.length]);
    expect(report.sets).toHaveLength(tested.length);
    tested.forEach(({ name, size, overlap, p }, rank) => {
      const found = report.sets.find((set) => set.name === name);
      const qs = tested.map((set, at) => (set.p * tested.length) / (at + 1));
      expect(found).toMatchObject({
        size,
        overlap: overlap.length,
        genes: overlap.map((node) => `n${node}`),
      });
      expect(report.sets[rank].p / p).toBeCloseTo(1, 9);
      expect(found.q / Math.min(...qs.slice(rank))).toBeCloseTo(1, 9);
    });
    const index = runToEnd(indexGeneSets(network));
    expect(testEnrichment(index, genes, 0.3).sets).toEqual(
      testEnrichment(index, genes).sets.filter(({ q }) => q <= 0.3),
    );
  });

  test('sets of 5 to 500 are tested, all give the background, and tiny p keep their order', async () => {
    const sets = {
      four: range(4, 3000),
      five: range(5),
      less: range(450),
      most: range(500),
      over: range(501),
      rest: range(2000, 600),
    };
    const report = await enrich(
      withGeneSets(networkOf(3100), sets),
      range(500).map((node) => `n${node}`),
    );
    expect(report.background).toBe(2505);
    expect(report.sets.map(({ name, p }) => [name, p === 0])).toEqual([
      ['most', true],
      ['less', true],
      ['five', false],
    ]);
    expect(report.sets[0].log10p).toBeCloseTo(-logOf(choose(2505, 500)) / Math.LN10, 6);
  });

  test('a regulon has each target once, through the relations that pass', async () => {
    const network = networkOf(700, [
      ...range(6, 1).flatMap((target) => [
        [0, 0, target],
        [0, 1, target],
      ]),
      ...range(5, 10).map((target) => [1, 1, target]),
      ...range(600, 100).map((target) => [2, 0, target]),
    ]);
    const sizesWith = async (options) => {
      const { sets, background } = await enrich(network, 'n1 n2,n3\nn10', options);
      return [background, ...sets.map(({ name, size, overlap }) => `${name} ${overlap}/${size}`)];
    };
    expect(await sizesWith({})).toEqual([611, 'n0 3/6', 'n1 1/5', 'n2 0/600']);
    expect(await sizesWith({ hiddenTypes: ['repression'] })).toEqual([606, 'n0 3/6', 'n2 0/600']);
    await expect(sizesWith({ sets: 'geneSets' })).rejects.toThrow(/no gene sets/);
  });

  test('a name matches itself, or the one node in another case, and the rest are told', async () => {
    const names = ['=tf()', 'dl', 'Dl', 'ARG5,6', 'Tp53', 'x y', 'lone'];
    const network = networkOf(
      names,
      range(5, 1).map((target) => [0, 0, target]),
    );
    const list = ['dl', 'DL', 'ARG5,6', 'TP53', 'tp53', 'x y', 'lone', 'nobody'];
    for (const genes of [list, `# Dl is not listed\r\n${list.join('\r\n')}`]) {
      const report = await enrich(network, genes);
      expect(report).toMatchObject({ genes: 4, unmatched: ['DL', 'nobody'], outside: ['lone'] });
      expect(leftOutInWords(report).join()).toMatch(/2 of 7 .*"DL", "nobody".*1 of 7 .*"lone"/);
      expect(enrichmentTable(report).split('\n')[1]).toBe(
        "'=tf()\t5\t4\t1\t1\t'=tf()\tdl, ARG5,6, Tp53, x y",
      );
    }
  });
});

test.each([
  [
    'REACTOME_RESPIRATORY_ELECTRON_TRANSPORT',
    'http://example.org',
    'Respiratory electron transport',
  ],
  ['REACTOME_MRNA_SPLICING', '', 'mRNA splicing'],
  ['GOBP_TRANSCRIPTION_BY_RNA_POLYMERASE_II', '', 'Transcription by RNA polymerase II'],
  ['KEGG_CITRATE_CYCLE_TCA_CYCLE', '', 'Citrate cycle TCA cycle'],
  ['HALLMARK_KRAS_SIGNALING_UP', '', 'KRAS signaling up'],
  ['WP_RHO_GTPASES_AND_MAPK_IN_VITAMIN_A_UPTAKE', '', 'Rho GTPases and MAPK in vitamin A uptake'],
  ['EIF2 AND ITS KINASES%REACTOME%R-HSA-1.1', 'eIF2 and its kinases', 'eIF2 and its kinases'],
  ['DNA REPAIR%GOBP%GO:0006281', 'Something else', 'DNA repair'],
  ['Apoptosis%WikiPathways_20200810%WP254%Homo sapiens', '', 'Apoptosis'],
  ['Cell Cycle Homo sapiens R-HSA-1640170', '', 'Cell cycle'],
  ['Cell cycle_Homo sapiens_hsa04110', '', 'Cell cycle'],
  ['hsa03010 Ribosome - Homo sapiens (human)', '', 'Ribosome'],
  ['protein folding (GO:0006457)', '', 'Protein folding'],
  ['GO:0006412', 'translation', 'Translation'],
  ['GO:0006412', '', 'GO:0006412'],
  ['crp', '', 'crp'],
])('%s reads well', (name, description, title) => {
  expect(readableTitle(name, description, (word) => ['KRAS', 'crp'].includes(word))).toBe(title);
});
