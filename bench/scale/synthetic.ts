import { Random } from '../../src/core/random';
import type { Drawing } from './drawing';

export const SYNTHETIC_TYPES = ['activation', 'repression', 'interacts-with'];
const UNDIRECTED = [false, false, true];
const MODULES = 50;
const SHARE_WITHIN = 0.8;

/**
 * Exactly so many relations, no two on one pair of nodes, and most of them within a module. Nodes
 * are numbered module by module. Each is the source of equally many relations.
 */
export function syntheticDrawing(nodes: number, relations: number): Drawing {
  const random = new Random(1);
  const size = nodes / MODULES;
  const ends = new Uint32Array(2 * relations);
  const types = new Uint8Array(relations);
  let at = 0;
  for (let source = 0; source < nodes; source++) {
    const first = source - (source % size);
    const targets = new Set<number>();
    // A target is less than half way round the module or the whole, so no pair comes from both ends.
    while (targets.size < relations / nodes) {
      targets.add(
        random.chance(SHARE_WITHIN)
          ? first + ((source + random.between(1, size / 2 - 1)) % size)
          : (source + random.between(size, nodes / 2 - 1)) % nodes,
      );
    }
    for (const target of targets) {
      ends[2 * at] = source;
      ends[2 * at + 1] = target;
      types[at++] = random.below(SYNTHETIC_TYPES.length);
    }
  }
  return { nodes, ends, types, undirected: UNDIRECTED };
}

/** The same as a table with weights. Neither its names nor the order of its rows show the modules. */
export function* syntheticTable({ nodes, ends, types }: Drawing): Generator<string> {
  const random = new Random(2);
  const shuffled = (length: number): Uint32Array =>
    random.shuffle(new Uint32Array(length).map((_, at) => at));
  const names = shuffled(nodes);
  let text = 'source\ttarget\ttype\tweight\n';
  for (const at of shuffled(types.length)) {
    const [source, target] = [names[ends[2 * at]], names[ends[2 * at + 1]]];
    text += `g${source}\tg${target}\t${SYNTHETIC_TYPES[types[at]]}\t0.${random.between(150, 999)}\n`;
    if (text.length < 2 ** 16) continue;
    yield text;
    text = '';
  }
  yield text;
}
