import { collected, compressed } from '../../formats/deflate';
import { type Bytes, concatenated } from '../../formats/source';

/** UTF-16 in hexadecimal, in which nothing needs escaping. */
export function hexString(text: string): string {
  return text.replace(/[^]/g, (unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));
}

export const textString = (text: string): string => `<feff${hexString(text)}>`;

/** The numbered objects of a PDF, and the table that finds them. */
export class PdfFile {
  private readonly objects: (string | Bytes)[][] = [];

  /** Returns a reference to the object. */
  add(...parts: (string | Bytes)[]): string {
    return `${this.objects.push(parts)} 0 R`;
  }

  /** A reference to the object that will be added `ahead` objects from now. */
  upcoming(ahead: number): string {
    return `${this.objects.length + ahead} 0 R`;
  }

  stream(entries: string, content: string | Bytes): Promise<string> {
    return this.deflated(entries, compressed([content], 'deflate'));
  }

  async deflated(entries: string, pieces: AsyncIterable<Bytes>): Promise<string> {
    const data = concatenated(await collected(pieces));
    const head = `<<${entries} /Filter /FlateDecode /Length ${data.length}>>\nstream\n`;
    return this.add(head, data, '\nendstream');
  }

  /** All strings are ASCII, so their lengths are their bytes. */
  finish(trailer: string): (string | Bytes)[] {
    const parts: (string | Bytes)[] = ['%PDF-1.5\n%', Uint8Array.of(0xe2, 0xe3, 0xcf, 0xd3, 10)];
    const lengthOf = (some: typeof parts): number =>
      some.reduce((sum, { length }) => sum + length, 0);
    let offset = lengthOf(parts);
    let table = '0000000000 65535 f \n';
    this.objects.forEach((object, index) => {
      const whole = [`${index + 1} 0 obj\n`, ...object, '\nendobj\n'];
      table += `${String(offset).padStart(10, '0')} 00000 n \n`;
      offset += lengthOf(whole);
      parts.push(...whole);
    });
    const size = this.objects.length + 1;
    return [
      ...parts,
      `xref\n0 ${size}\n${table}trailer\n<</Size ${size} ${trailer}>>\nstartxref\n${offset}\n%%EOF\n`,
    ];
  }
}
