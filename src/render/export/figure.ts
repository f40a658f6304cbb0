import { OptionError } from '../../core/errors';
import type { Supervision } from '../../core/task';
import { counted, formatCount, quoted } from '../../core/wording';
import { collected } from '../../formats/deflate';
import { paintOnCanvas } from './canvas';
import { drawingOf, withDenseLinksAsBitmap } from './compose';
import { type Drawing, sizeOf } from './drawing';
import { Fonts } from './fonts';
import {
  checkFigureOptions,
  FIGURE_TYPES,
  type FigureFormat,
  type FigureOptions,
  RANGES,
} from './options';
import { plain } from './markup';
import { MILLIMETRES, paperOf, printSizeOf } from './paper';
import { pdfOf } from './pdf';
import { pixelSizeOf, type Rasteriser, tiledPngOf } from './png';
import type { FigureSubject } from './subject';
import { imagesOf, svgOf } from './svg';

/** An SVG with this many marks has about 7 MB. A PNG's marks cost only time. */
const MOST_MARKS = { file: 150_000, png: 1_000_000, preview: 6000 };
const DPI = { print: 600, screen: 384 };
const PIXELS = { usual: 64e6, most: 4e9 };

export interface FigureRequest extends FigureOptions, Supervision {
  format: FigureFormat;
  /** Replaces the canvas where there is none, as in Node. It has only the fonts that Gingham carries. */
  rasteriserFor?: (drawing: Drawing, fonts: Fonts) => Promise<Rasteriser>;
}

export interface Figure {
  file: Blob;
  /** What the format could not hold. */
  notices: string[];
}

/** The width of a PNG. */
export function pixelsAcross(drawing: Drawing, { pixels, dpi }: FigureOptions): number {
  const size = sizeOf(drawing.box);
  const usual = drawing.pointsAPixel ? DPI.print : DPI.screen;
  const wanted = Math.round((printSizeOf(drawing).width / MILLIMETRES.in) * (dpi ?? usual));
  const most = dpi ? Infinity : Math.floor(Math.sqrt((PIXELS.usual * size.width) / size.height));
  return pixels ?? Math.min(wanted, most);
}

/** Says so if the paper was too small for names of the size that was asked for. */
function shrunkNames(drawing: Drawing, options: FigureOptions): string[] {
  const asked = paperOf(options)?.pointsAPixel;
  if (!asked || (drawing.pointsAPixel ?? asked) > asked * 0.99) return [];
  return [
    `The names have ${printSizeOf(drawing).fontSize.toFixed(1)} points, since larger ones would not fit.`,
  ];
}

function lackingGlyphs({ layers }: Drawing, fonts: Fonts): string[] {
  const texts = layers.flatMap(({ items }) => items).filter((item) => item.kind === 'text');
  const lacking = [...new Set(texts.map(({ text }) => text))].filter((text) => fonts.lacks(text));
  if (lacking.length === 0) return [];
  return [
    `The font lacks characters of ${counted(lacking.length, 'label')}, such as ${quoted(lacking[0])}, ` +
      'and shows boxes for them. An SVG takes them from the fonts of its reader.',
  ];
}

function unnamedPins({ layers }: Drawing, pinned: readonly string[]): string[] {
  const items = layers.flatMap(({ name, items }) => (name === 'legend' ? [] : items));
  const written = items
    .map((item) => (item.kind === 'text' ? ` ${item.title ?? item.text} ` : ''))
    .join('');
  const missing = pinned.filter(
    (name) => ![' ', ','].some((end) => written.includes(` ${plain(name)}${end}`)),
  );
  if (missing.length === 0) return [];
  return [
    `${counted(missing.length, 'pinned name is', 'pinned names are')} not in the figure, such as ${quoted(missing[0])}: ` +
      'out of view, not drawn, or without room.',
  ];
}

export async function figureOf(subject: FigureSubject, request: FigureRequest): Promise<Figure> {
  checkFigureOptions(request);
  const fonts = await Fonts.load();
  const mostMarks = request.format === 'png' ? MOST_MARKS.png : MOST_MARKS.file;
  const composed = drawingOf(subject, request, fonts, mostMarks);
  const figure = await figureOfDrawing(composed.drawing, request, (scale) =>
    withDenseLinksAsBitmap(subject, request, fonts, composed, scale),
  );
  figure.notices.push(...unnamedPins(composed.drawing, subject.state.pinned));
  if (composed.isBitmap) {
    figure.notices.push(
      subject.scene.kind === 'diagram'
        ? 'The links are too many for curves of their own, and are a bitmap of their density.'
        : 'The cells are a bitmap of plain squares, since they are too many to draw one by one.',
    );
  }
  return figure;
}

/** Writes a drawing that is on its paper. `atScale` may give a PNG another one, for its pixels to each of the drawing's. */
export async function figureOfDrawing(
  drawing: Drawing,
  request: FigureRequest,
  atScale?: (scale: number) => Drawing,
): Promise<Figure> {
  const { format, rasteriserFor } = request;
  const fonts = await Fonts.load();
  const hasOwnFont = format === 'pdf' || (format === 'png' && rasteriserFor);
  const done = (parts: BlobPart[]): Figure => ({
    file: new Blob(parts, { type: FIGURE_TYPES[format] }),
    notices: [
      ...(hasOwnFont ? lackingGlyphs(drawing, fonts) : []),
      ...shrunkNames(drawing, request),
    ],
  });
  if (format === 'svg') return done([svgOf(drawing, await imagesOf(drawing, true))]);
  if (format === 'pdf') return done(await pdfOf(drawing, fonts));
  const size = pixelSizeOf(drawing, pixelsAcross(drawing, request));
  if (size.width * size.height > PIXELS.most || size.width > RANGES.pixels[1]) {
    throw new OptionError(
      `${formatCount(size.width)} × ${formatCount(size.height)} is more than the limit of 4 billion pixels, or 200,000 across.`,
    );
  }
  const painted = atScale?.(size.width / sizeOf(drawing.box).width) ?? drawing;
  const rasterise = (await rasteriserFor?.(painted, fonts)) ?? paintOnCanvas;
  return done(await collected(tiledPngOf(painted, size, rasterise, request)));
}

/** A figure as a small SVG, for the screen and not for print. */
export async function previewOf(
  subject: FigureSubject,
  options: FigureOptions,
): Promise<{ svg: string; drawing: Drawing }> {
  checkFigureOptions(options);
  const { drawing } = drawingOf(subject, options, await Fonts.load(), MOST_MARKS.preview);
  return { svg: svgOf(drawing, await imagesOf(drawing, false)), drawing };
}

/** The picture that an exported page shows where scripts do not run. Empty if there is nothing to draw. */
export async function stillOf(
  subject: FigureSubject,
  options: FigureOptions = {},
): Promise<string> {
  return subject.scene.kind === 'message' ? '' : (await previewOf(subject, options)).svg;
}
