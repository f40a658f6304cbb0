import type { DiagramScene } from '../scene';
import type { LegendEntry } from './diagram';

/** The keys of the relation types that a diagram's strokes are coloured by. */
export function typeLegendOf({ diagram, sectors }: DiagramScene): LegendEntry[] {
  const used = new Set(diagram.strokes.pens);
  const colours = new Set([...used].map((pen) => diagram.pens[pen].colour));
  return sectors.flatMap((label, sector): LegendEntry[] =>
    colours.has(`sector:${sector}`) ? [{ label, colour: `sector:${sector}`, mark: 'line' }] : [],
  );
}
