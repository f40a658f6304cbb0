// Arrow packs its buffers as LZ4 frames, whose blocks refer to the ones before them.
// hyparquet-compressors unpacks only single blocks, and the packages for frames are not kept up.

const MAGIC = 0x184d2204;
const [HAS_DICTIONARY, HAS_SIZE, HAS_BLOCK_CHECKSUMS] = [1, 8, 16];
const IS_STORED = 2 ** 31;
const SHORTEST_MATCH = 4;

/** Unpacks a block to `output` from `at` on, and returns where it ends. */
function unpackBlock(block: Uint8Array, output: Uint8Array, at: number): number {
  for (let from = 0; from < block.length;) {
    const token = block[from++];
    let literals = token >> 4;
    for (let more = literals === 15; more; more = block[from++] === 255) literals += block[from];
    for (const end = Math.min(from + literals, block.length); from < end;)
      output[at++] = block[from++];
    if (from >= block.length) break;
    const distance = block[from++] | (block[from++] << 8);
    let length = token & 15;
    for (let more = length === 15; more; more = block[from++] === 255) length += block[from];
    const end = at + length + SHORTEST_MATCH;
    if (distance === 0 || distance > at || !(end <= output.length))
      throw new Error('an LZ4 block is faulty');
    for (; at < end; at++) output[at] = output[at - distance];
  }
  return at;
}

export function unpackLz4Frame(frame: Uint8Array, size: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  if (view.getUint32(0, true) !== MAGIC) throw new Error('an LZ4 frame is faulty');
  const flags = frame[4];
  const output = new Uint8Array(size);
  let from = 7 + (flags & HAS_SIZE ? 8 : 0) + (flags & HAS_DICTIONARY ? 4 : 0);
  let at = 0;
  for (let head; (head = view.getUint32(from, true)) !== 0;) {
    const block = frame.subarray(from + 4, (from += 4 + (head % IS_STORED)));
    if (head < IS_STORED) at = unpackBlock(block, output, at);
    else {
      output.set(block, at);
      at += block.length;
    }
    if (flags & HAS_BLOCK_CHECKSUMS) from += 4;
  }
  if (at !== size) throw new Error('an LZ4 frame has another size than it says');
  return output;
}
