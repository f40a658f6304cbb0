import type { Task } from '../../core/task';
import { type Network, relationCount } from '../../graph/network';
import { Arrangement } from './arrangement';
import { splitOffBackground } from './background';
import { LeafOrder } from './leaves';
import { groupByPart, type LinkGraph, LINKS_BETWEEN_PAUSES, type Split } from './link-graph';
import { sampleOfLinks } from './link-sample';
import { linksOfNetwork } from './network-links';
import { isDenseWeighted, isTwoSided } from './shape';
import { type Parts, SiblingOrder } from './siblings';
import {
  hasBothSides,
  isLargeGraph,
  type JudgedSplit,
  Splitter,
  type SplitterSettings,
} from './splitter';
import { temper, weightRangeOf } from './tempering';
import type { Module, ModuleSettings, ModuleTree } from './tree';

/** A smaller module is read at a glance, and is not split. */
const LEAST_TO_SPLIT = 14;
/** Keeps the time in bounds where each split only peels off a few nodes. */
const MOST_DEPTH = 12;
/** The progress that the top level can reach. */
const TOP_SHARE = 0.7;
/** To save time in a large graph, a chance split with less modularity is the last. A chain has more. */
const LEAST_GRADIENT = 0.4;

/** A range of the arrangement that waits to be split. */
interface Pending extends Pick<Module, 'parent' | 'depth' | 'isBeyondChance'> {
  from: number;
  to: number;
  /** False for a range that only gives order, and for all within it. */
  isListed: boolean;
  /** Whether it is left whole. */
  isLeaf: boolean;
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
  const { resolution, seed } = settings;
  if (!(resolution > 0 && resolution < Infinity))
    throw new RangeError(`The resolution must be a number above 0, not ${resolution}.`);
  let search: Search | undefined;
  function* find(): Task<ModuleTree> {
    const twoSided = settings.twoSided ?? isTwoSided(network);
    const { graph, nodes, unit } = yield* linksOfNetwork(network, settings.filter, twoSided);
    const isDense = isDenseWeighted(network);
    const { least, most } = isDense ? yield* weightRangeOf(graph) : { least: 0, most: 0 };
    const isSigned = least < 0;
    const mayBeCorrelations = isDense && !twoSided && Math.max(most, -least) * unit <= 1.001;
    if (network.weights && !mayBeCorrelations) yield* temper(graph, isSigned);
    const sample = isLargeGraph(graph) && !isDense ? yield* sampleOfLinks(graph) : graph;
    search = new Search(
      new Arrangement(graph, sample),
      { resolution, seed, isDense, isSigned, mayBeCorrelations, unit },
      testsChance,
    );
    const { modularity, shuffledModularity, isBeyondChance } = yield* search.run();
    const { arrangement, modules } = search;
    const sides = sidesOf(arrangement, nodes, modules);
    arrangement.release();
    return { twoSided, ...sides, modules, modularity, shuffledModularity, isBeyondChance };
  }
  // How long the top level takes is not known beforehand, so its progress slows down as it goes.
  const halfway = 4 + (15 * Math.min(relationCount(network), 4e6)) / LINKS_BETWEEN_PAUSES;
  for (let task = find(), pauses = 0; ; pauses++) {
    const begun = (TOP_SHARE * pauses) / (pauses + halfway);
    yield 1 - (1 - begun) * (1 - (search?.settledShare ?? 0));
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Splits the graph from the top down, and from left to right. */
class Search {
  /** Their ranges are those of the arrangement, in which rows and columns are mixed. */
  readonly modules: Module[] = [];
  /** The share of the vertices that have their final place. */
  settledShare = 0;
  /** The next is the last, so that each module comes before its submodules. */
  private readonly pending: Pending[] = [];
  private readonly splitter: Splitter;
  private readonly siblings: SiblingOrder;

  constructor(
    readonly arrangement: Arrangement,
    private readonly settings: SplitterSettings,
    private readonly testsChance: boolean,
  ) {
    const { graph } = arrangement;
    this.splitter = new Splitter(graph, settings);
    this.siblings = new SiblingOrder(graph.size);
  }

  /** Returns the top level's split. */
  *run(): Task<JudgedSplit> {
    const { arrangement, splitter } = this;
    const traits = { parent: -1, depth: 0, isListed: true, isLeaf: false };
    let { graph } = arrangement;
    let top = yield* splitter.top(graph, this.testsChance);
    const coreSize = yield* this.setBackgroundAside(top);
    if (coreSize < graph.size) {
      this.pending.push({ ...traits, from: coreSize, to: graph.size, isBeyondChance: false });
      graph = yield* arrangement.open(0, coreSize);
      const core = yield* splitter.top(graph, true);
      // Genes that stand out from a background are a module, even if they are just one.
      top = core.isBeyondChance
        ? core
        : { ...top, parts: new Int32Array(coreSize), count: 1, isBeyondChance: true };
    }
    yield* this.divide(graph, 0, top, { ...traits, isBeyondChance: top.isBeyondChance });
    yield* this.descend();
    return top;
  }

  /** Puts last the genes of a correlation matrix that go with no module, nor with each other. Returns how many others there are. */
  private *setBackgroundAside(top: JudgedSplit): Task<number> {
    const { arrangement, splitter } = this;
    const { size } = arrangement.graph;
    const split =
      this.settings.mayBeCorrelations &&
      this.testsChance &&
      !splitter.isNoise(arrangement.graph, false)
        ? yield* splitOffBackground(arrangement.graph, top)
        : null;
    if (!split) return size;
    const { starts, members } = listParts(split);
    arrangement.put(members, 0, false);
    const background = yield* arrangement.open(starts[1], size);
    // Where no modules were found, only correlations that are plainly noise make the others stand out.
    const isEmpty = top.isBeyondChance
      ? !(yield* splitter.top(background, true)).isBeyondChance
      : splitter.isNoise(background, false);
    if (isEmpty) return starts[1];
    arrangement.put(members.sort(), 0, false);
    return size;
  }

  private *descend(): Task<void> {
    const { arrangement, splitter, modules } = this;
    const leaves = new LeafOrder(arrangement);
    for (let next, work = 0; (next = this.pending.pop());) {
      const { from, to, parent, depth, isBeyondChance, isListed, isLeaf } = next;
      if (isListed)
        modules.push({
          parent,
          depth,
          rowFrom: from,
          rowTo: to,
          columnFrom: from,
          columnTo: to,
          isBeyondChance,
        });
      const graph = yield* arrangement.open(from, to);
      const split =
        !isLeaf && canSplit(graph, depth) ? yield* splitter.inner(graph, isBeyondChance) : null;
      if (split) {
        const areListed = isListed && hasBothSides(graph, split);
        yield* this.divide(graph, from, split, {
          parent: modules.length - 1,
          depth: depth + 1,
          isBeyondChance: areListed && split.isBeyondChance,
          isListed: areListed,
          isLeaf: splitter.isLarge && !split.isBeyondChance && split.modularity < LEAST_GRADIENT,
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
  }

  private *divide(
    graph: LinkGraph,
    from: number,
    split: Split,
    traits: Omit<Pending, 'from' | 'to'>,
  ): Task<void> {
    const { arrangement } = this;
    const { parent, depth, isBeyondChance, isListed, isLeaf } = traits;
    const parts = listParts(split);
    const { starts, members } = parts;
    const ties = graph === arrangement.graph ? arrangement.sample : graph;
    const order = yield* this.siblings.of(ties, parts, depth > 0 ? arrangement.pulls : null);
    for (let at = 0; at < members.length; at++) members[at] = arrangement.order[from + members[at]];
    for (let at = order.length - 1, to = from + members.length; at >= 0; at--) {
      const vertices = members.subarray(starts[order[at]], starts[order[at] + 1]);
      this.pending.push({
        from: to - vertices.length,
        to,
        parent,
        depth,
        isBeyondChance,
        isListed,
        isLeaf,
      });
      arrangement.put(vertices, (to -= vertices.length), false);
    }
  }
}

function listParts({ parts, count }: Split): Parts {
  const starts = new Int32Array(count + 1);
  const members = new Int32Array(parts.length);
  groupByPart(parts, parts.length, count, starts, members);
  return { parts, count, starts, members };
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
