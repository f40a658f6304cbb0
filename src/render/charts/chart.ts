import { cutName } from '../../core/cut-name';
import type { Point } from '../../core/geometry';
import { formatCount } from '../../core/wording';
import { type Look, type Theme, themeOf } from '../../scene/colours';
import { type Drawing, type Item, slicePath } from '../export/drawing';
import type { Fonts } from '../export/fonts';
import { plain } from '../export/markup';
import { onPaper, paperOf } from '../export/paper';
import type { FigureOptions } from '../export/options';
import type { Text } from '../primitives';

/** A plot from one of the panels, which can be exported as the views can. */
export interface Chart {
  title: string;
  /** How to read it. */
  caption: string;
  /** Draws it from the top left, across the pen's width, and returns its height. */
  draw(pen: ChartPen): number;
}

/** The distance between two lines of text. */
export const CHART_LINE = 14;
const SIZES = { name: 11, small: 10 };
/** In pixels. A narrower figure is scaled down, and a wider one gets margins. */
const WIDTHS = { least: 300, usual: 460, most: 800 };
const MARGIN = 8;

interface TextStyle extends Partial<Pick<Text, 'anchor' | 'bold' | 'upright'>> {
  isFaint?: boolean;
  /** A longer text is cut, so that it still differs from those that it is `among`. */
  room?: number;
  among?: readonly string[];
}

/** Collects the items of a chart. */
export class ChartPen {
  readonly items: Item[] = [];
  readonly theme: Theme;

  constructor(
    readonly width: number,
    readonly look: Look,
    private readonly fonts: Fonts,
  ) {
    this.theme = themeOf(look);
  }

  measure(text: string, { isFaint, bold = false }: TextStyle = {}): number {
    return this.fonts.width(plain(text), isFaint ? SIZES.small : SIZES.name, bold);
  }

  text(whole: string, { x, y }: Point, style: TextStyle = {}): void {
    const { anchor = 'start', bold = false, upright = false, isFaint, room = Infinity } = style;
    const text = plain(
      cutName(whole, style.among ?? [], room, (part) => this.measure(part, style)),
    );
    this.items.push({
      ...{ kind: 'text', x, y, text, anchor, bold, upright },
      title: text === plain(whole) ? undefined : whole,
      size: isFaint ? SIZES.small : SIZES.name,
      colour: isFaint ? this.theme.muted : this.theme.foreground,
    });
  }

  /** Breaks a text at its spaces into lines that fit a width. */
  wrapped(text: string, room: number, style: TextStyle = {}): string[] {
    const lines: string[] = [];
    for (const word of text.split(/\s+/).filter(Boolean)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && this.measure(longer, style) <= room) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  }

  /** Writes wrapped lines under a point, and returns where they end. */
  paragraph(text: string, { x, y }: Point, style: TextStyle & { room: number }): number {
    const lines = this.wrapped(text, style.room, style);
    lines.forEach((line, at) => this.text(line, { x, y: y + (at + 0.5) * CHART_LINE }, style));
    return y + lines.length * CHART_LINE;
  }

  /** `path` has only the commands M, L, C and Z. */
  stroke(path: string, colour: string, width = 1, opacity = 1): void {
    if (path) this.items.push({ kind: 'strokes', paths: [path], colour, width, opacity });
  }

  fill(path: string, colour: string, opacity = 1): void {
    if (path) this.items.push({ kind: 'shape', path, colour, opacity });
  }

  bar({ x, y }: Point, width: number, height: number, colour: string): void {
    this.items.push({ kind: 'boxes', boxes: [x, y, width, height], colour, opacity: 1 });
  }

  disc(middle: Point, radius: number, colour: string, opacity = 1): void {
    this.fill(slicePath(radius, 0, 1, 0, middle), colour, opacity);
  }

  ring(middle: Point, radius: number, colour: string): void {
    this.stroke(slicePath(radius, 0, 1, 0, middle), colour);
  }
}

/** A chart on its paper, with its caption, for the writers of figures. */
export function chartDrawingOf(
  chart: Chart,
  options: FigureOptions,
  look: Look,
  fonts: Fonts,
): Drawing {
  const paper = paperOf(options);
  const room = paper?.width ? paper.width - 2 * MARGIN : WIDTHS.usual;
  const width = Math.min(WIDTHS.most, Math.max(WIDTHS.least, room));
  const [pen, below] = [new ChartPen(width, look, fonts), new ChartPen(width, look, fonts)];
  const height = chart.draw(pen);
  const caption = options.caption ?? chart.caption;
  const bottom = caption
    ? below.paragraph(caption, { x: 0, y: height + MARGIN }, { isFaint: true, room: width })
    : height;
  const drawing = {
    box: { left: -MARGIN, top: -MARGIN, right: width + MARGIN, bottom: bottom + MARGIN },
    paper: pen.theme.paper,
    title: chart.title,
    layers: [
      { name: 'chart', items: pen.items },
      { name: 'caption', items: below.items },
    ],
  };
  return onPaper(drawing, paper);
}

/** A list of more rows than this is cut, since no page is that long. */
export const MOST_CHART_ROWS = 1000;

export function cutRowsInWords(count: number): string {
  return count > MOST_CHART_ROWS ? ` Only the first 1,000 of ${formatCount(count)} are drawn.` : '';
}
