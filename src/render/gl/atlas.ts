import type { Regl, Texture2D } from 'regl';

export const ATLAS_SIZE = 2048;
const TALLEST = 256;

/** A picture of some text, in device pixels. */
export interface Imprint {
  /** Its corner, from the start of the text's baseline. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** Its corner in the atlas. */
  u: number;
  v: number;
}

export interface Lettering {
  /** As in CSS. */
  font: string;
  fill?: string;
  outline?: { colour: string; width: number };
  /** Keeps only the coverage, as white, so that a shader can give it any colour. */
  isMask: boolean;
}

/** A texture that the browser's own pictures of text are packed into, shelf by shelf. */
export class Atlas {
  readonly texture: Texture2D;
  private readonly context = Object.assign(document.createElement('canvas'), {
    width: ATLAS_SIZE,
    height: TALLEST,
  }).getContext('2d', { willReadFrequently: true })!;
  private font = '';
  private shelf = { x: 0, y: 0, height: 0 };
  /** Once this is set, new imprints are blank until `clear`. */
  isFull = false;

  constructor(regl: Regl) {
    this.texture = regl.texture({ width: ATLAS_SIZE, height: ATLAS_SIZE });
    this.context.lineJoin = 'round';
  }

  clear(): void {
    this.shelf = { x: 0, y: 0, height: 0 };
    this.isFull = false;
  }

  measure(text: string, font: string): TextMetrics {
    // Setting the font parses it again.
    if (font !== this.font) this.context.font = this.font = font;
    return this.context.measureText(text);
  }

  /** `shift` moves the text to the right by part of a pixel. */
  add(text: string, { font, fill, outline, isMask }: Lettering, shift = 0): Imprint {
    const ink = this.measure(text, font);
    const margin = 1 + (outline?.width ?? 0) / 2;
    const left = Math.floor(shift - ink.actualBoundingBoxLeft - margin);
    const top = Math.floor(-ink.actualBoundingBoxAscent - margin);
    const right = Math.ceil(shift + ink.actualBoundingBoxRight + margin);
    const bottom = Math.ceil(ink.actualBoundingBoxDescent + margin);
    const [width, height] = [Math.min(ATLAS_SIZE, right - left), Math.min(TALLEST, bottom - top)];
    if (this.shelf.x + width > ATLAS_SIZE)
      this.shelf = { x: 0, y: this.shelf.y + this.shelf.height, height: 0 };
    const { x: u, y: v } = this.shelf;
    this.isFull ||= v + height > ATLAS_SIZE;
    if (this.isFull || width < 1 || height < 1) return { left, top, width: 0, height: 0, u, v };
    this.shelf = { x: u + width, y: v, height: Math.max(this.shelf.height, height) };

    const { context } = this;
    context.clearRect(0, 0, width, height);
    if (outline) {
      Object.assign(context, { strokeStyle: outline.colour, lineWidth: outline.width });
      context.strokeText(text, shift - left, -top);
    }
    if (fill) {
      context.fillStyle = fill;
      context.fillText(text, shift - left, -top);
    }
    const data = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
    if (isMask)
      for (let at = 0; at < data.length; at += 4) data[at] = data[at + 1] = data[at + 2] = 255;
    this.texture.subimage({ width, height, data }, u, v);
    return { left, top, width, height, u, v };
  }
}
