import CoderWorker from '../../workers/cell-coder?worker&inline';
import { WorkerClient } from '../core/worker';
import type { Platform } from '../formats/platform';

/** For a reader that runs in a worker, and starts further ones. Theirs is a small script, carried inline so that it needs no address. */
export const WEB_PLATFORM: Platform = {
  threads: navigator.hardwareConcurrency,
  startCoder: () => new WorkerClient(new CoderWorker({ name: 'gingham cells' })),
};
