// Synthetic data for the mock services: no gene, score or pathway here is real.
import { owl, proteins, reaction } from './biopax';

export const UUID = '00000000-0000-4000-8000-000000000001';
export const PRIVATE_UUID = '00000000-0000-4000-8000-000000000002';
export const HUGE_UUID = '00000000-0000-4000-8000-000000000003';
export const PATHWAY_URI = 'http://bioregistry.io/synthetic:PATH-1';
export const MARKUP = '<img src=x onerror="document.title=1">';

const stringRow = ([a, b, score]) => ({
  stringId_A: `9606.${a}`,
  stringId_B: `9606.${b}`,
  preferredName_A: a,
  preferredName_B: b,
  ncbiTaxonId: '9606',
  score,
  nscore: 0,
  escore: score / 2,
  tscore: score / 4,
});

const omnipathRow = ([source, target, sign, dataset, taxon = '9606']) => ({
  source: `U-${source}`,
  target: `U-${target}`,
  source_genesymbol: source,
  target_genesymbol: target,
  is_directed: '1',
  is_stimulation: sign === '+' ? '1' : '0',
  is_inhibition: sign === '-' ? '1' : '0',
  consensus_direction: '1',
  consensus_stimulation: '0',
  consensus_inhibition: '0',
  sources: 'Synthetic;Invented',
  references: 'Synthetic:1',
  [dataset]: 'True',
  ncbi_tax_id_source: taxon,
});

export const cx2Of = (attributes, status = { success: true }) =>
  JSON.stringify([
    { CXVersion: '2.0', hasFragments: false },
    { attributeDeclarations: [{ nodes: { name: { d: 'string' } } }] },
    { networkAttributes: [attributes] },
    { nodes: ['GA1', 'GB2', 'GC3'].map((name, id) => ({ id, v: { name } })) },
    { edges: [0, 1].map((id) => ({ id, s: id, t: id + 1, v: { interaction: 'activates' } })) },
    { status: [status] },
  ]);

export const SYNTHETIC_DATA = {
  string: [
    ['GA1', 'GB2', 0.95],
    ['GA1', 'GC3', 0.5],
    ['GB2', 'GC3', 0.75],
    ['GA1', 'GD4', 0.8],
    ['GE5', 'GF6', 0.45],
  ].map(stringRow),
  aliases: { P1: 'GA1' },
  omnipath: [
    ['GA1', 'GB2', '+', 'omnipath'],
    ['GB2', 'GA1', '-', 'omnipath'],
    ['GC3', 'GA1', '+', 'omnipath'],
    ['GA1', 'GA1', '+', 'collectri'],
    ['GA1', 'GD4', '-', 'collectri'],
    ['GE5', 'GF6', '?', 'collectri'],
    ['Ga1', 'Gb2', '-', 'omnipath', '10090'],
  ].map(omnipathRow),
  ndex: {
    [UUID]: {
      name: 'Synthetic cascade',
      nodeCount: 3,
      edgeCount: 2,
      cx2: cx2Of({
        name: 'Synthetic cascade',
        rights: 'CC0',
        rightsHolder: 'Synthetic holder',
        reference: '<p>Synthetic reference, <a href="x">2001</a></p>',
      }),
    },
    [PRIVATE_UUID]: { name: 'Private cascade', isPrivate: true },
    [HUGE_UUID]: { name: `Huge cascade ${MARKUP}`, nodeCount: 9000, edgeCount: 60e6, cx2: '' },
  },
  sif: [
    'GA1\tcontrols-expression-of\tGB2',
    'GA1\tinteracts-with\tGC3',
    'GD4\tin-complex-with\tGE5',
  ],
  pathways: {
    [PATHWAY_URI]: {
      name: 'Synthetic cascade',
      owl: owl([proteins('AB'), reaction('r', '#b', '#b2', '#a')]),
    },
  },
};
