import { printable } from '../../core/wording';

/** Text that is valid in every format: no control characters, lone surrogates or non-characters. */
export function plain(text: string): string {
  return printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** Text for an element or a quoted attribute of XML or HTML. */
export function escaped(text: string): string {
  return plain(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Rounds a coordinate, by default to a hundredth of a pixel, to keep files small. */
export function short(value: number, steps = 100): number {
  return Math.round(value * steps) / steps;
}

export function base64Of(bytes: Uint8Array): string {
  const step = 3 * 4096;
  let text = '';
  for (let at = 0; at < bytes.length; at += step)
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + step)));
  return text;
}

export function bytesOfBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
