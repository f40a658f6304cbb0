import type { Frame } from '../frame';
import { EDGE_GAP, edgeText, edgeTick, isBoldLabel } from '../grid/edge-names';
import { type Label, LABEL_FONT_SIZE } from '../grid/labels';
import type { Rect, Text } from '../primitives';
import { shortened } from '../text';
import type { TextDrawer } from './texts';

const MOST_REMEMBERED = 20_000;
const CLEARANCE = 2;

export interface EdgeShapes {
  rows: Text[];
  columns: Text[];
  ticks: Rect[];
}

/** Turns a frame's labels into texts that fit their room in the screen's font. */
export function createEdgeShapes(drawer: TextDrawer): (frame: Frame) => EdgeShapes {
  const wordings = new Map<string, string>();
  const wordingOf = (frame: Frame, label: Label, room: number): string => {
    const { name, suffix } = label;
    const style = { size: LABEL_FONT_SIZE, bold: isBoldLabel(label) };
    const key = `${room} ${frame.pixelRatio} ${style.bold} ${suffix} ${name}`;
    let wording = wordings.get(key);
    if (wording === undefined) {
      if (wordings.size >= MOST_REMEMBERED) wordings.clear();
      const measure = (text: string): number => drawer.width(text + suffix, style, frame);
      wording = shortened(name, room - EDGE_GAP - CLEARANCE, measure) + suffix;
      wordings.set(key, wording);
    }
    return wording;
  };

  return (frame) => {
    const { edges, pixelRatio } = frame;
    const ticks: Rect[] = [];
    const along = (labels: Label[], upright: boolean, room: number): Text[] =>
      labels.map((label) => {
        const pixelMiddle = (Math.floor(label.at * pixelRatio) + 0.5) / pixelRatio;
        if (label.style === 'thinned') ticks.push(edgeTick(frame, pixelMiddle, upright));
        return edgeText(frame, label, upright, wordingOf(frame, label, room));
      });
    return {
      rows: along(edges.rows, false, edges.room.width),
      columns: along(edges.columns, true, edges.room.height),
      ticks,
    };
  };
}
