import { OptionError } from '../core/errors';
import { quoted } from '../core/wording';
import { cytoscapeTableOf } from './cytoscape-table-shape';
import type { JsonShape } from './json-shape';
import {
  listColumnsOf,
  looksLikeAdjacencyList,
  looksLikeAracne,
  looksLikeGmt,
  looksLikeRegulonTable,
} from './lists/shapes';
import { rootElementOf } from './not-a-network';
import type { ReadOptions } from './options';
import type { Reader, Reading } from './reading';
import { looksLikeSif, readSif } from './sif';
import { readEdgeList } from './table/edge-list';
import { tableOf } from './table/header';
import { keyOf } from './table/headings';
import { looksLikeMatrix } from './table/matrix-shape';
import type { Sample } from './table/sample';

export interface Format {
  name: string;
  title: string;
  recognises: (reading: Reading) => boolean | Promise<boolean>;
  reader: () => Promise<Reader>;
  /** Whether its reader calls `reading.startSifting`, so that a filter applies while reading. */
  sifts?: true;
}

const hasRoot =
  (name: string) =>
  ({ start }: Reading): boolean =>
    rootElementOf(start)?.toLowerCase() === name;

const JSON_START =
  /^\s*(\{\s*("[^"\n]*"\s*(:|$)|"[^"\n]*$|\}|$)|\[\s*([{[\]]|$|"[^"\n]*"\s*[,\]]))/;
/** JSON below a comment or in a Markdown fence. It goes to the JSON reader, which names the fault. */
const WRAPPED_JSON = /^\s*((```|\/\/|\/\*).*[\r\n]+){1,20}[[{\s]*\{\s*"[^"\n]*"\s*:/;
const GML_START = /^\s*(\w+[ \t]+("[^"]*"|[\d.]+)\s+){0,9}graph\s*\[/;
const DOT_START =
  /^\s*(strict\s+)?(di)?graph(\s+[\w.\u00a1-\uffff-]+|\s*"[^\n]*"|\s*<[^\n]*>)?\s*\{/i;
const DOT_COMMENT = /(?<!:)\/\/.*|^#.*|\/\*[^]*?\*\//gm;
const PAJEK_START = /^\s*(%.*\s+|\*network.*\s+){0,200}\*vertices\s+\d/i;
const NETWORKX_ROW = /^\s*[^\s{][^\r\n{]{2,500}[\t,; ]\{(\}|'[^'\r\n]*': .*\})[ \t]*([\r\n]|$)/;
const MITAB_ROW =
  /(^|[\t,;])"?(#|X\.)?"?ID(.s.)?.interactor.A"?([\t,;]|$)|^([^\t\r\n]*\t){6}"?(psi-mi:"*)?MI:\d{4}/im;

/** A row of fifteen cells or more that begins with two ids, each after the name of its database. */
const BARE_MITAB_ROW =
  /^([\w/ -]+:[^\t\r\n]+\t){2}(([^\t\r\n]*:[^\t\r\n]*|-)\t){5}([^\t\r\n]*\t){7}/;

const jsonShapes = new WeakMap<Reading, Promise<JsonShape>>();

const isJsonOf =
  (shape: JsonShape) =>
  async (reading: Reading): Promise<boolean> => {
    if (!JSON_START.test(reading.start)) return false;
    const { jsonShapeOf } = await import('./json-shape');
    if (!jsonShapes.has(reading)) jsonShapes.set(reading, jsonShapeOf(reading));
    return (await jsonShapes.get(reading)) === shape;
  };

/** For the formats that have no columns to choose, and so give way when the user chooses some. */
const hasRows =
  (look: (sample: Sample, name: string) => boolean) =>
  async ({ options, source, firstRows }: Reading): Promise<boolean> =>
    !options.header &&
    options.source === undefined &&
    options.target === undefined &&
    look((await firstRows()).sample, source.name);

const hasHeadings =
  (...patterns: RegExp[]) =>
  async ({ firstRows }: Reading): Promise<boolean> =>
    (await firstRows()).sample.rows.slice(0, 60).some(({ cells }) => {
      const keys = cells.slice(0, 60).map(keyOf);
      return patterns.every((pattern) => keys.some((key) => pattern.test(key)));
    });

function withoutComments(text: string): string {
  return text.replace(/^(\s*((#|\/\/).*|\/\*[^]*?\*\/))+/, '');
}

function namesColumns({ source, target, type, weight }: ReadOptions): boolean {
  return [source, target, type, weight].some((column) => column !== undefined);
}

/** The first format that recognises a file reads it, so the vaguest come last. */
export const FORMATS: Format[] = [
  {
    name: 'cys',
    title: 'Cytoscape session',
    recognises: ({ parts }) => parts !== undefined,
    reader: async () => (await import('./session/read')).readSession,
  },
  {
    name: 'biopax',
    title: 'BioPAX',
    recognises: (reading) => hasRoot('rdf')(reading) && /biopax/i.test(reading.start),
    reader: async () => {
      const { readBiopax } = await import('./biopax/read');
      return ({ source, options, draft, name }) => readBiopax(source, options, draft.report, name);
    },
  },
  {
    name: 'graphml',
    title: 'GraphML',
    recognises: hasRoot('graphml'),
    reader: async () => (await import('./graphml')).readGraphml,
  },
  {
    name: 'gexf',
    title: 'GEXF',
    recognises: hasRoot('gexf'),
    reader: async () => (await import('./gexf')).readGexf,
  },
  {
    name: 'xgmml',
    title: 'XGMML',
    recognises: hasRoot('graph'),
    reader: async () => (await import('./xgmml')).readXgmml,
  },
  {
    name: 'cx2',
    title: 'CX2',
    recognises: isJsonOf('cx2'),
    reader: async () => (await import('./cx2')).readCx2,
  },
  {
    name: 'cx',
    title: 'CX',
    recognises: isJsonOf('cx'),
    reader: async () => (await import('./cx')).readCx,
  },
  {
    name: 'cytoscape',
    title: 'Cytoscape.js JSON',
    recognises: isJsonOf('cytoscape'),
    reader: async () => (await import('./cytoscape-json')).readCytoscapeJson,
  },
  {
    name: 'node-link',
    title: 'node-link JSON',
    recognises: ({ start }) => JSON_START.test(start) || WRAPPED_JSON.test(start),
    reader: async () => (await import('./node-link')).readNodeLink,
  },
  {
    name: 'mtx',
    title: 'Matrix Market',
    recognises: ({ start }) => /^\s*%+\s*MatrixMarket/i.test(start),
    reader: async () => (await import('./matrix-market')).readMatrixMarket,
  },
  {
    name: 'gml',
    title: 'GML',
    recognises: ({ start }) => GML_START.test(withoutComments(start)),
    reader: async () => (await import('./gml')).readGml,
  },
  {
    name: 'dot',
    title: 'DOT',
    recognises: ({ start }) =>
      DOT_START.test(withoutComments(start).slice(0, 4096).replace(DOT_COMMENT, ' ')),
    reader: async () => (await import('./dot')).readDot,
  },
  {
    name: 'pajek',
    title: 'Pajek',
    recognises: ({ start }) => PAJEK_START.test(withoutComments(start)),
    reader: async () => (await import('./pajek')).readPajek,
  },
  {
    name: 'pyscenic',
    title: 'pySCENIC regulons',
    recognises: (reading) => reading.options.source === undefined && looksLikeRegulonTable(reading),
    reader: async () => (await import('./lists/regulon-table')).readRegulonTable,
  },
  {
    name: 'networkx',
    title: 'NetworkX edge list',
    recognises: ({ start, options }) =>
      options.source === undefined && NETWORKX_ROW.test(withoutComments(start)),
    reader: async () => (await import('./networkx-edges')).readNetworkxEdges,
  },
  {
    name: 'mitab',
    title: 'PSI-MITAB',
    recognises: ({ start, options }) =>
      options.source === undefined &&
      (MITAB_ROW.test(start) || BARE_MITAB_ROW.test(withoutComments(start).trimStart())),
    reader: async () => (await import('./mitab')).readMitab,
  },
  {
    name: 'biogrid',
    sifts: true,
    title: 'BioGRID tab',
    recognises: hasHeadings(/^officialsymbol(interactor|for)?a$/, /^experimentalsystem$/),
    reader: async () => (await import('./biogrid')).readBiogrid,
  },
  {
    name: 'string',
    sifts: true,
    title: 'STRING',
    recognises: hasHeadings(/^(protein|node)1$/, /^combinedscore$/),
    reader: async () => (await import('./string-db')).readStringDb,
  },
  {
    name: 'cytoscape-table',
    title: 'Cytoscape edge table',
    recognises: async ({ options, firstRows }) =>
      options.source === undefined &&
      options.header !== false &&
      cytoscapeTableOf((await firstRows()).sample) !== null,
    reader: async () => (await import('./cytoscape-table')).readCytoscapeTable,
  },
  {
    name: 'gmt',
    title: 'GMT regulons',
    recognises: hasRows(looksLikeGmt),
    reader: async () => (await import('./lists/read')).readGmt,
  },
  {
    name: 'aracne',
    title: 'ARACNe adjacency file',
    recognises: hasRows(looksLikeAracne),
    reader: async () => (await import('./lists/read')).readAracne,
  },
  {
    name: 'matrix',
    sifts: true,
    title: 'adjacency matrix',
    recognises: async ({ options, firstRows }) =>
      options.header !== false &&
      options.source === undefined &&
      options.target === undefined &&
      options.type === undefined &&
      looksLikeMatrix((await firstRows()).sample),
    reader: async () => (await import('./adjacency-matrix')).readAdjacencyMatrix,
  },
  {
    name: 'lists',
    title: 'table with lists of targets',
    recognises: async ({ options, firstRows }) =>
      !namesColumns(options) &&
      listColumnsOf(tableOf((await firstRows()).sample, options.header)) !== undefined,
    reader: async () => (await import('./lists/target-lists')).readTargetLists,
  },
  {
    name: 'adjlist',
    title: 'adjacency list',
    recognises: hasRows(looksLikeAdjacencyList),
    reader: async () => (await import('./lists/read')).readAdjacencyList,
  },
  {
    name: 'sif',
    title: 'SIF',
    recognises: async ({ options, source, firstRows }) =>
      !options.header &&
      !namesColumns(options) &&
      looksLikeSif((await firstRows()).sample, source.name),
    reader: async () => readSif,
  },
  {
    name: 'table',
    sifts: true,
    title: 'edge list',
    recognises: () => true,
    reader: async () => readEdgeList,
  },
];

/** Whether a format is only rows of cells, so that its file could also be a table about nodes. */
export function isPlainRows({ name }: Format): boolean {
  return ['table', 'matrix', 'gmt', 'adjlist', 'aracne', 'lists'].includes(name);
}

const ALIASES = new Map([
  ['tsv', 'table'],
  ['csv', 'table'],
  ['owl', 'biopax'],
  ['cyjs', 'cytoscape'],
  ['gv', 'dot'],
]);

/** Names that stand for several formats, so the content still decides. */
const OPEN_NAMES = ['xlsx', 'json', 'parquet', 'arrow', 'feather'];

export const READABLE_FORMATS = [
  ...FORMATS.map(({ name }) => name),
  ...ALIASES.keys(),
  ...OPEN_NAMES,
];

export async function formatOf(reading: Reading): Promise<Format> {
  const given = reading.options.format?.toLowerCase();
  const chosen = given && OPEN_NAMES.includes(given) ? undefined : given;
  for (const format of FORMATS) {
    if (chosen ? format.name === (ALIASES.get(chosen) ?? chosen) : await format.recognises(reading))
      return format;
  }
  throw new OptionError(
    `${quoted(chosen!)} is no format. Choose from ${READABLE_FORMATS.join(', ')}.`,
  );
}
