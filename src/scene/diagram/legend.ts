import { formatWeight } from '../../core/wording';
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

/** The words at a ramp's two ends, which say if values lie beyond them. */
export function rampEnds(ramp: { low: number; high: number; isClipped?: boolean }): string[] {
  const [low, high] = [ramp.low, ramp.high].map((end) => formatWeight(end));
  return ramp.isClipped ? [`≤ ${low}`, `≥ ${high}`] : [low, high];
}
