import { serveWorker } from '../src/core/worker';
import { fitVenn } from '../src/layout/venn';

serveWorker({ fitVenn });
