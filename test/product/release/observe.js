// How a build is observed. The recording of a release and the tests of later builds share this, so
// that they see alike.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** The standard output of the command that is built in `root`. */
export async function gingham(root, args, cwd) {
  const command = join(root, 'dist', 'cli', 'gingham.js');
  return (await promisify(execFile)(process.execPath, [command, ...args], { cwd })).stdout;
}

/** Each flag in a command's help, with whether it takes a value, and its choices if it has any. */
export function flagsIn(help) {
  const flags = {};
  for (const [entry] of help.matchAll(/^ {2}-.*(\n {3,}.*)*/gm)) {
    const [usage, ...words] = entry.trim().split(/\s{2,}/);
    const list = /\(choices: (.*?)(, default:|\))/.exec(words.join(' '))?.[1];
    for (const flag of usage.match(/(?<!\S)-[\w-]+/g))
      flags[flag] = { takesValue: usage.includes('<'), choices: list && JSON.parse(`[${list}]`) };
  }
  return flags;
}

/** The paths in a JSON value, each with its type, such as `.nodes[].name: string`. Nulls have none. */
export function shapeOf(value, path = '') {
  if (value === null) return [];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  const paths = Object.entries(value).flatMap(([key, part]) =>
    shapeOf(part, path + (Array.isArray(value) ? '[]' : `.${key}`)),
  );
  return [...new Set(paths)];
}

/** All the data in a network, as JSON. It also runs in the page, so it refers to nothing outside. */
export function contentOf(network = globalThis.gingham.network) {
  const list = (values) => (values ? Array.from(values) : null);
  const columns = (attributes) =>
    (attributes ?? []).map(({ name, values }) => [name, list(values)]);
  const { outgoing, incoming, files } = network;
  return JSON.stringify({
    names: network.names,
    types: network.types.map(({ name, directed, count }) => [name, directed, count]),
    outgoing: [outgoing.offsets, outgoing.nodes].map(list),
    incoming: [incoming.offsets, incoming.nodes, incoming.relations].map(list),
    relationTypes: list(network.relationTypes),
    weights: list(network.weights),
    nodeAttributes: columns(network.nodeAttributes),
    relationAttributes: columns(network.relationAttributes),
    identifiers: list(network.identifiers),
    complexes: (network.complexes ?? []).map(({ name, members, parts }) => [name, members, parts]),
    attachments: (network.attachments ?? []).map(({ role, name, text }) => [role, name, text]),
    files: files ? [files.names, list(files.bits)] : null,
  });
}

/** Each part of `contentOf` as a line, or as a hash where it is long. */
export function digestOf(content) {
  const parts = Object.entries(JSON.parse(content)).map(([name, value]) => {
    const text = JSON.stringify(value);
    return [name, text.length < 400 ? text : createHash('sha256').update(text).digest('hex')];
  });
  return Object.fromEntries(parts);
}

export const fileIn = (folder, name) => new File([readFileSync(join(folder, name))], name);

/** Reads a file with the library. The option `nodes` names another file in the folder. */
export function readWith(library, folder, file, options) {
  const nodes = options.nodes && fileIn(folder, options.nodes);
  return library.readNetwork(fileIn(folder, file), { ...options, nodes });
}

/** What the library's analyses say of the synthetic files. */
export async function analysesOf(library, folder) {
  const file = (name) => fileIn(folder, `synthetic-${name}`);
  const network = await library.readNetwork(file('regulatory.tsv'));
  const study = await library.readNetwork(file('interactions.tsv'), {
    expression: file('expression.tsv'),
    biclusters: file('biclusters.txt'),
    categories: file('categories.tsv'),
  });
  const metrics = ['degree', 'in-degree', 'out-degree', 'clustering', 'betweenness', 'pagerank'];
  const { motifs, ...census } = await library.countMotifs(network, { random: 0, minWeight: 0.2 });
  return rounded({
    metrics: metrics.map((name) => [...library.nodeMetric(network, name).values]),
    census,
    counts: Object.fromEntries(motifs.map(({ id, count }) => [id, count])),
    biclusters: await library.scoreBiclusters(study, { biclusterEdges: 'interactions' }),
  });
}

/** Leaves out the last digits, which depend on the order of a sum. */
export function rounded(value) {
  return JSON.parse(JSON.stringify(value), (_, part) =>
    typeof part === 'number' ? Number(part.toPrecision(7)) : part,
  );
}
