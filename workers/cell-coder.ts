import { serveWorker } from '../src/core/worker';
import { CoderService } from '../src/formats/blocks/coder-service';

serveWorker(new CoderService());
