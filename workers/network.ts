import { serveWorker } from '../src/core/worker';
import { NetworkService } from '../src/viewer/network-service';
import { WEB_PLATFORM } from '../src/viewer/web-platform';

serveWorker(new NetworkService(WEB_PLATFORM));
