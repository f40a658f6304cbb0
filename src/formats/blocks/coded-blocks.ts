import { transfer } from 'comlink';
import { release } from '../../core/arrays';
import type { CoderClient, Platform } from '../platform';
import type { Source } from '../source';
import { type TextBlock, buffersOfBlock, emptyBlock } from './block';
import { CellCoder } from './cell-coder';
import { filledBlocks } from './fill';

const BLOCK_BYTES = 2 ** 20;
/** A thread takes about as long to start and warm up as this many blocks take to code. */
const BLOCKS_FOR_A_THREAD = 32;
/** The reader's own thread takes in the rows of all others, and cannot keep up with more. */
const MOST_THREADS = 8;
/** A helper has this many blocks waiting, so that it never idles. */
const BLOCKS_IN_HAND = 4;

export interface CodedBlock {
  block: TextBlock;
  /** Each thread has codes of its own. The reader's is 0. */
  thread: number;
}

interface Helper {
  client: CoderClient;
  thread: number;
  /** How many more blocks it takes. None until it has started, so one that never does is not missed. */
  room: number;
}

/**
 * A table's blocks in order, each coded by whichever thread was free. A block is valid until the next
 * is asked for. `wants` is asked for each block, and with null the block gets no rows.
 */
export async function* codedBlocks(
  source: Source,
  separator: number,
  wants: () => number[] | null,
  platform: Platform = {},
): AsyncGenerator<CodedBlock> {
  const { threads = 1, startCoder, blockBytes = BLOCK_BYTES } = platform;
  const size = Math.min(blockBytes, source.plain?.blob.size ?? Infinity);
  const spare: TextBlock[] = [];
  const queue: { coded: CodedBlock | Promise<CodedBlock> }[] = [];
  const helpers: Helper[] = [];
  const own = new CellCoder();
  let mostHelpers = startCoder ? Math.min(threads, MOST_THREADS) - 1 : 0;

  const startHelper = (): void => {
    try {
      const helper = { client: startCoder!(), thread: helpers.length + 1, room: 0 };
      helpers.push(helper);
      helper.client.call('greet', undefined).then(
        () => (helper.room = BLOCKS_IN_HAND),
        () => undefined,
      );
    } catch {
      // Some pages may not start workers from a worker.
      mostHelpers = 0;
    }
  };
  const enqueue = (block: TextBlock): void => {
    const wanted = wants();
    Object.assign(block, { separator, wants: wanted ?? [], rows: 0 });
    block.starts[0] = 0;
    const helper = wanted && helpers.find(({ room }) => room > 0);
    if (!helper)
      return void queue.push({ coded: { block: wanted ? own.code(block) : block, thread: 0 } });
    helper.room--;
    const coding = helper.client
      .call('code', transfer(block, buffersOfBlock(block)))
      .then((back) => {
        helper.room++;
        return (place.coded = { block: back, thread: helper.thread });
      });
    coding.catch(() => undefined);
    const place: (typeof queue)[number] = { coded: coding };
    queue.push(place);
  };
  const isDue = (): boolean =>
    queue.length > 3 * BLOCKS_IN_HAND * helpers.length ||
    (queue.length > 0 && 'block' in queue[0].coded);

  try {
    let count = 0;
    for await (const block of filledBlocks(source, () => spare.pop() ?? emptyBlock(size))) {
      const expected = Math.max(++count, (source.size ?? 0) / blockBytes);
      while (helpers.length < Math.min(mostHelpers, Math.floor(expected / BLOCKS_FOR_A_THREAD)))
        startHelper();
      enqueue(block);
      while (isDue()) {
        const coded = await queue.shift()!.coded;
        yield coded;
        spare.push(coded.block);
      }
    }
    for (const { coded } of queue) {
      yield await coded;
      spare.push((await coded).block);
    }
  } finally {
    for (const { client } of helpers) client.end();
    for (const { bytes, starts, codes, numbers } of spare) release(bytes, starts, codes, numbers);
  }
}
