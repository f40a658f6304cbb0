import { cutName } from '../../core/cut-name';
import { type Box, boxAround, type Point } from '../../core/geometry';
import type { Frame } from '../frame';
import { edgeLeader, edgeText, edgeTick, isBoldLabel } from '../grid/edge-names';
import { type Label, LABEL_FONT_SIZE } from '../grid/labels';
import { coveredBox } from '../grid/projection';
import { Polyline } from '../polyline';
import type { Disc, Line, Rect, Ribbon, Sprite, Text } from '../primitives';
import { boxItem, type Item, type Layer, slicePath } from './drawing';
import type { Fonts } from './fonts';
import { plain, short } from './markup';

const HALO_OPACITY = 0.75;

const rectItem = (shade: Rect): Item => boxItem(shade, shade);

function ribbonItem({ inner, outer, colour, opacity }: Ribbon): Item {
  const points = [...inner, ...outer.toReversed()].map(({ x, y }) => `${short(x)} ${short(y)}`);
  return { kind: 'shape', path: `M${points.join('L')}Z`, colour, opacity };
}

/** Consecutive discs of one style share a glyph. Merging only consecutive ones keeps the drawing order. */
function discItems(discs: Disc[], paper: string): Item[] {
  const items: Item[] = [];
  let last = { look: '', at: [] as number[] };
  for (const { x, y, radius, halo, colour, opacity } of discs) {
    const look = [short(radius), short(halo), colour, opacity].join();
    if (look !== last.look) {
      last = { look, at: [] };
      const ring = halo > 0 ? [{ path: slicePath(radius + halo), colour: paper, opacity }] : [];
      const glyph = [...ring, { path: slicePath(radius), colour, opacity }];
      items.push({ kind: 'stamps', glyph, reach: radius + halo, at: last.at });
    }
    last.at.push(x, y);
  }
  return items;
}

function pathOf({ points, curved }: Line): string {
  let path = '';
  for (let at = 0; at < points.length; at += 2) {
    const command = at === 0 ? 'M' : !curved ? 'L' : at % 6 === 2 ? 'C' : ' ';
    path += `${command}${short(points[at])} ${short(points[at + 1])}`;
  }
  return path;
}

/** Consecutive lines of one style become one item. */
function lineItems(lines: Line[]): Item[] {
  const items: (Item & { kind: 'strokes' })[] = [];
  for (const line of lines) {
    const { colour, opacity, width } = line;
    const last = items.at(-1);
    if (last?.colour === colour && last.opacity === opacity && last.width === width)
      last.paths.push(pathOf(line));
    else items.push({ kind: 'strokes', paths: [pathOf(line)], colour, opacity, width });
  }
  return items;
}

function sphereItems({ x, y, radius, colour, opacity }: Disc): Item[] {
  const paint = { colour, opacity };
  const rim = slicePath(Math.max(0, radius - 0.5), 0, 1, 0, { x, y });
  return [
    { kind: 'shape', path: slicePath(radius, 0, 1, 0, { x, y }), ...paint },
    { kind: 'strokes', paths: [rim], width: 1, ...paint },
  ];
}

function spriteItem({ width, height, rgba: premultiplied, box }: Sprite): Item {
  const rgba = Uint8ClampedArray.from(premultiplied);
  for (let at = 0; at < rgba.length; at += 4)
    for (let channel = at; channel < at + 3; channel++) rgba[channel] *= 255 / rgba[at + 3];
  return { kind: 'bitmap', bitmap: { width, height, rgba }, box };
}

function boxOfText(text: Omit<Text, 'hasHalo'>, fonts: Fonts): Box {
  const { x, y, size, anchor, upright, bold } = text;
  const length = fonts.width(text.text, size, bold);
  const from = -length * { start: 0, middle: 0.5, end: 1 }[anchor];
  return upright
    ? { left: x - size / 2, right: x + size / 2, top: y - from - length, bottom: y - from }
    : { left: x + from, right: x + from + length, top: y - size / 2, bottom: y + size / 2 };
}

/** A halo is a rectangle in the background colour, since an outline would put the text into the file twice. */
function textItems(texts: Text[], paper: string, fonts: Fonts): Item[] {
  const cleaned = texts.map((text) => ({ ...text, text: plain(text.text) }));
  const patch = { colour: paper, opacity: HALO_OPACITY };
  return [
    ...cleaned
      .filter(({ hasHalo }) => hasHalo)
      .map((text) => boxItem(boxOfText(text, fonts), patch)),
    ...cleaned.map((text): Item => ({ kind: 'text', ...text })),
  ];
}

function edgeItems(frame: Frame, upright: boolean, fonts: Fonts, longest: number): Item[] {
  const { edges } = frame;
  const itemsOf = (label: Label): Item[] => {
    const { name, among, suffix } = label;
    const measure = (text: string): number =>
      fonts.width(text + suffix, LABEL_FONT_SIZE, isBoldLabel(label));
    const text = plain(cutName(name, among, longest, (part) => measure(plain(part))));
    const item: Item = {
      kind: 'text',
      ...edgeText(frame, label, upright, text + suffix),
      title: text === plain(name) ? undefined : name,
    };
    if (label.leadsTo !== undefined) return [item, ribbonItem(edgeLeader(frame, label, upright))];
    return label.hasTick ? [item, rectItem(edgeTick(frame, label, upright))] : [item];
  };
  return (upright ? edges.columns : edges.rows).toSorted((a, b) => a.at - b.at).flatMap(itemsOf);
}

/** A frame's layers around its cells, and the box that they fill. */
export function drawingLayersOf(
  frame: Frame,
  cells: Item[],
  fonts: Fonts,
  longestLabel: number,
): { layers: Layer[]; box: Box } {
  const { paper } = frame.palette.theme;
  const clipped = (name: string, items: Item[]): Layer => ({ name, clip: frame.plot, items });
  const layers = [
    clipped('guides', [
      ...frame.under.map(rectItem),
      ...frame.bands.map(ribbonItem),
      ...discItems(frame.absences, paper),
      ...frame.spheres.flatMap(sphereItems),
      ...lineItems(frame.guides),
    ]),
    clipped('cells', cells),
    clipped('links', [...frame.sprites.map(spriteItem), ...lineItems(frame.lines)]),
    clipped('wires', frame.wires.map(ribbonItem)),
    clipped('nodes', discItems(frame.discs, paper)),
    clipped('overlays', frame.over.map(rectItem)),
    clipped('names', textItems(frame.texts, paper, fonts)),
    {
      name: 'margins',
      items: [
        ...frame.margins.rects.map(rectItem),
        ...textItems(frame.margins.texts, paper, fonts),
      ],
    },
    { name: 'row-names', items: edgeItems(frame, false, fonts, longestLabel) },
    { name: 'column-names', items: edgeItems(frame, true, fonts, longestLabel) },
  ];
  return { layers, box: boundsOf(frame, layers, fonts) };
}

/** The bounds of everything drawn, so that a figure leaves out the window's empty margins. */
function boundsOf(frame: Frame, layers: Layer[], fonts: Fonts): Box {
  const grid = frame.layers.at(-1)?.grid;
  const middle = { x: frame.size.width / 2, y: frame.size.height / 2 };
  const box = grid ? coveredBox(grid.projection) : boxAround([middle]);
  const add = ({ left, top, right, bottom }: Box, limit?: Box): void => {
    box.left = Math.min(box.left, Math.max(left, limit?.left ?? -Infinity));
    box.top = Math.min(box.top, Math.max(top, limit?.top ?? -Infinity));
    box.right = Math.max(box.right, Math.min(right, limit?.right ?? Infinity));
    box.bottom = Math.max(box.bottom, Math.min(bottom, limit?.bottom ?? Infinity));
  };
  // Lines that end within the picture leave spare rows below them, for names that may need less.
  if (frame.layers.at(-1)?.scene.rows.extents) {
    box.bottom = box.top;
    for (const shade of frame.under) add(shade, frame.plot);
  }
  const addPoint = ({ x, y }: Point, reach: number): void =>
    add({ left: x - reach, top: y - reach, right: x + reach, bottom: y + reach }, frame.plot);
  for (const { inner, outer } of [...frame.bands, ...frame.wires])
    for (const at of [...inner, ...outer]) addPoint(at, 2);
  for (const disc of [...frame.discs, ...frame.spheres]) addPoint(disc, disc.radius);
  for (const sprite of frame.sprites) add(sprite.box, frame.plot);
  const polyline = new Polyline();
  for (const { points, curved, width } of [...frame.guides, ...frame.lines]) {
    const { corners, length } = polyline.through(points, points.length, curved);
    for (let at = 0; at < length; at += 2) addPoint({ x: corners[at], y: corners[at + 1] }, width);
  }
  for (const shade of frame.over) add(shade, frame.plot);
  for (const shade of frame.margins.rects) add(shade);
  for (const { items, clip } of layers)
    for (const item of items) if (item.kind === 'text') add(boxOfText(item, fonts), clip);
  return box;
}
