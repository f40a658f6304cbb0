import { indexGeneSets } from '../../analysis/enrichment/set-index';
import { type ModuleNames, nameModules } from '../../analysis/modules/naming';
import type { ModuleTree } from '../../analysis/modules/tree';
import type { Box } from '../../core/geometry';
import type { Task } from '../../core/task';
import { counted } from '../../core/wording';
import type { Network } from '../../graph/network';
import type { MatrixLayout } from '../../layout/matrix';
import { type Division, moduleFilterOf, orderKey } from '../../layout/matrix-order';
import type { SceneRequest } from '../engine';
import type { Lines } from '../grid/lines';
import type { MatrixOptions } from './options';

/** A module or a category that is outlined and named. */
export interface Region {
  /** Its index in the division's modules. */
  module: number;
  /** Indexes into the map's regions; `parent` is −1 at the top. */
  parent: number;
  children: number[];
  name: string;
  /** That of the gene set that it is named for; null for any other name. */
  q: number | null;
  /** In cells. */
  box: Box;
}

/** What is outlined and named in a matrix, and what the inspector needs to say more about it. */
export interface ModuleMap {
  regions: Region[];
  division: Division;
  /** Null where the regions are an attribute's categories. */
  found: { tree: ModuleTree; names: ModuleNames } | null;
}

/** A top-level module with fewer nodes is a stray pair or triple, and has no name on the map. */
const LEAST_NAMED = 4;

export function* moduleMapOf(
  { network, options, memo }: SceneRequest<MatrixOptions>,
  { tree, categories }: MatrixLayout,
  lines: Record<'rows' | 'columns', Lines>,
): Task<ModuleMap | null> {
  if (categories) {
    const nameOf = (at: number): Pick<Region, 'name' | 'q'> => ({
      name: categories.names[at],
      q: null,
    });
    return { regions: regionsOf(categories, lines, nameOf), division: categories, found: null };
  }
  if (!tree) return null;
  const geneSets = yield* memo.run('gene sets', () => indexGeneSets(network));
  const names = yield* memo.run(`names of ${orderKey(options)}`, () =>
    nameModules(network, tree, geneSets, moduleFilterOf(options)),
  );
  const regions = regionsOf(tree, lines, (at) => {
    const { isBeyondChance, depth, columnFrom, columnTo } = tree.modules[at];
    if (!isBeyondChance || (depth === 0 && columnTo - columnFrom < LEAST_NAMED)) return null;
    return { name: names[at].name, q: names[at].namedFor?.q ?? null };
  });
  return { regions, division: tree, found: { tree, names } };
}

function regionsOf(
  division: Division,
  lines: Record<'rows' | 'columns', Lines>,
  nameOf: (module: number) => Pick<Region, 'name' | 'q'> | null,
): Region[] {
  // Some of a division's nodes may have no line.
  const [rowsBefore, columnsBefore] = (['rows', 'columns'] as const).map((side) => {
    const before = new Uint32Array(division[side].length + 1);
    division[side].forEach(
      (node, at) => (before[at + 1] = before[at] + Number(lines[side].lineOf[node] >= 0)),
    );
    return before;
  });
  const regions: Region[] = [];
  const regionOf = new Int32Array(division.modules.length).fill(-1);
  division.modules.forEach(({ parent: above, rowFrom, rowTo, columnFrom, columnTo }, module) => {
    const [top, bottom] = [rowsBefore[rowFrom], rowsBefore[rowTo]];
    const [left, right] = [columnsBefore[columnFrom], columnsBefore[columnTo]];
    const parent = above < 0 ? -1 : regionOf[above];
    const named = bottom > top && right > left && (above < 0 || parent >= 0) && nameOf(module);
    if (!named) return;
    regions[parent]?.children.push(regions.length);
    regionOf[module] = regions.length;
    regions.push({ module, parent, children: [], ...named, box: { left, top, right, bottom } });
  });
  return regions;
}

export function nodesOfRegion(
  { division }: ModuleMap,
  { module }: Region,
): Record<'sources' | 'targets', Uint32Array> {
  const { rowFrom, rowTo, columnFrom, columnTo } = division.modules[module];
  return {
    sources: division.rows.subarray(rowFrom, rowTo),
    targets: division.columns.subarray(columnFrom, columnTo),
  };
}

/** The change of state that selects a region: its nodes, or in a two-sided map its block. */
export function selectionOfRegion(
  { names }: Network,
  map: ModuleMap,
  region: Region,
): { selection: string[] } | { block: Record<'sources' | 'targets', string[]> } {
  const nodes = nodesOfRegion(map, region);
  const [sources, targets] = [nodes.sources, nodes.targets].map((side) =>
    Array.from(side, (node) => names[node]),
  );
  return isTwoSidedMap(map) ? { block: { sources, targets } } : { selection: targets };
}

/** Categories have the same nodes on both sides, whatever the order within them. */
export function isTwoSidedMap({ found }: ModuleMap): boolean {
  return found?.tree.twoSided ?? false;
}

export function regionSizeInWords(map: ModuleMap, region: Region): string {
  const { sources, targets } = nodesOfRegion(map, region);
  return isTwoSidedMap(map)
    ? `${counted(sources.length, 'source')} by ${counted(targets.length, 'target')}`
    : counted(targets.length, 'node');
}

/** Whether the modules mean anything, in a sentence or two. */
export function chanceInWords({ regions, found }: ModuleMap, isShuffled: boolean): string[] {
  if (!found || found.tree.modules.length === 0) return [];
  const { modularity, shuffledModularity, isBeyondChance } = found.tree;
  const score = `modularity ${modularity.toFixed(2)}`;
  if (isShuffled)
    return [
      `This is not your network, but a shuffled one with the same degrees, ordered in the same way (${score}). What both show is no finding.`,
    ];
  const scores = `${score}, against ${shuffledModularity.toFixed(2)} when shuffled`;
  if (!isBeyondChance)
    return [
      `No module is beyond chance. Any network gets a diagonal in this order, so read nothing into it.`,
    ];
  const count = regions.filter(({ parent }) => parent < 0).length;
  return [`Outlined: ${counted(count, 'module')} beyond chance (${scores}).`];
}
