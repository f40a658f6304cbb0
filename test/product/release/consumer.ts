// A program written against release 0.1.0, which uses every exported type and each of their fields.
// It is compiled and never run. Add to it with each release; change nothing that is here.
// What it passes in must stay acceptable, and what it reads must keep its type.
import {
  type AttachmentOptions,
  type BiclusterReport,
  type Census,
  type CensusOptions,
  type CensusProgress,
  computeLayout,
  countMotifs,
  createViewer,
  type FigureOptions,
  type Hover,
  type Network,
  type NetworkInput,
  nodeMetric,
  type Progress,
  ReadError,
  readNetwork,
  type ReadOptions,
  type ReadRequest,
  scoreBiclusters,
  type Status,
  type Viewer,
  type ViewerEvents,
  type ViewerState,
} from 'gingham';

/** Unlike an assignment, this also fails where a key that is optional has gone. */
declare function reads<Expected>(): <Actual extends Expected>(
  value: Actual & (keyof Expected extends keyof Actual ? unknown : never),
) => void;

const { signal } = new AbortController();
const files = [new Blob(), new URL('file:///a.tsv'), 'a.tsv'];
const inputs: NetworkInput[] = [...files, new ArrayBuffer(0), new Uint8Array()];
const filter = { hiddenTypes: ['pd'], hiddenFiles: ['a.tsv'], minWeight: 0.5 };
const { hiddenTypes, hiddenFiles, minWeight } = filter;

// Reading

const column = [1, 'name'][0];
const reading: ReadOptions = {
  source: column,
  target: column,
  type: column,
  weight: column,
  header: Boolean(),
  directed: Boolean(),
  transpose: Boolean(),
  matchCase: Boolean(),
  format: String(),
  sheet: column,
  separator: String(),
  encoding: String(),
  decimal: String(),
  signs: String(),
  nodes: files[0],
  labels: column,
  ignoreUbiquitous: Boolean(),
};
const tables: AttachmentOptions = {
  expression: files[0],
  biclusters: files[0],
  categories: files[0],
  ribbons: files[0],
};
const request: ReadRequest = {
  ...reading,
  name: 'a',
  signal,
  onProgress: (progress: Progress) => reads<{ stage: string; fraction: number | null }>()(progress),
};
export const empty: [ReadOptions, ReadRequest, AttachmentOptions, CensusOptions, FigureOptions] = [
  {},
  {},
  {},
  {},
  {},
];
export const failure: Error = new ReadError('a message');

await readNetwork(inputs[0]);
await readNetwork(inputs, { source: 1, name: 'a', signal, expression: files[0] });
const network: Network = await readNetwork(inputs as readonly NetworkInput[], {
  ...request,
  ...tables,
});

interface ReleasedAttribute {
  name: string;
  values: Float64Array | string[];
}
interface ReleasedNotice {
  text: string;
  offer?: { label: string; options: Record<string, string | boolean> };
}
interface ReleasedNetwork {
  names: string[];
  types: { name: string; directed: boolean; count: number }[];
  outgoing: { offsets: Uint32Array; nodes: Uint32Array };
  incoming: { offsets: Uint32Array; nodes: Uint32Array; relations: Uint32Array };
  relationTypes: Uint16Array;
  weights: Float64Array | null;
  origin: {
    name: string;
    format: string;
    synthetic: boolean;
    facts: { label: string; value: string }[];
    notices: ReleasedNotice[];
  };
  nodeAttributes?: ReleasedAttribute[];
  relationAttributes?: ReleasedAttribute[];
  identifiers?: string[];
  complexes?: { name: string; members: number[]; parts: number[] }[];
  attachments?: { role: string; name: string; text: string }[];
  files?: { names: string[]; bits: Uint16Array };
}
reads<ReleasedNetwork>()(network);
reads<ReleasedNotice>()(network.origin.notices[0]);

declare const homeMade: Omit<ReleasedNetwork, 'attachments'> & {
  attachments?: {
    role: 'expression' | 'biclusters' | 'categories' | 'ribbons';
    name: string;
    text: string;
  }[];
};
homeMade satisfies Network;

// Analyses

(await computeLayout(network)) satisfies Record<string, unknown>;
await computeLayout(network, { view: 'hive' });

for (const metric of [
  'degree',
  'in-degree',
  'out-degree',
  'clustering',
  'betweenness',
  'pagerank',
] as const)
  reads<{ values: Float64Array; caveat?: string }>()(nodeMetric(network, metric));

const censusOptions: CensusOptions = {
  size: ([3, 4] as const)[Number()],
  random: Number(),
  nullModel: (['degrees', 'triads'] as const)[Number()],
  seed: Number(),
  sample: Number(),
  hiddenTypes,
  hiddenFiles,
  minWeight,
  workers: Number(),
  signal,
  onProgress: (progress: CensusProgress) =>
    reads<{ fraction: number; secondsLeft: number; census: Census | null }>()(progress),
};
await countMotifs(network);
const census: Census = await countMotifs(network, censusOptions);
census satisfies {
  size: number;
  random: number;
  nullModel: string;
  seed: number;
  sample: number;
  unmatched: number;
  directed: boolean;
  motifs: ({ id: number; name: string; count: number } & Record<
    'mean' | 'sd' | 'z' | 'p' | 'pUnder',
    number | null
  >)[];
};

await scoreBiclusters(network);
const report: BiclusterReport = await scoreBiclusters(network, {
  findBiclusters: Boolean(),
  biclusterDelta: [1, null][0],
  biclusterCount: Number(),
  biclusterSeed: Number(),
  biclusterEdits: [
    { bicluster: 'B1', add: 'a' },
    { bicluster: 'B1', remove: 'a' },
    { bicluster: 'B1', merge: 'B2' },
  ],
  biclusterEdges: (['shared', 'interactions'] as const)[Number()],
  threshold: Number(),
  hiddenTypes,
  hiddenFiles,
  minWeight,
});
report satisfies {
  biclusters: {
    name: string;
    genes: string[];
    conditions: string[];
    h: number | null;
    enrichment: number | null;
    category: string | null;
    p: number | null;
    interactions: number;
  }[];
  edges: { source: string; target: string; weight: number }[];
  delta: number | null;
};

// The viewer. The test adds each key of the state, with its values, from the release's record.

createViewer(document.body);
const viewer: Viewer = createViewer(document.body, { view: 'matrix' });
viewer.state satisfies ViewerState;
viewer.network satisfies Network | null;
reads<{ x: number; y: number; zoom: number; yaw?: number; pitch?: number }>()(viewer.state.camera);

for (const input of [...inputs, inputs, network]) (await viewer.load(input)) satisfies Network;
for (const example of ['pathway', 'regulatory', 'biclusters'] as const)
  await viewer.load({ example });
await viewer.load('a.tsv', { ...reading, ...tables });
await viewer.load('a.tsv', { source: 1, expression: 'b.tsv', name: 'a', state: { w: 2 } });
viewer.cancel();
viewer.update({ order: 'degree' });
viewer.reveal();
viewer.reveal(['a'] as readonly string[]);

const figure: FigureOptions = {
  extent: (['view', 'whole', 'labelled'] as const)[Number()],
  width: Number(),
  height: Number(),
  pixels: Number(),
  legend: Boolean(),
};
[figure.width, figure.height] satisfies (number | undefined)[];
await viewer.export('svg');
for (const format of ['svg', 'pdf', 'png', 'gingham'] as const)
  (await viewer.export(format, figure)) satisfies File;

['loading', 'ready', 'error'] satisfies Status[];
declare const hover: Hover;
hover satisfies { source: string | null; target: string | null };
declare const events: ViewerEvents;
events satisfies {
  select: string[];
  hover: Hover | null;
  change: Readonly<ViewerState>;
  load: Network;
  progress: Progress | null;
  status: Status;
  error: Error;
};
viewer.on('select', (names) => names satisfies string[]) satisfies () => void;
viewer.on('hover', (hover) => hover satisfies Hover | null);
viewer.on('change', (state) => state satisfies ViewerState);
viewer.on('load', (loaded) => loaded satisfies Network);
viewer.on('progress', (progress) => progress satisfies Progress | null);
viewer.on('status', (status) => status satisfies Status);
viewer.on('error', (error) => error satisfies Error);
viewer.destroy();

// Types that had turned into `any` would let all of the above pass.
// @ts-expect-error There is no such order.
viewer.update({ order: 'astral' });
// @ts-expect-error Names are texts.
network.names satisfies number[];
