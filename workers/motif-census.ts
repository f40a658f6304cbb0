import { CensusService } from '../src/analysis/census/service';
import { serveWorker } from '../src/core/worker';

serveWorker(new CensusService());
