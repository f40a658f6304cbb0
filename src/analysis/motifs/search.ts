import { Memo } from '../../core/memo';
import type { Task } from '../../core/task';
import type { Adjacency } from '../../graph/network';
import { type KindName, kindOf, lineageOf, roleAt } from './catalogue';
import { type Family, type Finder, type Instance, InstanceCounter, instancesOf } from './family';
import { exclusiveNeighbours, inputFunctions, sharedNeighbours } from './fans';
import { degreeIn, type MotifGraph, upwardOf } from './graph';
import { autoRegulation, feedbackLoops, feedForwardLoops, triangles } from './loops';
import type { MotifName } from './names';
import { denseRegulons } from './regulons';

const FINDERS: Record<Exclude<KindName, 'dense-regulon'>, (graph: MotifGraph) => Finder> = {
  'feed-forward-loop': feedForwardLoops,
  'bi-fan': (graph) => sharedNeighbours(graph, 'bi-fan'),
  'single-input-module': ({ targets, regulators }) =>
    exclusiveNeighbours('single-input-module', targets, regulators),
  'input-function': inputFunctions,
  'auto-regulation': autoRegulation,
  'feedback-loop': feedbackLoops,
  triangle: triangles,
  square: (graph) => sharedNeighbours(graph, 'square'),
  star: ({ partners }) => exclusiveNeighbours('star', partners, partners),
};

const STEPS_BETWEEN_PAUSES = 50_000;

export type Counts = Partial<Record<MotifName, number>>;

export interface MotifTally {
  /** Of the kind and of each of its types; those with none are left out. */
  counts: Counts;
  /** For a gene: in how many instances it has each role. */
  roles: Record<string, number>;
}

/** With the number of instances by their first node. */
type Survey = MotifTally & { byAnchor: Float64Array };

export interface Page {
  offset?: number;
  limit: number;
  /** Only the instances that have this node. */
  gene?: number;
}

/** Counts and lists the named motifs of a graph. It holds a number for each node, and no instances. */
export class MotifSearch {
  readonly counter: InstanceCounter;
  private readonly memo = new Memo();
  private readonly finders = new Map<KindName, Finder>();

  constructor(readonly graph: MotifGraph) {
    this.counter = new InstanceCounter(graph);
  }

  /** About how many steps it takes to find the families of a node. */
  stepsAt(kind: KindName, anchor: number): number {
    const { targets, regulators, partners } = this.graph;
    const paths = ({ offsets, nodes }: Adjacency, onward: Adjacency): number => {
      if (offsets[anchor + 1] - offsets[anchor] < 2 && kind !== 'feedback-loop') return 1;
      let count = 1;
      for (let at = offsets[anchor]; at < offsets[anchor + 1]; at++)
        count += 1 + degreeIn(onward, nodes[at]);
      return count;
    };
    if (kind === 'feed-forward-loop' || kind === 'feedback-loop') return paths(targets, targets);
    if (kind === 'bi-fan' || kind === 'dense-regulon') return paths(targets, regulators);
    if (kind === 'triangle') return paths(upwardOf(this.graph), upwardOf(this.graph));
    return kind === 'square' ? paths(partners, partners) : 1 + degreeIn(partners, anchor);
  }

  steps(kind: KindName): number {
    let steps = 0;
    for (let anchor = 0; anchor < this.graph.size; anchor++) steps += this.stepsAt(kind, anchor);
    return steps;
  }

  *finder(kind: KindName): Task<Finder> {
    if (kind === 'dense-regulon')
      return yield* this.memo.run(kind, () => denseRegulons(this.graph));
    if (!this.finders.has(kind)) this.finders.set(kind, FINDERS[kind](this.graph));
    return this.finders.get(kind)!;
  }

  /** Visits a motif's families by their first node. `wants` is asked just before each node, and may skip it. */
  *visit(
    name: MotifName,
    visit: (family: Family) => void,
    wants: (anchor: number) => boolean = () => true,
  ): Task<void> {
    const kind = kindOf(name);
    const find = yield* this.finder(kind);
    const sift = (family: Family): unknown =>
      lineageOf(family.name).includes(name) && visit(family);
    const { size } = this.graph;
    for (let anchor = 0, steps = 0; anchor < size; anchor++) {
      if (!wants(anchor)) continue;
      find(anchor, name === kind ? visit : sift);
      if ((steps += this.stepsAt(kind, anchor)) < STEPS_BETWEEN_PAUSES) continue;
      steps = 0;
      yield anchor / size;
    }
  }

  *tally(kind: KindName, gene = -1): Task<MotifTally> {
    const { counts, roles } = yield* this.survey(kind, gene);
    return { counts, roles };
  }

  /** The instances from `offset` on, always in the same order. */
  *page(name: MotifName, { offset = 0, limit, gene = -1 }: Page): Task<Instance[]> {
    const page: Instance[] = [];
    // Counts by node, where they are known, let the search skip the nodes before the page.
    const isCounted = this.memo.isDone(`${name} ${gene}`);
    const byAnchor = isCounted || offset > 0 ? (yield* this.survey(name, gene)).byAnchor : null;
    const wants = (anchor: number): boolean => {
      if (!byAnchor || byAnchor[anchor] > offset) return page.length < limit;
      offset -= byAnchor[anchor];
      return false;
    };
    const take = (family: Family): void => {
      if (page.length === limit) return;
      const count = offset > 0 ? this.counter.count(family, gene) : Infinity;
      if (count <= offset) return void (offset -= count);
      for (const instance of instancesOf(this.graph, family, gene)) {
        if (offset > 0) offset--;
        else if (page.push(instance) === limit) break;
      }
    };
    yield* this.visit(name, take, wants);
    return page;
  }

  /** The instance with just these nodes in this order, if there is one. */
  *instance(name: MotifName, nodes: readonly number[]): Task<Instance | null> {
    let found: Instance | null = null;
    const compare = (family: Family): void => {
      const { heads, tails, takes } = family;
      if (nodes.length !== heads.length + (takes === 'all' ? tails.length : takes)) return;
      if (heads.some((head, at) => head !== nodes[at])) return;
      for (const instance of instancesOf(this.graph, family, nodes[nodes.length - 1]))
        if (instance.nodes.every((node, at) => node === nodes[at])) found = instance;
    };
    yield* this.visit(name, compare, (anchor) => anchor === nodes[0]);
    return found;
  }

  private survey(name: MotifName, gene: number): Task<Survey> {
    return this.memo.run(`${name} ${gene}`, () => this.surveyAnew(name, gene));
  }

  private *surveyAnew(name: MotifName, gene: number): Task<Survey> {
    const byAnchor = new Float64Array(this.graph.size);
    const [counts, roles]: [Counts, MotifTally['roles']] = [{}, {}];
    yield* this.visit(name, (family) => {
      const count = this.counter.count(family, gene);
      if (count === 0) return;
      const { heads } = family;
      byAnchor[heads[0]] += count;
      for (const wider of lineageOf(family.name)) counts[wider] = (counts[wider] ?? 0) + count;
      if (gene < 0) return;
      const at = heads.includes(gene) ? heads.indexOf(gene) : heads.length;
      const role = roleAt(kindOf(name), at, heads.length);
      roles[role] = (roles[role] ?? 0) + count;
    });
    return { counts, roles, byAnchor };
  }
}
