import type { Box } from '../../core/geometry';
import type { LegendEntry } from '../../scene/diagram/diagram';
import { rampEnds, typeLegendOf } from '../../scene/diagram/legend';
import { FAINTEST_TONE, FULL_TONE, markOf, TONE_SHIFT } from '../../scene/grid/marks';
import { trackLegend } from '../../scene/grid/tracks';
import { paintOf } from '../diagram/paints';
import { colourBarsOf } from '../grid/colour-bars';
import { SQUARE_OPACITY } from '../grid/glyph-sizes';
import type { CellLayer } from '../grid/layer';
import type { DrawableScene } from '../grid/overlay';
import type { Palette } from '../palette';
import type { Paint } from '../primitives';
import { shortened } from '../text';
import { type CellItems, discOf, pieOf, sectorsIn } from './cells';
import { type Item, slicePath } from './drawing';
import type { Fonts } from './fonts';
import { plain } from './markup';

const FONT_SIZE = 11;
const CAPTION_SIZE = 10;
const KEY_SIDE = 16;
const LINE = 20;
const SPACE = 16;
const LONGEST_NAME = 260;
const RAMP = { steps: 12, step: 6 };
/** The tone of the weakest weight, as a share of the strongest's. */
const FAINTEST_SHARE = FAINTEST_TONE / FULL_TONE;

/** One thing to explain. It draws itself from its left end, around its middle height. */
interface Entry {
  width: number;
  startsLine?: boolean;
  draw(x: number, y: number): Item[];
}

export interface LegendRequest {
  scene: DrawableScene;
  palette: Palette;
  /** Null for a diagram. */
  cells: { layer: CellLayer; form: CellItems['form'] } | null;
  hasKeys: boolean;
  /** Sentences to go below the keys. */
  caption: string;
  fonts: Fonts;
}

function sideBySide(...parts: Entry[]): Entry {
  const starts = [0];
  for (const { width } of parts) starts.push(starts.at(-1)! + width + 5);
  return {
    width: starts.at(-1)! - 5,
    draw: (x, y) => parts.flatMap((part, index) => part.draw(x + starts[index], y)),
  };
}

function words(whole: string, colour: string, fonts: Fonts, size = FONT_SIZE): Entry {
  const measure = (text: string): number => fonts.width(text, size, false);
  const text = shortened(plain(whole), LONGEST_NAME, measure);
  const title = text === plain(whole) ? undefined : whole;
  return { width: measure(text), draw: (x, y) => [textAt(x, y, { text, title, size, colour })] };
}

function textAt(
  x: number,
  y: number,
  look: { text: string; title?: string; size: number; colour: string },
): Item {
  return { kind: 'text', x, y, anchor: 'start', bold: false, upright: false, ...look };
}

/** Opaque swatches may `overlap` the next, so that no seam shows between them. */
function swatches(paints: Paint[], step: number, overlap = 0): Entry {
  return {
    width: paints.length * step,
    draw: (x, y) =>
      paints.map((paint, at) => ({
        kind: 'boxes',
        boxes: [x + at * step, y - 5, step + overlap, 10],
        ...paint,
      })),
  };
}

function markEntry(mark: 'dot' | 'line' | 'area', { colour }: Paint): Entry {
  if (mark === 'area') return swatches([{ colour, opacity: 0.5 }], 12);
  const paint = { colour, opacity: 1 };
  return {
    width: 12,
    draw: (x, y) => [
      mark === 'dot'
        ? { kind: 'shape', path: slicePath(4.5, 0, 1, 0, { x: x + 6, y }), ...paint }
        : { kind: 'boxes', boxes: [x, y - 1.25, 12, 2.5], ...paint },
    ],
  };
}

function entriesOf({ scene, palette, cells, fonts }: LegendRequest): Entry[] {
  const text = (whole: string): Entry => words(whole, palette.theme.foreground, fonts);
  const ramp = (name: string, ends: string[], paintAt: (share: number) => Paint): Entry => {
    const paints = Array.from({ length: RAMP.steps }, (_, at) => paintAt(at / (RAMP.steps - 1)));
    const [from, to] = ends.map(text);
    return sideBySide(text(`${name}:`), from, swatches(paints, RAMP.step), to);
  };
  const keyed = (key: LegendEntry): Entry =>
    'colour' in key
      ? sideBySide(markEntry(key.mark, paintOf(key, palette)), text(key.label))
      : ramp(key.label, rampEnds(key), (share) =>
          paintOf({ colour: `${key.ramp}:${share}` }, palette),
        );
  const explained = (key: LegendEntry): Entry =>
    key.heading
      ? { ...sideBySide(text(`${key.heading}:`), keyed(key)), startsLine: true }
      : keyed(key);
  if (scene.kind === 'diagram')
    return [...typeLegendOf(scene), ...scene.diagram.legend].map(explained);
  if (scene.kind === 'message' || !cells) return [];

  const { layer, form } = cells;
  const key = (sector: number): Entry => {
    if (form !== 'glyphs')
      return swatches([{ colour: palette.colours[sector], opacity: SQUARE_OPACITY }], 10);
    const mark = markOf(1 << sector, sector) | (FULL_TONE << TONE_SHIFT);
    const glyph = (layer.glyph === 'pie' ? pieOf : discOf)(mark, KEY_SIDE, palette);
    return {
      width: KEY_SIDE,
      draw: (x, y) => [{ kind: 'stamps', glyph, reach: KEY_SIDE, at: [x + KEY_SIDE / 2, y] }],
    };
  };
  const { weightScale: scale, overlay } = scene;
  const used = (palette.ramp ? 0 : sectorsIn(layer)) | (overlay.legend?.sectors ?? 0);
  const entries = scene.sectors.flatMap((name, sector) =>
    used & (1 << sector) ? sideBySide(key(sector), text(name)) : [],
  );
  if (scale && scale.high > scale.low && scene.cellsShow === 'types' && layer.curve.area === 1) {
    const name = `${scale.hasNegatives ? 'absolute ' : ''}weight${scale.logarithmic ? ' (log scale)' : ''}`;
    const paintAt = (share: number): Paint => ({
      colour: palette.sectorCount === 1 ? palette.colours[0] : palette.theme.foreground,
      opacity: FAINTEST_SHARE + (1 - FAINTEST_SHARE) * share,
    });
    entries.push(ramp(name, rampEnds(scale), paintAt));
  }
  const bars = colourBarsOf(layer).map(({ label, colours, low, high }) => {
    const paints = colours.map((colour) => ({ colour, opacity: 1 }));
    return sideBySide(text(`${label}:`), text(low), swatches(paints, 3, 1), text(high));
  });
  const tracks = scene.tracks?.map(({ track }) => track) ?? [];
  const keys = [...(overlay.legend?.keys ?? []), ...trackLegend(tracks)];
  return [...entries, ...bars, ...keys.map(explained)];
}

function wrapped(text: string, width: number, measure: (text: string) => number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && measure(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(shortened(word, width, measure));
  }
  return lines;
}

/** The keys to the colours, and the caption, flowing down from the top of `room`. */
export function legendOf(
  request: LegendRequest,
  room: Omit<Box, 'bottom'>,
): { items: Item[]; right: number; bottom: number } {
  const items: Item[] = [];
  let [x, y, right] = [room.left, room.top + LINE / 2, room.left];
  const entries = request.hasKeys ? entriesOf(request) : [];
  for (const entry of entries) {
    if (x > room.left && (entry.startsLine || x + entry.width > room.right))
      [x, y] = [room.left, y + LINE];
    items.push(...entry.draw(x, y));
    right = Math.max(right, x + entry.width);
    x += entry.width + SPACE;
  }
  const measure = (text: string): number => request.fonts.width(text, CAPTION_SIZE, false);
  const colour = request.palette.theme.muted;
  y = request.hasKeys ? y + LINE / 4 : room.top - LINE / 4;
  const lines = request.caption
    .split('\n')
    .flatMap((paragraph) => wrapped(plain(paragraph), room.right - room.left, measure));
  for (const text of lines) {
    y += CAPTION_SIZE * 1.35;
    items.push(textAt(room.left, y, { text, size: CAPTION_SIZE, colour }));
    right = Math.max(right, room.left + measure(text));
  }
  return { items, right, bottom: y + CAPTION_SIZE / 2 };
}
