import { FONT_FAMILY } from '../../scene/colours';
import type { Atlas, Imprint, Lettering } from './atlas';

/** Latin, Greek, Cyrillic and common signs: no character here joins, reorders or combines with the next. */
const UNSHAPED =
  /^[ -~\u00a0-\u00ac\u00ae-\u02af\u0370-\u0482\u048a-\u052f\u2010-\u2027\u2030-\u205e\u2212]*$/;
/** Each character is kept at this many positions within a pixel, so that spacing stays even. */
const PHASES = 4;
const MOST_REMEMBERED = 20_000;

/** A line of text as imprints, in device pixels from the start of its baseline. */
export interface SetText {
  width: number;
  imprints: Imprint[];
  /** Whether the imprints are masks, or else have their colours already. */
  isMask: boolean;
}

/**
 * Sets text in one size and weight. A lens meets hundreds of new names a second, so names are put
 * together from single characters. Only text in other scripts goes into the atlas whole.
 */
export class Typeface {
  private readonly font: string;
  private readonly haloWidth: number;
  private readonly advances = new Map<number, number>();
  private readonly fills: Masks;
  private readonly halos: Masks;
  private readonly shaped = new Map<string, SetText>();

  /** Browsers draw light text a little thinner or bolder than dark text, so each has its own masks. */
  constructor(
    private readonly atlas: Atlas,
    { size, bold, isLight, haloWidth }: TypefaceStyle,
  ) {
    const font = (this.font = `${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`);
    this.fills = masksOf({ font, isMask: true, fill: isLight ? '#d0d0d0' : '#404040' });
    this.halos = masksOf({ font, isMask: true, outline: { colour: '#000000', width: haloWidth } });
    this.haloWidth = haloWidth;
  }

  width(text: string): number {
    if (!UNSHAPED.test(text)) return this.atlas.measure(text, this.font).width;
    let width = 0;
    for (let at = 0; at < text.length; at++) width += this.advance(text, at);
    return width;
  }

  /** `halo` is the colour of an outline. It is part of the result only where that is no mask. */
  set(text: string, colour: string, halo: string | null): SetText {
    const known = this.fills.texts.get(text);
    if (known) return known;
    if (UNSHAPED.test(text)) return this.compose(text, this.fills);
    const key = `${colour} ${halo} ${text}`;
    if (!this.shaped.has(key)) {
      const outline = halo ? { colour: halo, width: this.haloWidth } : undefined;
      const whole = this.atlas.add(text, { font: this.font, fill: colour, outline, isMask: false });
      this.shaped.set(key, { width: this.width(text), imprints: [whole], isMask: false });
    }
    return this.shaped.get(key)!;
  }

  /** The outline of a text that `set` gave as masks. */
  setHalo(text: string): SetText {
    return this.halos.texts.get(text) ?? this.compose(text, this.halos);
  }

  private compose(text: string, { lettering, characters, texts }: Masks): SetText {
    const imprints: Imprint[] = [];
    let width = 0;
    for (let at = 0; at < text.length; width += this.advance(text, at++)) {
      if (text[at] === ' ') continue;
      const steps = Math.round(width * PHASES);
      const phase = steps % PHASES;
      const key = text.charCodeAt(at) * PHASES + phase;
      let imprint = characters.get(key);
      if (!imprint)
        characters.set(key, (imprint = this.atlas.add(text[at], lettering, phase / PHASES)));
      const { left, top, width: across, height, u, v } = imprint;
      imprints.push({ left: left + (steps - phase) / PHASES, top, width: across, height, u, v });
    }
    if (texts.size >= MOST_REMEMBERED) texts.clear();
    const result = { width, imprints, isMask: true };
    texts.set(text, result);
    return result;
  }

  /** From a character to the next, with the kerning of the pair. */
  private advance(text: string, at: number): number {
    const key = text.charCodeAt(at) * 2 ** 14 + (text.charCodeAt(at + 1) || 0);
    let advance = this.advances.get(key);
    if (advance === undefined) {
      const { width } = this.atlas.measure(text.slice(at, at + 2), this.font);
      advance = at + 1 < text.length ? width - this.advance(text[at + 1], 0) : width;
      this.advances.set(key, advance);
    }
    return advance;
  }
}

/** Sizes are in device pixels. */
export interface TypefaceStyle {
  size: number;
  bold: boolean;
  isLight: boolean;
  haloWidth: number;
}

/** What has been set in one lettering: characters by code and phase, and the texts made of them. */
interface Masks {
  lettering: Lettering;
  characters: Map<number, Imprint>;
  texts: Map<string, SetText>;
}

function masksOf(lettering: Lettering): Masks {
  return { lettering, characters: new Map(), texts: new Map() };
}
