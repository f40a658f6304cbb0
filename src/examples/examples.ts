import type { Network } from '../graph/network';
import { syntheticBiclusters } from './biclusters';
import { syntheticGenome } from './genome';
import { syntheticPathway } from './pathway';
import { syntheticRegulatory } from './regulatory';
import type { ExampleName } from './titles';

export const EXAMPLES: Record<ExampleName, () => Network> = {
  pathway: syntheticPathway,
  genome: syntheticGenome,
  regulatory: syntheticRegulatory,
  biclusters: syntheticBiclusters,
};
