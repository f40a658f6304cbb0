import { crc32 } from '../../formats/checksum';
import { short } from './markup';
import { hexString, type PdfFile } from './pdf-file';
import type { TrueType } from './truetype';

const MAPPINGS_A_BLOCK = 100;
/** Arimo's metrics, in thousandths of an em. */
const DESCRIPTOR =
  '/Flags 4 /FontBBox [-550 -380 1340 1040] /ItalicAngle 0 /Ascent 905 /Descent -212 /CapHeight 688 /StemV 80';

const codeOf = (code: number): string => code.toString(16).padStart(4, '0');

/** A font in a PDF. Each character has a code of its own, so that it can be found and copied. */
export class PdfFont {
  private readonly codes = new Map<string, number>();

  constructor(
    private readonly font: TrueType,
    readonly name: string,
  ) {}

  get isUsed(): boolean {
    return this.codes.size > 0;
  }

  encoded(text: string): string {
    const codes = [...text].map((character) => {
      if (!this.codes.has(character)) this.codes.set(character, this.codes.size + 1);
      return codeOf(this.codes.get(character)!);
    });
    return `<${codes.join('')}>`;
  }

  /** Embeds the glyphs that were used, and returns a reference to the font. */
  async addTo(file: PdfFile): Promise<string> {
    const characters = [...this.codes.keys()];
    const glyphs = characters.map((character) => this.font.glyphOf(character));
    const subset = this.font.subset(glyphs);
    // A subset's name begins with six capitals that tell it from other subsets.
    const sum = crc32(subset);
    const tag = [0, 1, 2, 3, 4, 5].map((at) => 65 + ((sum >>> (at * 4)) & 15));
    const name = `/${String.fromCharCode(...tag)}+${this.name}`;
    const program = await file.stream(`/Length1 ${subset.length}`, subset);
    const descriptor = file.add(
      `<</Type /FontDescriptor /FontName ${name} ${DESCRIPTOR} /FontFile2 ${program}>>`,
    );
    const glyphMap = await file.stream(
      '',
      Uint8Array.from([0, ...glyphs].flatMap((glyph) => [glyph >> 8, glyph & 255])),
    );
    const widths = characters.map((character) => short(this.font.advance(character) * 1000));
    const descendant = file.add(
      `<</Type /Font /Subtype /CIDFontType2 /BaseFont ${name} /FontDescriptor ${descriptor} ` +
        '/CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>> ' +
        `/CIDToGIDMap ${glyphMap} /W [1 [${widths.join(' ')}]]>>`,
    );
    const toUnicode = await file.stream('', unicodeMapOf(characters));
    return file.add(
      `<</Type /Font /Subtype /Type0 /BaseFont ${name} /Encoding /Identity-H ` +
        `/DescendantFonts [${descendant}] /ToUnicode ${toUnicode}>>`,
    );
  }
}

function unicodeMapOf(characters: string[]): string {
  const pairs = characters.map((character, at) => `<${codeOf(at + 1)}> <${hexString(character)}>`);
  const lines = [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
  ];
  for (let at = 0; at < pairs.length; at += MAPPINGS_A_BLOCK) {
    const block = pairs.slice(at, at + MAPPINGS_A_BLOCK);
    lines.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
  }
  return [...lines, 'endcmap CMapName currentdict /CMap defineresource pop end end'].join('\n');
}
