import type { Framebuffer2D, Regl, Texture2D, Texture2DOptions } from 'regl';
import type { Size } from '../../core/geometry';

/** A texture to draw into. Its memory is taken when it is first cleared, and again when its size changes. */
export class RenderTarget {
  private held: (Size & { texture: Texture2D; framebuffer: Framebuffer2D }) | null = null;

  constructor(
    private readonly regl: Regl,
    private readonly options: Texture2DOptions,
  ) {}

  get texture(): Texture2D {
    return this.held!.texture;
  }

  get framebuffer(): Framebuffer2D {
    return this.held!.framebuffer;
  }

  /** Throws if the GPU cannot draw into a target of this size. */
  clear({ width, height }: Size): void {
    const { regl } = this;
    if (this.held?.width !== width || this.held.height !== height) {
      this.destroy();
      const texture = regl.texture({ ...this.options, width, height });
      const framebuffer = regl.framebuffer({ color: texture, depthStencil: false });
      this.held = { width, height, texture, framebuffer };
      const gl = regl._gl;
      let status = 0;
      framebuffer.use(() => void (status = gl.checkFramebufferStatus(gl.FRAMEBUFFER)));
      if (status !== gl.FRAMEBUFFER_COMPLETE)
        throw new Error(`The GPU cannot draw into a texture of ${width} by ${height} pixels.`);
    }
    regl.clear({ framebuffer: this.framebuffer, color: [0, 0, 0, 0] });
  }

  /** Reads the first pixels of a float target. It waits until the GPU has drawn them. */
  readFloats({ width, height }: Size): Float32Array {
    const data = new Float32Array(width * height * 4);
    return this.regl.read({ framebuffer: this.framebuffer, x: 0, y: 0, width, height, data });
  }

  destroy(): void {
    this.held?.framebuffer.destroy();
    this.held?.texture.destroy();
    this.held = null;
  }
}
