// PDF libraries that embed a Unicode font are larger than the rest of Gingham, and every exported
// page would carry one. A drawing needs only fills, forms, images and lines of text.
import type { Box } from '../../core/geometry';
import type { Bytes } from '../../formats/source';
import { rgbOf } from '../../scene/colours';
import type { Paint } from '../primitives';
import { deflatedRows, enlarged } from './bitmap';
import { BASELINE, type Drawing, type Item, type Shape, sizeOf } from './drawing';
import type { Fonts } from './fonts';
import { plain, short } from './markup';
import { POINTS_A_CSS_PIXEL } from './paper';
import { PdfFile, textString } from './pdf-file';
import { PdfFont } from './pdf-font';

/** Acrobat opens no page with a longer side, in points. */
const LONGEST_PAGE = 14_400;
/** A string may have 32,767 bytes. */
const LONGEST_STRING = 8000;
const OPERATORS: Record<string, string> = { M: 'm', L: 'l', C: 'c', Z: 'h' };

const numbers = (...values: number[]): string => values.map((value) => short(value)).join(' ');
const rectangle = ({ left, top, right, bottom }: Box): string =>
  `${numbers(left, top, right - left, bottom - top)} re`;

function pathOperators(path: string): string {
  return path.replace(
    /([MLCZ])([^MLCZ]*)/g,
    (_, command: string, points: string) => `${points} ${OPERATORS[command]} `,
  );
}

/** Turns items into operators, and gathers what those refer to. */
class Page {
  private readonly opacities = new Set<number>();
  private readonly objects: string[] = [];
  private readonly forms = new Map<string, string>();
  private readonly faces: PdfFont[];

  constructor(
    private readonly file: PdfFile,
    private readonly fonts: Fonts,
  ) {
    this.faces = [
      new PdfFont(fonts.regular, 'Arimo-Regular'),
      new PdfFont(fonts.bold, 'Arimo-Bold'),
    ];
  }

  paint({ colour, opacity }: Paint, used = this.opacities): string {
    const level = Math.round(Math.min(1, opacity) * 1000);
    used.add(level);
    const channels = rgbOf(colour).map((channel) => short(channel / 255, 1000));
    return `/A${level} gs ${channels.join(' ')} rg`;
  }

  async operators(item: Item): Promise<string> {
    if (item.kind === 'shape') return this.shape(item);
    if (item.kind === 'text') return this.text(item);
    if (item.kind === 'bitmap') return this.bitmap(item);
    if (item.kind === 'strokes') {
      const pen = `${this.paint(item).replace(/rg$/, 'RG')} ${short(item.width)} w 1 j`;
      return [pen, ...item.paths.map((path) => `${pathOperators(path)}S`)].join('\n');
    }
    const lines: string[] = [];
    if (item.kind === 'boxes') {
      // One fill for each box: readers are slow on a path of thousands.
      for (let at = 0; at < item.boxes.length; at += 4)
        lines.push(`${numbers(...item.boxes.slice(at, at + 4))} re f`);
      return `${this.paint(item)}\n${lines.join('\n')}`;
    }
    const form = await this.form(item.glyph, item.reach + 1);
    for (let at = 0; at < item.at.length; at += 2)
      lines.push(`q 1 0 0 1 ${numbers(item.at[at], item.at[at + 1])} cm ${form} Do Q`);
    return lines.join('\n');
  }

  async resources(): Promise<string> {
    let faces = '';
    for (const face of this.faces)
      if (face.isUsed) faces += `/${face.name} ${await face.addTo(this.file)} `;
    const objects = this.objects.map((reference, at) => `/X${at} ${reference}`).join('\n');
    return `<<${statesOf(this.opacities)} /Font <<${faces}>> /XObject <<${objects}>>>>`;
  }

  private shape(shape: Shape, used?: Set<number>): string {
    return `${this.paint(shape, used)} ${pathOperators(shape.path)}f`;
  }

  private async form(glyph: Shape[], reach: number): Promise<string> {
    const used = new Set<number>();
    const content = glyph.map((shape) => this.shape(shape, used)).join('\n');
    if (!this.forms.has(content)) {
      const box = numbers(-reach, -reach, reach, reach);
      const entries = `/Type /XObject /Subtype /Form /BBox [${box}] /Resources <<${statesOf(used)}>>`;
      this.forms.set(content, this.named(await this.file.stream(entries, content)));
    }
    return this.forms.get(content)!;
  }

  private text(item: Item & { kind: 'text' }): string {
    const { x, y, size, text, title, bold, colour, anchor, upright } = item;
    const face = this.faces[Number(bold)];
    const back = this.fonts.width(text, size, bold) * { start: 0, middle: 0.5, end: 1 }[anchor];
    const matrix = upright
      ? numbers(0, -1, -1, 0, x + size * BASELINE, y + back)
      : numbers(1, 0, 0, -1, x - back, y + size * BASELINE);
    const shown = `/${face.name} ${size} Tf ${matrix} Tm ${face.encoded(text)} Tj`;
    // Searching and copying get the whole of a name that was cut short.
    const whole = title && textString(plain(title.slice(0, LONGEST_STRING)));
    const marked = whole ? `/Span <</ActualText ${whole}>> BDC ${shown} EMC` : shown;
    return `${this.paint({ colour, opacity: 1 })} BT ${marked} ET`;
  }

  private async bitmap({ bitmap, box }: Item & { kind: 'bitmap' }): Promise<string> {
    const raster = enlarged(bitmap, box);
    const image = (channels: number[], entries: string): Promise<string> =>
      this.file.deflated(
        `/Type /XObject /Subtype /Image /Width ${raster.width} /Height ${raster.height} /BitsPerComponent 8 ` +
          `/DecodeParms <</Predictor 12 /Colors ${channels.length} /Columns ${raster.width}>> ${entries}`,
        deflatedRows(raster, channels),
      );
    const mask = await image([3], '/ColorSpace /DeviceGray');
    const name = this.named(await image([0, 1, 2], `/ColorSpace /DeviceRGB /SMask ${mask}`));
    const { width, height } = sizeOf(box);
    const opaque = this.paint({ colour: '#000000', opacity: 1 });
    return `q ${opaque} ${numbers(width, 0, 0, -height, box.left, box.bottom)} cm ${name} Do Q`;
  }

  private named(reference: string): string {
    return `/X${this.objects.push(reference) - 1}`;
  }
}

function statesOf(levels: Set<number>): string {
  return `/ExtGState <<${[...levels].map((level) => `/A${level} <</ca ${level / 1000} /CA ${level / 1000}>>`).join('\n')}>>`;
}

export async function pdfOf(drawing: Drawing, fonts: Fonts): Promise<(string | Bytes)[]> {
  const { box, paper, layers, title } = drawing;
  const { width, height } = sizeOf(box);
  const scale = Math.min(
    drawing.pointsAPixel ?? POINTS_A_CSS_PIXEL,
    Math.floor((LONGEST_PAGE / Math.max(width, height)) * 1e5) / 1e5,
  );
  const file = new PdfFile();
  const page = new Page(file, fonts);
  const content = [
    `${short(scale, 1e7)} 0 0 ${short(-scale, 1e7)} ${numbers(-box.left * scale, box.bottom * scale)} cm`,
    `${page.paint({ colour: paper, opacity: 1 })} ${rectangle(box)} f`,
  ];
  for (const { clip, items } of layers) {
    content.push(clip ? `q ${rectangle(clip)} W n` : 'q');
    for (const item of items) content.push(await page.operators(item));
    content.push('Q');
  }
  const contents = await file.stream('', content.join('\n'));
  const resources = await page.resources();
  const leaf = file.add(
    `<</Type /Page /Parent ${file.upcoming(2)} /MediaBox [0 0 ${numbers(width * scale, height * scale)}] ` +
      `/Group <</S /Transparency /CS /DeviceRGB>> /Contents ${contents} /Resources ${resources}>>`,
  );
  const pages = file.add(`<</Type /Pages /Kids [${leaf}] /Count 1>>`);
  const root = file.add(`<</Type /Catalog /Pages ${pages}>>`);
  const name = textString(plain(title.slice(0, LONGEST_STRING)));
  return file.finish(`/Root ${root} /Info ${file.add(`<</Title ${name} /Producer (Gingham)>>`)}`);
}
