import { Random } from '../core/random';
import type { Network } from '../graph/network';
import { RelationList } from '../graph/relation-list';
import { SIGNS } from '../graph/vocabulary';
import { assemble } from './assemble';
import { stemMaker } from './names';
import { EXAMPLE_TITLES } from './titles';

const [ACTIVATION, REPRESSION, DUAL, UNKNOWN] = SIGNS.keys();
const LETTERS = 'ABCDEFGHIJKL';

/**
 * A regulatory network that resembles RegulonDB: regulons whose sizes follow a power law, operons
 * whose genes share their regulators, a hierarchy of regulators, self-regulation and a few cycles.
 * `inputs` is the mean number of regulators of an operon.
 */
export function syntheticRegulatory({
  genes = 4400,
  regulators = 220,
  inputs = 2.3,
  seed = 1,
} = {}): Network {
  const random = new Random(seed);
  const nextStem = stemMaker(random);
  const relations = new RelationList();
  const names = Array.from({ length: regulators }, () => `${nextStem()}R`);
  const activates = names.map(() => random.pick([0.1, 0.25, 0.8, 0.95]));
  const signFrom = (regulator: number): number => {
    if (random.chance(0.05)) return random.chance(0.75) ? DUAL : UNKNOWN;
    return random.chance(activates[regulator]) ? ACTIVATION : REPRESSION;
  };
  // The lower a regulator's number, the larger its regulon.
  const regulatorBelow = (limit: number): number => {
    const draw = random.next();
    return Math.floor(limit * draw * draw * draw * Math.sqrt(draw));
  };

  for (let regulator = 0; regulator < regulators; regulator++) {
    if (random.chance(0.5))
      relations.add(regulator, random.chance(0.7) ? REPRESSION : ACTIVATION, regulator);
    while (regulator > 1 && random.chance(0.45)) {
      const above = regulatorBelow(regulator);
      relations.add(above, signFrom(above), regulator);
      if (above > 5 && random.chance(0.1)) relations.add(regulator, signFrom(regulator), above);
    }
  }

  for (let operon = 0; names.length < genes; operon++) {
    const stem = nextStem();
    let size = 1;
    while (size < LETTERS.length && random.chance(0.55)) size++;
    const members = [...LETTERS.slice(0, Math.min(size, genes - names.length))].map(
      (letter) => names.push(stem + letter) - 1,
    );
    const above = new Set([operon < regulators ? operon : regulatorBelow(regulators)]);
    while (random.chance(1 - 1 / inputs)) above.add(regulatorBelow(regulators));
    for (const regulator of above) {
      const sign = signFrom(regulator);
      for (const gene of members) relations.add(regulator, sign, gene);
    }
  }

  const types = SIGNS.map((name) => ({ name, directed: true }));
  return assemble(EXAMPLE_TITLES.regulatory, seed, random, { names, types, relations });
}
