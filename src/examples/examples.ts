import type { Network } from '../graph/network';
import { syntheticBiclusters } from './biclusters';
import { syntheticPathway } from './pathway';
import { syntheticRegulatory } from './regulatory';
import type { ExampleName } from './titles';

export const EXAMPLES: Record<ExampleName, () => Network> = {
  pathway: syntheticPathway,
  regulatory: syntheticRegulatory,
  biclusters: syntheticBiclusters,
};
