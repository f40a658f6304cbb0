import createRegl, { type Regl } from 'regl';
import type { Task } from '../../core/task';
import type { Frame } from '../frame';
import { INSTANCE_EXTENSIONS } from './instances';
import { createDrawFrame, type DrawFrame, type ShapeKinds } from './paint';

export class NoWebGlError extends Error {
  override name = 'NoWebGlError';
  override message =
    'This browser gives the page no WebGL, which Gingham draws with. Turn on hardware acceleration ' +
    'or WebGL in its settings, or use a current Chrome, Edge, Firefox or Safari.';
}

/** Draws frames with WebGL, and starts afresh when a lost context comes back. */
export class Painter {
  /** False if the last frame has to be drawn again, from finer tiles. */
  isSharp = true;
  private readonly gl: WebGLRenderingContext;
  private readonly listening = new AbortController();
  private regl: Regl | null = null;
  private paint: DrawFrame | null = null;
  private setUp: Task<DrawFrame> | null = null;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    onContextChange: () => void,
  ) {
    // Multisampling would add half to a software frame; the shaders smooth their own edges.
    const gl = canvas.getContext('webgl', { antialias: false, alpha: false, depth: false });
    if (!gl) throw new NoWebGlError();
    this.gl = gl;
    const { signal } = this.listening;
    const onLost = (event: Event): void => {
      event.preventDefault();
      // regl would restore its buffers and textures empty, so all of it is made again.
      this.release();
      onContextChange();
    };
    canvas.addEventListener('webglcontextlost', onLost, { signal });
    canvas.addEventListener('webglcontextrestored', onContextChange, { signal });
    void this.setUpInSteps();
  }

  /** For drawing into textures ahead of a frame. Null while the context is lost, and a new one after that. */
  get context(): Regl | null {
    if (this.gl.isContextLost()) return null;
    if (!this.regl) this.stepSetUp();
    return this.regl;
  }

  /** False while the context is lost. */
  draw(frame: Frame): boolean {
    this.isSharp = true;
    if (this.gl.isContextLost()) return false;
    while (!this.paint) this.stepSetUp();
    this.isSharp = this.paint(frame);
    return true;
  }

  /** Makes the programs for a picture, one a step. Left to its first frame, they would make a long task. */
  *prepare(kinds: ShapeKinds | null): Task<void> {
    const isAlive = (): boolean => !this.listening.signal.aborted && !this.gl.isContextLost();
    for (; isAlive() && !this.paint; yield 0) this.stepSetUp();
    const { paint } = this;
    for (const make of paint && kinds ? paint.makers[kinds] : []) {
      if (!isAlive() || this.paint !== paint) return;
      make();
      yield 0;
    }
  }

  destroy(): void {
    this.listening.abort();
    this.release();
    // Browsers keep only a few contexts, and would otherwise evict a live one.
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  /** Compiling takes a few tenths of a second, which are spread over the wait for the first file. */
  private async setUpInSteps(): Promise<void> {
    for (;;) {
      await new Promise((resume) => setTimeout(resume));
      if (this.paint || this.listening.signal.aborted || this.gl.isContextLost()) return;
      this.stepSetUp();
    }
  }

  private stepSetUp(): void {
    this.regl ??= createRegl({ gl: this.gl, optionalExtensions: INSTANCE_EXTENSIONS });
    const step = (this.setUp ??= createDrawFrame(this.regl, this.canvas)).next();
    if (step.done) this.paint = step.value;
  }

  private release(): void {
    this.regl?.destroy();
    this.regl = this.paint = this.setUp = null;
  }
}
