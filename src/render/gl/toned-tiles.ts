import type { BoundingBox, DrawCommand, Framebuffer2D, Regl, Texture2D } from 'regl';
import frag from '../../../shaders/bins.frag?raw';
import vert from '../../../shaders/bins.vert?raw';
import type { Point } from '../../core/geometry';
import { rgbOf } from '../../scene/colours';
import { octavesOf } from '../grid/binning';
import type { CellLayer } from '../grid/layer';
import type { Steps } from '../grid/partition';
import { TILE_SIDE } from '../grid/stretches';
import { shader, type Uniforms } from './programs';

interface Toning {
  image: Texture2D;
  viewport: BoundingBox;
}

/**
 * The tiles in view, side by side in one texture, in their final colours. A tile is toned again only
 * when the curve changes, and once for each bin, which takes a third off the cost of a pixel.
 */
export class TonedTiles {
  readonly texture: Texture2D;
  private readonly target: Framebuffer2D;
  private readonly run: DrawCommand;
  /** Tiles wrap around the texture, so that those that stay in view keep their slots. */
  private readonly slots = new Map<number, Texture2D>();
  private readonly due: Toning[] = [];
  private curve: Uniforms = {};

  constructor(private readonly regl: Regl) {
    this.texture = regl.texture({ width: TILE_SIDE, height: TILE_SIDE });
    this.target = regl.framebuffer({ color: this.texture, depthStencil: false });
    this.run = regl({
      vert: shader(vert, []),
      frag: shader(frag, []),
      framebuffer: this.target,
      viewport: regl.prop<Toning, 'viewport'>('viewport'),
      depth: { enable: false },
      attributes: { corner: [0, 0, 2, 0, 0, 2] },
      uniforms: {
        image: regl.prop<Toning, 'image'>('image'),
        toneLines: () => this.curve.toneLines,
        finish: () => this.curve.finish,
      },
      count: 3,
    });
  }

  /** How many tiles fit along a side, at most. */
  get mostTiles(): number {
    return Math.floor(this.regl.limits.maxTextureSize / TILE_SIDE);
  }

  /** Makes room for so many tiles across and down, to be toned by a layer's curve. */
  start(layer: CellLayer, steps: Steps, tiles: Point): void {
    const curve = curveUniforms(layer, steps);
    if (JSON.stringify(curve) !== JSON.stringify(this.curve)) this.slots.clear();
    this.curve = curve;
    const { width, height } = this.texture;
    if (tiles.x * TILE_SIDE <= width && tiles.y * TILE_SIDE <= height) return;
    // Resizing waits for the GPU, so it leaves room for the one more tile that a pan brings into view.
    const room = (count: number): number => Math.min(count + 1, this.mostTiles) * TILE_SIDE;
    this.target.resize(Math.max(width, room(tiles.x)), Math.max(height, room(tiles.y)));
    this.slots.clear();
  }

  /** Where in the texture a tile will be after `finish`. */
  place(image: Texture2D, column: number, row: number): Point {
    const { width, height } = this.texture;
    const [x, y] = [(column * TILE_SIDE) % width, (row * TILE_SIDE) % height];
    if (this.slots.get(y * width + x) !== image) {
      this.slots.set(y * width + x, image);
      this.due.push({ image, viewport: { x, y, width: image.width, height: image.height } });
    }
    return { x, y };
  }

  finish(): void {
    if (this.due.length > 0) this.run(this.due.splice(0));
  }
}

/** On logarithmic scales, both parts of the tone curve are straight lines of a texel's code. */
function curveUniforms({ curve, opacity, palette }: CellLayer, steps: Steps): Uniforms {
  const octaves = octavesOf(steps);
  const slopes = [1, curve.power].map((power) => power * curve.contrast);
  const atZero = (slope: number): number =>
    Math.log2(curve.lone) * curve.contrast + slope * (Math.log2(curve.area) - octaves);
  return {
    toneLines: [...slopes.map((slope) => slope * octaves), ...slopes.map(atZero)],
    finish: [
      opacity * curve.opacity * (1 + curve.gain),
      curve.deepening,
      rgbOf(palette.theme.foreground)[1] / 255,
      curve.gain,
    ],
  };
}
