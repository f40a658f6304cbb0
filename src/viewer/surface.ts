import type { Size } from '../core/geometry';
import { FONT_FAMILY, type Theme } from '../scene/colours';
import { element, FLOATING } from './dom';
import { Visibility } from './visibility';

const HINT_MILLISECONDS = 1200;
const HIDDEN_FRAME_MILLISECONDS = 100;

/** The viewer's elements, kept at the size and pixel ratio of their place on the page. */
export class Surface {
  canvas = element('canvas', 'position:absolute;left:0;top:0;touch-action:none');
  private readonly message = element(
    'div',
    'position:absolute;inset:0;display:none;place-content:center;padding:24px;text-align:center;font-size:14px;' +
      'line-height:1.5;color:var(--gingham-faint-ink);pointer-events:none',
  );
  /** Containment keeps each change of the tooltip from laying out the page around it. */
  readonly root = element(
    'div',
    `position:relative;width:100%;height:100%;min-height:200px;overflow:hidden;contain:strict;font:12px ${FONT_FAMILY};` +
      'background:var(--gingham-paper);user-select:none;-webkit-user-select:none;outline-offset:-2px',
    this.canvas,
    this.message,
  );
  private readonly observer: ResizeObserver;
  private readonly listening = new AbortController();
  private readonly darkness = matchMedia('(prefers-color-scheme: dark)');
  private readonly canvasListeners: ((canvas: HTMLCanvasElement) => void)[] = [];
  private copy: HTMLCanvasElement | null = null;
  private hint: HTMLElement | null = null;
  /** Followed only for an embedded viewer. */
  readonly visibility: Visibility | null = null;
  size: Size;

  constructor(
    host: HTMLElement | ShadowRoot,
    private readonly onChange: () => void,
    /** Set for a viewer that is embedded in a page that scrolls. */
    onVisibility?: () => void,
  ) {
    Object.assign(this.root, { tabIndex: 0, role: 'application', className: 'gingham' });
    this.root.ariaLabel =
      'Network picture. Arrow keys move from mark to mark, Enter selects, plus and minus zoom.';
    host.append(this.root);
    this.size = this.clientSize;
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      this.size = { width: contentRect.width, height: contentRect.height };
      onChange();
    });
    this.observer.observe(this.root);
    this.darkness.addEventListener('change', onChange, { signal: this.listening.signal });
    this.watchPixelRatio();
    if (!onVisibility) return;
    this.visibility = new Visibility(this.root, onVisibility, this.listening.signal);
    this.canvas.style.touchAction = 'pan-x pan-y';
  }

  get isEmbedded(): boolean {
    return this.visibility !== null;
  }

  /** In whole CSS pixels. */
  get clientSize(): Size {
    return { width: this.root.clientWidth, height: this.root.clientHeight };
  }

  get prefersDark(): boolean {
    return this.darkness.matches;
  }

  /** One canvas pixel for each device pixel. */
  fit(pixelRatio: number): void {
    const [width, height] = [this.size.width, this.size.height].map((side) =>
      Math.max(1, Math.round(side * pixelRatio)),
    );
    Object.assign(this.canvas, { width, height });
    Object.assign(this.canvas.style, {
      width: `${width / pixelRatio}px`,
      height: `${height / pixelRatio}px`,
    });
  }

  applyTheme({ paper, foreground, muted, accent }: Theme): void {
    for (const [name, colour] of Object.entries({
      paper,
      ink: foreground,
      'faint-ink': muted,
      accent,
    })) {
      this.root.style.setProperty(`--gingham-${name}`, colour);
    }
  }

  /** A line in the middle, for when there is no picture to show. */
  say(text: string): void {
    if (text === this.message.textContent) return;
    this.message.textContent = text;
    this.message.style.display = text ? 'grid' : 'none';
  }

  /** Shows a line at the foot of the picture for a moment. */
  flash(text: string): void {
    const style = `${FLOATING}left:50%;bottom:12px;translate:-50%;padding:5px 12px;border-radius:6px;white-space:nowrap;opacity:0;pointer-events:none`;
    const hint = (this.hint ??= this.root.appendChild(element('div', style)));
    hint.textContent = text;
    hint.animate({ opacity: [1, 1, 1, 0] }, HINT_MILLISECONDS);
  }

  /** Calls the listener with the canvas, and with each one that replaces it. */
  withCanvas(listener: (canvas: HTMLCanvasElement) => void): void {
    this.canvasListeners.push(listener);
    listener(this.canvas);
  }

  /** A canvas cannot get a second context, and browsers differ in restoring the first. */
  replaceCanvas(): void {
    const fresh = this.canvas.cloneNode() as HTMLCanvasElement;
    this.canvas.replaceWith(fresh);
    this.canvas = fresh;
    for (const listener of this.canvasListeners) listener(fresh);
  }

  /** Covers the canvas with a copy of its pixels, which needs no WebGL. */
  keepCopy(): void {
    this.dropCopy();
    const copy = (this.copy = this.canvas.cloneNode() as HTMLCanvasElement);
    copy.style.pointerEvents = 'none';
    copy.getContext('2d')?.drawImage(this.canvas, 0, 0);
    this.canvas.after(copy);
  }

  dropCopy(): void {
    this.copy?.remove();
    this.copy = null;
  }

  /** As `requestAnimationFrame`. A hidden tab gets no frames, but an embedded viewer must still become ready there. */
  requestFrame(draw: (now: number) => void): void {
    const run = (now: number): void => {
      cancelAnimationFrame(request);
      clearInterval(timer);
      if (!this.listening.signal.aborted) draw(now);
    };
    const request = requestAnimationFrame(run);
    const timer = this.isEmbedded
      ? setInterval(() => document.hidden && run(performance.now()), HIDDEN_FRAME_MILLISECONDS)
      : undefined;
  }

  destroy(): void {
    this.observer.disconnect();
    this.listening.abort();
    this.root.remove();
  }

  /** Moving to another screen or zooming the page changes the ratio without a resize. */
  private watchPixelRatio(): void {
    const onChange = (): void => {
      this.watchPixelRatio();
      this.onChange();
    };
    const { signal } = this.listening;
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, {
      once: true,
      signal,
    });
  }
}
