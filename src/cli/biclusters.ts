import { type Command, Option } from 'commander';
import type { BiclusterReport, ReportOptions } from '../analysis/biclusters/report';
import { OptionError } from '../core/errors';
import { runInSlices } from '../core/task';
import { counted, printable } from '../core/wording';
import { attachmentOf } from '../formats/attachments/roles';
import { biclusterTable } from '../formats/attachments/write-biclusters';
import { BICLUSTER_EDGES, BICLUSTERS_OPTIONS } from '../scene/biclusters/options';
import { formatEnrichmentP, formatResidue } from '../scene/biclusters/wording';
import { between } from '../scene/checks';
import {
  printNotices,
  type ReadFlags,
  showProgress,
  showStatus,
  withAttachmentFlags,
  withReadFlags,
} from './input';
import { openFiles } from './open-files';
import { printJson, writeOutput } from './output';
import { numberThat } from './view-flags';

interface BiclusterFlags extends ReadFlags {
  edges?: ReportOptions['biclusterEdges'];
  threshold?: number;
  delta?: number;
  startFrom?: 'varying' | 'all';
  count?: number;
  seed?: number;
  json?: true;
  output?: string;
}

export function addBiclusters(program: Command): void {
  const { biclusterDelta, biclusterGenes, biclusterCount, biclusterSeed } = BICLUSTERS_OPTIONS;
  withAttachmentFlags(withReadFlags(program.command('biclusters')), { ribbons: false })
    .description('score biclusters, or find them with Cheng-Church, and link them')
    .argument('[file...]', 'the interaction network, with or without its tables, or a workspace')
    .addOption(
      new Option(
        '--edges <kind>',
        'shared genes (the default), or the summed confidence of interactions',
      ).choices(Object.keys(BICLUSTER_EDGES)),
    )
    .option(
      '--threshold <number>',
      'the least weight of an edge; by default all are listed',
      numberThat(between(0)),
    )
    .option(
      '--delta <number>',
      "Cheng-Church's greatest H (mean squared residue); by default a tenth of the whole matrix's",
      numberThat(biclusterDelta.check),
    )
    .addOption(new Option('--start-from <genes>', biclusterGenes.help).choices(['varying', 'all']))
    .option(
      '--count <number>',
      `how many biclusters it looks for; by default ${biclusterCount.default}`,
      numberThat(biclusterCount.check),
    )
    .option(
      '--seed <number>',
      `the seed of its random masks; by default ${biclusterSeed.default}`,
      numberThat(biclusterSeed.check),
    )
    .option('--json', 'print JSON, with the genes, the conditions and the edges')
    .option('-o, --output <file>', 'also save the biclusters, as a table that --biclusters reads')
    .addHelpText(
      'after',
      '\nExample:\n  gingham biclusters ppi.tsv --expression matrix.tsv --biclusters found.txt --json',
    )
    .action(run);
}

async function run(files: string[], flags: BiclusterFlags): Promise<void> {
  const { network, saved } = await openFiles(files, flags);
  if (!attachmentOf(network, 'expression') && !attachmentOf(network, 'biclusters'))
    throw new OptionError('name an expression matrix with --expression.');
  const given = Object.entries({
    biclusterEdges: flags.edges,
    threshold: flags.threshold,
    biclusterDelta: flags.delta,
    biclusterGenes: flags.startFrom,
    biclusterCount: flags.count,
    biclusterSeed: flags.seed,
  }).filter(([, value]) => value !== undefined);
  const setsSearch = [flags.delta, flags.startFrom, flags.count, flags.seed].some(
    (value) => value !== undefined,
  );
  // A workspace's edits apply only to the biclusters that it was saved with, so new ones drop them.
  const afresh = setsSearch || flags.biclusters || flags.expression ? { biclusterEdits: [] } : {};
  const { reportBiclusters } = await import('../analysis/biclusters/report');
  const report = await runInSlices(
    reportBiclusters(network, { ...saved?.state, ...afresh, ...Object.fromEntries(given) }),
    { onProgress: (fraction) => showProgress({ stage: 'Biclustering', fraction }) },
  );
  showStatus('');
  if (report.delta !== null)
    printNotices([
      `Found ${counted(report.biclusters.length, 'bicluster')} with Cheng-Church, with a mean squared residue (H) of at most ${report.delta}.`,
    ]);
  else if (setsSearch)
    printNotices([
      '--delta, --start-from, --count and --seed do nothing, since biclusters were given.',
    ]);
  if (flags.output !== undefined)
    await writeOutput(biclusterTable(report.biclusters), flags.output);
  if (flags.output !== '-') await (flags.json ? printJson(report) : writeOutput(linesOf(report)));
}

const HEADER = ['name', 'genes', 'conditions', 'H', 'interactions', 'enrichment', 'p', 'category'];

function linesOf({ biclusters }: BiclusterReport): string[] {
  const rows = biclusters.map((each) => [
    each.name,
    each.genes.length,
    each.conditions.length,
    each.h === null ? '' : formatResidue(each.h),
    each.interactions,
    each.enrichment?.toFixed(3) ?? '',
    each.p === null ? '' : formatEnrichmentP(each.p),
    each.category ?? '',
  ]);
  return [HEADER, ...rows].map(
    (row) => `${row.map((cell) => printable(String(cell))).join('\t')}\n`,
  );
}
