import { type Command, Option } from 'commander';
import { availableParallelism } from 'node:os';
import { classOfKey } from '../analysis/census/classes';
import { titleOfClass } from '../analysis/census/names';
import { censusLinksOf } from '../analysis/census/links';
import type { MotifSize } from '../analysis/census/patterns';
import {
  type CensusPlan,
  censusPlanOf,
  LONG_SECONDS,
  secondsFor,
  shortcutsFor,
  workersFor,
} from '../analysis/census/plan';
import type { CensusClient } from '../analysis/census/retrying-worker';
import { runCensus } from '../analysis/census/run';
import { CensusService } from '../analysis/census/service';
import {
  type CENSUS_LIMITS,
  type CensusSettings,
  checkCensusNumber,
  DEFAULT_SETTINGS,
  NULL_MODELS,
  settingsOf,
} from '../analysis/census/settings';
import { bySignificance, type Census } from '../analysis/census/statistics';
import {
  caveatsOf,
  censusTable,
  formatMean,
  formatP,
  formatZ,
  occurs,
  roughly,
  summaryOf,
  tailP,
} from '../analysis/census/wording';
import { formatCount } from '../core/wording';
import { localClient, WorkerClient } from '../core/worker';
import { alignedLines } from './aligned';
import { printNotices, type ReadFlags, showStatus, withReadFlags } from './input';
import { openFiles } from './open-files';
import { printJson, writeOutput } from './output';
import { numberThat } from './view-flags';
import { startThread } from './threads';

interface MotifFlags extends ReadFlags {
  size: '3' | '4';
  random: number;
  null: CensusSettings['nullModel'];
  seed: number;
  sample?: number;
  workers?: number;
  json?: true;
  tsv?: true;
}

function wholeNumber(key: keyof typeof CENSUS_LIMITS): (text: string) => number {
  return numberThat((value) => checkCensusNumber(key, value as number));
}

export function addMotifs(program: Command): void {
  const { size, random, nullModel, seed } = DEFAULT_SETTINGS;
  withReadFlags(program.command('motifs'))
    .description('count the subgraphs of 3 or 4 nodes, and set them against random networks')
    .argument('<file...>', 'a workspace, or network files or URLs to merge; - is standard input')
    .addOption(
      new Option('--size <nodes>', 'the nodes in a subgraph')
        .choices(['3', '4'])
        .default(String(size)),
    )
    .option(
      '--random <n>',
      'how many random networks; 0 only counts',
      wholeNumber('random'),
      random,
    )
    .addOption(
      new Option(
        '--null <kept>',
        'what they keep: degrees and mutual edges, or for size 4 also the 3-node counts',
      )
        .choices(NULL_MODELS)
        .default(nullModel),
    )
    .option('--seed <n>', 'the same seed gives the same figures', wholeNumber('seed'), seed)
    .option(
      '--sample <n>',
      'estimate the counts from so many random subgraphs',
      wholeNumber('sample'),
    )
    .option(
      '--workers <n>',
      'at most so many threads; by default one for each core',
      wholeNumber('workers'),
    )
    .addOption(new Option('--json', 'print JSON').conflicts('tsv'))
    .option('--tsv', 'print every class as tab-separated text')
    .addHelpText(
      'after',
      '\nExample:\n  gingham motifs network.tsv --size 4 --random 1000 --null triads',
    )
    .action(async (files: string[], flags: MotifFlags) => {
      const settings = settingsOf({
        ...flags,
        size: Number(flags.size) as MotifSize,
        nullModel: flags.null,
      });
      const { network } = await openFiles(files, flags);
      const plan = censusPlanOf(censusLinksOf(network, () => true));
      const census = await count(plan, settings, flags.workers ?? availableParallelism());
      printNotices(caveatsOf(census));
      await (flags.json
        ? printJson(census)
        : writeOutput(flags.tsv ? [censusTable(census)] : linesOf(census)));
    });
}

function startCensus(): CensusClient {
  return new WorkerClient<CensusService>(startThread('motif-thread.js'));
}

function count(plan: CensusPlan, settings: CensusSettings, workers: number): Promise<Census> {
  const seconds = secondsFor(plan, settings, workers);
  if (seconds >= LONG_SECONDS) {
    const offers = shortcutsFor(plan, settings, workers).map(({ change, seconds }) => {
      const flags = Object.entries(change).map(([key, value]) => `--${key} ${value}`);
      return ` With ${flags.join(' ')}: ${roughly(seconds)}.`;
    });
    printNotices([`This census will take ${roughly(seconds)}.${offers.join('')}`]);
  }
  return runCensus(plan, settings, {
    startWorker:
      workersFor(plan, settings, workers) === 1
        ? () => localClient(new CensusService())
        : startCensus,
    workers,
    onProgress: ({ fraction, secondsLeft }) =>
      showStatus(`Counting ${Math.floor(fraction * 100)}%, ${roughly(secondsLeft)} left`),
  }).finally(() => showStatus(''));
}

/** "A>B A>C B<>C", in plain characters for any terminal. */
function edgesOf({ size, directed }: Census, id: number): string {
  const { edges } = classOfKey(`${size}:${id}`)!;
  const words = edges.flatMap(([source, target]) => {
    const isMutual = edges.some(([from, to]) => from === target && to === source);
    const arrow = !directed ? '-' : isMutual ? '<>' : '>';
    return isMutual && source > target ? [] : ['ABCD'[source] + arrow + 'ABCD'[target]];
  });
  return words.join(' ');
}

/** The classes that occur, the most significant first, or else the commonest. */
function linesOf(census: Census): string[] {
  const isTested = census.random > 0;
  const motifs = census.motifs.filter(occurs).sort(bySignificance);
  const rows = [
    ['id', 'name', 'edges', 'count', ...(isTested ? ['mean', 'sd', 'z', 'p'] : [])],
    ...motifs.map((motif) => {
      const { id, name, count, mean, sd, z } = motif;
      return [
        String(id),
        titleOfClass(name),
        edgesOf(census, id),
        formatCount(count),
        ...(isTested ? [formatMean(mean), formatMean(sd), formatZ(z), formatP(tailP(motif))] : []),
      ];
    }),
  ];
  const table = motifs.length > 0 ? ['', ...alignedLines(rows, [1, 2])] : [];
  return [summaryOf(census), ...table].map((line) => `${line}\n`);
}
