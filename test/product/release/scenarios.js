// What scripts/record-release.js does with a release. The tests read only what it recorded, so this
// file may grow with the product.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { writeSynthetic } from '../references/synthetic.js';

/** A complex, and two reactions that only ATP links. */
function biopax() {
  const element = (kind, id, ...parts) =>
    `<bp:${kind} rdf:about="urn:synthetic:${id}">${parts.join('')}</bp:${kind}>\n`;
  const link = (property, id) => `<bp:${property} rdf:resource="urn:synthetic:${id}"/>`;
  const named = (id) => `<bp:displayName>${id}</bp:displayName>`;
  const entity = (kind) => (id) =>
    element(`${kind}Reference`, `${id}-reference`, named(id)) +
    element(kind, id, named(id), link('entityReference', `${id}-reference`));
  const reaction = (id, enzyme, from, to) =>
    element(
      'BiochemicalReaction',
      id,
      link('left', from),
      link('right', to),
      '<bp:conversionDirection>LEFT_TO_RIGHT</bp:conversionDirection>',
    ) + element('Catalysis', `${id}-control`, link('controller', enzyme), link('controlled', id));
  return [
    '<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" ',
    'xmlns:bp="http://www.biopax.org/release/biopax-level3.owl#">\n',
    ...['P1', 'P2', 'P3'].map(entity('Protein')),
    ...['fuel', 'ATP', 'waste'].map(entity('SmallMolecule')),
    element('Complex', 'pair', named('pair'), link('component', 'P1'), link('component', 'P3')),
    reaction('making', 'P1', 'fuel', 'ATP'),
    reaction('using', 'P2', 'ATP', 'waste'),
    '</rdf:RDF>\n',
  ].join('');
}

function workbook() {
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const sheet = (...rows) =>
    `<worksheet><sheetData>${rows.map((row) => `<row>${row.split(' ').map(cell).join('')}</row>`).join('')}</sheetData></worksheet>`;
  const both = (write) => [1, 2].map(write).join('');
  const parts = {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${both((n) => `<sheet name="s${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${both((n) => `<Relationship Id="r${n}" Type="relationships/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    'xl/worksheets/sheet1.xml': sheet('source target', 'a b', 'b c', 'c d'),
    'xl/worksheets/sheet2.xml': sheet('source target', 'x y'),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([at, xml]) => [at, strToU8(xml)])));
}

export function writeInputs(folder) {
  writeSynthetic(folder);
  for (const unused of ['large.sif', 'intervals.tsv']) rmSync(join(folder, `synthetic-${unused}`));
  const files = {
    'reactions.owl': biopax(),
    'sheets.xlsx': workbook(),
    'odd.txt': Buffer.from(
      'n|x\t1|A|1,234|caf\xe9|b\nn|x\t2|R|2,500|b|c\nn|x\t3|A|3,125|c|caf\xe9\n',
      'latin1',
    ),
    'cases.tsv': 'source\ttype\ttarget\ntf1\tpd\tgene1\nTF1\tpd\tgene2\n',
  };
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, `synthetic-${name}`), content);
}

/** Every option of reading, where leaving it out would give another network. */
export const READINGS = [
  {
    file: 'synthetic-odd.txt',
    options: {
      source: 6,
      target: 5,
      type: 3,
      separator: 'bar',
      encoding: 'windows-1251',
      decimal: 'point',
      signs: 'A=repression,R=dual',
      transpose: true,
    },
  },
  {
    file: 'synthetic-cases.tsv',
    options: { format: 'sif', directed: false, matchCase: false },
  },
  {
    file: 'synthetic-regulatory.tsv',
    options: { type: 'none', weight: 'none', nodes: 'synthetic-nodes.tsv', labels: 'alias' },
  },
  { file: 'synthetic-sheets.xlsx', options: { sheet: 's2', header: false } },
  { file: 'synthetic-reactions.owl', options: { ignoreUbiquitous: true } },
];

const camera = { x: 0.4, y: 0.6, zoom: 2 };

/** For each view, the address's files and a state. Together they change every key of the state. */
export const SAVED_VIEWS = {
  matrix: {
    files: 'file=pathway.sif&file=reactions.owl',
    state: {
      order: 'rcm',
      w: 2,
      dropEmptyRows: false,
      group: true,
      relax: 1,
      openGroups: ['A1'],
      compare: true,
      brush: [['neighbor-of', 'in-complex-with']],
      shadeComplexes: true,
      hiddenTypes: ['controls-transport-of'],
      block: { sources: ['P1'], targets: ['A1', 'A2'] },
      camera,
      lens: false,
      lensSize: 240,
      lensStrength: 30,
      drag: 'pan',
      theme: 'dark',
      colourBlind: true,
    },
  },
  compressed: {
    files: 'file=regulatory.tsv&nodes=nodes.tsv',
    state: {
      leafOrder: 'name',
      regulatorOrder: 'in-degree',
      highlight: 'downstream',
      filterToHighlight: true,
      guides: 'grid',
      spacing: true,
      shortBands: true,
      rootsAsHubs: true,
      heat: ['change'],
      selection: ['tf1'],
      minWeight: 0.2,
      layeredBeside: true,
    },
  },
  motifs: {
    files: 'file=regulatory.tsv',
    state: {
      motif: 'feed-forward-loop',
      motifGenes: ['tf1'],
      motifOnly: true,
      motifDrawing: 'separated',
      topPlane: 'bi-fans',
      middlePlane: 'loops',
      bottomPlane: 'none',
      openMotifs: ['single-input-module:tf8'],
      censusSize: 4,
      censusRandom: 5,
      censusNull: 'triads',
      censusSeed: 7,
      camera: { ...camera, yaw: 0.5, pitch: 0.25 },
    },
  },
  hive: {
    files:
      'file=regulatory.tsv&file=variant.tsv&nodes=nodes.tsv&expression=expression.tsv&ribbons=ratios.tsv',
    state: {
      hiveRibbons: false,
      hiveAxes: 'degree',
      hiveCuts: '2, 4',
      hiveGenes: 'tf*',
      hivePosition: 'attribute:level',
      hiveScale: 'log',
      hiveLength: 'proportional',
      hiveSegments: 'class',
      hiveDouble: 'all',
      hiveMagnify: 'core=2',
      hiveColour: 'weight',
      hiveNames: 'tf1, gene1*',
      hiveHeat: 'sample:cold',
      hivePanels: 'samples',
      hivePanelNames: 'cold, heat',
      hiveRelative: true,
      hiveStacks: 'one',
      hiddenFiles: ['synthetic-variant.tsv'],
    },
  },
  layered: {
    files: 'file=regulatory.tsv&nodes=nodes.tsv',
    state: {
      maxWidth: 5,
      nodeWeight: 'level',
      heaviest: 12,
      layeredNodes: ['tf1', 'tf2'],
      layeredPartners: true,
      layeredShape: 2,
    },
  },
  biclusters: {
    files:
      'file=interactions.tsv&expression=expression.tsv&biclusters=biclusters.txt&categories=categories.tsv',
    state: {
      findBiclusters: true,
      biclusterDelta: 0.1,
      biclusterCount: 4,
      biclusterSeed: 3,
      biclusterEdits: [{ bicluster: 'B1', add: 'gene24' }],
      biclusterWeight: 'enrichment',
      biclusterEdges: 'interactions',
      minSharedGenes: 2,
      minSummedConfidence: 0.5,
      openBiclusters: ['B1'],
    },
  },
};

export const EXAMPLES = ['pathway', 'regulatory', 'biclusters'];

/** Tried on every key of the state, beside the words and numbers in the key's own complaint. */
export const STATE_PROBES = [
  ...[true, false, null, 0, 1, 0.5, '', 'degree', '5, 20', 'workhorse=4', '3:38', '4:204'],
  ...[[], ['tf1'], [['activation']], camera, { ...camera, yaw: 0.5, pitch: 0.25 }],
  { sources: ['tf1'], targets: ['tf2'] },
  ...['add', 'remove', 'merge'].map((edit) => [{ bicluster: 'B1', [edit]: 'B2' }]),
];

const STUDY =
  'synthetic-interactions.tsv --expression synthetic-expression.tsv ' +
  '--biclusters synthetic-biclusters.txt --categories synthetic-categories.tsv';

/** Calls whose output must stay: its `text`, the `values` of its JSON, or only that JSON's `shape`. */
export const CALLS = [
  ['text', 'convert matrix.gingham --to sif'],
  ['text', 'convert synthetic-cases.tsv --format sif --undirected --ignore-case --to tsv'],
  ['values', `biclusters ${STUDY} --edges interactions --threshold 1 --json`],
  ['shape', 'info synthetic-interactions.tsv --json'],
  ['shape', 'motifs synthetic-regulatory.tsv --random 5 --seed 2 --workers 1 --json'],
  ['shape', 'layout synthetic-pathway.sif --view matrix --group'],
  ['shape', 'layout synthetic-regulatory.tsv --view hive'],
  ...['compressed', 'motifs', 'hive', 'layered'].map((view) => [
    'shape',
    `layout ${view}.gingham --view ${view}`,
  ]),
];
