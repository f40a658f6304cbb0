/** Entry `256 * k + byte` is the sum of that byte and `k` zeros after it. */
const TABLE = new Int32Array(8 * 256);
for (let at = 0; at < TABLE.length; at++) {
  let sum = at < 256 ? at : TABLE[at - 256];
  for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  TABLE[at] = sum;
}

/** The sum of four bytes that `zeros` more follow. */
function ofWord(word: number, zeros: number): number {
  const from = 256 * zeros;
  return (
    TABLE[from + 768 + (word & 0xff)] ^
    TABLE[from + 512 + ((word >>> 8) & 0xff)] ^
    TABLE[from + 256 + ((word >>> 16) & 0xff)] ^
    TABLE[from + (word >>> 24)]
  );
}

/** The CRC-32 of gzip and zip, continued from that of the bytes before. It takes eight bytes a step. */
export function crc32(bytes: Uint8Array, before = 0): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = ~before;
  let at = 0;
  for (const last = bytes.length - 8; at <= last; at += 8)
    sum = ofWord(sum ^ words.getInt32(at, true), 4) ^ ofWord(words.getInt32(at + 4, true), 0);
  for (; at < bytes.length; at++) sum = TABLE[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
  return ~sum >>> 0;
}
