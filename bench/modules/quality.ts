import type { ModuleTree } from '../../src/analysis/modules/tree';
import { positionsOf } from '../../src/core/arrays';
import { forEachInRow, type Network, nodesNamed } from '../../src/graph/network';

const BANDS = 64;

/** Visits each filled cell of the matrix once, but for self-links. */
function forEachCell(network: Network, visit: (source: number, target: number) => void): void {
  const seenFrom = new Int32Array(network.names.length).fill(-1);
  for (let source = 0; source < network.names.length; source++) {
    forEachInRow(network, source, (target) => {
      if (target !== source && seenFrom[target] !== source) visit(source, target);
      seenFrom[target] = source;
    });
  }
}

/** The mutual information between a relation's band of rows and its band of columns, of 64 each. */
export function bitsOf(network: Network, tree: Pick<ModuleTree, 'rows' | 'columns'>): number {
  const size = network.names.length;
  const [hasRow, hasColumn] = [new Uint8Array(size), new Uint8Array(size)];
  forEachCell(network, (source, target) => (hasRow[source] = hasColumn[target] = 1));
  const bandsOf = (order: Uint32Array, has: Uint8Array): Int32Array => {
    const linked = order.filter((node) => has[node]);
    return positionsOf(linked, size).map((at) => Math.floor((at * BANDS) / linked.length));
  };
  const [rows, columns] = [bandsOf(tree.rows, hasRow), bandsOf(tree.columns, hasColumn)];
  const [cells, inRows, inColumns] = [BANDS * BANDS, BANDS, BANDS].map((n) => new Float64Array(n));
  forEachCell(network, (source, target) => {
    cells[rows[source] * BANDS + columns[target]]++;
    inRows[rows[source]]++;
    inColumns[columns[target]]++;
  });
  const total = inRows.reduce((sum, count) => sum + count);
  const entropy = (counts: Float64Array): number =>
    counts.reduce(
      (sum, count) => (count ? sum - (count / total) * Math.log2(count / total) : sum),
      0,
    );
  return entropy(inRows) + entropy(inColumns) - entropy(cells);
}

/** Over the sets of a GMT file with 4 to 100 members in the network: the mean share of their pairs within 1% of the order. */
export function togetherOf(network: Network, order: Uint32Array, gmt: string): number {
  const positions = positionsOf(order, network.names.length);
  const shares = gmt.split(/\r?\n/).flatMap((line) => {
    const members = nodesNamed(network, [...new Set(line.split('\t').slice(2))]);
    const places = members.map((node) => positions[node]).filter((at) => at >= 0);
    if (places.length < 4 || places.length > 100) return [];
    const near = places.flatMap((a) => places.filter((b) => a < b && b - a <= order.length / 100));
    return near.length / ((places.length * (places.length - 1)) / 2);
  });
  return shares.reduce((sum, share) => sum + share, 0) / shares.length;
}

/** The related pairs, each once. In a two-sided network the columns are numbered after all nodes. */
export function pairsOf(network: Network, twoSided: boolean): [number, number][] {
  const size = network.names.length;
  const keys = new Set<number>();
  forEachCell(network, (source, target) => {
    const other = twoSided ? size + target : target;
    keys.add(Math.min(source, other) * 2 * size + Math.max(source, other));
  });
  return Array.from(keys, (key) => [Math.floor(key / (2 * size)), key % (2 * size)]);
}

/** Newman's modularity of the top level without weights, which is what the peer maximises. */
export function plainModularityOf(network: Network, tree: ModuleTree): number {
  const size = network.names.length;
  const parts = new Int32Array(2 * size);
  tree.modules.forEach(({ depth, rowFrom, rowTo, columnFrom, columnTo }, part) => {
    if (depth > 0) return;
    for (const node of tree.rows.subarray(rowFrom, rowTo)) parts[node] = part;
    for (const node of tree.columns.subarray(columnFrom, columnTo)) parts[size + node] = part;
  });
  const pairs = pairsOf(network, tree.twoSided);
  const shares = new Float64Array(tree.modules.length);
  for (const pair of pairs) for (const end of pair) shares[parts[end]] += 0.5 / pairs.length;
  const inside = pairs.filter(([one, other]) => parts[one] === parts[other]).length;
  return shares.reduce((rest, share) => rest - share * share, inside / pairs.length);
}

/** A row of the corpus's orders.tsv. `together` is NaN where it does not apply. */
export interface Baseline {
  file: string;
  options: { directed?: boolean };
  twoSided: boolean;
  bits: number;
  modularity: number;
  shuffledModularity: number;
  together: number;
}

export function baselinesIn(table: string): Baseline[] {
  const [header, ...rows] = table
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => {
    const cell = (name: string): string => cells[header.indexOf(name)];
    return {
      file: cell('file'),
      options: cell('flags') === '--undirected' ? { directed: false } : {},
      twoSided: cell('sides') === '2',
      bits: Number(cell('bits, baseline')),
      modularity: Number(cell('modularity, baseline')),
      shuffledModularity: Number(cell('modularity, shuffled')),
      together: Number(cell('together, baseline')),
    };
  });
}

/** Each measure with its share of the baseline, and the least share that will do. */
export function qualityOf(
  network: Network,
  tree: ModuleTree,
  baseline: Baseline,
  gmt: string,
): { measure: string; value: number; share: number; atLeast: number }[] {
  const measures: ['bits' | 'modularity' | 'together', number, number][] = [
    ['bits', bitsOf(network, tree), baseline.twoSided ? 0.85 : 0.95],
    ['modularity', plainModularityOf(network, tree), 0.98],
  ];
  if (baseline.together > 0) measures.push(['together', togetherOf(network, tree.rows, gmt), 0.95]);
  return measures.map(([measure, value, atLeast]) => ({
    measure,
    value,
    share: value / baseline[measure],
    atLeast,
  }));
}
