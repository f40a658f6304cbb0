import type { Frame } from '../render/frame';
import type { GlContext } from '../render/gl/gpu-support';
import { Painter } from '../render/gl/painter';
import type { Surface } from './surface';

/** Browsers keep about 16 WebGL contexts and then drop the oldest. The rest are left to the page. */
const MOST_CONTEXTS = 8;
/** A viewer that only scrolls past is not worth compiling shaders for. */
const LINGER_MILLISECONDS = 100;
/** A viewer that has drawn this recently is at work, and keeps its context. */
const AT_WORK_MILLISECONDS = 300;

interface Holder {
  drawnAt: number;
  giveBack(): void;
}

/** On the document, since a page may run several copies of this module. */
function holders(): Set<Holder> {
  const page = document as unknown as Record<symbol, Set<Holder>>;
  return (page[Symbol.for('gingham.contexts')] ??= new Set());
}

/**
 * The painter of an embedded viewer. It holds a WebGL context only while the viewer is in sight,
 * and while others do not need it more. A plain copy of the last frame stands in meanwhile.
 */
export class BorrowedPainter implements Holder {
  drawnAt = 0;
  private painter: Painter | null = null;
  private lastFrame: Frame | null = null;

  constructor(
    private readonly surface: Surface,
    private readonly onContextChange: () => void,
  ) {}

  get isSharp(): boolean {
    return this.painter?.isSharp ?? true;
  }

  get context(): GlContext | null {
    return this.painter?.context ?? null;
  }

  /** False if it has to be tried again with the next frame. Throws if there is no WebGL. */
  borrow(): boolean {
    if (this.painter) return true;
    if (this.surface.visibility!.timeInSight < LINGER_MILLISECONDS) return false;
    if (holders().size >= MOST_CONTEXTS) {
      const [idlest] = [...holders()].sort((a, b) => a.drawnAt - b.drawnAt);
      if (performance.now() - idlest.drawnAt < AT_WORK_MILLISECONDS) return false;
      idlest.giveBack();
    }
    this.painter = new Painter(this.surface.canvas, this.onContextChange);
    this.drawnAt = performance.now();
    holders().add(this);
    return true;
  }

  draw(frame: Frame): boolean {
    const isDrawn = this.painter!.draw((this.lastFrame = frame));
    this.drawnAt = performance.now();
    if (isDrawn) this.surface.dropCopy();
    return isDrawn;
  }

  /** The last frame is no longer true, and must not stand in. */
  forgetFrame(): void {
    this.lastFrame = null;
    this.surface.dropCopy();
  }

  giveBack(): void {
    const { painter, lastFrame, surface } = this;
    if (!painter) return;
    // A WebGL canvas can be read only in the task that drew it.
    if (lastFrame && painter.draw(lastFrame)) surface.keepCopy();
    this.destroy();
    surface.replaceCanvas();
  }

  destroy(): void {
    holders().delete(this);
    this.painter?.destroy();
    this.painter = this.lastFrame = null;
  }
}
