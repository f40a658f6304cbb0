import { type Command, Option } from 'commander';
import { createReadStream, openAsBlob } from 'node:fs';
import { access, constants, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ReadError } from '../core/errors';
import type { Progress } from '../core/task';
import { printable } from '../core/wording';
import { readWithAttachments } from '../formats/attachments/read';
import { type ByRole, mapRoles } from '../formats/attachments/roles';
import { decodedText } from '../formats/attachments/text';
import { folderAsTable, mayHoldParts, nameWithPartitions } from '../formats/columnar/parts';
import { READABLE_FORMATS } from '../formats/formats';
import { fetched, withFileNameInErrors } from '../formats/open';
import type { ReadOptions } from '../formats/options';
import { type Bytes, withinSizeLimit } from '../formats/source';
import { SEPARATOR_NAMES } from '../formats/table/sample';
import { creditText } from '../graph/credits';
import type { Network } from '../graph/network';
import { DiskFile } from './disk-file';
import { filteredByFlags, type FilterFlags, withFilterFlags } from './filter-flags';
import { NODE_PLATFORM } from './node-platform';
import { answerTo, type ServiceFlags, withServiceFlags } from './service-flags';

export interface ReadFlags
  extends Omit<ReadOptions, 'nodes'>, ByRole<string>, FilterFlags, ServiceFlags {
  /** A path or a URL. */
  nodes?: string;
  directed?: true;
  undirected?: true;
  matchCase?: true;
  ignoreCase?: true;
}

export function withReadFlags(command: Command): Command {
  return withServiceFlags(withFilterFlags(command))
    .optionsGroup('Reading (a column is its name, or its number from 1):')
    .option('--source <column>', 'the column of sources')
    .option('--target <column>', 'the column of targets')
    .option('--type <column>', 'the column of types or signs, or none')
    .option('--weight <column>', 'the column of weights, or none')
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is a relation')
    .addOption(new Option('--directed', 'every relation has a direction').conflicts('undirected'))
    .option('--undirected', 'no relation has a direction')
    .option('--transpose', 'swap sources and targets; in a matrix, the columns are the sources')
    .option('--no-transpose', 'in a matrix, the rows are the sources')
    .addOption(
      new Option('--match-case', 'never merge names that differ in letter case').conflicts(
        'ignoreCase',
      ),
    )
    .option('--ignore-case', 'always merge names that differ in letter case')
    .option('--join-genes', 'make one node of a regulator and its gene, such as Cyc8p and CYC8')
    .option('--p-values', 'the weights are p-values: weigh by their −log10')
    .option('--no-p-values', 'keep the weights as they are, even if they are p-values')
    .addOption(
      new Option('--format <name>', 'the format, where the content should not decide').choices(
        READABLE_FORMATS,
      ),
    )
    .option('--sheet <name>', "a workbook's sheet, by name or by number from 1")
    .option('--network <name>', 'one of several networks in a file, by name or by number from 1')
    .addOption(
      new Option('--separator <name>', 'what separates cells').choices(
        Object.values(SEPARATOR_NAMES),
      ),
    )
    .option('--encoding <name>', 'such as utf-8, utf-16le or windows-1252')
    .addOption(
      new Option('--decimal <mark>', 'what marks the decimals where 1,234 could be either').choices(
        ['comma', 'point'],
      ),
    )
    .option('--signs <list>', 'what types stand for, as in A=activation,R=repression')
    .option('--nodes <file>', 'a table of node attributes, joined by name')
    .option('--labels <column>', 'the column of that table that renames the nodes, or none')
    .option('--ignore-ubiquitous', 'in BioPAX, molecules such as ATP and water link no reactions')
    .optionsGroup('Options:');
}

export const GENE_SETS_FLAG = ['--gene-sets <file>', 'gene sets: GMT, GAF or a table'] as const;

/** For the commands that draw or serve. */
export function withAttachmentFlags(command: Command, { ribbons = true } = {}): Command {
  command
    .optionsGroup('Tables that go with the network:')
    .option('--expression <file>', 'a matrix of genes by conditions')
    .option('--biclusters <file>', "biclusters: BicAT's three lines, QUBIC blocks, GMT or a table")
    .option('--categories <file>', 'a functional category for each gene');
  if (ribbons)
    command
      .option('--ribbons <file>', "stacked ratios for the hive plot's ribbons; needs no network")
      .option(...GENE_SETS_FLAG);
  return command.optionsGroup('Options:');
}

const PLAIN_OPTIONS = [
  'source',
  'target',
  'type',
  'weight',
  'header',
  'transpose',
  'format',
  'sheet',
  'network',
  'joinGenes',
  'pValues',
  'separator',
  'encoding',
  'decimal',
  'signs',
  'labels',
  'ignoreUbiquitous',
] as const;

/** All but `nodes` and the attachments, which are files to open or to serve. */
export function readOptionsOf(flags: ReadFlags): ReadOptions {
  return {
    ...Object.fromEntries(PLAIN_OPTIONS.map((key) => [key, flags[key]])),
    directed: flags.undirected ? false : flags.directed,
    matchCase: flags.ignoreCase ? false : flags.matchCase,
  };
}

export function isUrl(file: string): boolean {
  return /^https?:\/\//i.test(file);
}

/** A file's content. Pipes, and `-` for standard input, are held in memory, since readers go over their input twice. */
export async function contentOf(path: string): Promise<Blob> {
  if (path === '-') return collected(process.stdin);
  const status = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error: NodeJS.ErrnoException) => {
      throw new ReadError(
        `${path}: ${error.code === 'EACCES' ? 'you may not read this file.' : 'there is no such file.'}`,
      );
    });
  if (status.isDirectory()) return tableInFolder(path);
  return status.isFile() ? DiskFile.at(path, nameOfFile(path)) : collected(createReadStream(path));
}

/** The parts that Spark, DuckDB or Polars wrote into a folder, as one file. */
async function tableInFolder(folder: string): Promise<Blob> {
  const table = await withFileNameInErrors(folder, {}, async () =>
    folderAsTable(await partPathsIn(folder), (path) => openAsBlob(join(folder, path))),
  );
  if (table) return table;
  throw new ReadError(
    `${folder}: it is a folder without Parquet or Arrow files. Name a file in it.`,
  );
}

async function partPathsIn(folder: string, within = ''): Promise<string[]> {
  const paths: string[] = [];
  for (const entry of await readdir(join(folder, within), { withFileTypes: true })) {
    const path = within + entry.name;
    if (!entry.isDirectory()) {
      if ((await stat(join(folder, path)).catch(() => null))?.isFile()) paths.push(path);
    } else if (mayHoldParts(entry.name)) paths.push(...(await partPathsIn(folder, `${path}/`)));
  }
  return paths;
}

async function collected(stream: AsyncIterable<Bytes>): Promise<Blob> {
  const parts: Bytes[] = [];
  for await (const chunk of withinSizeLimit(stream)) parts.push(chunk);
  return new Blob(parts);
}

/** The text of the file that `--only` names. */
export async function listOf({ only }: FilterFlags): Promise<string | null> {
  if (only === undefined) return null;
  return (await decodedText(await fetched(await inputOf(only), {}), {})).text;
}

export function nameOfFile(file: string): string {
  return file === '-' ? 'standard input' : nameWithPartitions(file);
}

/** Replaces the line of progress on a terminal. An empty text clears it. */
export function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

export function showProgress({ stage, fraction }: Progress): void {
  showStatus(`${stage}${fraction === null ? '…' : ` ${Math.floor(fraction * 100)}%`}`);
}

export function printNotices(notices: string[]): void {
  for (const notice of notices) console.error(`notice: ${printable(notice)}`);
}

export async function inputOf(file: string): Promise<File | string> {
  if (isUrl(file)) return file;
  const content = await contentOf(file);
  return content instanceof DiskFile ? content : new File([content], nameOfFile(file));
}

/** The answer of the service that a file's place names, if it names one. */
export function fetchedByName(file: string, flags: ServiceFlags): Promise<File | null> {
  return answerTo(file, flags, showProgress).finally(() => showStatus(''));
}

/** Reads a file or a URL, or several as one network, and prints the notices. */
export async function readNetworkFiles(
  files: string | string[],
  flags: ReadFlags,
): Promise<Network> {
  const inputs = [files]
    .flat()
    .map(async (file) => (await fetchedByName(file, flags)) ?? inputOf(file));
  const reading = readWithAttachments(await Promise.all(inputs), {
    ...readOptionsOf(flags),
    ...(await mapRoles(flags, inputOf)),
    nodes: flags.nodes === undefined ? undefined : await inputOf(flags.nodes),
    siftFor: flags,
    platform: NODE_PLATFORM,
    onProgress: showProgress,
  });
  const whole = await reading.finally(() => showStatus(''));
  const network = filteredByFlags(whole, flags, await listOf(flags));
  for (const credit of network.origin.credits ?? []) console.error(printable(creditText(credit)));
  printNotices(
    network.origin.notices.map(({ text, offer }) =>
      offer ? `${text} (${offer.label}: ${flagsFor(offer.options)})` : text,
    ),
  );
  return network;
}

function flagsFor(options: Record<string, string | boolean>): string {
  const opposites: Record<string, string> = {
    directed: '--undirected',
    header: '--no-header',
    transpose: '--no-transpose',
    matchCase: '--ignore-case',
    pValues: '--no-p-values',
  };
  const flags = Object.entries(options).map(([key, value]) => {
    if (value === false) return opposites[key] ?? `leave out --${kebabCase(key)}`;
    if (value === true) return `--${kebabCase(key)}`;
    return `--${kebabCase(key)} ${/^[\w.-]+$/.test(value) ? value : JSON.stringify(value)}`;
  });
  return flags.join(' ');
}

export function kebabCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
