import { MotifService } from '../src/app/motifs/service';
import { serveWorker } from '../src/core/worker';

serveWorker(new MotifService());
