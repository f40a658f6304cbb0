import type { Size } from '../core/geometry';
import { FONT_FAMILY, type Theme } from '../scene/colours';
import { element } from './dom';

/** The viewer's elements, kept at the size and pixel ratio of their place on the page. */
export class Surface {
  readonly canvas = element('canvas', 'position:absolute;left:0;top:0;touch-action:none');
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
  size: Size;

  constructor(
    host: HTMLElement,
    private readonly onChange: () => void,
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
