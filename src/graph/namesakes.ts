import { degrees, type Network } from './network';

/** A larger network is about no few genes. */
const MOST_NODES = 20_000;
const MOST_NAMESAKES = 6;

const known = new WeakMap<Network, number[]>();

/**
 * The nodes that the name of the file or of its pathway mentions, such as ERBB2 in "Signaling by
 * ERBB2", or E2F1 in "rb-e2f.owl". A picture is expected to name them.
 */
export function namesakesOf(network: Network): number[] {
  if (!known.has(network)) known.set(network, findNamesakes(network));
  return known.get(network)!;
}

function findNamesakes(network: Network): number[] {
  const { names, origin } = network;
  if (names.length > MOST_NODES || origin.synthetic) return [];
  const pathway = origin.facts.find(({ label }) => label === 'Pathway')?.value ?? '';
  const title = `${origin.name.replace(/(\.[a-z]+\d?)+$/i, '')} ${pathway}`.toLowerCase();
  const words = new Set(title.match(/[a-z][a-z\d]+/g));
  const closeness = (node: number): number => {
    const name = names[node].toLowerCase();
    return words.has(name) ? 2 : Number(words.has(name.replace(/\d$/, '')));
  };
  const found = [...names.keys()].filter(closeness);
  if (found.length <= 1) return found;
  const degree = degrees(network);
  return found
    .sort((a, b) => closeness(b) - closeness(a) || degree[b] - degree[a])
    .slice(0, MOST_NAMESAKES);
}
