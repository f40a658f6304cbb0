import { MotifService } from '../src/app/motifs/desk';
import { serveWorker } from '../src/core/worker';

serveWorker(new MotifService());
