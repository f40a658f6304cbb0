import type { Endpoint } from 'comlink';
import { parentPort } from 'node:worker_threads';
import { serveWorker } from '../src/core/worker';
import { CoderService } from '../src/formats/blocks/coder-service';

serveWorker(new CoderService(), parentPort as unknown as Endpoint);
