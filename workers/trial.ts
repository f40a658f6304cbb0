import { serveWorker } from '../src/core/worker';
import { tryReading } from '../src/formats/trial';

serveWorker({ tryReading });
