import type { Box, Size } from '../../core/geometry';
import type { Paint } from '../primitives';
import { BASELINE, FIGURE_FONTS, type Item, sizeOf } from './drawing';
import type { Rasteriser } from './png';

type Context = CanvasRenderingContext2D;

function contextOf({ width, height }: Size): Context {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true })!;
}

function boundsOf({ left, top, right, bottom }: Box): [number, number, number, number] {
  return [left, top, right - left, bottom - top];
}

function paint(context: Context, item: Item): void {
  const setPaint = ({ colour, opacity }: Paint): void => {
    context.fillStyle = colour;
    context.globalAlpha = opacity;
  };
  if (item.kind === 'shape') {
    setPaint(item);
    context.fill(new Path2D(item.path));
  } else if (item.kind === 'strokes') {
    setPaint(item);
    Object.assign(context, { strokeStyle: item.colour, lineWidth: item.width, lineJoin: 'round' });
    for (const path of item.paths) context.stroke(new Path2D(path));
  } else if (item.kind === 'boxes') {
    setPaint(item);
    const { boxes } = item;
    for (let at = 0; at < boxes.length; at += 4)
      context.fillRect(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
  } else if (item.kind === 'stamps') {
    const paths = item.glyph.map(({ path }) => new Path2D(path));
    for (let at = 0; at < item.at.length; at += 2) {
      context.save();
      context.translate(item.at[at], item.at[at + 1]);
      item.glyph.forEach((shape, index) => {
        setPaint(shape);
        context.fill(paths[index]);
      });
      context.restore();
    }
  } else if (item.kind === 'bitmap') {
    const { rgba, width } = item.bitmap;
    const source = contextOf(item.bitmap);
    source.putImageData(new ImageData(rgba, width), 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(source.canvas, ...boundsOf(item.box));
  } else {
    setPaint({ colour: item.colour, opacity: 1 });
    context.font = `${item.bold ? 700 : 400} ${item.size}px ${FIGURE_FONTS}`;
    context.textAlign = item.anchor === 'middle' ? 'center' : item.anchor;
    context.translate(item.x, item.y);
    if (item.upright) context.rotate(-Math.PI / 2);
    context.fillText(item.text, 0, item.size * BASELINE);
  }
}

/** The page's rasteriser. */
export const paintOnCanvas: Rasteriser = async ({ box, paper, layers }, size) => {
  // Keeps the page responsive between tiles.
  await new Promise((resume) => setTimeout(resume));
  const context = contextOf(size);
  context.fillStyle = paper;
  context.fillRect(0, 0, size.width, size.height);
  const scale = size.width / sizeOf(box).width;
  context.setTransform(scale, 0, 0, scale, -box.left * scale, -box.top * scale);
  for (const { clip, items } of layers) {
    context.save();
    context.beginPath();
    context.rect(...boundsOf(clip ?? box));
    if (clip) context.clip();
    for (const item of items) {
      context.save();
      paint(context, item);
      context.restore();
    }
    context.restore();
  }
  return new Uint8Array(context.getImageData(0, 0, size.width, size.height).data.buffer);
};
