import { Random } from '../../core/random';
import { runInSlices, type Supervision, type Task, withProgressRange } from '../../core/task';
import { anneal } from './annealing';
import { exactCensus } from './exact';
import { type CensusLinks, censusLinksOf, rankedAdjacencyOf, type Topology } from './links';
import { type CensusPlan, censusPlanOf } from './plan';
import { Rewiring } from './rewiring';
import { sampledCensus } from './sampled';
import type { CensusSettings } from './settings';

/** Trial 0 is the network itself, and each later one a random network. */
export interface Outcome {
  counts: Float64Array;
  /** With the `triads` null model: the annealing did not reach the 3-node counts. */
  isUnmatched: boolean;
}

export interface Job {
  links: CensusLinks;
  settings: CensusSettings;
}

export interface TrialRequest {
  /** Sent once to each worker, which keeps it for later trials. */
  job?: Job;
  trials: number[];
}

/** Annealing that ends this close was unlucky, and is tried again. */
const NEAR_MISS = 10;
const ANNEALING_TRIES = 3;

export class CensusService {
  private job!: Job;
  private triads?: Float64Array;

  /** `passing` has a 1 for each relation that counts. */
  plan({ network, passing }: { network: Topology; passing: Uint8Array }): CensusPlan {
    return censusPlanOf(censusLinksOf(network, (relation) => passing[relation] === 1));
  }

  count(request: TrialRequest, supervision?: Supervision<number>): Promise<Outcome[]> {
    return runInSlices(this.outcomesOf(request), supervision);
  }

  private *outcomesOf({ job, trials }: TrialRequest): Task<Outcome[]> {
    if (job) [this.job, this.triads] = [job, undefined];
    const outcomes: Outcome[] = [];
    for (const [at, trial] of trials.entries()) {
      const [from, to] = [at / trials.length, (at + 1) / trials.length];
      outcomes.push(yield* withProgressRange(this.outcomeOf(trial), from, to));
      yield to;
    }
    return outcomes;
  }

  private *outcomeOf(trial: number): Task<Outcome> {
    const { links, settings } = this.job;
    const random = randomFor(settings.seed, trial);
    const count = (counted: CensusLinks): Task<Float64Array> =>
      settings.sample > 0
        ? sampledCensus(rankedAdjacencyOf(counted), settings.size, settings.sample, random)
        : exactCensus(rankedAdjacencyOf(counted), settings.size);
    if (trial === 0) return { counts: yield* count(links), isUnmatched: false };

    const rewiring = new Rewiring(links);
    let miss = 0;
    if (settings.nullModel === 'degrees')
      yield* withProgressRange(rewiring.shuffle(random), 0, 0.5);
    else miss = yield* withProgressRange(this.match(rewiring, random), 0, 0.5);
    return {
      counts: yield* withProgressRange(count(rewiring.links), 0.5, 1),
      isUnmatched: miss > 0,
    };
  }

  private *match(rewiring: Rewiring, random: Random): Task<number> {
    const { links } = this.job;
    this.triads ??= yield* withProgressRange(exactCensus(rankedAdjacencyOf(links), 3), 0, 0);
    for (let tries = 1; ; tries++) {
      yield* withProgressRange(rewiring.shuffle(random), 0, 0.1);
      const miss = yield* withProgressRange(anneal(rewiring, this.triads, random), 0.1, 1);
      if (miss === 0 || miss > NEAR_MISS || tries === ANNEALING_TRIES) return miss;
    }
  }
}

/** Each trial has its own random sequence, so that its outcome does not depend on the worker. */
function randomFor(seed: number, trial: number): Random {
  const scrambled = (value: number): number => new Random(value).below(2 ** 32);
  return new Random(scrambled(scrambled(seed) + trial));
}
