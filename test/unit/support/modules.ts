import { findModules } from '../../../src/analysis/modules/find';
import type { Module, ModuleSettings, ModuleTree } from '../../../src/analysis/modules/tree';
import { sequence } from '../../../src/core/arrays';
import { Random } from '../../../src/core/random';
import { runToEnd } from '../../../src/core/task';
import { buildNetwork } from '../../../src/graph/build';
import type { Network } from '../../../src/graph/network';
import { RelationList } from '../../../src/graph/relation-list';

export const MODULE_SETTINGS: ModuleSettings = {
  filter: { hiddenTypes: [], minWeight: 0 },
  resolution: 1,
  seed: 1,
  twoSided: null,
};

export const treeOf = (network: Network, change: Partial<ModuleSettings> = {}): ModuleTree =>
  runToEnd(findModules(network, { ...MODULE_SETTINGS, ...change }));

type Link = (source: number, target: number, weight?: number) => void;

/** Nodes are named by the numbers that `fill` gives them. Their ids are shuffled, so as to give nothing away. */
export function synthetic(
  size: number,
  fill: (link: Link, random: Random) => void,
  { directed = false, seed = 1 } = {},
): Network {
  const random = new Random(seed);
  const ids = random.shuffle(sequence(size));
  const names = new Array<string>(size);
  ids.forEach((id, node) => (names[id] = String(node)));
  const relations = new RelationList();
  fill((source, target, weight) => relations.add(ids[source], 0, ids[target], weight), random);
  const origin = { name: 'synthetic', format: 'test', synthetic: true, facts: [], notices: [] };
  return buildNetwork({ names, types: [{ name: 'link', directed }], relations, origin }).network;
}

/** A network without direction. `weightOf` gives NaN for a relation without weight, and false for none. */
export function byPairs(
  size: number,
  weightOf: (a: number, b: number, random: Random) => number | false,
  seed = 1,
): Network {
  const fill = (link: Link, random: Random): void => {
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < a; b++) {
        const weight = weightOf(a, b, random);
        if (weight !== false) link(a, b, weight);
      }
    }
  };
  return synthetic(size, fill, { seed });
}

/** Rows are named from 0, and columns from `rows` on. */
export function byCells(
  rows: number,
  columns: number,
  weightOf: (row: number, column: number, random: Random) => number | false,
  seed = 1,
): Network {
  const fill = (link: Link, random: Random): void => {
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const weight = weightOf(row, column, random);
        if (weight !== false) link(row, rows + column, weight);
      }
    }
  };
  return synthetic(rows + columns, fill, { directed: true, seed });
}

export const gaussian = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());

export function correlationsOf(profiles: number[][]): Network {
  const units = profiles.map((profile) => {
    const mean = profile.reduce((sum, value) => sum + value) / profile.length;
    const length = Math.hypot(...profile.map((value) => value - mean));
    return Float64Array.from(profile, (value) => (value - mean) / length);
  });
  return byPairs(units.length, (a, b) => {
    let sum = 0;
    for (let at = 0; at < units[a].length; at++) sum += units[a][at] * units[b][at];
    return sum;
  });
}

/** Each gene follows its module's profile by its loading, and is otherwise noise. */
export function coexpression(
  genes: number,
  samples: number,
  geneOf: (gene: number, random: Random) => [module: number, loading: number],
  seed = 1,
): Network {
  const random = new Random(seed);
  const noise = (): number[] => Array.from({ length: samples }, () => gaussian(random));
  const factors: number[][] = [];
  const profiles = Array.from({ length: genes }, (_, gene) => {
    const [module, loading] = geneOf(gene, random);
    const factor = (factors[module] ??= noise());
    return noise().map((own, at) => loading * factor[at] + Math.sqrt(1 - loading ** 2) * own);
  });
  return correlationsOf(profiles);
}

/** The numbers that a module's rows are named by. */
export const membersOf = ({ names }: Network, { rows }: ModuleTree, module: Module): number[] =>
  Array.from(rows.subarray(module.rowFrom, module.rowTo), (node) => Number(names[node]));
