import { OptionError } from '../../core/errors';
import type { MotifSize } from './patterns';

export const NULL_MODELS = ['degrees', 'triads'] as const;

export interface CensusSettings {
  size: MotifSize;
  /** How many random networks the counts are compared with. */
  random: number;
  /** What the random networks preserve: each node's degrees and mutual links, or for size 4 also the 3-node counts. */
  nullModel: (typeof NULL_MODELS)[number];
  seed: number;
  /** Estimates each network's counts from so many random subgraphs; 0 counts them all. */
  sample: number;
}

export const DEFAULT_SETTINGS: CensusSettings = {
  size: 3,
  random: 100,
  nullModel: 'degrees',
  seed: 1,
  sample: 0,
};

/** The sample that is offered for a long census. */
export const USUAL_SAMPLE = 500_000;

export const CENSUS_LIMITS = {
  random: 100_000,
  seed: 2 ** 32 - 1,
  sample: 10 ** 10,
  workers: 1024,
};

/** Says what a number should have been, or nothing if it is fine. */
export function checkCensusNumber(
  key: keyof typeof CENSUS_LIMITS,
  value: number,
): string | undefined {
  const least = key === 'workers' ? 1 : 0;
  return Number.isInteger(value) && value >= least && value <= CENSUS_LIMITS[key]
    ? undefined
    : `a whole number from ${least} to ${CENSUS_LIMITS[key]}`;
}

/** Fills in the defaults, and throws an `OptionError` for an invalid setting. */
export function settingsOf(given: Partial<CensusSettings>): CensusSettings {
  const settings = { ...DEFAULT_SETTINGS };
  const keys = Object.keys(settings) as (keyof CensusSettings)[];
  for (const key of keys)
    if (given[key] !== undefined) Object.assign(settings, { [key]: given[key] });
  const { size, random, nullModel, seed, sample } = settings;
  const expectations = {
    size: size === 3 || size === 4 ? undefined : '3 or 4',
    random: checkCensusNumber('random', random),
    nullModel: NULL_MODELS.includes(nullModel) ? undefined : NULL_MODELS.join(' or '),
    seed: checkCensusNumber('seed', seed),
    sample: checkCensusNumber('sample', sample),
  };
  for (const key of keys) {
    if (expectations[key])
      throw new OptionError(
        `${key} must be ${expectations[key]}, not ${JSON.stringify(settings[key])}.`,
      );
  }
  if (nullModel === 'triads' && size === 3)
    throw new OptionError('The triads null keeps the 3-node counts, so it needs size 4.');
  return settings;
}
