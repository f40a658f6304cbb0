import type { BoundingBox, DrawCommand, DrawConfig, Elements, Regl } from 'regl';
import disc from '../../../shaders/disc.glsl?raw';
import glyph from '../../../shaders/glyph.glsl?raw';
import glyphShape from '../../../shaders/glyph-shape.glsl?raw';
import lens from '../../../shaders/lens.glsl?raw';
import screen from '../../../shaders/screen.glsl?raw';
import shapeTable from '../../../shaders/shape-table.glsl?raw';
import { GLYPH_SIZES, RADII, SQUARE_OPACITY } from '../grid/glyph-sizes';
import type { LensSide } from '../grid/lens';
import type { Projection } from '../grid/projection';

export const PALETTE_WIDTH = 32;

const PIECES = { disc, pie: glyph, glyphShape, lens, screen, shapeTable };
const PRELUDE = `precision highp float;
#define PALETTE_WIDTH ${PALETTE_WIDTH}.0
#define SQUARE_OPACITY ${SQUARE_OPACITY.toFixed(2)}
#define PIE_RADIUS ${RADII.pie}
#define DISC_RADIUS ${RADII.disc}
#define HALO_RADIUS ${RADII.halo}
#define SQUARE_UP_TO ${GLYPH_SIZES.squareUpTo.toFixed(2)}
#define PIE_FROM ${GLYPH_SIZES.pieFrom.toFixed(2)}`;

export type Uniforms = Record<string, unknown>;

/** A shader's text, after the flags and the shared pieces that it names. */
export function shader(
  body: string,
  pieces: (keyof typeof PIECES)[],
  flags: string[] = [],
): string {
  return [
    PRELUDE,
    ...flags.map((flag) => `#define ${flag}`),
    ...pieces.map((piece) => PIECES[piece]),
    body,
  ].join('\n');
}

export function uniformNames(source: string): string[] {
  return [...source.matchAll(/^uniform \w+ (\w+);/gm)].map((match) => match[1]);
}

/** A command that blends premultiplied colours, and takes each uniform from the property of that name. */
export function command(
  regl: Regl,
  config: DrawConfig & { vert: string; frag: string },
): DrawCommand {
  const names = uniformNames(config.vert + config.frag);
  return regl({
    depth: { enable: false },
    scissor: { enable: true, box: regl.prop<{ scissor: BoundingBox }, 'scissor'>('scissor') },
    blend: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
    uniforms: Object.fromEntries(names.map((name) => [name, regl.prop<Uniforms, string>(name)])),
    ...config,
  });
}

/** The uniforms of shaders/lens.glsl. */
export function lensUniforms({ x: { lens: x }, y: { lens: y } }: Projection): Uniforms {
  const sides = (key: keyof LensSide): number[] => [
    x.before[key],
    y.before[key],
    x.after[key],
    y.after[key],
  ];
  return {
    focusPixel: [x.pixel, y.pixel],
    focusSize: [x.focusSize, y.focusSize],
    baseSize: [x.baseSize, y.baseSize],
    plateaus: sides('plateau'),
    rims: sides('rim'),
    decays: sides('decay'),
  };
}

/** The two triangles of a unit square. */
export const QUAD_CORNERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [0, 1],
  [1, 0],
  [1, 1],
];

/** The triangles of so many quads, each of four vertices in the order of reading. */
export function quadElements(regl: Regl, count: number): Elements {
  const corners = [0, 1, 2, 2, 1, 3];
  const data = new Uint16Array(count * 6).map((_, at) => Math.floor(at / 6) * 4 + corners[at % 6]);
  return regl.elements({ type: 'uint16', primitive: 'triangles', data });
}

export function lazily<Made>(make: () => Made): () => Made {
  let made: Made | undefined;
  return () => (made ??= make());
}
