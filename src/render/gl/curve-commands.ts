import type { Buffer, DrawCommand, DrawConfig, Regl } from 'regl';
import curvesFrag from '../../../shaders/curves.frag?raw';
import curvesVert from '../../../shaders/curves.vert?raw';
import sampleFrag from '../../../shaders/sample-depths.frag?raw';
import toneMapFrag from '../../../shaders/tone-map.frag?raw';
import wholeTargetVert from '../../../shaders/whole-target.vert?raw';
import { CURVE_LAYOUT, FLOATS_A_CURVE } from '../diagram/curve-batches';
import { FAINT_OPACITY } from '../diagram/density';
import { SAMPLE_STEP, SHOWN_DEPTHS } from '../diagram/tone-curve';
import { SMALLEST_DOT_RADIUS } from '../diagram/view';
import { CURVE_TOLERANCE, MOST_CURVE_PIECES } from '../polyline';
import { command, QUAD_CORNERS, shader } from './programs';

export interface CurveCommands {
  /** Adds a batch of curves to a float target. */
  accumulate: DrawCommand;
  sampleDepths: DrawCommand;
  toneMap: DrawCommand;
}

const DEFINES = Object.entries({
  CURVE_TOLERANCE,
  FAINT_OPACITY,
  FAINTEST_DEPTH: SHOWN_DEPTHS.faintest,
  SAMPLE_STEP,
  SMALLEST_DOT_RADIUS,
}).map(([name, value]) => `${name} ${value.toFixed(4)}`);

function createCommands(regl: Regl): CurveCommands {
  const prop = (name: string): never => regl.prop<Record<string, unknown>, string>(name) as never;
  // Samplers are of low precision by default, which phones take at its word.
  const source = (body: string): string =>
    shader(`precision highp sampler2D;\n${body}`, [], DEFINES);
  const pass = (vert: string, frag: string, config: DrawConfig): DrawCommand =>
    command(regl, {
      framebuffer: prop('framebuffer'),
      scissor: { enable: false },
      ...config,
      vert: source(vert),
      frag: source(frag),
    });

  const pieces = Array.from({ length: MOST_CURVE_PIECES }, (_, piece) => piece);
  const ofInstances = Object.entries(CURVE_LAYOUT).map(([name, offset]) => [
    name,
    {
      buffer: prop('curves') as Buffer,
      offset: offset * 4,
      stride: FLOATS_A_CURVE * 4,
      divisor: 1,
    },
  ]);
  const wholeTarget = { attributes: { corner: regl.buffer(QUAD_CORNERS) }, count: 6 };
  return {
    accumulate: pass(curvesVert, curvesFrag, {
      blend: { enable: true, func: { src: 'one', dst: 'one' } },
      attributes: {
        corner: regl.buffer(
          pieces.flatMap((piece) => [0, 1, 2, 3].map((at) => [piece, at & 1, (at & 2) - 1])),
        ),
        layer: { buffer: prop('layers'), divisor: 1 },
        ...Object.fromEntries(ofInstances),
      },
      elements: regl.elements({
        type: 'uint16',
        data: pieces.flatMap((piece) => [0, 1, 2, 2, 1, 3].map((at) => piece * 4 + at)),
      }),
      count: (_, { mostPieces }: { mostPieces?: number }) => mostPieces! * 6,
      instances: prop('instances'),
    }),
    sampleDepths: pass(wholeTargetVert, sampleFrag, { ...wholeTarget, blend: { enable: false } }),
    toneMap: pass(wholeTargetVert, toneMapFrag, wholeTarget),
  };
}

const commands = new WeakMap<Regl, CurveCommands>();

/** Compiled once for a context, and freed with it. */
export function curveCommandsOf(regl: Regl): CurveCommands {
  if (!commands.has(regl)) commands.set(regl, createCommands(regl));
  return commands.get(regl)!;
}
