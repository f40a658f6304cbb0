import type { Frame } from '../frame';
import type { Rect, Text } from '../primitives';
import { type Label, LABEL_FONT_SIZE } from './labels';

const TICK = 3;
/** Between the edge and its names. */
export const EDGE_GAP = 6;

export function isBoldLabel({ style }: Label): boolean {
  return style === 'selected' || style === 'hovered';
}

/** A row's label, or a column's if `upright`. `text` is its wording, cut to the room that there is. */
export function edgeText(frame: Frame, label: Label, upright: boolean, text: string): Text {
  const { edges, palette } = frame;
  const { at, style } = label;
  const { accent, muted, foreground } = palette.theme;
  return {
    x: upright ? at : edges.left - EDGE_GAP,
    y: upright ? edges.top - EDGE_GAP : at,
    anchor: upright ? 'start' : 'end',
    text,
    size: LABEL_FONT_SIZE,
    colour: style === 'selected' ? accent : style === 'thinned' ? muted : foreground,
    bold: isBoldLabel(label),
    upright,
    hasHalo: false,
  };
}

/** The mark that ties a thinned label to its line, one device pixel thick. */
export function edgeTick(
  { edges, palette, pixelRatio }: Frame,
  at: number,
  upright: boolean,
): Rect {
  const [from, to] = [at - 0.5 / pixelRatio, at + 0.5 / pixelRatio];
  const colour = palette.theme.muted;
  return upright
    ? { left: from, right: to, top: edges.top - TICK, bottom: edges.top, colour, opacity: 1 }
    : { left: edges.left - TICK, right: edges.left, top: from, bottom: to, colour, opacity: 1 };
}
