import type { Endpoint } from 'comlink';
import { parentPort } from 'node:worker_threads';
import { CensusService } from '../src/analysis/census/service';
import { serveWorker } from '../src/core/worker';

serveWorker(new CensusService(), parentPort as unknown as Endpoint);
