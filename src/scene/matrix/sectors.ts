import { type RelationFilter, relationTest } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { markOf, sectorOf } from '../grid/marks';
import { type Scene, sectorsByType } from '../scene';

type Options = RelationFilter & { compare: boolean };

/** From afar: relations that several files share, and a cell where several files each have their own. */
const SHARED_COLOUR = '#9aa0aa';
const DIFFERING_COLOUR = '#d1a500';

export function comparedFiles(network: Network, { compare }: Options): Network['files'] {
  return compare ? network.files : undefined;
}

export function sectorsOf(
  network: Network,
  options: Options,
): Pick<Scene, 'sectors' | 'sectorOfType' | 'extraLeads'> {
  const files = comparedFiles(network, options);
  if (!files) return sectorsByType(network);
  return {
    sectors: files.names,
    sectorOfType: null,
    extraLeads: [SHARED_COLOUR, DIFFERING_COLOUR],
  };
}

/** A relation's sectors, with a bit for each; none if the filter hides it. */
export function sectorMasks(network: Network, options: Options): (relation: number) => number {
  const passes = relationTest(network, options);
  const files = comparedFiles(network, options);
  if (!files) return (at) => (passes(at) ? 1 << sectorOf(network.relationTypes[at]) : 0);
  const hidden = maskOfNames(files.names, options.hiddenFiles ?? []);
  return (at) => (passes(at) ? files.bits[at] & ~hidden : 0);
}

/** A compared cell's mark. `own` has a bit for each file with a relation there that no other file has. */
export function comparedMark(fileCount: number, mask: number, own: number): number {
  if (own === 0) return markOf(mask, fileCount);
  return markOf(mask, own & (own - 1) ? fileCount + 1 : 31 - Math.clz32(own));
}

export function maskOfNames(sectors: readonly string[], names: readonly string[]): number {
  return sectors.reduce((mask, name, at) => (names.includes(name) ? mask | (1 << at) : mask), 0);
}

export function namesOfMask(sectors: readonly string[], mask: number): string[] {
  return sectors.filter((_, at) => (mask >> at) & 1);
}

/** A combination that names something else than sectors, as a stale one may, is left out. */
export function brushedMasks(sectors: readonly string[], brush: string[][]): number[] {
  return brush
    .filter((names) => names.length > 0 && names.every((name) => sectors.includes(name)))
    .map((names) => maskOfNames(sectors, names));
}

/** For a matrix in which a brush or a motif is lit. The motif has a note of its own. */
export function fadingInWords(brush: string[][]): string {
  if (brush.length === 0) return 'The other relations are faded.';
  const kinds = brush.slice(0, 3).map((names) => names.join(' with '));
  const more = brush.length > kinds.length ? `, or one of ${brush.length - kinds.length} more` : '';
  return `Highlighted: the pairs that have just ${kinds.join(', or ')}${more}. The rest is faded.`;
}
