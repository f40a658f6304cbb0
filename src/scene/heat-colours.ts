import { type Look, mixed } from './colours';

// Teal and purple are none of the colours of the signs.
const RAMPS = {
  sequential: [
    ['#f1ecf7', '#a682cf', '#3c1470'],
    ['#2c2540', '#8462bd', '#ecdcff'],
  ],
  diverging: [
    ['#00695f', '#ededed', '#5b1f96'],
    ['#3fe0cf', '#33363d', '#d2a6ff'],
  ],
};
const LEVELS = 32;
const made = new Map<number, string>();

/** The colour of a value that lies a share of the way from the lowest to the highest. */
export function heatColour(share: number, diverges: boolean, { dark }: Look): string {
  const level = Math.round(share * LEVELS);
  const key = level * 4 + Number(diverges) * 2 + Number(dark);
  if (!made.has(key)) {
    const stops = RAMPS[diverges ? 'diverging' : 'sequential'][Number(dark)];
    const half = Math.min(1, Math.floor((2 * level) / LEVELS));
    const way = (2 * level) / LEVELS - half;
    made.set(key, mixed(stops[half], stops[half + 1], way));
  }
  return made.get(key)!;
}
