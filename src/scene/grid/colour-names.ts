import cssColours from 'color-name';
import { hexOf } from '../colours';

/** Where R, whose names WGCNA gives its modules, differs from the web or has a name of its own. */
const R_COLOURS = {
  green: [0, 255, 0],
  grey: [190, 190, 190],
  gray: [190, 190, 190],
  maroon: [176, 48, 96],
  purple: [160, 32, 240],
  lightgoldenrod: [238, 221, 130],
  lightslateblue: [132, 112, 255],
  navyblue: [0, 0, 128],
  violetred: [208, 32, 144],
};
const CHANNELS = new Map<string, number[]>(Object.entries({ ...cssColours, ...R_COLOURS }));
/** The brightest channel of R's four shades of a colour, such as sienna1 to sienna4. */
const SHADES = [255, 238, 205, 139];

/** The colour that a text names, such as "turquoise", "grey60", "sienna3" or "#ff8800", or null. */
export function colourNamed(text: string): `#${string}` | null {
  const lower = text.toLowerCase();
  if (/^#[\da-f]{6}$/.test(lower)) return lower as `#${string}`;
  const [, name, digits] = /^([a-z]+)(\d*)$/.exec(lower) ?? [];
  const channels = CHANNELS.get(name);
  if (!channels) return null;
  const [number, brightest] = [Number(digits), Math.max(...channels)];
  const isGrey = /^gr[ae]y$/.test(name);
  const shade = !digits ? brightest : isGrey ? (number * 255) / 100 : SHADES[number - 1];
  if (!(shade <= 255)) return null;
  return hexOf(channels.map((channel) => (channel * shade) / (brightest || 1))) as `#${string}`;
}
