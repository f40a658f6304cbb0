import { type Command, Option } from 'commander';
import { OptionError } from '../core/errors';
import { printable } from '../core/wording';
import { uniqueLabels } from '../formats/attributes';
import { WRITABLE_FORMATS, type WritableFormat, writtenAs } from '../formats/write';
import type { Network } from '../graph/network';
import { printNotices, type ReadFlags, withReadFlags } from './input';
import { openFiles } from './open-files';
import { writeOutput } from './output';

type ConvertFlags = ReadFlags & {
  to: WritableFormat;
  ids?: 'label' | 'uri';
  output?: string;
};

const LINES_AT_A_TIME = 1000;

export function addConvert(program: Command): void {
  withReadFlags(program.command('convert'))
    .description('write a network in another format')
    .argument('<file...>', 'a workspace, or network files or URLs to merge; - is standard input')
    .addOption(
      new Option('--to <format>', 'the format to write')
        .choices(WRITABLE_FORMATS)
        .makeOptionMandatory(),
    )
    .addOption(
      new Option(
        '--ids <kind>',
        'name nodes by their labels, or as BioPAX does by URI, in sorted lines',
      ).choices(['label', 'uri']),
    )
    .option('-o, --output <file>', 'where to write, instead of standard output')
    .addHelpText('after', '\nExample:\n  gingham convert network.csv.gz --to sif -o network.sif')
    .action(convert);
}

async function convert(
  files: string[],
  { to, ids, output, ...flags }: ConvertFlags,
): Promise<void> {
  const isOnTerminal = output === undefined && process.stdout.isTTY;
  if (to === 'parquet' && isOnTerminal)
    throw new OptionError('Parquet is not text. Name a file with -o.');
  const { network } = await openFiles(files, flags);
  const named = ids === 'uri' ? byIdentifier(network) : network;
  const { pieces, notices } = await writtenAs(named, to);
  printNotices(notices);
  if (to === 'parquet') return writeOutput(pieces, output);
  const written = pieces as Iterable<string>;
  const hasLines =
    (to === 'sif' || to === 'tsv') && !named.names.some((name) => /[\r\n]/.test(name));
  const text = named !== network && hasLines ? sortedLines(written, to === 'tsv') : written;
  await writeOutput(isOnTerminal ? forTerminal(text) : text, output);
}

function byIdentifier(network: Network): Network {
  const { identifiers, names } = network;
  if (identifiers)
    return {
      ...network,
      names: uniqueLabels(names.map((name, node) => identifiers[node] || name)),
    };
  printNotices(['The file gives its nodes no URIs, so they keep their names.']);
  return network;
}

/** In the order of Paxtools' output once sorted, so that `diff` can compare the two. */
function* sortedLines(text: Iterable<string>, hasHeader: boolean): Generator<string> {
  const lines = [...text].flatMap((piece) => piece.split('\n').slice(0, -1));
  if (hasHeader) yield `${lines.shift()}\n`;
  lines.sort();
  for (let at = 0; at < lines.length; at += LINES_AT_A_TIME)
    yield `${lines.slice(at, at + LINES_AT_A_TIME).join('\n')}\n`;
}

function* forTerminal(text: Iterable<string>): Generator<string> {
  for (const piece of text) yield piece.replace(/[^\t\n]+/g, printable);
}
