import { CensusService } from '../src/analysis/census/counter';
import { serveWorker } from '../src/core/worker';

serveWorker(new CensusService());
