import { type Command, Option } from 'commander';
import { formatChance } from '../analysis/enrichment/report';
import { type ModuleReport, moduleTable, verdictOn } from '../analysis/modules/report';
import { formatCount } from '../core/wording';
import { must } from '../scene/checks';
import { reportModules } from '../viewer/report-modules';
import { alignedLines, cutToLength } from './aligned';
import { GENE_SETS_FLAG, printNotices, type ReadFlags, showProgress, withReadFlags } from './input';
import { openFiles } from './open-files';
import { printJson, writeOutput } from './output';
import { numberThat } from './view-flags';

interface ModuleFlags extends ReadFlags {
  resolution?: number;
  seed?: number;
  json?: true;
  tsv?: true;
}

/** A terminal shows the top level and the one below it. */
const SHOWN_DEPTH = 1;

export function addModules(program: Command): void {
  const number = numberThat(must(Number.isFinite, 'a number'));
  withReadFlags(program.command('modules'))
    .description('find nested modules, test them against a shuffled network, and name them')
    .argument('<file...>', 'a workspace, or network files or URLs to merge; - is standard input')
    .option(GENE_SETS_FLAG[0], `${GENE_SETS_FLAG[1]}; without them, modules are named for hubs`)
    .option('--resolution <number>', 'above 1 for finer modules, below 1 for coarser', number)
    .option('--seed <n>', 'the same seed gives the same modules; by default 1', number)
    .addOption(new Option('--json', 'print JSON').conflicts('tsv'))
    .option('--tsv', 'print every module, with its members, as tab-separated text')
    .addHelpText(
      'after',
      '\nExample:\n  gingham modules network.tsv --gene-sets reactome.gmt --tsv > modules.tsv',
    )
    .action(run);
}

async function run(files: string[], flags: ModuleFlags): Promise<void> {
  const { network, saved } = await openFiles(files, flags);
  const { isTTY } = process.stderr;
  const report = await reportModules(network, {
    ...saved?.state,
    resolution: flags.resolution,
    seed: flags.seed,
    onProgress: (fraction) => isTTY && showProgress({ stage: 'Finding modules', fraction }),
  }).finally(() => isTTY && process.stderr.write('\r\x1b[K'));
  if (flags.json || flags.tsv) printNotices([verdictOn(report)]);
  await (flags.json
    ? printJson(report)
    : writeOutput(flags.tsv ? [moduleTable(report)] : linesOf(report)));
}

function linesOf(report: ModuleReport): string[] {
  const shown = report.modules.filter(({ depth }) => depth <= SHOWN_DEPTH);
  const hasSets = shown.some(({ namedFor }) => namedFor);
  const rows = shown.map(({ id, depth, name, namedFor, nodes, sources, targets, ...module }) => [
    String(id),
    '  '.repeat(depth) + cutToLength(name, 56),
    module.beyondChance ? 'yes' : 'no',
    (sources && targets ? [sources, targets] : [nodes])
      .map(({ length }) => formatCount(length))
      .join(' × '),
    ...(hasSets
      ? [namedFor ? formatChance(namedFor.q) : '', module.hubs.slice(0, 3).join(', ')]
      : []),
  ]);
  const size = report.twoSided ? 'sources × targets' : 'nodes';
  const header = ['id', 'name', 'beyond chance', size, ...(hasSets ? ['q', 'hubs'] : [])];
  const hasMore = shown.length < report.modules.length;
  return [
    verdictOn(report),
    ...(rows.length > 0 ? ['', ...alignedLines([header, ...rows], [1, 2, 5])] : []),
    ...(hasMore ? ['', '--tsv and --json also list the deeper submodules, and the members.'] : []),
  ].map((line) => `${line}\n`);
}
