import { formatCount } from '../../core/wording';
import type { Look } from '../colours';
import { colourOfToken, type ColourToken } from '../diagram/colour-tokens';
import type { LegendEntry } from '../diagram/diagram';
import { heatColour } from '../heat-colours';

// A track is a node attribute as colours: beside the matrix's rows and columns, or in the
// compressed view's heat strips.

export interface NumberTrack {
  name: string;
  /** By node: from 0 to 1 between `low` and `high`, or NaN. */
  shares: Float32Array;
  low: number;
  high: number;
  /** Whether some values lie beyond those. */
  isClipped: boolean;
}

export interface CategoryTrack {
  name: string;
  /** By node: an index into `categories`, or `NO_CATEGORY`. */
  codes: Uint8Array;
  /** Commonest first. */
  categories: { label: string; colour: ColourToken }[];
  /** How many rare categories share the code after the last, and its grey. */
  otherCount: number;
}

export type Track = NumberTrack | CategoryTrack;

export const NO_CATEGORY = 255;
const OTHER_COLOUR = 'dimNode';
const MOST_IN_LEGEND = 40;

/** What some nodes have of a track: the sum and the count of their shares, or a count for each code. */
export type Tally = Float64Array;

export function blankTally(track: Track): Tally {
  return new Float64Array('shares' in track ? 2 : track.categories.length + 1);
}

/** Adds `nodes[from … to)` to a tally. */
export function addToTally(
  tally: Tally,
  track: Track,
  nodes: Uint32Array,
  from = 0,
  to = nodes.length,
): void {
  if ('shares' in track) {
    for (let at = from; at < to; at++) {
      const share = track.shares[nodes[at]];
      if (Number.isNaN(share)) continue;
      tally[0] += share;
      tally[1]++;
    }
    return;
  }
  for (let at = from; at < to; at++) {
    const code = track.codes[nodes[at]];
    if (code !== NO_CATEGORY) tally[code]++;
  }
}

/** Gives the colour of a tally's mean or commonest category, or null if no node had a value. */
export function tallyColouring(track: Track, look: Look): (tally: Tally) => string | null {
  if ('shares' in track)
    return (tally) => (tally[1] > 0 ? heatColour(tally[0] / tally[1], track.low < 0, look) : null);
  const tokens: ColourToken[] = [...track.categories.map(({ colour }) => colour), OTHER_COLOUR];
  const colours = tokens.map((token) => colourOfToken(token, look, []));
  return (tally) => {
    let commonest = 0;
    for (let code = 1; code < tally.length; code++)
      if (tally[code] > tally[commonest]) commonest = code;
    return tally[commonest] > 0 ? colours[commonest] : null;
  };
}

/** One ramp for the tracks that share a scale, and each track's categories under its name. */
export function trackLegend(tracks: readonly Track[]): LegendEntry[] {
  const numbers = tracks.filter((track) => 'shares' in track);
  const ramps = numbers.flatMap((track): LegendEntry[] => {
    const { low, high } = track;
    const alike = numbers.filter((other) => other.low === low && other.high === high);
    const label = alike.map(({ name }) => name).join(', ');
    const isClipped = alike.some((each) => each.isClipped);
    const ramp = low < 0 ? 'diverging' : 'heat';
    return alike[0] === track ? [{ label, ramp, low, high, isClipped }] : [];
  });
  return [...ramps, ...tracks.filter((track) => 'codes' in track).flatMap(categoryLegend)];
}

function categoryLegend({ name, categories, otherCount }: CategoryTrack): LegendEntry[] {
  // Only colours' names are ever this many, and they explain themselves.
  const listed = categories.slice(0, MOST_IN_LEGEND);
  if (otherCount > 0)
    listed.push({ label: `${formatCount(otherCount)} others`, colour: OTHER_COLOUR });
  return listed.map((key, at) => ({ ...key, mark: 'dot', ...(at === 0 && { heading: name }) }));
}
