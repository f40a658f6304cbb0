import { IN, kindIn, linkedPairs, type MotifSize, MUTUAL, OUT, PAIRS } from './patterns';

const KNOWN_NAMES: Record<MotifSize, Record<number, string>> = {
  3: {
    6: 'fan-out',
    12: 'cascade',
    14: 'mutual pair with an output',
    36: 'fan-in',
    38: 'feed-forward loop',
    46: 'regulating mutual pair',
    74: 'mutual pair with an input',
    78: 'mutual chain',
    98: 'feedback loop',
    102: 'feedback loop with a mutual pair',
    108: 'regulated mutual pair',
    110: 'semi-clique',
    238: 'clique',
  },
  4: {
    14: 'three-way fan-out',
    28: 'cascade into a fan-out',
    74: 'fan-out into a cascade',
    76: 'overlapping fan-outs',
    204: 'bi-fan',
    206: 'two-output feed-forward loop',
    222: 'mutual pair with two shared targets',
    280: 'fan-in into a cascade',
    328: 'four-node cascade',
    904: 'bi-parallel',
    2184: 'three-way fan-in',
    2190: 'two-path feed-forward loop',
    2252: 'two-input feed-forward loop',
    4740: 'four-node feedback loop',
    31710: 'four-node clique',
  },
};

function kindsAt(size: MotifSize, id: number, node: number): number[] {
  return Array.from({ length: size }, (_, other) => kindIn(size, id, node, other)).filter(Boolean);
}

/** What a pattern looks like without its arrows. */
function shapeOf(size: MotifSize, id: number): string {
  const links = linkedPairs(size, id).length;
  if (size === 3) return links === 2 ? 'path' : 'triangle';
  const hasHub = [0, 1, 2, 3].some((node) => kindsAt(size, id, node).length === 3);
  if (links === 3) return hasHub ? 'star' : 'path';
  if (links === 4) return hasHub ? 'tailed triangle' : 'square';
  return links === PAIRS[size].length ? 'clique' : 'diamond';
}

/** The usual name in the literature, or else the shape and the id. */
export function nameOfClass(size: MotifSize, id: number, directed: boolean): string {
  if (!directed) return shapeOf(size, id);
  // Among directed motifs, "diamond" is another name of the bi-parallel.
  return (
    KNOWN_NAMES[size][id] ?? `${shapeOf(size, id).replace('diamond', 'double triangle')} ${id}`
  );
}

function roleOf(kinds: number[], directed: boolean): string {
  if (!directed) return ['end', 'node with two partners', 'hub'][kinds.length - 1];
  if (kinds.every((kind) => kind === OUT)) return 'regulator';
  if (kinds.every((kind) => kind === IN)) return 'target';
  return kinds.includes(MUTUAL) ? 'mutual regulator' : 'intermediate';
}

/** Where one word fits several orbits, a number keeps them apart. */
export function rolesOf(
  size: MotifSize,
  id: number,
  orbits: number[],
  directed: boolean,
): string[] {
  const words = orbits.map((node) => roleOf(kindsAt(size, id, node), directed));
  return words.map((word, node) => {
    const alike = [...new Set(orbits.filter((orbit) => words[orbit] === word))];
    return alike.length === 1 ? word : `${word} ${alike.indexOf(orbits[node]) + 1}`;
  });
}

/**
 * The name for a reader, without an id that could pass for a count. A circle with no other link is
 * a ring, since the named feedback loops also include mutual pairs and circles with further links.
 */
export function titleOfClass(name: string): string {
  if (name === KNOWN_NAMES[3][98]) return 'ring of three';
  if (name === KNOWN_NAMES[4][4740]) return 'ring of four';
  return name.replace('feedback loop', 'ring').replace(/ \d+$/, '');
}
