import { availableParallelism } from 'node:os';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { WorkerClient } from '../core/worker';
import type { Platform } from '../formats/platform';
import { startThread } from './threads';

/** zlib inflates on a thread of its own, and waits for the reader's after each piece, so pieces are large. */
const INFLATED = { chunkSize: 2 ** 20, readableHighWaterMark: 2 ** 22 };

export const NODE_PLATFORM: Platform = {
  threads: availableParallelism(),
  startCoder: () => new WorkerClient(startThread('coder-thread.js')),
  // An error reaches whoever reads the stream.
  gunzip: (packed) =>
    pipeline(Readable.from(packed, { highWaterMark: 1 }), createGunzip(INFLATED), () => undefined),
};
