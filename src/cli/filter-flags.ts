import { type Command, InvalidArgumentError } from 'commander';
import { matchGeneList } from '../analysis/enrichment/report';
import { OptionError } from '../core/errors';
import { parseCondition } from '../graph/conditions';
import { filterNetwork, noticeOfMissing } from '../graph/cut';
import type { Network } from '../graph/network';

export interface FilterFlags {
  where?: string[];
  whereNode?: string[];
  top?: number;
  /** The path of a list of names. */
  only?: string;
  steps?: number;
}

export const FILTER_FLAGS = ['where', 'whereNode', 'top', 'only', 'steps'];

function addTest(text: string, earlier: string[] = []): string[] {
  parseCondition(text);
  return [...earlier, text];
}

const wholeFrom =
  (least: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number of at least ${least}.`);
  };

export function withFilterFlags(command: Command): Command {
  return command
    .optionsGroup('Filters, in the order in which they apply:')
    .option(
      '--where <test>',
      "keep the relations that pass, as in score=A,B or type!=unknown or 'abs(weight)>=0.7'; repeatable",
      addTest,
    )
    .option(
      '--where-node <test>',
      "keep the nodes whose attribute or degree passes, as in 'degree>5'; repeatable",
      addTest,
    )
    .option('--top <number>', "keep each source's so many strongest relations", wholeFrom(1))
    .option('--only <file>', 'keep the nodes that this file lists, and the relations among them')
    .option(
      '--steps <number>',
      'with --only, also keep the nodes within so many steps',
      wholeFrom(0),
    )
    .hook('preAction', (own, acting) => {
      const { only, steps } = own.opts<FilterFlags>();
      if (own === acting && steps !== undefined && only === undefined)
        throw new OptionError('--steps counts from the nodes that --only lists. Give both.');
    });
}

/** The network that the flags leave. `list` is the text of the file that `--only` names. */
export function filteredByFlags(
  network: Network,
  flags: FilterFlags,
  list: string | null,
): Network {
  if (list === null) return filterNetwork(network, { ...flags, only: null });
  const { nodes, missing } = matchGeneList(network, list);
  const notices = noticeOfMissing(nodes.length, missing).map((text) => ({ text }));
  const cut = filterNetwork(network, { ...flags, only: nodes.map((node) => network.names[node]) });
  cut.origin.notices.push(...notices);
  return cut;
}
