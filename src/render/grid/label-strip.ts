import { FONT_FAMILY, type Theme } from '../../scene/colours';
import { shortened } from '../text';
import { type Label, LABEL_FONT_SIZE, type LabelStyle } from './labels';

const TICK = 3;
const GAP = 6;
const MOST_REMEMBERED = 20_000;

function fontOf(style: LabelStyle): string {
  return `${style === 'selected' || style === 'hovered' ? 600 : 400} ${LABEL_FONT_SIZE}px ${FONT_FAMILY}`;
}

/**
 * The names along one edge. Two narrow canvases cost less to composite than one over the whole
 * picture, and are drawn by the CPU, which beats a software GPU at text.
 */
export class LabelStrip {
  readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d', { willReadFrequently: true })!;
  private readonly fitted = new Map<string, string>();
  private depth = 0;
  private pixelRatio = 1;
  private drawn = '';

  constructor(private readonly edge: 'left' | 'top') {
    this.canvas.style.cssText = 'position:absolute;left:0;top:0;pointer-events:none';
    this.canvas.dataset.labels = edge === 'left' ? 'rows' : 'columns';
  }

  resize(length: number, depth: number, pixelRatio: number): void {
    const [width, height] = (this.edge === 'left' ? [depth, length] : [length, depth]).map((size) =>
      Math.round(size * pixelRatio),
    );
    Object.assign(this.canvas, { width, height });
    Object.assign(this.canvas.style, {
      width: `${width / pixelRatio}px`,
      height: `${height / pixelRatio}px`,
    });
    this.depth = depth;
    this.pixelRatio = pixelRatio;
    this.fitted.clear();
    this.drawn = '';
  }

  /** `innerEdge` is where the picture begins, so that names stay beside a small one. */
  draw(labels: Label[], theme: Theme, innerEdge: number): void {
    const { context, depth, pixelRatio } = this;
    const shift = Math.round((innerEdge - depth) * pixelRatio) / pixelRatio;
    this.canvas.style.transform = `translate${this.edge === 'left' ? 'X' : 'Y'}(${shift}px)`;
    const snap = (at: number): number => Math.round(at * pixelRatio) / pixelRatio;
    const content =
      theme.foreground +
      labels.map(({ name, suffix, at, style }) => `${name}${suffix} ${snap(at)} ${style}`).join();
    if (content === this.drawn) return;
    this.drawn = content;

    context.resetTransform();
    context.clearRect(0, 0, this.canvas.width, this.canvas.height);
    context.scale(pixelRatio, pixelRatio);
    // Either way, x now runs from the picture's edge along the text, and y along the edge.
    if (this.edge === 'left') context.translate(depth, 0);
    else context.transform(0, -1, 1, 0, 0, depth);
    const outward = this.edge === 'left' ? -1 : 1;
    context.textAlign = this.edge === 'left' ? 'right' : 'left';
    const colours = {
      thinned: theme.muted,
      plain: theme.foreground,
      selected: theme.accent,
      hovered: theme.foreground,
    };
    for (const [style, colour] of Object.entries(colours) as [LabelStyle, string][]) {
      context.font = fontOf(style);
      context.fillStyle = colour;
      for (const { name, suffix, at } of labels.filter((label) => label.style === style)) {
        context.fillText(
          this.fit(name, suffix, style),
          outward * GAP,
          snap(at + LABEL_FONT_SIZE * 0.35),
        );
        if (style === 'thinned')
          context.fillRect(0, snap(at - 0.5), outward * TICK, 1 / pixelRatio);
      }
    }
  }

  private fit(name: string, suffix: string, style: LabelStyle): string {
    const key = `${style} ${suffix} ${name}`;
    if (!this.fitted.has(key)) {
      if (this.fitted.size > MOST_REMEMBERED) this.fitted.clear();
      const measure = (text: string): number => this.context.measureText(text + suffix).width;
      this.fitted.set(key, shortened(name, this.depth - GAP - 2, measure) + suffix);
    }
    return this.fitted.get(key)!;
  }
}
