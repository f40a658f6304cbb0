import type { Regl } from 'regl';
import { command, shader, type Uniforms } from './programs';

const SHAPES_PER_INSTANCE = 64;
const MOST_INSTANCES = 128;

/** How one shape of a table is drawn. */
export interface ShapeMesh {
  vert: string;
  frag: string;
  /** How many texels, of four numbers each, describe a shape. */
  texels: number;
  /** A shape is a strip of so many quads. */
  quads: number;
}

/**
 * Shapes as records in a float texture, which shaders/shape-table.glsl reads. An instance is a row
 * of it, since software renderers pay for each instance and not for each quad.
 */
export class ShapeTable {
  private readonly numbers: Float32Array;
  private length = 0;
  private uniforms: Uniforms = {};
  private readonly flush: () => void;

  constructor(regl: Regl, { vert, frag, texels, quads }: ShapeMesh) {
    const width = SHAPES_PER_INSTANCE * texels;
    const numbers = (this.numbers = new Float32Array(width * MOST_INSTANCES * 4));
    const table = regl.texture({ width, height: MOST_INSTANCES, type: 'float' });
    const vertices: number[] = [];
    const triangles: number[] = [];
    for (let shape = 0; shape < SHAPES_PER_INSTANCE; shape++)
      for (let step = 0; step <= quads; step++) {
        const first = vertices.length / 3;
        vertices.push(step, 0, shape * texels, step, 1, shape * texels);
        if (step < quads) triangles.push(...[0, 1, 2, 2, 1, 3].map((corner) => first + corner));
      }
    const rows = new Float32Array(MOST_INSTANCES).map((_, row) => (row + 0.5) / MOST_INSTANCES);
    const run = command(regl, {
      vert: shader(vert, ['screen', 'lens', 'shapeTable']),
      frag: shader(frag, []),
      attributes: {
        cornerAndTexel: regl.buffer(vertices),
        tableRow: { buffer: regl.buffer(rows), divisor: 1 },
      },
      elements: regl.elements({ type: 'uint16', primitive: 'triangles', data: triangles }),
      instances: regl.prop<{ instances: number }, 'instances'>('instances'),
    });
    this.flush = () => {
      const instances = Math.ceil(this.length / 4 / width);
      if (instances === 0) return;
      // A record of zeros draws nothing.
      const data = numbers.subarray(0, instances * width * 4).fill(0, this.length);
      table.subimage({ width, height: instances, data });
      run({ ...this.uniforms, table, tableWidth: width, instances });
      this.length = 0;
    };
  }

  /** Draws the records that `write` adds. */
  draw(uniforms: Uniforms, write: () => void): void {
    this.uniforms = uniforms;
    write();
    this.flush();
  }

  add(x: number, y: number, z: number, w: number): void {
    const { numbers } = this;
    if (this.length === numbers.length) this.flush();
    numbers[this.length++] = x;
    numbers[this.length++] = y;
    numbers[this.length++] = z;
    numbers[this.length++] = w;
  }
}
