import type { DiagramScene } from '../scene';
import type { LegendEntry } from './diagram';

/** The legend entries of the relation types that colour a diagram's strokes. */
export function typeLegendOf({ diagram, sectors }: DiagramScene): LegendEntry[] {
  const used = new Set(diagram.strokes.pens);
  const colours = new Set([...used].map((pen) => diagram.pens[pen].colour));
  return sectors.flatMap((label, sector): LegendEntry[] =>
    colours.has(`sector:${sector}`) ? [{ label, colour: `sector:${sector}`, mark: 'line' }] : [],
  );
}
