import { OptionError } from '../../core/errors';
import { type Task, withProgressRange } from '../../core/task';
import type { RelationFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { indexGeneSets } from '../enrichment/set-index';
import { findModules } from './find';
import { nameModules } from './naming';
import { type ModuleReport, moduleReportOf } from './report';
import type { ModuleSettings } from './tree';

export interface ModuleOptions extends Omit<ModuleSettings, 'filter'>, RelationFilter {}

const MOST_SEED = 2 ** 32 - 1;
/** The share of the time that clustering takes, roughly. */
const FINDING_SHARE = 0.85;

/** Finds a network's modules, tests them against chance, and names them. */
export function* findNamedModules(
  network: Network,
  options: Partial<ModuleOptions> = {},
): Task<ModuleReport> {
  const { resolution = 1, seed = 1, twoSided = null, hiddenTypes = [], minWeight = 0 } = options;
  if (!(Number.isFinite(resolution) && resolution > 0))
    throw new OptionError(`resolution must be a number above 0, not ${resolution}.`);
  if (!(Number.isInteger(seed) && seed >= 0 && seed <= MOST_SEED))
    throw new OptionError(`seed must be a whole number from 0 to ${MOST_SEED}, not ${seed}.`);
  const filter = { ...options, hiddenTypes, minWeight };
  const geneSets = yield* withProgressRange(indexGeneSets(network), 0, 0);
  const finding = findModules(network, { filter, resolution, seed, twoSided });
  const tree = yield* withProgressRange(finding, 0, FINDING_SHARE);
  const naming = nameModules(network, tree, geneSets, filter);
  return moduleReportOf(network, tree, yield* withProgressRange(naming, FINDING_SHARE, 1));
}
