import type { Biclustering } from '../../analysis/biclusters/biclusters';
import type { WeightedLink } from '../../analysis/biclusters/links';
import type { DiagramBuilder } from '../diagram/builder';
import type { Pen } from '../diagram/diagram';
import type { BiclusterColouring } from './colours';

/** What both levels of the drawing are made with. */
export interface BiclusterDrawing {
  builder: DiagramBuilder;
  biclustering: Biclustering;
  colouring: BiclusterColouring;
  /** The names of the open biclusters. The last is the chosen one. */
  open: string[];
  /** The gene that is hovered or selected alone, or −1. */
  marked: number;
}

/** Keep the keys of marks apart, so that each finds its former self in an animation. */
export const KEYS = { link: 2 ** 45, interaction: 2 ** 46 };
export const keyOfBicluster = (vertex: number): number => (vertex + 1) * 2 ** 23;

const WIDTH_STEPS = 12;
/** Where a vertex has fewer pixels than this, its edges get thinner too. */
const FULL_WIDTH_SCALE = 24;

/** By edge: a pen whose width in pixels follows its weight. */
export function pensFor(
  links: WeightedLink[],
  { least, most, opacity }: { least: number; most: number; opacity: number },
): (edge: number) => Pen {
  const heaviest = links.reduce((a, { weight }) => Math.max(a, weight), 0) || 1;
  return (edge) => {
    const share = Math.round((links[edge].weight / heaviest) * WIDTH_STEPS) / WIDTH_STEPS;
    const width = least + share * (most - least);
    return { colour: 'muted', opacity, width, scaledWidth: width / FULL_WIDTH_SCALE };
  };
}

/** Marks a dot that has, or is, the marked gene. `largest` is in pixels. */
export function addHalo(
  { builder }: BiclusterDrawing,
  dot: number,
  radius: number,
  largest: number,
): void {
  const style = builder.dotStyle({ colour: 'accent', opacity: 0.45, encloses: true, largest });
  builder.dot({ ...builder.placeOf(dot), radius, style });
}
