import type { Regl } from 'regl';
import frag from '../../../shaders/texts.frag?raw';
import vert from '../../../shaders/texts.vert?raw';
import { rgbOf } from '../../scene/colours';
import type { Frame } from '../frame';
import type { Text } from '../primitives';
import { Atlas, ATLAS_SIZE } from './atlas';
import { command, quadElements, shader, type Uniforms } from './programs';
import { type SetText, Typeface } from './typeface';

const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };
/** From the middle height of a line of text down to its baseline, in ems. */
const BASELINE = 0.35;
const HALO_WIDTH = 3;
const QUADS_PER_DRAW = 4096;
/** A vertex is three words: x and y, u and v, and a colour. */
const WORDS_PER_QUAD = 12;
const UNTINTED = -1;
/** Positions are 16-bit integers, so a character further off screen than this is left out. */
const FARTHEST = 30_000;

export interface TextDrawer {
  draw(texts: Text[], frame: Frame, screen: Uniforms): void;
  /** In CSS pixels. */
  width(text: string, style: Pick<Text, 'size' | 'bold'>, frame: Frame): number;
}

/**
 * Draws texts from an atlas that is filled as they appear. A 2D canvas over the picture would have
 * to be painted and composited again in every frame.
 */
export function createTexts(regl: Regl): TextDrawer {
  const atlas = new Atlas(regl);
  const words = new Int32Array(QUADS_PER_DRAW * WORDS_PER_QUAD);
  let length = 0;
  const buffer = regl.buffer({ usage: 'stream', length: 0 });
  const run = command(regl, {
    vert: shader(vert, ['screen']),
    frag: shader(frag, []),
    attributes: {
      place: { buffer, type: 'int16', stride: 12 },
      paint: { buffer, type: 'uint8', normalized: true, stride: 12, offset: 8 },
    },
    elements: quadElements(regl, QUADS_PER_DRAW),
    count: regl.prop<{ count: number }, 'count'>('count'),
  });
  const flush = (screen: Uniforms): void => {
    if (length === 0) return;
    buffer({ usage: 'stream', data: words.subarray(0, length) });
    const count = (length / WORDS_PER_QUAD) * 6;
    run({ ...screen, atlas: atlas.texture, atlasSize: ATLAS_SIZE, count });
    length = 0;
  };

  const typefaces = new Map<number, Typeface>();
  let typefaceRatio = 0;
  const forget = (): void => {
    typefaces.clear();
    atlas.clear();
  };
  const typefaceOf = (size: number, bold: boolean, isLight: boolean, ratio: number): Typeface => {
    if (ratio !== typefaceRatio) forget();
    typefaceRatio = ratio;
    const key = Math.round(size * 16) * 4 + (bold ? 2 : 0) + (isLight ? 1 : 0);
    let typeface = typefaces.get(key);
    if (!typeface) {
      const style = { size: size * ratio, bold, isLight, haloWidth: HALO_WIDTH * ratio };
      typefaces.set(key, (typeface = new Typeface(atlas, style)));
    }
    return typeface;
  };

  const addVertex = (x: number, y: number, u: number, v: number, tint: number): void => {
    words[length++] = (x & 0xffff) | (y << 16);
    words[length++] = u | (v << 16);
    words[length++] = tint;
  };
  const addText = (text: Text, set: SetText, tint: number, screen: Uniforms): void => {
    const ratio = screen.pixelRatio as number;
    const { upright } = text;
    const before = set.width * ANCHOR_SHARES[text.anchor];
    const drop = text.size * ratio * BASELINE;
    // On whole device pixels, so that it stays crisp.
    const x = Math.round(text.x * ratio + (upright ? drop : -before));
    const y = Math.round(text.y * ratio + (upright ? before : drop));
    for (const { left, top, width, height, u, v } of set.imprints) {
      const fromX = x + (upright ? top : left);
      const fromY = y + (upright ? -left : top);
      if (!(Math.abs(fromX) < FARTHEST && Math.abs(fromY) < FARTHEST)) continue;
      if (length === words.length) flush(screen);
      const toX = fromX + (upright ? height : width);
      const toY = fromY + (upright ? -width : height);
      addVertex(fromX, fromY, u, v, tint);
      addVertex(upright ? fromX : toX, upright ? toY : fromY, u + width, v, tint);
      addVertex(upright ? toX : fromX, upright ? fromY : toY, u, v + height, tint);
      addVertex(toX, toY, u + width, v + height, tint);
    }
  };

  /** False if the atlas has no room for it. */
  const tryText = (text: Text, { pixelRatio, palette }: Frame, screen: Uniforms): boolean => {
    const { paper } = palette.theme;
    const { tint, isLight } = inkOf(text.colour);
    const typeface = typefaceOf(text.size, text.bold, isLight, pixelRatio);
    const set = typeface.set(text.text, text.colour, text.hasHalo ? paper : null);
    const halo = text.hasHalo && set.isMask ? typeface.setHalo(text.text) : null;
    if (atlas.isFull) return false;
    if (halo) addText(text, halo, inkOf(paper).tint, screen);
    addText(text, set, set.isMask ? tint : UNTINTED, screen);
    return true;
  };

  return {
    draw(texts, frame, screen) {
      for (const text of texts) {
        if (tryText(text, frame, screen)) continue;
        flush(screen);
        forget();
        tryText(text, frame, screen);
      }
      flush(screen);
    },
    width: (text, { size, bold }, { pixelRatio, palette }) =>
      typefaceOf(size, bold, palette.look.dark, pixelRatio).width(text) / pixelRatio,
  };
}

interface Ink {
  /** Its four bytes as one word. */
  tint: number;
  isLight: boolean;
}

const inks = new Map<string, Ink>();

function inkOf(colour: string): Ink {
  let ink = inks.get(colour);
  if (!ink) {
    const [red, green, blue] = rgbOf(colour);
    const tint = red | (green << 8) | (blue << 16) | (255 << 24);
    inks.set(colour, (ink = { tint, isLight: 0.2 * red + 0.7 * green + 0.1 * blue > 128 }));
  }
  return ink;
}
