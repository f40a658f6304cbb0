import { Random } from '../../core/random';
import {
  type CensusLinks,
  kindBetween,
  type RankedAdjacency,
  rankedAdjacencyOf,
  upwardPlaces,
} from './links';
import { SWEEPS } from './rewiring';
import { type CensusSettings, USUAL_SAMPLE } from './settings';

/** A network's links, and the steps that the inner loops of a census would take on them. */
export interface CensusPlan {
  links: CensusLinks;
  steps: { triangles: number; quads: number; cliques: number };
}

/** Before a census this long, the user is warned and offered quicker settings. */
export const LONG_SECONDS = 60;

/** Nanoseconds for each step, on one core of a modest machine. Good to a factor of about three. */
const COSTS = { link: 60, triangle: 7, quad: 22, clique: 9, switch: 150, draw: 600, read: 9 };
/** The usual rounds of annealing, in each of which a link's shorter list is read about four times. */
const ANNEALING_READS = 4 * 15;
const MOST_PROBES = 50_000;

export function censusPlanOf(links: CensusLinks): CensusPlan {
  const ranked = rankedAdjacencyOf(links);
  const { offsets, ends } = ranked;
  const upward = upwardPlaces(ranked);
  let triangles = 0;
  let quads = 0;
  for (let node = 0; node < upward.length; node++) {
    const above = offsets[node + 1] - upward[node];
    triangles += (upward[node] - offsets[node]) * above;
    quads += (offsets[node + 1] - offsets[node]) * above;
  }
  const cliques = ends.length === 0 ? 0 : cliqueSteps(ranked, upward, links);
  return { links, steps: { triangles, quads, cliques } };
}

/** Knuth's estimate of the size of a search: follow random branches, and multiply their numbers. */
function cliqueSteps(
  ranked: RankedAdjacency,
  upward: Uint32Array,
  { sources, targets }: CensusLinks,
): number {
  const { offsets, ends } = ranked;
  const random = new Random(1);
  const probes = Math.min(MOST_PROBES, sources.length);
  let sum = 0;
  for (let probe = 0; probe < probes; probe++) {
    const link = random.below(sources.length);
    const first = Math.min(sources[link], targets[link]);
    let node = Math.max(sources[link], targets[link]);
    let branches = 1;
    for (let depth = 0; depth < 2 && branches > 0; depth++) {
      const above = offsets[node + 1] - upward[node];
      if (above > 0) node = ends[upward[node] + random.below(above)] >> 2;
      branches *= above > 0 && kindBetween(ranked, first, node) !== 0 ? above : 0;
    }
    sum += branches;
  }
  return (sum * sources.length) / probes;
}

/** The seconds that one core needs for the network itself, and for each random one. */
export function costsOf(
  { links, steps }: CensusPlan,
  { size, nullModel, sample }: CensusSettings,
): { real: number; random: number } {
  const linkCount = links.sources.length;
  const triangles = steps.triangles * COSTS.triangle;
  const exact =
    triangles + (size === 3 ? 0 : steps.quads * COSTS.quad + steps.cliques * COSTS.clique);
  const census =
    (linkCount + links.nodes.length) * COSTS.link + (sample > 0 ? sample * COSTS.draw : exact);
  // Switching slows down once the links no longer fit the processor's cache.
  const switching = linkCount * SWEEPS * COSTS.switch * (linkCount > 100_000 ? 3 : 1);
  const annealing =
    nullModel === 'triads' ? triangles + steps.quads * ANNEALING_READS * COSTS.read : 0;
  // Everything slows down once the nodes no longer fit it.
  const unit = (links.nodes.length > 200_000 ? 4 : 1) / 1e9;
  return { real: census * unit, random: (census + switching + annealing) * unit };
}

/** Each worker holds its own copies, so a huge network gets fewer of them. */
const MEMORY_FOR_WORKERS = 3e9;

/** How many of the workers on offer are worth starting. */
export function workersFor(plan: CensusPlan, settings: CensusSettings, offered: number): number {
  const bytes = 60 * (plan.links.sources.length + plan.links.nodes.length) + 5e7;
  // A worker takes about a tenth of a second to start and to warm up.
  const worthwhile = Math.ceil(10 * costsOf(plan, settings).random * settings.random);
  return Math.max(
    1,
    Math.min(offered, settings.random + 1, worthwhile, Math.floor(MEMORY_FOR_WORKERS / bytes)),
  );
}

export function secondsFor(plan: CensusPlan, settings: CensusSettings, offered: number): number {
  const { real, random } = costsOf(plan, settings);
  return Math.max(real, (real + random * settings.random) / workersFor(plan, settings, offered));
}

export interface Shortcut {
  change: Partial<Pick<CensusSettings, 'sample' | 'random'>>;
  seconds: number;
}

/** Fewer random networks than this say too little to be offered. */
const LEAST_RANDOM = 10;

/** Ways to make a long census quicker: sampling, fewer random networks or none, or sampling and none. */
export function shortcutsFor(
  plan: CensusPlan,
  settings: CensusSettings,
  workers: number,
): Shortcut[] {
  const timed = (change: Shortcut['change']): Shortcut => ({
    change,
    seconds: secondsFor(plan, { ...settings, ...change }, workers),
  });
  const full = timed({}).seconds;
  const fewer = Number(Math.floor((settings.random * LONG_SECONDS) / 2 / full).toPrecision(1));
  const found = [
    timed({ sample: USUAL_SAMPLE }),
    ...(fewer >= LEAST_RANDOM ? [timed({ random: fewer })] : []),
    timed({ random: 0 }),
  ].filter(({ seconds }) => seconds <= 0.8 * full);
  const best = Math.min(full, ...found.map(({ seconds }) => seconds));
  const both = timed({ sample: USUAL_SAMPLE, random: 0 });
  return best >= LONG_SECONDS && both.seconds <= best / 2 ? [...found, both] : found;
}
