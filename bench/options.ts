import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { ROOT, type Settings } from './bench';
import { HUB_SIZES, SIZES } from './scale/datasets';
import { FRAME_NETWORKS, SCREENS } from './screens';

const SUITES = readdirSync(join(ROOT, 'bench', 'suites')).map((file) => file.replace(/\.ts$/, ''));
/** The suites that take any network. They come first. */
const GENERAL = ['scale', 'peers'];
const SLOW_SIZES = ['50m', 'dense'];

export interface Options {
  suites: string[];
  settings: Omit<Settings, 'gpu'>;
  software: boolean;
  compare?: string;
  /** Recordings to print in place of a run. */
  markdown?: string[];
}

/** npm runs scripts in the package's folder, and tells where it was called. */
function fromCaller(path: string): string {
  return resolve(process.env.INIT_CWD ?? '', path);
}

function addFile(path: string, others: string[] = []): string[] {
  if (!statSync(fromCaller(path), { throwIfNoEntry: false })?.isFile())
    throw new InvalidArgumentError('There is no such file.');
  return [...others, fromCaller(path)];
}

function someOf(known: string[]): (text: string) => string[] {
  return (text) => {
    if (text.split(',').every((name) => known.includes(name))) return [...new Set(text.split(','))];
    throw new InvalidArgumentError(`Choose from ${known.join(',')}.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 600) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0 and at most 600.');
}

/** The path itself, and then the same with -2, -3 and so on. */
function numbering(path: string): () => string {
  const ending = extname(path);
  let count = 0;
  mkdirSync(dirname(path), { recursive: true });
  return () =>
    ++count === 1 ? path : `${path.slice(0, path.length - ending.length)}-${count}${ending}`;
}

export function parseOptions(): Options {
  const sizes = [...Object.keys({ ...SIZES, ...HUB_SIZES }), 'dense'];
  const [networks, screens] = [Object.keys(FRAME_NETWORKS), Object.keys(SCREENS)];
  const program = new Command('npm run bench --')
    .argument(
      '[file...]',
      'your own networks, each measured in place of the generated ones',
      addFile,
    )
    .option('--only <suites>', `some of ${SUITES.join(',')}`, someOf(SUITES))
    .option(
      '--sizes <sizes>',
      `the generated networks: some of ${sizes.join(',')}; by default all but ${SLOW_SIZES.join(' and ')}`,
      someOf(sizes),
    )
    .option(
      '--networks <networks>',
      `in frames and filters: some of ${networks.join(',')}`,
      someOf(networks),
    )
    .option('--screens <screens>', `in frames: some of ${screens.join(',')}`, someOf(screens))
    .option('--limit <seconds>', 'how long a peer may take for each step', seconds, 30)
    .option('--software', 'measure on software WebGL only, even where there is a GPU')
    .option('--trace <file>', 'save a Chrome trace of each visit to the app', fromCaller)
    .option('--compare <recording>', 'tell what has changed since this recording', fromCaller)
    .option(
      '--markdown <recording...>',
      'measure nothing, and print these recordings as one',
      addFile,
    )
    .addHelpText(
      'after',
      '\nExample:\n  npm run bench -- network.tsv --only scale --trace trace.json',
    )
    .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
    .parse();
  const flags = program.opts();
  const files: string[] = [...new Set<string>(program.processedArgs[0])];
  const suites: string[] =
    flags.only ?? (files.length > 0 ? GENERAL : [...new Set([...GENERAL, ...SUITES])]);
  if (files.length > 0 && !suites.every((suite) => GENERAL.includes(suite)))
    program.error(`error: only the suites ${GENERAL.join(' and ')} take a file.`);
  return {
    suites,
    settings: {
      files,
      sizes: flags.sizes ?? sizes.filter((size) => !SLOW_SIZES.includes(size)),
      networks: flags.networks ?? networks,
      screens: flags.screens ?? screens,
      limitSeconds: flags.limit,
      nextTrace: flags.trace && numbering(flags.trace),
    },
    software: flags.software ?? false,
    compare: flags.compare,
    markdown: flags.markdown,
  };
}
