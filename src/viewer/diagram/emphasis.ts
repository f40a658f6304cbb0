import { isHeavy } from '../../render/diagram/bitmap-request';
import { type DiagramHighlight, typeHighlightOf } from '../../render/diagram/highlight';
import { type Paints, paintsOf } from '../../render/diagram/paints';
import { type Palette, paletteOf } from '../../render/palette';
import type { DiagramScene } from '../../scene/scene';

/**
 * The paints and the highlight of a diagram. Where links are summed, paler colours would still
 * drown a rare type, so the one that the legend points at is lit as a selection is.
 */
export function emphasisOf(
  scene: DiagramScene,
  palette: Palette,
  selected: DiagramHighlight | null,
): { paints: Paints; selected: DiagramHighlight | null } {
  const { diagram } = scene;
  const { pointed, look } = palette;
  if (!diagram.pens.some(({ colour }) => colour === `sector:${pointed}`) || !isHeavy(diagram))
    return { paints: paintsOf(diagram, palette), selected };
  return {
    paints: paintsOf(diagram, paletteOf(scene, { ...look, pointed: -1 })),
    selected: typeHighlightOf(diagram, pointed, selected),
  };
}
