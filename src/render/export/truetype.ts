import { type Bytes, concatenated } from '../../formats/source';

/** What a PDF reader needs of a font, in the order of their tags. */
const EMBEDDED_TABLES = ['cvt ', 'fpgm', 'glyf', 'head', 'hhea', 'hmtx', 'loca', 'maxp', 'prep'];
/** The flags of a composite glyph's part. */
const PART = { wideArguments: 1, scale: 8, hasNext: 32, xyScale: 64, matrix: 128 };

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

function padded(bytes: Uint8Array): Bytes {
  return concatenated([bytes, new Uint8Array(-bytes.length & 3)]);
}

/** Measures and subsets the TrueType fonts that Gingham carries. It is not a general font reader. */
export class TrueType {
  private readonly tables = new Map<string, Bytes>();
  private readonly glyphs = new Map<number, number>();

  constructor(readonly file: Bytes) {
    const view = viewOf(file);
    for (let at = 12; at < 12 + view.getUint16(4) * 16; at += 16) {
      const start = view.getUint32(at + 8);
      const tag = String.fromCharCode(...file.subarray(at, at + 4));
      this.tables.set(tag, file.subarray(start, start + view.getUint32(at + 12)));
    }
    this.readCharacterMap();
  }

  /** 0 for a character that the font lacks. */
  glyphOf(character: string): number {
    return this.glyphs.get(character.codePointAt(0)!) ?? 0;
  }

  /** A character's width in ems. One that the font lacks counts as 1, since most such characters are that wide. */
  advance(character: string): number {
    const glyph = this.glyphOf(character);
    if (glyph === 0) return 1;
    const entry = Math.min(glyph, this.table('hhea').getUint16(34) - 1);
    return this.table('hmtx').getUint16(entry * 4) / this.table('head').getUint16(18);
  }

  /** The font with the outlines of only these glyphs. All keep their numbers. */
  subset(wanted: Iterable<number>): Bytes {
    const kept = new Set([0, ...wanted]);
    for (const glyph of kept) for (const part of this.partsOf(glyph)) kept.add(part);
    const count = this.table('maxp').getUint16(4);
    const outlines: Uint8Array[] = [];
    const loca = new Uint8Array((count + 1) * 4);
    for (let glyph = 0, length = 0; glyph < count; glyph++) {
      if (kept.has(glyph))
        length += outlines[outlines.push(padded(this.outline(glyph))) - 1].length;
      viewOf(loca).setUint32(glyph * 4 + 4, length);
    }
    const head = this.tables.get('head')!.slice();
    // No checksum of the whole file, and long offsets in `loca`.
    viewOf(head).setUint32(8, 0);
    viewOf(head).setUint16(50, 1);
    const tables = new Map([
      ...this.tables,
      ['head', head],
      ['loca', loca],
      ['glyf', concatenated(outlines)],
    ]);
    return fileOf(tables);
  }

  private table(tag: string): DataView {
    return viewOf(this.tables.get(tag)!);
  }

  /** Format 4, which holds the Basic Multilingual Plane as runs of characters. */
  private readCharacterMap(): void {
    const map = this.table('cmap');
    const starts = Array.from({ length: map.getUint16(2) }, (_, at) => map.getUint32(8 + at * 8));
    const start = starts.find((at) => map.getUint16(at) === 4)!;
    const span = map.getUint16(start + 6);
    for (let run = start + 14; run < start + 14 + span; run += 2) {
      const [first, shift, skip] = [1, 2, 3].map((column) =>
        map.getUint16(run + 2 + span * column),
      );
      for (let code = first; code <= map.getUint16(run) && code < 0xffff; code++) {
        const listed = skip && map.getUint16(run + 2 + span * 3 + skip + (code - first) * 2);
        if (!skip || listed) this.glyphs.set(code, ((listed || code) + shift) & 0xffff);
      }
    }
  }

  private outline(glyph: number): Bytes {
    const loca = this.table('loca');
    const isLong = this.table('head').getUint16(50) === 1;
    const start = (at: number): number =>
      isLong ? loca.getUint32(at * 4) : loca.getUint16(at * 2) * 2;
    return this.tables.get('glyf')!.subarray(start(glyph), start(glyph + 1));
  }

  /** A letter with an accent is made of other glyphs. */
  private partsOf(glyph: number): number[] {
    const outline = viewOf(this.outline(glyph));
    const parts: number[] = [];
    let hasNext = outline.byteLength > 0 && outline.getInt16(0) < 0;
    for (let at = 10; hasNext;) {
      const flags = outline.getUint16(at);
      parts.push(outline.getUint16(at + 2));
      at += flags & PART.wideArguments ? 8 : 6;
      at += flags & PART.scale ? 2 : flags & PART.xyScale ? 4 : flags & PART.matrix ? 8 : 0;
      hasNext = (flags & PART.hasNext) !== 0;
    }
    return parts;
  }
}

function fileOf(tables: Map<string, Uint8Array>): Bytes {
  const tags = EMBEDDED_TABLES.filter((tag) => tables.has(tag));
  const directory = new Uint8Array(12 + tags.length * 16);
  const view = viewOf(directory);
  const power = Math.floor(Math.log2(tags.length));
  [1, 0, tags.length, 16 << power, power, tags.length * 16 - (16 << power)].forEach((word, at) =>
    view.setUint16(at * 2, word),
  );
  let start = directory.length;
  const bodies = tags.map((tag, index) => {
    const body = padded(tables.get(tag)!);
    const words = viewOf(body);
    let checksum = 0;
    for (let at = 0; at < body.length; at += 4) checksum = (checksum + words.getUint32(at)) >>> 0;
    directory.set(new TextEncoder().encode(tag), 12 + index * 16);
    [checksum, start, tables.get(tag)!.length].forEach((value, at) =>
      view.setUint32(16 + index * 16 + at * 4, value),
    );
    start += body.length;
    return body;
  });
  return concatenated([directory, ...bodies]);
}
