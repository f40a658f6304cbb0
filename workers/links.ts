import { serveWorker } from '../src/core/worker';
import { LinkService } from '../src/viewer/diagram/link-service';

serveWorker(new LinkService());
