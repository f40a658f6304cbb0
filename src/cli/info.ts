import type { Command } from 'commander';
import { maxOf } from '../core/arrays';
import { formatCount, printable } from '../core/wording';
import { creditFacts } from '../graph/credits';
import { type Attribute, type Network, relationCount } from '../graph/network';
import { type ReadFlags, withReadFlags } from './input';
import { openFiles } from './open-files';
import { printJson, writeOutput } from './output';

export function addInfo(program: Command): void {
  withReadFlags(program.command('info'))
    .description('say what a file holds, and how it was understood')
    .argument('<file...>', 'a workspace, or network files or URLs to merge; - is standard input')
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  gingham info network.tsv --json')
    .action(async (files: string[], flags: ReadFlags & { json?: true }) => {
      const { network } = await openFiles(files, flags);
      await (flags.json ? printJson(summaryOf(network)) : writeOutput(linesOf(network)));
    });
}

function namesOf(attributes: Attribute[] = []): string[] {
  return attributes.map(({ name }) => name);
}

function summaryOf(network: Network): object {
  const { names, types, weights, origin } = network;
  return {
    nodes: names.length,
    relations: relationCount(network),
    types: Object.fromEntries(types.map(({ name, count }) => [name, count])),
    notices: origin.notices.map(({ text }) => text),
    undirectedTypes: types.filter(({ directed }) => !directed).map(({ name }) => name),
    weighted: weights !== null,
    format: origin.format,
    credits: origin.credits,
    nodeAttributes: namesOf(network.nodeAttributes),
    relationAttributes: namesOf(network.relationAttributes),
  };
}

function linesOf(network: Network): string[] {
  const { names, types, origin } = network;
  const rows = [
    ['File', origin.name],
    ...(origin.credits ?? []).flatMap(creditFacts).map(({ label, value }) => [label, value]),
    ['Format', origin.format],
    ...origin.facts.map(({ label, value }) => [label, value]),
    ['Nodes', formatCount(names.length)],
    ['Relations', formatCount(relationCount(network))],
    ...types.map(({ name, count }) => [`  ${name}`, formatCount(count)]),
  ];
  const width = Math.min(
    40,
    maxOf(rows, ([label]) => label.length),
  );
  return rows.map(([label, value]) => `${printable(`${label.padEnd(width)}  ${value}`)}\n`);
}
