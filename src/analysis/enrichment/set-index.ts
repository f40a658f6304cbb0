import { ReadError } from '../../core/errors';
import type { Task } from '../../core/task';
import { type MatchedSets, matchGeneSets } from '../../formats/attachments/match-gene-sets';
import { attachmentOf } from '../../formats/attachments/roles';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { type Attachment, forEachInRow, type Network, nodesNamed } from '../../graph/network';
import { readableTitle } from './titles';

/** The sizes of the sets that are tested, in nodes of the network. */
export const TESTED_SIZES = {
  geneSets: { least: 5, most: 500 },
  regulons: { least: 5, most: Infinity },
};

/** The sets that a network's nodes are tested against, listed by node. */
export interface SetIndex {
  kind: keyof typeof TESTED_SIZES;
  /** By tested set: its first cell in the file, or its regulator. */
  names: string[];
  sizes: number[];
  /** A set's name in readable words. */
  titleOf(set: number): string;
  /** The number of nodes in at least one set, tested or not. */
  background: number;
  /** By node: 1 for those. */
  inBackground: Uint8Array;
  /** The tested sets of node `n` are `sets[offsets[n] … offsets[n + 1])`. */
  offsets: Uint32Array;
  sets: Uint32Array;
}

const SETS_PER_STEP = 256;

/** `forEachMember` may visit a node twice. `tested` holds the numbers that the tested sets had. */
function* indexed(
  kind: SetIndex['kind'],
  nodeCount: number,
  setCount: number,
  forEachMember: (set: number, visit: (node: number) => void) => void,
): Task<Omit<SetIndex, 'names' | 'titleOf'> & { tested: number[] }> {
  const { least, most } = TESTED_SIZES[kind];
  const lastVisit = new Uint32Array(nodeCount);
  const buffer = new Uint32Array(nodeCount);
  let visits = 0;
  /** Fills the buffer with a set's distinct members, and counts them. */
  const collect = (set: number): number => {
    let size = 0;
    visits++;
    forEachMember(set, (node) => {
      if (lastVisit[node] !== visits) buffer[size++] = node;
      lastVisit[node] = visits;
    });
    return size;
  };

  const [tested, sizes]: number[][] = [[], []];
  const offsets = new Uint32Array(nodeCount + 1);
  for (let set = 0; set < setCount; set++) {
    if (set % SETS_PER_STEP === 0) yield set / setCount / 2;
    const size = collect(set);
    if (size < least || size > most) continue;
    tested.push(set);
    sizes.push(size);
    for (let at = 0; at < size; at++) offsets[buffer[at] + 1]++;
  }
  const inBackground = new Uint8Array(nodeCount);
  let background = 0;
  for (let node = 0; node < nodeCount; node++) {
    offsets[node + 1] += offsets[node];
    background += inBackground[node] = Number(lastVisit[node] > 0);
  }
  const sets = new Uint32Array(offsets[nodeCount]);
  const next = offsets.slice();
  for (let set = 0; set < tested.length; set++) {
    if (set % SETS_PER_STEP === 0) yield 0.5 + set / tested.length / 2;
    const size = collect(tested[set]);
    for (let at = 0; at < size; at++) sets[next[buffer[at]]++] = set;
  }
  return { kind, tested, sizes, background, inBackground, offsets, sets };
}

/** The file of a network's gene sets. The categories that came with an expression matrix serve too. */
export function geneSetFileOf(network: Network): Attachment | undefined {
  return attachmentOf(network, 'geneSets') ?? attachmentOf(network, 'categories');
}

function geneSetsOf(network: Network): MatchedSets | null {
  const file = geneSetFileOf(network);
  try {
    return file ? matchGeneSets(network, file) : null;
  } catch (error) {
    // Categories may be about the rows of the matrix, and name no node.
    if (error instanceof ReadError && file?.role === 'categories') return null;
    throw error;
  }
}

/** Null for a network without gene sets. Build it once for a network. */
export function* indexGeneSets(network: Network): Task<SetIndex | null> {
  const matched = geneSetsOf(network);
  if (!matched) return null;
  const { names, descriptions, members } = matched;
  const { tested, ...index } = yield* indexed(
    'geneSets',
    network.names.length,
    names.length,
    (set, visit) => members[set].forEach(visit),
  );
  const isSymbol = (word: string): boolean => nodesNamed(network, [word]).length > 0;
  const titles: string[] = [];
  return {
    ...index,
    names: tested.map((set) => names[set]),
    titleOf: (set) =>
      (titles[set] ??= readableTitle(names[tested[set]], descriptions[tested[set]], isSymbol)),
  };
}

/** A regulon is the targets of one source, through relations that pass. An undirected relation counts from both ends. */
export function* indexRegulons(network: Network, filter: RelationFilter): Task<SetIndex> {
  const passes = relationTest(network, filter);
  const { length } = network.names;
  const { tested, ...index } = yield* indexed('regulons', length, length, (source, visit) =>
    forEachInRow(network, source, (target, relation) => {
      if (passes(relation)) visit(target);
    }),
  );
  const names = tested.map((source) => network.names[source]);
  return { ...index, names, titleOf: (set) => names[set] };
}
