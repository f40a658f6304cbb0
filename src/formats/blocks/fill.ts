import { readInto, type Source } from '../source';
import { type TextBlock, BLOCK_PADDING } from './block';

/** So many reads are under way while a block is worked on. */
const READ_AHEAD = 3;

/** Reads a source into the blocks that `take` gives, which are all of one size. */
export function filledBlocks(source: Source, take: () => TextBlock): AsyncGenerator<TextBlock> {
  return source.plain ? readAhead(source.plain, take) : gathered(source, take);
}

async function* readAhead(
  { blob, watch }: NonNullable<Source['plain']>,
  take: () => TextBlock,
): AsyncGenerator<TextBlock> {
  const reads: Promise<TextBlock>[] = [];
  for (let asked = 0, given = 0; given < blob.size;) {
    watch.signal?.throwIfAborted();
    watch.onProgress?.({ stage: 'Reading', fraction: given / blob.size });
    while (reads.length < READ_AHEAD && asked < blob.size) {
      const block = take();
      block.length = Math.min(block.bytes.length - BLOCK_PADDING, blob.size - asked);
      const read = readInto(blob, asked, block.bytes.subarray(0, block.length)).then(() => block);
      // A failure is thrown in its turn, if that comes.
      read.catch(() => undefined);
      reads.push(read);
      asked += block.length;
    }
    const block = await reads.shift()!;
    given += block.length;
    yield block;
  }
}

async function* gathered(source: Source, take: () => TextBlock): AsyncGenerator<TextBlock> {
  let block: TextBlock | undefined;
  for await (const chunk of source.chunks()) {
    for (let at = 0; at < chunk.length;) {
      block ??= Object.assign(take(), { length: 0 });
      const size = block.bytes.length - BLOCK_PADDING;
      const part = chunk.subarray(at, at + size - block.length);
      block.bytes.set(part, block.length);
      at += part.length;
      if ((block.length += part.length) < size) continue;
      yield block;
      block = undefined;
    }
  }
  if (block) yield block;
}
