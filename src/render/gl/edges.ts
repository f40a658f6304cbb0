import { cutName } from '../../core/cut-name';
import type { Frame } from '../frame';
import { edgeLeader, edgeText, edgeTick, indentOf, isBoldLabel } from '../grid/edge-names';
import { type Label, LABEL_FONT_SIZE } from '../grid/labels';
import type { Rect, Ribbon, Text } from '../primitives';
import type { TextDrawer } from './texts';

const MOST_REMEMBERED = 20_000;
const CLEARANCE = 2;

export interface EdgeShapes {
  rows: Text[];
  columns: Text[];
  ticks: Rect[];
  leaders: Ribbon[];
}

/** Turns a frame's labels into texts that fit their room in the screen's font. */
export function createEdgeShapes(drawer: TextDrawer): (frame: Frame) => EdgeShapes {
  const known = new WeakMap<Label['among'], Map<string, string>>();
  const wordingOf = (frame: Frame, label: Label, room: number): string => {
    const { name, among, suffix } = label;
    if (!known.has(among)) known.set(among, new Map());
    const wordings = known.get(among)!;
    const style = { size: LABEL_FONT_SIZE, bold: isBoldLabel(label) };
    const key = `${room} ${frame.pixelRatio} ${style.bold} ${suffix} ${name}`;
    let wording = wordings.get(key);
    if (wording === undefined) {
      if (wordings.size >= MOST_REMEMBERED) wordings.clear();
      const measure = (text: string): number => drawer.width(text + suffix, style, frame);
      wording = cutName(name, among, room - CLEARANCE, measure) + suffix;
      wordings.set(key, wording);
    }
    return wording;
  };

  return (frame) => {
    const { edges, pixelRatio } = frame;
    const ticks: Rect[] = [];
    const leaders: Ribbon[] = [];
    const along = (labels: Label[], upright: boolean, room: number): Text[] =>
      labels.map((label) => {
        const pixelMiddle = (Math.floor(label.at * pixelRatio) + 0.5) / pixelRatio;
        if (label.hasTick) ticks.push(edgeTick(frame, label, upright, pixelMiddle));
        if (label.leadsTo !== undefined) leaders.push(edgeLeader(frame, label, upright));
        return edgeText(
          frame,
          label,
          upright,
          wordingOf(frame, label, room - indentOf(frame, label)),
        );
      });
    return {
      rows: along(edges.rows, false, edges.room.width),
      columns: along(edges.columns, true, edges.room.height),
      ticks,
      leaders,
    };
  };
}
