import type { Task } from '../../core/task';
import { type Network, relationCount } from '../../graph/network';
import { Arrangement } from './arrangement';
import { LeafOrder } from './leaves';
import { groupByPart, type LinkGraph, LINKS_BETWEEN_PAUSES, type Split } from './link-graph';
import { linksOfNetwork } from './network-links';
import { isDenseWeighted, isTwoSided } from './shape';
import { orderSiblings } from './siblings';
import { hasBothSides, Splitter } from './splitter';
import { temper, weightRangeOf } from './tempering';
import type { Module, ModuleSettings, ModuleTree } from './tree';

/** A smaller module is read at a glance, and is not split. */
const LEAST_TO_SPLIT = 14;
/** Keeps the time in bounds where each split only peels off a few nodes. */
const MOST_DEPTH = 12;
/** The share of the time that the top level takes, roughly. */
const TOP_SHARE = 0.5;

/** A range of the arrangement that waits to be split. */
interface Pending extends Pick<Module, 'parent' | 'depth' | 'isBeyondChance'> {
  from: number;
  to: number;
  /** False for a range that only gives order, and for all within it. */
  isListed: boolean;
}

/**
 * Nested modules, and the order that shows them. The same settings give the same tree on every
 * machine. Without the test against chance, which is for timing it, nothing is beyond chance.
 */
export function* findModules(
  network: Network,
  settings: ModuleSettings,
  { testsChance = true } = {},
): Task<ModuleTree> {
  const search = new Search(network, settings, testsChance);
  const task = search.run();
  // How long the top level takes is not known beforehand, so its progress slows down as it goes.
  const halfway = 4 + (20 * Math.min(relationCount(network), 4e6)) / LINKS_BETWEEN_PAUSES;
  for (let pauses = 0; ; pauses++) {
    const begun = (TOP_SHARE * pauses) / (pauses + halfway);
    yield 1 - (1 - begun) * (1 - search.settledShare);
    const step = task.next();
    if (step.done) return step.value;
  }
}

class Search {
  /** The share of the vertices that have their final place. */
  settledShare = 0;
  /** The next is the last, so that modules come from left to right, each before its submodules. */
  private readonly pending: Pending[] = [];

  constructor(
    private readonly network: Network,
    private readonly settings: ModuleSettings,
    private readonly testsChance: boolean,
  ) {}

  *run(): Task<ModuleTree> {
    const { network, settings, testsChance } = this;
    const { resolution, seed } = settings;
    if (!(resolution > 0 && resolution < Infinity))
      throw new RangeError(`The resolution must be a number above 0, not ${resolution}.`);
    const twoSided = settings.twoSided ?? isTwoSided(network);
    const { graph, nodes, unit } = yield* linksOfNetwork(network, settings.filter, twoSided);
    const isDense = isDenseWeighted(network);
    const { least, most } = yield* weightRangeOf(graph);
    const isSigned = isDense && least < 0;
    const mayBeCorrelations = isDense && !twoSided && Math.max(most, -least) * unit <= 1.001;
    if (network.weights && !mayBeCorrelations) yield* temper(graph, isSigned);
    const splitter = new Splitter(graph, {
      resolution,
      seed,
      isDense,
      isSigned,
      mayBeCorrelations,
      unit,
    });
    const arrangement = new Arrangement(graph);
    const top = yield* splitter.top(testsChance);
    const { modularity, shuffledModularity, isBeyondChance } = top;
    const siblings = yield* orderSiblings(graph, top, null, true);
    this.divide(arrangement, 0, top, siblings, {
      parent: -1,
      depth: 0,
      isBeyondChance,
      isListed: true,
    });
    const modules = yield* this.descend(arrangement, splitter);
    const sides = sidesOf(arrangement, nodes, modules);
    return { twoSided, ...sides, modules, modularity, shuffledModularity, isBeyondChance };
  }

  /** The modules' ranges are those of the arrangement, in which rows and columns are mixed. */
  private *descend(arrangement: Arrangement, splitter: Splitter): Task<Module[]> {
    const modules: Module[] = [];
    const leaves = new LeafOrder(arrangement);
    for (let next, work = 0; (next = this.pending.pop());) {
      const { from, to, parent, depth, isBeyondChance, isListed } = next;
      const ranges = { rowFrom: from, rowTo: to, columnFrom: from, columnTo: to };
      if (isListed) modules.push({ parent, depth, ...ranges, isBeyondChance });
      const graph = yield* arrangement.open(from, to);
      const split = canSplit(graph, depth) ? yield* splitter.inner(graph, isBeyondChance) : null;
      if (split) {
        const siblings = yield* orderSiblings(graph, split, arrangement.pulls, false);
        const areListed = isListed && hasBothSides(graph, split);
        this.divide(arrangement, from, split, siblings, {
          parent: modules.length - 1,
          depth: depth + 1,
          isBeyondChance: areListed && split.isBeyondChance,
          isListed: areListed,
        });
      } else {
        yield* leaves.settle(from, to);
        this.settledShare = to / arrangement.graph.size;
      }
      work += 20 * (graph.endCount + graph.size);
      if (work < LINKS_BETWEEN_PAUSES) continue;
      work = 0;
      yield 0;
    }
    return modules;
  }

  private divide(
    arrangement: Arrangement,
    from: number,
    { parts, count }: Split,
    siblings: number[],
    traits: Omit<Pending, 'from' | 'to'>,
  ): void {
    const [starts, members] = [new Int32Array(count + 1), new Int32Array(parts.length)];
    groupByPart(parts, parts.length, count, starts, members);
    for (let at = 0; at < members.length; at++) members[at] = arrangement.order[from + members[at]];
    let to = from + parts.length;
    for (const part of siblings.reverse()) {
      const vertices = members.subarray(starts[part], starts[part + 1]);
      arrangement.put(vertices, to - vertices.length, false);
      this.pending.push({ from: to - vertices.length, to, ...traits });
      to -= vertices.length;
    }
  }
}

function canSplit({ size, rowCount }: LinkGraph, depth: number): boolean {
  if (size < LEAST_TO_SPLIT || depth >= MOST_DEPTH) return false;
  return rowCount < 0 || Math.min(rowCount, size - rowCount) > 1;
}

/** Takes rows and columns apart, and turns the modules' ranges into ranges of each. */
function sidesOf(
  { order, graph: { rowCount } }: Arrangement,
  nodes: Uint32Array,
  modules: Module[],
): Pick<ModuleTree, 'rows' | 'columns'> {
  const rows = new Uint32Array(rowCount < 0 ? order.length : rowCount);
  const columns = new Uint32Array(order.length - rows.length);
  const rowsBefore = new Uint32Array(order.length + 1);
  for (let at = 0, row = 0; at < order.length; at++) {
    if (order[at] < rows.length) rows[row++] = nodes[order[at]];
    else columns[at - row] = nodes[order[at]];
    rowsBefore[at + 1] = row;
  }
  if (rowCount < 0) return { rows, columns: rows };
  for (const module of modules) {
    module.columnFrom -= module.rowFrom = rowsBefore[module.rowFrom];
    module.columnTo -= module.rowTo = rowsBefore[module.rowTo];
  }
  return { rows, columns };
}
