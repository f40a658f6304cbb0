import { clamp } from '../../core/arrays';
import { OptionError } from '../../core/errors';
import type { Size } from '../../core/geometry';
import { formatCount } from '../../core/wording';
import type { MessageScene } from '../../scene/scene';
import { OVERVIEW } from '../camera';
import { fitOf } from '../diagram/fit';
import { TONE_MAPPED_FROM } from '../diagram/tone-curve';
import { stillFrame } from '../grid/compose';
import { framingOf, PADDING } from '../grid/framing';
import { LABEL_PITCH } from '../grid/labels';
import type { CellLayer } from '../grid/layer';
import { colourOptionsIn } from '../palette';
import { captionOf, withCredits } from './caption';
import { binsIn, type CellItems, cellItems } from './cells';
import { MOST_BITMAP_PIXELS, stillDiagramFrame } from './diagram';
import { type Drawing, sizeOf } from './drawing';
import { fittedTo } from './fitting';
import type { Fonts } from './fonts';
import { legendOf } from './legend';
import type { FigureOptions } from './options';
import { onPaper, paperOf } from './paper';
import { drawingLayersOf } from './picture';
import type { FigureSubject } from './subject';

/** Hairlines of half a pixel are as fine as print keeps them. */
const PIXEL_RATIO = 2;
/** Shrunk to a journal's 180 mm, a picture this wide has names of 5.5 points. */
const WHOLE_SIDE = 900;
const COMFORTABLE_CELL = 22;
const ROOM_FOR_A_NAME = 12_000;
/** A stroke costs a file and its reader as much as several marks. */
const MARKS_A_STROKE = 4;
const MOST_STROKES = 40_000;
const MOST_BINS = 40e6;
const MARGIN = 8;
/** Paper has more room for names than the screen has, but a narrow column needs most of it for the picture. */
const LONGEST_LABEL = { pixels: 200, share: 0.27 };
/** Unless a height is given, a figure in print is no taller than a page of 230 mm, or than this many widths. */
const PAGE = { points: 652, shape: 1.25 };
const LEGEND = { gap: 8, narrowest: 340, widest: 1000 };

function nothingToDraw({ message }: MessageScene): Error {
  return new Error(`There is nothing to draw. ${message}`);
}

/** The sizes of the whole picture, and of one with room for every name. */
function roomFor({ network, scene }: FigureSubject): Record<'whole' | 'labelled', Size> {
  if (scene.kind === 'message') throw nothingToDraw(scene);
  if (scene.kind === 'diagram') {
    const { image } = fitOf(scene.diagram, { width: WHOLE_SIDE, height: WHOLE_SIDE });
    const { width, height } = sizeOf(image);
    const scaled = (area: number): Size => {
      const wide = Math.sqrt(area * clamp(width / height || 1, 1 / 3, 3));
      return { width: Math.round(wide), height: Math.round(area / wide) };
    };
    const named = scene.diagram.dots.radii.length * ROOM_FOR_A_NAME;
    return {
      whole: scaled(WHOLE_SIDE ** 2),
      labelled: scaled(clamp(named, WHOLE_SIDE ** 2, 64e6)),
    };
  }
  const { left: room } = framingOf(network, scene, { width: 1e4, height: 1e4 }).plot;
  const around = (cells: number): number => Math.ceil(cells + room + 3 * PADDING);
  const side = around(
    Math.min(WHOLE_SIDE, COMFORTABLE_CELL * Math.max(scene.width, scene.height, 8)),
  );
  const [width, height] = [scene.width, scene.height].map((cells) =>
    Math.max(side, around(cells * (LABEL_PITCH + 1))),
  );
  return { whole: { width: side, height: side }, labelled: { width, height } };
}

function sizeFor(
  subject: FigureSubject,
  extent: FigureOptions['extent'] = 'view',
  given: Partial<Size>,
): Size {
  const usual = extent === 'view' ? subject.size : roomFor(subject)[extent];
  // One side alone scales the other with it.
  const scale = given.width
    ? given.width / usual.width
    : (given.height ?? usual.height) / usual.height;
  return {
    width: Math.round(given.width ?? usual.width * scale),
    height: Math.round(given.height ?? usual.height * scale),
  };
}

function cellsOf(
  layer: CellLayer,
  size: Size,
  mostMarks: number,
): CellItems & { layer: CellLayer } {
  if (binsIn(layer) > MOST_BINS) {
    throw new OptionError(
      `A picture of ${formatCount(size.width)} × ${formatCount(size.height)} pixels would have more ` +
        'than the limit of 40 million cells. Choose a smaller size, or filter the network.',
    );
  }
  return { ...cellItems(layer, mostMarks), layer };
}

export interface ComposedFigure {
  drawing: Drawing;
  isBitmap: boolean;
  /** The room that the picture was given. */
  room: Size;
}

/** A subject as a drawing with its legend. Cells become a bitmap if there are more than `mostMarks`. */
export function drawingOf(
  subject: FigureSubject,
  options: FigureOptions,
  fonts: Fonts,
  mostMarks: number,
): ComposedFigure {
  const paper = paperOf(options);
  const attemptWith = (room: Size): ComposedFigure & { size: Size } => {
    const composed = composedIn(room, subject, options, fonts, { mostMarks });
    return { ...composed, size: sizeOf(composed.drawing.box) };
  };
  const { width, height } = paper?.width ? paper : (options as Partial<Size>);
  const start = sizeFor(subject, options.extent, { width, height });
  const tallest = (wide: number): number =>
    Math.max(PAGE.points / paper!.pointsAPixel, wide * PAGE.shape);
  const composed = paper?.width
    ? fittedTo(
        { width: paper.width, height: height ?? tallest(paper.width) },
        start,
        !height,
        attemptWith,
      )
    : attemptWith(start);
  return { ...composed, drawing: onPaper(composed.drawing, paper) };
}

function composedIn(
  size: Size,
  subject: FigureSubject,
  options: FigureOptions,
  fonts: Fonts,
  { mostMarks, pixelRatio = PIXEL_RATIO }: { mostMarks: number; pixelRatio?: number },
): ComposedFigure {
  const { network, scene, state } = subject;
  if (scene.kind === 'message') throw nothingToDraw(scene);
  const still = {
    network,
    size,
    look: {
      dark: state.theme === 'dark',
      colourBlind: state.colourBlind,
      ...colourOptionsIn(state),
    },
    state: (options.extent ?? 'view') === 'view' ? state : { ...state, camera: OVERVIEW },
    pixelRatio,
  };
  const frame =
    scene.kind === 'diagram'
      ? stillDiagramFrame({ ...still, scene }, Math.min(MOST_STROKES, mostMarks / MARKS_A_STROKE))
      : stillFrame({ ...still, scene });
  const cells = scene.kind === 'diagram' ? null : cellsOf(frame.layers[0], size, mostMarks);
  // The box is rounded outwards, by up to a pixel on each side.
  const across = (paperOf(options)?.width ?? Infinity) - 2 * MARGIN - 2;
  const longestLabel = Math.min(LONGEST_LABEL.pixels, across * LONGEST_LABEL.share);
  const { layers, box } = drawingLayersOf(frame, cells?.items ?? [], fonts, longestLabel);
  const hasKeys = options.legend !== false;
  const caption = options.caption
    ? withCredits(options.caption, subject.network.origin.credits)
    : (options.caption ?? (hasKeys && captionOf(subject)));
  if (hasKeys || caption) {
    const isNarrow = box.right - frame.edges.left < LEGEND.narrowest;
    const left = isNarrow || !cells ? box.left : frame.edges.left + PADDING;
    const width = clamp(box.right - left, Math.min(LEGEND.narrowest, across), LEGEND.widest);
    const legend = legendOf(
      { scene, palette: frame.palette, cells, hasKeys, caption: caption || '', fonts },
      { left, top: box.bottom + LEGEND.gap, right: left + width },
    );
    layers.push({ name: 'legend', items: legend.items });
    Object.assign(box, { right: Math.max(box.right, legend.right), bottom: legend.bottom });
  }
  const [left, top] = [box.left, box.top].map((edge) => Math.floor(edge - MARGIN));
  const [right, bottom] = [box.right, box.bottom].map((edge) => Math.ceil(edge + MARGIN));
  const { paper } = frame.palette.theme;
  return {
    drawing: { box: { left, top, right, bottom }, paper, title: network.origin.name, layers },
    isBitmap: cells?.form === 'bitmap' || frame.sprites.length > 0,
    room: size,
  };
}

/**
 * A drawing for a PNG that has `scale` pixels to each of its own. Painters blend in eight bits, which
 * shifts the hue of a crowd of faint strokes, so those are summed as on screen where memory allows.
 */
export function withDenseLinksAsBitmap(
  subject: FigureSubject,
  options: FigureOptions,
  fonts: Fonts,
  { drawing, room }: ComposedFigure,
  scale: number,
): Drawing {
  const { width, height } = room;
  const { scene } = subject;
  const strokeCount = scene.kind === 'diagram' ? scene.diagram.strokes.pens.length : 0;
  if (strokeCount <= TONE_MAPPED_FROM || width * height * scale ** 2 > MOST_BITMAP_PIXELS)
    return drawing;
  const { layers } = composedIn(room, subject, options, fonts, {
    mostMarks: 0,
    pixelRatio: scale,
  }).drawing;
  return {
    ...drawing,
    layers: drawing.layers.map((layer, at) => (layer.name === 'links' ? layers[at] : layer)),
  };
}
