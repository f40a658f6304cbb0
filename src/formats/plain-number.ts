const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const LONGEST = 40;
const SCIENTIFIC = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads `-12.5` or `3e-8` straight from bytes, exactly. Returns NaN for any other form, which needs `parseNumber`. */
export function parsePlainNumber(bytes: Uint8Array, start: number, end: number): number {
  const negative = bytes[start] === 0x2d;
  let whole = 0;
  let digits = 0;
  let pointAfter = -1;
  for (let at = negative ? start + 1 : start; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit >= 0 && digit <= 9) {
      whole = whole * 10 + digit;
      digits++;
    } else if (bytes[at] === 0x2e && pointAfter < 0) pointAfter = digits;
    else return digits > 0 && (bytes[at] | 0x20) === 0x65 ? parseLong(bytes, start, end) : NaN;
  }
  if (digits === 0) return NaN;
  if (digits > EXACT_DIGITS) return parseLong(bytes, start, end);
  const value = pointAfter < 0 ? whole : whole / POWERS_OF_TEN[digits - pointAfter];
  return negative ? -value : value;
}

/** With many digits or an exponent, as Python and R write them, rounding right is left to the engine. */
function parseLong(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > LONGEST) return NaN;
  const letters = new Array<number>(end - start);
  for (let at = start; at < end; at++) letters[at - start] = bytes[at];
  const text = String.fromCharCode(...letters);
  const value = SCIENTIFIC.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
