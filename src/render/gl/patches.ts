import type { BoundingBox, DrawCommand, Regl, Texture2D } from 'regl';
import frag from '../../../shaders/patches.frag?raw';
import vert from '../../../shaders/patches.vert?raw';
import { grown } from '../../core/arrays';
import type { Task } from '../../core/task';
import { BENT_PIXELS, type Stretch } from '../grid/stretches';
import { command, QUAD_CORNERS, shader, uniformNames, type Uniforms } from './programs';

const FLOATS_PER_VERTEX = 6;
/** A software renderer runs both sides of a branch, so each way of bending has its own program. */
const BENDS = [[], ['BENT_X'], ['BENT_Y'], ['BENT_X', 'BENT_Y']];

/** The part of one axis that a texture holds: its first bin, and the stretches that show it. */
export interface PatchSide {
  first: number;
  stretches: Stretch[];
}

/** Collects rectangles that show parts of images of bins, and draws them. */
export interface Patches {
  /** By axis: notes which bin a pixel on the lens's slope shows. */
  setBent: Record<'x' | 'y', (pixel: number, bin: number) => void>;
  /** Leaves out the patches that are roomy both ways. */
  add(across: PatchSide, down: PatchSide, image: Texture2D): void;
  draw(uniforms: Uniforms): void;
}

interface Call {
  image: Texture2D;
  offset: number;
  count: number;
}

export function* createPatches(regl: Regl): Task<Patches> {
  const buffer = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
  const stride = FLOATS_PER_VERTEX * 4;
  let vertices = new Float32Array(0);
  let count = 0;
  const images = new Map<Texture2D, [PatchSide, PatchSide][]>();
  const bentBytes = new Uint8Array(BENT_PIXELS * 4);
  const bentBins = regl.texture({ width: BENT_PIXELS, height: 1, wrap: 'repeat' });
  const vertexShader = shader(vert, ['screen'], [`BENT_PIXELS ${BENT_PIXELS}.0`]);
  // regl sets a function without arguments once for all images, and a property once for each.
  let uniforms: Uniforms = {};
  const programs: DrawCommand[] = [];
  for (const flags of BENDS) {
    const run = command(regl, {
      vert: vertexShader,
      frag: shader(frag, [], flags),
      uniforms: {
        ...Object.fromEntries(
          uniformNames(vertexShader).map((name) => [name, () => uniforms[name]]),
        ),
        image: regl.prop<Call, 'image'>('image'),
        bentBins,
      },
      blend: { enable: true, func: { src: 'src alpha', dst: 'one minus src alpha' } },
      scissor: { enable: true, box: () => uniforms.scissor as BoundingBox },
      attributes: { place: { buffer, stride }, reach: { buffer, stride, offset: 16 } },
      offset: regl.prop<Call, 'offset'>('offset'),
      count: regl.prop<Call, 'count'>('count'),
    });
    programs.push(run);
    yield programs.length / BENDS.length;
  }

  const addPatch = (x: Stretch, y: Stretch, left: number, top: number, image: Texture2D): void => {
    let at = count * FLOATS_PER_VERTEX;
    count += QUAD_CORNERS.length;
    if (count * FLOATS_PER_VERTEX > vertices.length)
      vertices = grown(vertices, count * FLOATS_PER_VERTEX * 2);
    for (let corner = 0; corner < QUAD_CORNERS.length; corner++) {
      const u = QUAD_CORNERS[corner][0];
      const v = QUAD_CORNERS[corner][1];
      vertices[at++] = x.pixels[u];
      vertices[at++] = y.pixels[v];
      vertices[at++] = ((x.isBent ? x.bins[0] + 0.5 : x.bins[u]) - left) / image.width;
      vertices[at++] = ((y.isBent ? y.bins[0] + 0.5 : y.bins[v]) - top) / image.height;
      vertices[at++] = 255 / image.width;
      vertices[at++] = 255 / image.height;
    }
  };

  const callFor = (bend: number, image: Texture2D, parts: [PatchSide, PatchSide][]): Call[] => {
    const offset = count;
    for (const [across, down] of parts) {
      for (const x of across.stretches) {
        for (const y of down.stretches)
          if (Number(x.isBent) + Number(y.isBent) * 2 === bend && !(x.isRoomy && y.isRoomy))
            addPatch(x, y, across.first, down.first, image);
      }
    }
    return count > offset ? [{ image, offset, count: count - offset }] : [];
  };

  return {
    setBent: {
      x: (pixel, bin) => (bentBytes[(pixel & (BENT_PIXELS - 1)) * 4] = bin),
      y: (pixel, bin) => (bentBytes[(pixel & (BENT_PIXELS - 1)) * 4 + 1] = bin),
    },
    add(across, down, image) {
      if (!images.has(image)) images.set(image, []);
      images.get(image)!.push([across, down]);
    },
    draw(given) {
      const calls = BENDS.map((_, bend) =>
        [...images].flatMap(([image, parts]) => callFor(bend, image, parts)),
      );
      images.clear();
      if (count === 0) return;
      uniforms = given;
      buffer({ usage: 'stream', data: vertices.subarray(0, count * FLOATS_PER_VERTEX) });
      count = 0;
      if (calls.some(({ length }, bend) => bend > 0 && length > 0))
        bentBins.subimage({ width: BENT_PIXELS, height: 1, data: bentBytes });
      programs.forEach((run, bend) => calls[bend].length > 0 && run(calls[bend]));
    },
  };
}
