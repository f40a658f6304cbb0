import { runToEnd } from '../../core/task';
import type { DiagramScene } from '../../scene/scene';
import { captionOrderOf, pinnedDotsOf } from '../diagram/caption-order';
import { diagramFrame, selectedIn } from '../diagram/compose';
import { fitOf } from '../diagram/fit';
import { paintsOf } from '../diagram/paints';
import { isHeavy } from '../diagram/bitmap-request';
import { StrokeBitmap } from '../diagram/stroke-bitmap';
import { viewOf } from '../diagram/view';
import type { Frame } from '../frame';
import { paletteOf } from '../palette';
import type { StillRequest } from '../still';

/** Readers blend in eight bits, where a fainter stroke would round away. */
const FAINTEST_STROKE = 0.05;
export const MOST_BITMAP_PIXELS = 16e6;

/** The frame of a diagram with no pointer in it. Its strokes are a bitmap if there are more than `mostStrokes`. */
export function stillDiagramFrame(still: StillRequest<DiagramScene>, mostStrokes: number): Frame {
  const { network, scene, size, look, state, pixelRatio } = still;
  const { diagram } = scene;
  const request = {
    view: viewOf(diagram, fitOf(diagram, size), size, state.camera),
    paints: paintsOf(diagram, paletteOf(scene, look)),
    pixelRatio,
    selected: selectedIn(network, diagram, state.selection, state.block),
  };
  const hasCurves = diagram.strokes.pens.length <= mostStrokes;
  const bitmap = new StrokeBitmap({
    ...request,
    pixelRatio: hasCurves ? 1 : pixelRatio,
    mostPixels: MOST_BITMAP_PIXELS,
  });
  if (!hasCurves || isHeavy(diagram)) runToEnd(bitmap.draw());
  const { lightening } = bitmap;
  const pens = request.paints.pens.map(({ colour, opacity }, pen) => {
    const { isGuide, onTop } = diagram.pens[pen];
    const lightened = Math.max(opacity * lightening, Math.min(opacity, FAINTEST_STROKE));
    return { colour, opacity: isGuide || onTop ? opacity : lightened };
  });
  return diagramFrame({
    ...request,
    paints: { ...request.paints, pens },
    hovered: null,
    names: network.names,
    order: captionOrderOf(network, diagram),
    pinned: pinnedDotsOf(network, diagram, state.pinned, state.selection),
    sprites: hasCurves ? null : [bitmap.toneMapped()],
  });
}
