import { OptionError } from '../../core/errors';
import type { Task } from '../../core/task';
import { counted, formatCount, quoted } from '../../core/wording';
import { attachmentOf } from '../../formats/attachments/roles';
import { NodeMatcher } from '../../formats/nodes/matcher';
import { tableCell } from '../../formats/spreadsheet';
import type { RelationFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { type ListMatch, NameSearch } from '../search';
import { testEnrichment } from './enrichment';
import { indexGeneSets, indexRegulons, type SetIndex, TESTED_SIZES } from './set-index';

export interface EnrichmentOptions extends RelationFilter {
  /** By default the network's gene sets, or with none its regulons. */
  sets: SetIndex['kind'];
}

export interface EnrichmentReport {
  kind: SetIndex['kind'];
  /** The number of the network's nodes that are in at least one set. */
  background: number;
  /** The number of listed genes among them. */
  genes: number;
  /** The listed names that no node has. */
  unmatched: string[];
  /** The listed nodes that are in no set. */
  outside: string[];
  /** Every tested set, least p first. */
  sets: {
    /** Its first cell in the file, or its regulator. */
    name: string;
    /** The same in readable words. */
    title: string;
    size: number;
    overlap: number;
    /** 0 where it is too small for a number, unlike `log10p`. */
    p: number;
    log10p: number;
    q: number;
    /** Those of the overlap. */
    genes: string[];
  }[];
}

const MOST_EXAMPLES = 20;

/** Finds the nodes of some names, or of a text with names between commas, spaces or line ends. */
export function matchGeneList(network: Network, list: string | readonly string[]): ListMatch {
  if (typeof list === 'string')
    return new NameSearch(network).matchList(list.replace(/^[#>].*/gm, ''), { isStrict: true });
  const matcher = new NodeMatcher(network.names);
  return {
    nodes: [...new Set(list.map((name) => matcher.nodeOf(name)))].filter((node) => node >= 0),
    missing: [...new Set(list)].filter((name) => matcher.nodeOf(name) < 0),
  };
}

/** The test of a list against an index, by name. */
export function enrichmentReportOf(
  { names }: Network,
  index: SetIndex,
  { nodes, missing }: ListMatch,
): EnrichmentReport {
  const { genes, sets } = testEnrichment(index, nodes);
  const met = new Set(sets.map(({ set }) => set));
  const others = index.sizes.flatMap((size, set) =>
    met.has(set) ? [] : { set, size, overlap: 0, p: 1, logP: 0, q: 1, nodes: [] },
  );
  return {
    kind: index.kind,
    background: index.background,
    genes,
    unmatched: missing,
    outside: nodes.filter((node) => !index.inBackground[node]).map((node) => names[node]),
    sets: [...sets, ...others].map(({ set, size, overlap, p, logP, q, nodes: shared }) => ({
      name: index.names[set],
      title: index.titleOf(set),
      size,
      overlap,
      p,
      log10p: logP / Math.LN10,
      q,
      genes: shared.map((node) => names[node]),
    })),
  };
}

export function* reportEnrichment(
  network: Network,
  list: string | readonly string[],
  options: Partial<EnrichmentOptions> = {},
): Task<EnrichmentReport> {
  const { hiddenTypes = [], minWeight = 0 } = options;
  const { sets = attachmentOf(network, 'geneSets') ? 'geneSets' : 'regulons' } = options;
  if (!Object.hasOwn(TESTED_SIZES, sets))
    throw new OptionError(`sets must be geneSets or regulons, not ${quoted(String(sets))}.`);
  const index = yield* sets === 'geneSets'
    ? indexGeneSets(network)
    : indexRegulons(network, { ...options, hiddenTypes, minWeight });
  if (!index) throw new OptionError('the network has no gene sets. Read it with geneSets.');
  return enrichmentReportOf(network, index, matchGeneList(network, list));
}

/** What was tested, and against which background. */
export function backgroundInWords({ kind, background, sets }: EnrichmentReport): string {
  const { least, most } = TESTED_SIZES[kind];
  const [tested, member] =
    kind === 'regulons'
      ? [`${counted(sets.length, 'regulon')} of ${least} or more targets`, 'that have a regulator']
      : [`${counted(sets.length, 'gene set')} of ${least} to ${most} nodes`, 'in at least one set'];
  return `Tested ${tested}. The background is the network's ${counted(background, 'node')} ${member}.`;
}

/** Which of the listed names took no part. */
export function leftOutInWords({ kind, genes, unmatched, outside }: EnrichmentReport): string[] {
  const listed = counted(genes + unmatched.length + outside.length, 'listed name');
  const sentence = (names: string[], why: string): string[] => {
    const examples = names.slice(0, MOST_EXAMPLES).map(quoted).join(', ');
    const end = names.length > MOST_EXAMPLES ? ', …' : '.';
    return names.length > 0
      ? [`Left out ${formatCount(names.length)} of ${listed} ${why}: ${examples}${end}`]
      : [];
  };
  return [
    ...sentence(unmatched, 'for matching no node'),
    ...sentence(outside, kind === 'regulons' ? 'for having no regulator' : 'for being in no set'),
  ];
}

/** A p or a q to two figures. */
export function formatChance(p: number): string {
  if (p < 1e-300) return '<1e-300';
  return p < 0.001 ? p.toExponential(1) : String(Number(p.toPrecision(2)));
}

/** Every tested set as tab-separated text, with a header. */
export function enrichmentTable({ sets }: EnrichmentReport): string {
  const rows = sets.map(({ name, size, overlap, p, q, title, genes }) => [
    tableCell(name),
    size,
    overlap,
    p,
    q,
    tableCell(title),
    tableCell(genes.join(', ')),
  ]);
  const header = ['name', 'size', 'overlap', 'p', 'q', 'title', 'genes'];
  return [header, ...rows].map((row) => `${row.join('\t')}\n`).join('');
}
