import { counted } from '../../core/wording';
import { tableCell } from '../../formats/spreadsheet';
import type { Network } from '../../graph/network';
import type { EnrichedSet, ModuleNames } from './naming';
import type { ModuleTree } from './tree';

export interface ReportedModule {
  /** From 1. */
  id: number;
  /** An id, or null at the top level. */
  parent: number | null;
  /** 0 at the top level. */
  depth: number;
  name: string;
  /** Null where it is named for its hubs. */
  namedFor: EnrichedSet | null;
  beyondChance: boolean;
  /** In the order of the picture. A gene that is both a source and a target is listed where it is a source. */
  nodes: string[];
  /** Only in a two-sided network. */
  sources?: string[];
  targets?: string[];
  hubs: string[];
  enriched: EnrichedSet[];
}

export interface ModuleReport {
  /** Of the top level. */
  modularity: number;
  /** Of the top level of a shuffled network with the same degrees. */
  shuffled: number;
  beyondChance: boolean;
  twoSided: boolean;
  /** The whole top level, each module followed by those within it that are beyond chance. */
  modules: ReportedModule[];
}

/** A named tree, with names in place of numbers. */
export function moduleReportOf(
  network: Network,
  tree: ModuleTree,
  names: ModuleNames,
): ModuleReport {
  const { rows, columns, twoSided } = tree;
  const namesOf = (nodes: Iterable<number>): string[] =>
    Array.from(nodes, (node) => network.names[node]);
  const isSource = new Uint8Array(network.names.length);
  for (const node of rows) isSource[node] = 1;
  const children = new Map<number, number[]>();
  tree.modules.forEach(({ parent, isBeyondChance }, at) => {
    if (parent >= 0 && !isBeyondChance) return;
    if (!children.has(parent)) children.set(parent, []);
    children.get(parent)!.push(at);
  });

  const modules: ReportedModule[] = [];
  const listWithin = (above: number, parent: number | null): void => {
    for (const at of children.get(above) ?? []) {
      const { rowFrom, rowTo, columnFrom, columnTo, depth, isBeyondChance } = tree.modules[at];
      const { name, namedFor, hubs, enriched } = names[at];
      const sources = namesOf(rows.subarray(rowFrom, rowTo));
      const targets = columns.subarray(columnFrom, columnTo);
      const id = modules.length + 1;
      modules.push({
        id,
        parent,
        depth,
        name,
        namedFor,
        beyondChance: isBeyondChance,
        nodes: sources.concat(namesOf(targets.filter((node) => !isSource[node]))),
        ...(twoSided && { sources, targets: namesOf(targets) }),
        hubs: namesOf(hubs),
        enriched,
      });
      listWithin(at, id);
    }
  };
  listWithin(-1, null);
  const { modularity, shuffledModularity: shuffled, isBeyondChance: beyondChance } = tree;
  return { modularity, shuffled, beyondChance, twoSided, modules };
}

/** How many modules there are, and whether they mean anything. */
export function verdictOn({ modularity, shuffled, beyondChance, modules }: ModuleReport): string {
  if (modules.length === 0) return 'There are no modules, since no node has a relation.';
  const top = modules.filter(({ parent }) => parent === null).length;
  const scores = `The modularity is ${modularity.toFixed(3)}, against ${shuffled.toFixed(3)} for a shuffled network with the same degrees.`;
  if (!beyondChance)
    return `No module is beyond chance. ${scores} Clustering divides any network, so read nothing into ${top === 1 ? 'this division' : `these ${counted(top, 'part')}`}.`;
  const within = modules.length > top ? `, with ${counted(modules.length - top, 'submodule')}` : '';
  return `Found ${counted(top, 'module')} beyond chance${within}. ${scores}`;
}

/** A row for each module, with the set that it is named for and its members, as tab-separated text with a header. */
export function moduleTable({ modules, twoSided }: ModuleReport): string {
  const listed = (names: string[] = []): string => tableCell(names.join(', '));
  const rows = modules.map(({ namedFor: set, ...module }) => [
    module.id,
    module.parent ?? '',
    tableCell(module.name),
    module.beyondChance ? 'yes' : 'no',
    module.nodes.length,
    listed(module.hubs),
    ...(set ? [tableCell(set.name), set.size, set.overlap, set.p, set.q] : ['', '', '', '', '']),
    listed(module.nodes),
    ...(twoSided ? [listed(module.sources), listed(module.targets)] : []),
  ]);
  const header = [
    ...['id', 'parent', 'name', 'beyondChance', 'size', 'hubs'],
    ...['set', 'setSize', 'overlap', 'p', 'q', 'nodes'],
    ...(twoSided ? ['sources', 'targets'] : []),
  ];
  return [header, ...rows].map((row) => `${row.join('\t')}\n`).join('');
}
