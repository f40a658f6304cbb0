import type { Box, Size } from '../../core/geometry';
import { collected } from '../../formats/deflate';
import { concatenated } from '../../formats/source';
import type { Paint } from '../primitives';
import { enlarged, pngOf } from './bitmap';
import {
  BASELINE,
  type Bitmap,
  type Drawing,
  FIGURE_FONTS,
  type Item,
  type Shape,
  sizeOf,
} from './drawing';
import { base64Of, escaped, short } from './markup';
import { printSizeOf } from './paper';

// SVG 1.1 with attributes only, since editors and converters know little of CSS.

/** Readers built on libxml2 refuse a very long attribute. */
const BOXES_A_PATH = 4000;

/** Each bitmap of a drawing as a data URL. */
export async function imagesOf(drawing: Drawing, forPrint: boolean): Promise<Map<Bitmap, string>> {
  const images = new Map<Bitmap, string>();
  for (const item of drawing.layers.flatMap(({ items }) => items)) {
    if (item.kind !== 'bitmap') continue;
    const file = await collected(pngOf(enlarged(item.bitmap, forPrint ? item.box : undefined)));
    images.set(item.bitmap, `data:image/png;base64,${base64Of(concatenated(file))}`);
  }
  return images;
}

function fill({ colour, opacity }: Paint): string {
  return `fill="${colour}"${opacity < 1 ? ` fill-opacity="${short(opacity, 1000)}"` : ''}`;
}

function place({ left, top, right, bottom }: Box): string {
  return `x="${short(left)}" y="${short(top)}" width="${short(right - left)}" height="${short(bottom - top)}"`;
}

const shapeOf = (shape: Shape): string => `<path d="${shape.path}" ${fill(shape)}/>`;

function textOf(item: Item & { kind: 'text' }): string {
  const { x, y, size, upright, anchor, bold, colour, text, title } = item;
  const at = upright
    ? `transform="translate(${short(x + size * BASELINE)} ${short(y)}) rotate(-90)"`
    : `x="${short(x)}" y="${short(y + size * BASELINE)}"`;
  const look = `font-size="${size}" fill="${colour}"${bold ? ' font-weight="bold"' : ''}`;
  const element = `<text ${at} ${look} text-anchor="${anchor}">${escaped(text)}</text>`;
  // Inside the text element, some readers would draw the title.
  return title === undefined ? element : `<g><title>${escaped(title)}</title>${element}</g>`;
}

function* boxesOf({ boxes, ...paint }: Item & { kind: 'boxes' }): Generator<string> {
  for (let start = 0; start < boxes.length; start += BOXES_A_PATH * 4) {
    let path = '';
    for (let at = start; at < Math.min(boxes.length, start + BOXES_A_PATH * 4); at += 4) {
      const width = short(boxes[at + 2]);
      path += `M${short(boxes[at])} ${short(boxes[at + 1])}h${width}v${short(boxes[at + 3])}h${-width}z`;
    }
    yield shapeOf({ ...paint, path });
  }
}

function* strokesOf(item: Item & { kind: 'strokes' }): Generator<string> {
  const { paths, width, colour, opacity } = item;
  yield `<g fill="none" stroke="${colour}" stroke-opacity="${short(opacity, 1000)}" stroke-width="${short(width)}" stroke-linejoin="round">`;
  for (const path of paths) yield `<path d="${path}"/>`;
  yield '</g>';
}

/** `size` is that of the image, if it is not the drawing's own. */
export function svgOf(drawing: Drawing, images: Map<Bitmap, string>, size?: Size): string {
  const { box, paper, title, layers } = drawing;
  const { width, height } = sizeOf(box);
  const printed = drawing.pointsAPixel ? printSizeOf(drawing) : null;
  const side = (name: keyof Size): number | string =>
    size?.[name] ?? (printed ? `${short(printed[name])}mm` : sizeOf(box)[name]);
  const definitions = new Map<string, string>();
  const defined = (tag: string, content: string): string => {
    const key = `>${content}</${tag}>`;
    if (!definitions.has(key)) definitions.set(key, `${tag}${definitions.size}`);
    return definitions.get(key)!;
  };
  function* linesOf(item: Item): Generator<string> {
    if (item.kind === 'text') yield textOf(item);
    else if (item.kind === 'shape') yield shapeOf(item);
    else if (item.kind === 'boxes') yield* boxesOf(item);
    else if (item.kind === 'strokes') yield* strokesOf(item);
    else if (item.kind === 'bitmap') {
      yield (
        `<image ${place(item.box)} preserveAspectRatio="none" image-rendering="optimizeSpeed" ` +
        `xlink:href="${images.get(item.bitmap)}"/>`
      );
    } else {
      const id = defined('g', item.glyph.map(shapeOf).join(''));
      for (let at = 0; at < item.at.length; at += 2)
        yield `<use xlink:href="#${id}" x="${short(item.at[at])}" y="${short(item.at[at + 1])}"/>`;
    }
  }
  const body = layers.flatMap(({ name, clip, items }) => {
    if (items.length === 0) return [];
    const cut = clip ? ` clip-path="url(#${defined('clipPath', `<rect ${place(clip)}/>`)})"` : '';
    return [`<g id="${name}"${cut}>`, ...items.flatMap((item) => [...linesOf(item)]), '</g>'];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.1" ' +
      `width="${side('width')}" height="${side('height')}" ` +
      `viewBox="${box.left} ${box.top} ${width} ${height}" font-family="${FIGURE_FONTS}" xml:space="preserve">`,
    `<title>${escaped(title)}</title>`,
    '<defs>',
    ...[...definitions].map(([rest, id]) => `<${id.replace(/\d+$/, '')} id="${id}"${rest}`),
    '</defs>',
    `<rect ${place({ left: box.left - 1, top: box.top - 1, right: box.right + 1, bottom: box.bottom + 1 })} fill="${paper}"/>`,
    ...body,
    '</svg>\n',
  ].join('\n');
}
