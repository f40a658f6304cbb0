import { OWN_SECTORS } from './grid/marks';

export interface Look {
  dark: boolean;
  colourBlind: boolean;
}

/** Greys for structure, and the one accent. */
export interface Theme {
  paper: string;
  foreground: string;
  muted: string;
  /** The name of a mark that is faded. */
  dimText: string;
  accent: string;
  /** A node's dot, and one outside a highlight. */
  node: string;
  dimNode: string;
}

export const FONT_FAMILY =
  'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

export function themeOf({ dark }: Look): Theme {
  return dark
    ? {
        paper: '#15171b',
        foreground: '#e8eaee',
        muted: '#a0a6b1',
        dimText: '#6f7580',
        accent: '#a79bff',
        node: '#cfd3da',
        dimNode: '#50555f',
      }
    : {
        paper: '#ffffff',
        foreground: '#1c1f24',
        muted: '#5c6370',
        dimText: '#9a9fa8',
        accent: '#5745d9',
        node: '#41454d',
        dimNode: '#c3c6cc',
      };
}

/** On white, on dark, and for colour-blind readers (after Okabe and Ito, and Paul Tol) on each. */
const HUES = {
  blue: ['#3a72d0', '#5b93f0', '#0072b2', '#3d9be0'],
  red: ['#dc3238', '#f4595c', '#d55e00', '#f07422'],
  green: ['#1f9d4d', '#3fc26e', '#009e73', '#17bd8f'],
  orange: ['#f28a1a', '#ffa13d', '#e69f00', '#f2b01e'],
  purple: ['#8f55c9', '#b283ec', '#332288', '#b9a9ff'],
  cyan: ['#2cbfd6', '#3fd6e8', '#56b4e9', '#a5dcf7'],
  magenta: ['#d646a8', '#f26dc6', '#cc79a7', '#dd8fba'],
  yellow: ['#e6bb00', '#f5d93b', '#d9cb2c', '#f0e442'],
  brown: ['#94603a', '#c08b62', '#882255', '#c9547f'],
  lime: ['#8db82a', '#aed84a', '#999933', '#b5b545'],
  navy: ['#24357e', '#b3c3ff', '#222222', '#f2f2f2'],
  pink: ['#f59cb4', '#ffb8cc', '#ee8866', '#ffaabb'],
  teal: ['#0f7068', '#2a9d92', '#44aa99', '#7fd4c4'],
  wine: ['#861d45', '#c04a75', '#aa4499', '#cc66bb'],
  olive: ['#6a6b16', '#96973a', '#117733', '#449955'],
  lavender: ['#b3a5ee', '#7a6cd0', '#99a8e0', '#6677cc'],
} as const;
export type Hue = keyof typeof HUES;
export const HUE_NAMES = Object.keys(HUES) as Hue[];
const SHARED_SECTOR_COLOUR = '#8a8f98';

const CUSTOMARY_HUES: ReadonlyMap<string, Hue> = new Map([
  ['activation', 'green'],
  ['repression', 'red'],
  ['dual', 'orange'],
  ['unknown', 'blue'],
  ['neighbor-of', 'blue'],
  ['in-complex-with', 'cyan'],
  ['controls-state-change-of', 'red'],
  ['controls-transport-of', 'yellow'],
  ['controls-phosphorylation-of', 'magenta'],
  ['controls-expression-of', 'green'],
  ['catalysis-precedes', 'orange'],
  ['interacts-with', 'purple'],
]);

/** Green against red is what most colour-blind readers miss, so signs move further apart. */
const COLOUR_BLIND_SIGNS: ReadonlyMap<string, Hue> = new Map([
  ['activation', 'blue'],
  ['repression', 'red'],
  ['dual', 'yellow'],
  ['unknown', 'magenta'],
]);

export function hueColour(hue: Hue, { dark, colourBlind }: Look): string {
  return HUES[hue][Number(dark) + 2 * Number(colourBlind)];
}

/** The colour of each sector, clockwise from the top. No two are the same. */
export function sectorColours(sectors: readonly string[], look: Look): string[] {
  const free = new Set(HUE_NAMES);
  const own = sectors.slice(0, OWN_SECTORS);
  const customary = own.map((name) => {
    const hue =
      (look.colourBlind ? COLOUR_BLIND_SIGNS.get(name) : undefined) ?? CUSTOMARY_HUES.get(name);
    return hue && free.delete(hue) ? hue : undefined;
  });
  // Beside signs, another type must not borrow the colour of a sign that happens to be absent.
  const isSigned = own.some((name) => COLOUR_BLIND_SIGNS.has(name));
  const signHues = [...COLOUR_BLIND_SIGNS].map(([name, hue]) =>
    look.colourBlind ? hue : CUSTOMARY_HUES.get(name),
  );
  const spare = [...free].sort(
    (a, b) => Number(isSigned && signHues.includes(a)) - Number(isSigned && signHues.includes(b)),
  );
  const colours = customary.map((hue) => hueColour(hue ?? spare.shift()!, look));
  return sectors.length > OWN_SECTORS ? [...colours, SHARED_SECTOR_COLOUR] : colours;
}

/** An SVG path for a sector in a disc of radius 1 around the origin. */
export function sectorPath(sector: number, sectorCount: number): string {
  if (sectorCount <= 1) return 'M0-1A1 1 0 0 1 0 1A1 1 0 0 1 0-1Z';
  const [from, to] = [0, 1].map((side) => {
    const angle = (2 * Math.PI * (sector + side)) / sectorCount;
    return `${Math.sin(angle).toFixed(4)} ${(-Math.cos(angle)).toFixed(4)}`;
  });
  return `M0 0L${from}A1 1 0 0 1 ${to}Z`;
}

export type Rgb = [number, number, number];

/** Channels from 0 to 255. */
export function rgbOf(hex: string): Rgb {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)) as Rgb;
}

export function hexOf(channels: number[]): string {
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

/** The colour a share of the way from one to another. */
export function mixed(from: string, to: string, share: number): string {
  const end = rgbOf(to);
  return hexOf(rgbOf(from).map((channel, at) => channel + (end[at] - channel) * share));
}

/** Black or white, whichever shows better on a colour. */
export function legibleOn(ground: string): string {
  const [red, green, blue] = rgbOf(ground).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? '#000000' : '#ffffff';
}
