import { clamp } from '../../core/arrays';
import { categoryOf, holdsAmounts } from '../../graph/annotations';
import type { Attribute, Network } from '../../graph/network';
import { HUE_NAMES } from '../colours';
import { colourNamed } from './colour-names';
import { type CategoryTrack, NO_CATEGORY, type NumberTrack, type Track } from './tracks';

/** The share of the values at each end that the colours do not tell apart, so that outliers leave them some range. */
const CLIPPED = 0.01;
const MOST_SAMPLED = 200_000;
/** The hues before this one are those of the commonest relation types. */
const FIRST_HUE = 3;

type Range = [low: number, high: number];
type Numbers = Attribute & { values: Float64Array };

/**
 * The tracks of the named attributes, in that order, less those without any value. Numbers share
 * a scale if their ranges are alike, so that conditions can be compared, or else if `oneScale`.
 */
export function tracksOf(
  { nodeAttributes = [] }: Network,
  names: readonly string[],
  { oneScale = false } = {},
): Track[] {
  const chosen = [...new Set(names)].flatMap(
    (name) => nodeAttributes.find((attribute) => attribute.name === name) ?? [],
  );
  const amounts = chosen
    .filter(holdsAmounts)
    .filter(({ values }) => values.some((value) => Number.isFinite(value)));
  const tracks = new Map<Attribute, Track>();
  for (const group of oneScale ? [amounts] : byLikeRange(amounts)) {
    const range = rangeOf(group);
    for (const attribute of group) tracks.set(attribute, numberTrack(attribute, range));
  }
  let firstHue = FIRST_HUE;
  for (const attribute of chosen.filter((each) => !holdsAmounts(each))) {
    const track = categoryTrack(attribute, firstHue);
    if (track.categories.length > 0) tracks.set(attribute, track);
    firstHue += track.categories.filter(({ colour }) => colour[0] !== '#').length;
  }
  return chosen.flatMap((attribute) => tracks.get(attribute) ?? []);
}

/** It is centred on 0 if it reaches below. */
function rangeOf(attributes: Numbers[]): Range {
  const count = attributes[0]?.values.length ?? 0;
  const all = new Float32Array(count * attributes.length);
  attributes.forEach(({ values }, at) => all.set(values, at * count));
  const known = all.filter((value) => Number.isFinite(value));
  const stride = Math.ceil(known.length / MOST_SAMPLED);
  const sorted = known.filter((_, at) => at % stride === 0).sort();
  const clipped = Math.floor(sorted.length * CLIPPED);
  let [low, high] = [sorted[clipped], sorted[sorted.length - 1 - clipped]];
  // Where nearly all values are the same, the few others are what there is to see.
  if (low === high) [low, high] = [sorted[0], sorted[sorted.length - 1]];
  return low < 0 ? [-Math.max(-low, high), Math.max(-low, high)] : [low, high];
}

/** Two ranges are alike if they have half of their joint length in common. */
function byLikeRange(attributes: Numbers[]): Numbers[][] {
  const groups: { range: Range; members: Numbers[] }[] = [];
  for (const attribute of attributes) {
    const [low, high] = rangeOf([attribute]);
    const group = groups.find(
      ({ range: [from, to] }) =>
        from < 0 === low < 0 &&
        2 * (Math.min(to, high) - Math.max(from, low)) >= Math.max(to, high) - Math.min(from, low),
    );
    if (group) group.members.push(attribute);
    else groups.push({ range: [low, high], members: [attribute] });
  }
  return groups.map(({ members }) => members);
}

function numberTrack({ name, values }: Numbers, [low, high]: Range): NumberTrack {
  const rounded = Float32Array.from(values);
  const isClipped = rounded.some((value) => value < low || value > high);
  const shares = rounded.map((value) =>
    high === low ? value * 0 + 0.5 : clamp((value - low) / (high - low), 0, 1),
  );
  return { name, shares, low, high, isClipped };
}

/** Hues go on from `firstHue`, so that two tracks repeat none while there are enough. */
function categoryTrack(attribute: Attribute, firstHue: number): CategoryTrack {
  const labels = Array.from({ length: attribute.values.length }, (_, node) =>
    categoryOf(attribute, node),
  );
  const counts = new Map<string, number>();
  for (const label of labels) if (label) counts.set(label, (counts.get(label) ?? 0) + 1);
  const lowerCase = new Set(Array.from(counts.keys(), (label) => label.toLowerCase()));
  const hues = HUE_NAMES.map((_, at) => HUE_NAMES[(firstHue + at) % HUE_NAMES.length]).filter(
    (hue) => !lowerCase.has(hue),
  );
  const categories: CategoryTrack['categories'] = [];
  for (const [label] of [...counts].sort(([, a], [, b]) => b - a)) {
    const colour = colourNamed(label) ?? hues.shift();
    if (colour && categories.length < NO_CATEGORY - 1) categories.push({ label, colour });
  }
  const codeOf = new Map(categories.map(({ label }, code) => [label, code]));
  const codes = Uint8Array.from(labels, (label) =>
    label ? (codeOf.get(label) ?? categories.length) : NO_CATEGORY,
  );
  return { name: attribute.name, codes, categories, otherCount: counts.size - categories.length };
}
