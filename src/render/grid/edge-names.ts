import { leaderRibbon } from '../callout';
import type { Frame } from '../frame';
import type { Rect, Ribbon, Text } from '../primitives';
import { type Label, LABEL_FONT_SIZE } from './labels';

const TICK = 3;
/** Between the edge and its names. */
const EDGE_GAP = 6;

export function isBoldLabel({ style }: Label): boolean {
  return style === 'selected' || style === 'hovered' || style === 'pinned';
}

/** How far a label stands from its edge. */
export function indentOf({ edges }: Frame, { leadsTo }: Label): number {
  return leadsTo === undefined ? EDGE_GAP : edges.leaderLength + 2;
}

function colourOf({ palette: { theme } }: Frame, { style }: Label): string {
  if (style === 'faded') return theme.dimText;
  return style === 'selected' ? theme.accent : style === 'thinned' ? theme.muted : theme.foreground;
}

/** A row's label, or a column's if `upright`. `text` is its wording, cut to the room that there is. */
export function edgeText(frame: Frame, label: Label, upright: boolean, text: string): Text {
  const { edges } = frame;
  const indent = indentOf(frame, label);
  return {
    x: upright ? label.at : edges.left - indent,
    y: upright ? edges.top - indent : label.at,
    anchor: upright ? 'start' : 'end',
    text,
    size: LABEL_FONT_SIZE,
    colour: colourOf(frame, label),
    bold: isBoldLabel(label),
    upright,
    hasHalo: false,
  };
}

/** The mark that ties a label among unlabelled lines to its own, one device pixel thick. */
export function edgeTick(frame: Frame, label: Label, upright: boolean, at = label.at): Rect {
  const { edges, pixelRatio } = frame;
  const [from, to] = [at - 0.5 / pixelRatio, at + 0.5 / pixelRatio];
  const colour = colourOf(frame, label);
  return upright
    ? { left: from, right: to, top: edges.top - TICK, bottom: edges.top, colour, opacity: 1 }
    : { left: edges.left - TICK, right: edges.left, top: from, bottom: to, colour, opacity: 1 };
}

/** The line from a label that has `leadsTo` to its row or column. */
export function edgeLeader(frame: Frame, label: Label, upright: boolean): Ribbon {
  const { left, top, leaderLength } = frame.edges;
  const { at, leadsTo = at } = label;
  const corners = [
    [0, leadsTo],
    [2, leadsTo],
    [leaderLength - 2, at],
    [leaderLength, at],
  ];
  return leaderRibbon(
    corners.map(([out, along]) =>
      upright ? { x: along, y: top - out } : { x: left - out, y: along },
    ),
    colourOf(frame, label),
  );
}
