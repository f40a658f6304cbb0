import type { DiagramScene } from '../scene';
import type { Key } from './diagram';

/** The keys of the relation types that a diagram's strokes are coloured by. */
export function typeKeysOf({ diagram, sectors }: DiagramScene): Key[] {
  const used = new Set(diagram.strokes.pens);
  const inks = new Set([...used].map((pen) => diagram.pens[pen].ink));
  return sectors.flatMap((label, sector): Key[] =>
    inks.has(`sector:${sector}`) ? [{ label, ink: `sector:${sector}`, mark: 'line' }] : [],
  );
}
