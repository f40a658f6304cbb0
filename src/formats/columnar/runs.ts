/**
 * Parquet's codes and levels: runs of one value, and runs of values that are packed in `width`
 * bits each. hyparquet unpacks them too, but a bit-wise step at a time and into plain arrays.
 */
export function unpackedRuns(bytes: Uint8Array, width: number, count: number): Int32Array {
  const values = new Int32Array(count);
  if (count === 0 || width === 0) return values;
  if (!(width <= 31)) throw new Error('its codes are too wide');
  // The padding lets the last value be read with a whole word.
  const padded = new Uint8Array(bytes.length + 8);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  const mask = 2 ** width - 1;
  for (let at = 0, from = 0; at < count;) {
    if (from >= bytes.length) throw new Error('a page has too few values');
    let head = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      head |= (padded[from] & 0x7f) << shift;
      more = padded[from++] > 0x7f;
    }
    const length = head >>> 1;
    if (head & 1) {
      const end = Math.min(count, at + 8 * length);
      for (let byte = from, bit = 0; at < end; byte += (bit += width) >> 3, bit &= 7) {
        const low = view.getUint32(byte, true) >>> bit;
        values[at++] = (bit + width > 32 ? low | (padded[byte + 4] << (32 - bit)) : low) & mask;
      }
      from += length * width;
    } else {
      values.fill(view.getUint32(from, true) & mask, at, (at += length));
      from += (width + 7) >> 3;
    }
  }
  return values;
}
