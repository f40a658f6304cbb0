import type { Regl } from 'regl';
import { grown } from '../../core/arrays';
import { rgbOf } from '../../scene/colours';
import type { Paint } from '../primitives';
import { command, shader, type Uniforms } from './programs';

const channels = new Map<string, number[]>();

export function premultiplied({ colour, opacity }: Paint): [number, number, number, number] {
  if (!channels.has(colour))
    channels.set(
      colour,
      rgbOf(colour).map((channel) => channel / 255),
    );
  const [red, green, blue] = channels.get(colour)!;
  return [red * opacity, green * opacity, blue * opacity, opacity];
}

/** Triangles that are written afresh for each frame. Each vertex has two attributes of four floats. */
export class TriangleStream {
  private vertices = new Float32Array(4096);
  private length = 0;
  readonly draw: (uniforms: Uniforms) => void;

  constructor(regl: Regl, vert: string, frag: string) {
    const buffer = regl.buffer({ usage: 'stream', type: 'float', length: 0 });
    const run = command(regl, {
      vert: shader(vert, ['screen']),
      frag: shader(frag, []),
      attributes: { place: { buffer, stride: 32 }, paint: { buffer, stride: 32, offset: 16 } },
      count: regl.prop<{ count: number }, 'count'>('count'),
    });
    this.draw = (uniforms) => {
      if (this.length === 0) return;
      buffer({ usage: 'stream', data: this.vertices.subarray(0, this.length) });
      run({ ...uniforms, count: this.length / 8 });
      this.length = 0;
    };
  }

  /** `u` and `v` mean what the shader makes of them. */
  add(x: number, y: number, u: number, v: number, paint: number[]): void {
    const at = this.length;
    if (at === this.vertices.length) this.vertices = grown(this.vertices, at * 2);
    const { vertices } = this;
    vertices[at] = x;
    vertices[at + 1] = y;
    vertices[at + 2] = u;
    vertices[at + 3] = v;
    for (let channel = 0; channel < 4; channel++) vertices[at + 4 + channel] = paint[channel];
    this.length = at + 8;
  }
}
