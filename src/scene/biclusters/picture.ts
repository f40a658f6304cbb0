import type { Biclustering } from '../../analysis/biclusters/biclusters';
import type { WeightedLink } from '../../analysis/biclusters/links';
import type { DiagramBuilder } from '../diagram/builder';
import type { Pen } from '../diagram/diagram';
import type { BiclusterColouring } from './colours';

/** What the code that draws the bicluster graph shares with the code that draws the cards. */
export interface BiclusterDrawing {
  builder: DiagramBuilder;
  biclustering: Biclustering;
  colouring: BiclusterColouring;
  /** The names of the open biclusters. The last is the chosen one. */
  open: string[];
  /** The gene that is hovered or selected alone, or −1. */
  marked: number;
}

/** Offsets that keep the keys of different marks distinct, since an animation pairs marks by key. */
export const KEYS = { link: 2 ** 45, interaction: 2 ** 46 };
export const keyOfBicluster = (vertex: number): number => (vertex + 1) * 2 ** 23;

const WIDTH_STEPS = 12;
/** When a vertex is fewer pixels wide than this, its edges are drawn thinner. */
const FULL_WIDTH_SCALE = 24;

/** Returns each edge's pen, whose width in pixels grows with the edge's weight. */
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

/** Puts a halo on the marked gene, or on a bicluster that contains it. `largest` is in pixels. */
export function addHalo(
  { builder }: BiclusterDrawing,
  dot: number,
  radius: number,
  largest: number,
): void {
  const style = builder.dotStyle({ colour: 'accent', opacity: 0.45, encloses: true, largest });
  builder.dot({ ...builder.placeOf(dot), radius, style });
}
