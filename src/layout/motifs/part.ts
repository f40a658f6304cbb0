import { type KindName, kindOf, lineageOf } from '../../analysis/motifs/catalogue';
import { type Family, placeAmongTails } from '../../analysis/motifs/family';
import { degreeIn, type MotifGraph, neighboursIn } from '../../analysis/motifs/graph';
import type { MotifName } from '../../analysis/motifs/names';
import type { MotifSearch } from '../../analysis/motifs/search';
import { indexesByKey, sequence, sumOf } from '../../core/arrays';
import type { Task } from '../../core/task';
import { dotCountOf, filled, type MotifExcerpt, type MotifExcerptRequest } from './excerpt';
import { edgeKey, type NodePair, nodesOfPiece, type Piece, somePiecesOf } from './pieces';

/** The limits for a large network: edges outside motifs, dots on a plane, families of a kind, and seeds. */
const PART = { edges: 70, dots: 130, families: 200, seeds: 200 };
const LEAST_LOOPS = 2;
/** Loops take more room for their dots than other motifs do. */
const LOOP_SHARE = 0.7;
/** Without seeds, one hub heads at most this many families. Otherwise it would head them all. */
const MOST_HEADED = 3;
/** The steps that a search for one kind may take, a few tenths of a second. */
const MOST_STEPS = 40_000_000;

function hubsFirst({ size, partners }: MotifGraph): Uint32Array {
  const degrees = sequence(size).map((node) => degreeIn(partners, node));
  return indexesByKey(degrees, size).reverse();
}

/** The seeds and the nodes within two links, the nearest first; or with no seeds, all nodes, hubs first. */
function anchorsAround(graph: MotifGraph, seeds: Iterable<number>): Iterable<number> {
  const reached = new Set(seeds);
  if (reached.size === 0) return hubsFirst(graph);
  for (let step = 0; step < 2 && reached.size < PART.seeds * 100; step++)
    for (const node of [...reached])
      for (const partner of neighboursIn(graph.partners, node)) reached.add(partner);
  return reached;
}

/** The families with the most seeds, and among those the largest. `isComplete` is false if it gave up. */
function* largestFamilies(
  search: MotifSearch,
  name: MotifName,
  seeds: ReadonlySet<number>,
  favourite: MotifName | null,
): Task<{ families: Family[]; isComplete: boolean }> {
  const kind = kindOf(name);
  const isRegulon = kind === 'dense-regulon';
  if (isRegulon && search.steps(kind) > 5 * MOST_STEPS) return { families: [], isComplete: false };
  let best: { family: Family; worth: number }[] = [];
  let least = 0;
  const cut = (): void => {
    best = best.sort((a, b) => b.worth - a.worth).slice(0, PART.families);
    least = best.length === PART.families ? best.at(-1)!.worth : 0;
  };
  const consider = (family: Family): void => {
    const lineage = lineageOf(family.name);
    let [inHeads, inTails] = [0, 0];
    for (const head of family.heads) inHeads += Number(seeds.has(head));
    for (const seed of seeds) inTails += Number(placeAmongTails(family, seed) >= 0);
    if (!lineage.includes(name) || (seeds.size > 0 && inHeads + inTails === 0)) return;
    const held = inHeads + (family.takes === 'all' ? inTails : Math.min(inTails, family.takes));
    const isFavourite = favourite !== null && lineage.includes(favourite);
    const worth = (held * 2 + Number(isFavourite)) * search.graph.size + family.tails.length + 1;
    if (worth <= least) return;
    if (best.push({ family: { ...family, tails: [...family.tails] }, worth }) > 2 * PART.families)
      cut();
  };
  const find = yield* search.finder(kind);
  let [steps, pause] = [0, 0];
  for (const anchor of anchorsAround(search.graph, isRegulon ? [] : seeds)) {
    if (steps > MOST_STEPS) break;
    find(anchor, consider);
    steps += isRegulon ? 1 : search.stepsAt(kind, anchor);
    if (steps < pause) continue;
    pause = steps + MOST_STEPS / 100;
    yield steps / MOST_STEPS;
  }
  cut();
  return { families: best.map(({ family }) => family), isComplete: steps <= MOST_STEPS };
}

/** The edges among some nodes, and if `reachesOut`, then those to their best connected partners. */
function* edgesAround(
  graph: MotifGraph,
  nodes: ReadonlySet<number>,
  reachesOut: boolean,
): Generator<NodePair> {
  const { directed, targets, regulators, partners } = graph;
  const forth = directed ? targets : partners;
  for (const node of nodes)
    for (const other of neighboursIn(forth, node)) if (nodes.has(other)) yield [node, other];
  if (!reachesOut) return;
  const most = Math.ceil(PART.edges / nodes.size);
  const bestOf = (list: Uint32Array): number[] =>
    [...list].sort((a, b) => degreeIn(partners, b) - degreeIn(partners, a)).slice(0, 2 * most);
  const lists = [...nodes].flatMap((node) => [
    bestOf(neighboursIn(forth, node)).map((other): NodePair => [node, other]),
    directed ? bestOf(neighboursIn(regulators, node)).map((other): NodePair => [other, node]) : [],
  ]);
  for (let at = 0; at < 2 * most; at++)
    for (const list of lists) if (at < list.length) yield list[at];
}

/** How many loops each family may bring, so that all families together fill the room. */
function loopsThatFit(families: Family[], room: number): number {
  const total = (most: number): number =>
    sumOf(families, ({ tails }) => Math.min(most, tails.length));
  let most = LEAST_LOOPS;
  while (most < room && total(most + 1) <= room) most++;
  return most;
}

/** Whether a piece mostly repeats the genes of another. One whose only head is a seed is always kept. */
function repeats({ heads, tails }: Piece, others: Piece[], seeds: ReadonlySet<number>): boolean {
  if (heads.length === 1 && seeds.has(heads[0])) return false;
  return others.some(
    (other) =>
      tails.filter((tail) => other.tails.includes(tail)).length > Math.max(3, tails.length / 2),
  );
}

/** The motifs around the seeds, or with none the largest, and some of the edges between them. */
export function* partialExcerptOf(
  search: MotifSearch,
  request: MotifExcerptRequest,
): Task<MotifExcerpt> {
  const { graph } = search;
  const { favourite, wanted, keepsPiece = () => true, keepsEdge = () => true } = request;
  const seeds = new Set(request.seeds.slice(0, PART.seeds));
  const cutShort: KindName[] = [];
  const { planes, drawn, skippedInputs } = yield* filled(
    graph,
    request.planes,
    function* (name, share) {
      // Without seeds they are skipped: the largest input functions all repeat the regulators of one operon.
      const isExtra = name === 'input-function' && share < 1;
      if (isExtra && seeds.size === 0) return [];
      const { families: all, isComplete } = yield* largestFamilies(search, name, seeds, favourite);
      const families = isExtra ? all.filter(({ heads }) => seeds.has(heads[0])) : all;
      if (!isComplete) cutShort.push(kindOf(name));
      const isLoop = families[0]?.takes === 1;
      const room =
        PART.dots * (request.collapses ? 2 : Math.sqrt(share) * (isLoop ? LOOP_SHARE : 1));
      const headed = new Map<number, number>();
      const mostLoops = loopsThatFit(families, room / 3);
      const pieces: Piece[] = [];
      for (const family of families) {
        if (dotCountOf(pieces) >= room) break;
        const { heads } = family;
        if (seeds.size === 0 && heads.some((head) => headed.get(head) === MOST_HEADED)) continue;
        for (const head of heads) headed.set(head, (headed.get(head) ?? 0) + 1);
        const more = somePiecesOf(search, family, seeds, mostLoops).filter(keepsPiece);
        if (family.takes === 1 || !more.some((piece) => repeats(piece, pieces, seeds)))
          pieces.push(...more);
      }
      return pieces;
    },
  );

  const pieces = planes.flat();
  const hubs =
    pieces.length > 0 ? pieces.flatMap(({ heads }) => heads) : hubsFirst(graph).subarray(0, 10);
  const around = seeds.size > 0 ? seeds : new Set(hubs);
  const rest: NodePair[] = [];
  const add = (edge: NodePair): void => {
    const key = edgeKey(edge, graph.directed);
    if (!drawn.has(key) && keepsEdge(...edge)) rest.push(edge);
    drawn.add(key);
  };
  for (const edge of wanted) if (rest.length < 2 * PART.edges) add(edge);
  // Under a filter, a stray edge would be a fragment of an instance.
  const others = request.keepsEdge
    ? []
    : edgesAround(graph, around, seeds.size > 0 || pieces.length === 0);
  for (const edge of others) {
    if (rest.length >= PART.edges) break;
    add(edge);
  }
  for (const node of new Set([...pieces.flatMap(nodesOfPiece), ...rest.flat(), ...seeds]))
    if (graph.selfSigns[node] >= 0) add([node, node]);
  return { planes, rest, isWhole: false, skippedInputs, cutShort };
}
