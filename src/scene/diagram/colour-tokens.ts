import { type Hue, HUE_NAMES, hueColour, type Look, type Theme, themeOf } from '../colours';
import { heatColour } from '../heat-colours';

/**
 * A colour by name, since a worker does not know the theme. `sector:N` is that of a relation type's
 * sector, `category:N` the Nth of a series of distinct hues, and the ramps take a share from 0 to 1.
 * `#rrggbb` is the same in every theme.
 */
export type ColourToken =
  | keyof Theme
  | Hue
  | `sector:${number}`
  | `category:${number}`
  | `heat:${number}`
  | `diverging:${number}`
  | `#${string}`;

/** Categories beyond this many repeat their colours. */
export const CATEGORY_COUNT = HUE_NAMES.length;

export function colourOfToken(
  colour: ColourToken,
  look: Look,
  sectorColours: readonly string[],
): string {
  if (colour[0] === '#') return colour;
  const [kind, number] = colour.split(':');
  if (kind === 'sector') return sectorColours[Number(number)];
  if (kind === 'category') return hueColour(HUE_NAMES[Number(number) % CATEGORY_COUNT], look);
  if (number !== undefined) return heatColour(Number(number), kind === 'diverging', look);
  return themeOf(look)[kind as keyof Theme] ?? hueColour(kind as Hue, look);
}
