import { serveWorker } from '../src/core/worker';
import { NetworkService } from '../src/viewer/network-service';

serveWorker(new NetworkService());
