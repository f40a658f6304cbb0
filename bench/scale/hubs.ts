import { lowerBound, sequence } from '../../src/core/arrays';
import { Random } from '../../src/core/random';
import type { Drawing } from './drawing';

const MODULES = 40;
const SHARE_WITHIN = 0.7;
/** The best connected node has about so many times the partners of the least. */
const HUB_FACTOR = 40;

/** Which end of a pair lists it, so that no pair comes from both. */
function lists(source: number, target: number): boolean {
  const mixed = Math.imul(source + target, 0x9e3779b1) ^ Math.imul(source ^ target, 0x85ebca6b);
  return source !== target && (mixed & 0x10000) > 0 === source < target;
}

/** Where each module starts, with the number of nodes last. Their sizes fall off as 1 / √rank. */
function moduleStarts(nodes: number): Uint32Array {
  return Uint32Array.from({ length: MODULES + 1 }, (_, at) =>
    Math.round(((Math.sqrt(at + 1) - 1) / (Math.sqrt(MODULES + 1) - 1)) * nodes),
  );
}

/**
 * A synthetic undirected network with hubs and modules: a block model whose degrees follow a power
 * law. It has exactly so many relations, no two on one pair. Nodes are numbered module by module.
 */
export function hubsDrawing(nodes: number, relations: number): Drawing {
  const random = new Random(3);
  // A node is picked in proportion to its step in this running total.
  const pull = new Uint32Array(nodes + 1);
  for (let node = 0; node < nodes; node++)
    pull[node + 1] = pull[node] + 100 * Math.min(HUB_FACTOR, (1 - random.next()) ** -0.65);
  const pick = (from: number, to: number): number =>
    lowerBound(pull, random.between(pull[from], pull[to] - 1) + 1, from, to + 1) - 1;

  const starts = moduleStarts(nodes);
  const ends = new Uint32Array(2 * relations);
  const lastSource = new Int32Array(nodes).fill(-1);
  let at = 0;
  for (let source = 0, module = 0; source < nodes; source++) {
    if (source === starts[module + 1]) module++;
    const [from, to] = [starts[module], starts[module + 1]];
    const stop = Math.round((pull[source + 1] / pull[nodes]) * relations);
    // A node lists only half of its possible pairs, so a hub soon runs out of them in its module.
    const stopWithin = at + Math.min(SHARE_WITHIN * (stop - at), 0.35 * (to - from));
    if (stop - at > 0.45 * nodes) throw new RangeError('Too many relations for so few nodes.');
    for (let tries = 0; at < stop; tries++) {
      const isWithin = at < stopWithin && tries < 4 * (to - from);
      const target = isWithin ? pick(from, to) : pick(0, nodes);
      if (lastSource[target] === source || !lists(source, target)) continue;
      lastSource[target] = source;
      ends[2 * at] = source;
      ends[2 * at++ + 1] = target;
    }
  }
  return { nodes, ends, types: new Uint8Array(relations), undirected: [true] };
}

/**
 * The same in the shape of STRING's downloads: long names that share a prefix, a whole score, and
 * the rows of a protein together. Neither the names nor their order show the modules.
 */
export function* hubsTable({ nodes, ends, types }: Drawing): Generator<string> {
  const random = new Random(4);
  const order = random.shuffle(sequence(nodes));
  // Shorter names keep 50 million rows within the limit of 2 GiB.
  const digits = types.length > 45e6 ? 8 : 11;
  const names = new Array<string>(nodes);
  order.forEach((node, at) => {
    names[node] = `0000.SYNP${String(233 + 23 * at).padStart(digits, '0')}`;
  });
  const firstRows = new Uint32Array(nodes + 1);
  for (let at = 0; at < types.length; at++) firstRows[ends[2 * at] + 1]++;
  for (let node = 0; node < nodes; node++) firstRows[node + 1] += firstRows[node];

  let text = 'protein1 protein2 combined_score\n';
  for (const source of order) {
    const rows = sequence(firstRows[source + 1] - firstRows[source]);
    for (const row of random.shuffle(rows)) {
      const score = 150 + Math.floor(850 * random.next() ** 4);
      text += `${names[source]} ${names[ends[2 * (firstRows[source] + row) + 1]]} ${score}\n`;
    }
    if (text.length < 2 ** 18) continue;
    yield text;
    text = '';
  }
  yield text;
}
