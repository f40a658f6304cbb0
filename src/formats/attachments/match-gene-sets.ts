import { ReadError } from '../../core/errors';
import { counted, formatCount, quoted } from '../../core/wording';
import type { Attachment, Network } from '../../graph/network';
import { uniqueLabels } from '../attributes';
import { inFile } from '../errors';
import { NodeMatcher } from '../nodes/matcher';
import { Report } from '../report';
import { parseCategories } from './categories';
import type { GeneSet } from './gene-sets';

/** The sets of a file, cut down to a network's nodes. */
export interface MatchedSets {
  /** As the file has them, with a suffix where one repeats. */
  names: string[];
  descriptions: string[];
  /** By set: its nodes, each once. */
  members: number[][];
  /** Each begins with the name of the file. */
  notices: string[];
}

/** Kept by file, so that a part of the network, which may have none of the genes, reads it as the whole did. */
const parsed = new WeakMap<Attachment, { sets: GeneSet[]; notices: string[] }>();
const matched = new WeakMap<Attachment, { names: string[]; sets: MatchedSets }>();

/** Finds the nodes of each set. A file that cannot be read throws a `ReadError` that names it. */
export function matchGeneSets({ names }: Network, file: Attachment): MatchedSets {
  if (matched.get(file)?.names !== names) matched.set(file, { names, sets: match(names, file) });
  return matched.get(file)!.sets;
}

function match(nodeNames: string[], file: Attachment): MatchedSets {
  const matcher = new NodeMatcher(nodeNames);
  const nodes = new Map<string, number>();
  const nodeOf = (name: string): number => {
    let node = nodes.get(name);
    if (node === undefined) nodes.set(name, (node = matcher.nodeOf(name)));
    return node;
  };
  if (!parsed.has(file)) {
    const report = new Report();
    try {
      if (nodeNames.length === 0)
        throw new ReadError('it holds gene sets. Open a network first, or together with it.');
      const sets = parseCategories(file, (name) => matcher.nodeOf(name) >= 0, report, 'gene set');
      parsed.set(file, { sets, notices: report.notices.map(({ text }) => text) });
    } catch (error) {
      throw inFile(file.name, error);
    }
  }
  const { sets, notices } = parsed.get(file)!;
  const members = sets.map(({ genes }) =>
    [...new Set(genes.map(nodeOf))].filter((node) => node >= 0),
  );
  const lost = [...nodes.keys()].filter((name) => nodes.get(name)! < 0);
  const matches =
    `Matched ${formatCount(nodes.size - lost.length)} of the ${counted(nodes.size, 'gene')} in its ${counted(sets.length, 'gene set')}` +
    (lost.length > 0 ? `, but not names such as ${lost.slice(0, 3).map(quoted).join(', ')}.` : '.');
  return {
    names: uniqueLabels(sets.map(({ name }, at) => name || `set ${at + 1}`)),
    descriptions: sets.map(({ description = '' }) => description),
    members,
    notices: [...notices, matches].map((text) => `${file.name}: ${text}`),
  };
}
