import { type Command, Option } from 'commander';
import { ENRICHED_Q } from '../analysis/enrichment/enrichment';
import {
  backgroundInWords,
  type EnrichmentReport,
  enrichmentTable,
  formatChance,
  leftOutInWords,
  reportEnrichment,
} from '../analysis/enrichment/report';
import { OptionError, ReadError } from '../core/errors';
import { runToEnd } from '../core/task';
import { counted, formatCount, quoted } from '../core/wording';
import { decodedText } from '../formats/attachments/text';
import { fetched } from '../formats/open';
import { alignedLines, cutToLength } from './aligned';
import { GENE_SETS_FLAG, inputOf, printNotices, type ReadFlags, withReadFlags } from './input';
import { openFiles } from './open-files';
import { printJson, writeOutput } from './output';

interface EnrichFlags extends ReadFlags {
  genes: string;
  regulons?: true;
  json?: true;
  tsv?: true;
}

const MOST_SHOWN = 20;

export function addEnrich(program: Command): void {
  withReadFlags(program.command('enrich'))
    .description('find the regulators, or the gene sets, that explain a list of genes')
    .argument('<file...>', 'a workspace, or network files or URLs to merge; - is standard input')
    .requiredOption('--genes <file>', 'the list: names between commas, spaces or line ends')
    .option(GENE_SETS_FLAG[0], `${GENE_SETS_FLAG[1]}; by default the network's regulons`)
    .addOption(
      new Option('--regulons', 'test the regulons of a workspace that has gene sets').conflicts(
        'geneSets',
      ),
    )
    .addOption(new Option('--json', 'print JSON').conflicts('tsv'))
    .option('--tsv', 'print every tested set as tab-separated text')
    .addHelpText(
      'after',
      '\nExample:\n  gingham enrich network.tsv --genes induced.txt --gene-sets reactome.gmt',
    )
    .action(run);
}

async function run(files: string[], flags: EnrichFlags): Promise<void> {
  if (flags.genes === '-' && files.includes('-'))
    throw new OptionError('standard input can be the network or the genes, but not both.');
  const list = await fetched(await inputOf(flags.genes), {});
  const { text, notices } = await decodedText(list, {});
  const { network, saved } = await openFiles(files, flags);
  const sets = flags.regulons && 'regulons';
  const report = runToEnd(reportEnrichment(network, text, { ...saved?.state, sets }));
  const [stranger] = report.unmatched;
  if (report.genes + report.outside.length === 0)
    throw new ReadError(
      stranger === undefined
        ? `${list.name}: it lists no genes.`
        : `${list.name}: none of its names, such as ${quoted(stranger)}, is a node. The network's are like ${quoted(network.names[0] ?? '')}.`,
    );
  if (report.kind === 'regulons' && !network.types.some(({ directed }) => directed))
    printNotices([
      "The network has no direction, so a regulon is a node's partners. For gene sets, use --gene-sets.",
    ]);
  printNotices([...notices, ...leftOutInWords(report)].map((each) => `${list.name}: ${each}`));
  if (flags.json || flags.tsv) printNotices([backgroundInWords(report)]);
  await (flags.json
    ? printJson(report)
    : writeOutput(flags.tsv ? [enrichmentTable(report)] : linesOf(report)));
}

function linesOf(report: EnrichmentReport): string[] {
  const unit = report.kind === 'regulons' ? 'regulon' : 'gene set';
  const enriched = report.sets.filter(({ q }) => q <= ENRICHED_Q).length;
  const shown = report.sets.filter(({ overlap }) => overlap > 0).slice(0, MOST_SHOWN);
  const rows = shown.map(({ title, size, overlap, p, q, genes }) => [
    cutToLength(title, 56),
    formatCount(size),
    formatCount(overlap),
    formatChance(p),
    formatChance(q),
    genes.slice(0, 4).join(', ') + (genes.length > 4 ? ', …' : ''),
  ]);
  const header = [unit, 'size', 'overlap', 'p', 'q', 'genes'];
  const verdict =
    enriched === 0 ? `No ${unit} is` : counted(enriched, `${unit} is`, `${unit}s are`);
  return [
    backgroundInWords(report),
    `${verdict} enriched in the ${counted(report.genes, 'listed gene')} among them, at q ≤ ${ENRICHED_Q}.`,
    ...(rows.length > 0 ? ['', ...alignedLines([header, ...rows], [0, 5])] : []),
    ...(enriched > MOST_SHOWN ? ['', '--tsv and --json list them all.'] : []),
  ].map((line) => `${line}\n`);
}
