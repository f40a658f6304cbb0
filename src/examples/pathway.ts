import { Random } from '../core/random';
import type { Complex, Network } from '../graph/network';
import { RelationList } from '../graph/relation-list';
import { KNOWN_TYPES } from '../graph/vocabulary';
import { assemble } from './assemble';
import { stemMaker } from './names';
import { EXAMPLE_TITLES } from './titles';

const TYPES = [
  'neighbor-of',
  'in-complex-with',
  'controls-state-change-of',
  'controls-phosphorylation-of',
  'controls-transport-of',
  'controls-expression-of',
  'catalysis-precedes',
  'interacts-with',
] as const;

/** Proteins that always act together: the subunits of a complex, or paralogues that stand in for each other. */
interface Unit {
  stem: string;
  members: number[];
  isComplex: boolean;
}

const PROTEINS_PER_STAGE = 75;

/**
 * A pathway that resembles Reactome's, reduced to binary relations: stages, in each of which
 * complexes and families assemble into larger machines, under enzymes that act on whole units.
 */
export function syntheticPathway({ proteins = 300, seed = 7 } = {}): Network {
  const random = new Random(seed);
  const { names, units } = inventUnits(proteins, random);
  const relations = new RelationList();
  const relate = (from: number[], type: (typeof TYPES)[number], to: number[]): void => {
    for (const source of from) {
      for (const target of to)
        if (source !== target) relations.add(source, TYPES.indexOf(type), target);
    }
  };
  const bind = (bound: Unit[], type: 'neighbor-of' | 'in-complex-with'): void => {
    for (const a of bound)
      for (const b of bound) if (a !== b || a.isComplex) relate(a.members, type, b.members);
  };

  const machines: Unit[][] = [];
  const stageCount = Math.max(1, Math.round(proteins / PROTEINS_PER_STAGE));
  const stages = Array.from({ length: stageCount }, (_, stage) =>
    units.filter((_, at) => at % stageCount === stage),
  );
  const some = (from: Unit[], share: number): Unit[] => from.filter(() => random.chance(share));
  stages.forEach((stage, at) => {
    const next = stages[(at + 1) % stageCount];
    for (const unit of stage) bind([unit], 'in-complex-with');
    bind([...some(stage, 0.85), ...some(next, 0.35)], 'neighbor-of');
    for (const share of [0.6, 0.35, 0.2]) {
      const machine = [...some(stage, share), ...some(next, share / 3)];
      machines.push(machine);
      bind(machine, 'in-complex-with');
      bind(machine, 'neighbor-of');
    }
    for (const enzyme of some(stage, 0.3)) {
      const isKinase = random.chance(0.4);
      for (const substrate of [...some(stage, 0.3), ...some(next, 0.25), random.pick(units)]) {
        relate(enzyme.members, 'controls-state-change-of', substrate.members);
        if (isKinase && random.chance(0.5))
          relate(enzyme.members, 'controls-phosphorylation-of', substrate.members);
      }
    }
    const carrier = random.pick(stage).members;
    for (const cargo of some(next, 0.5)) relate(carrier, 'controls-transport-of', cargo.members);
    const factor = random.pick(stage).members.slice(0, 3);
    for (let count = 0; count < 6; count++)
      relate(factor, 'controls-expression-of', random.pick(units).members);
    relate(random.pick(stage).members, 'catalysis-precedes', random.pick(next).members);
  });
  for (const unit of units) {
    if (unit.members.length <= 2)
      relate(unit.members, 'interacts-with', random.pick(units).members);
  }

  const types = TYPES.map((name) => ({ name, directed: KNOWN_TYPES.get(name)! }));
  const complexes = nestedComplexes(units, machines);
  return assemble(EXAMPLE_TITLES.pathway, seed, random, { names, types, relations }, complexes);
}

function inventUnits(proteins: number, random: Random): { names: string[]; units: Unit[] } {
  const nextStem = stemMaker(random);
  const names: string[] = [];
  const units: Unit[] = [];
  while (names.length < proteins) {
    const draw = random.next();
    const size = Math.min(proteins - names.length, 1 + Math.floor(draw * draw * draw * 22));
    const isComplex = size > 6 || random.chance(0.4);
    const stem = nextStem().toUpperCase();
    const members = Array.from({ length: size }, (_, at) => names.push(`${stem}${at + 1}`) - 1);
    units.push({ stem, members, isComplex });
  }
  return { names, units };
}

/** Splits each machine into halves recursively, down to the units that machines share. */
function nestedComplexes(units: Unit[], machines: Unit[][]): Complex[] {
  const complexes: Complex[] = [];
  const known = new Map<string, number>();
  const complexOf = (bound: Unit[]): number[] => {
    const members = bound.flatMap((unit) => unit.members);
    if (members.length < 2 || (bound.length === 1 && !bound[0].isComplex)) return [];
    const name =
      bound.length === 1 ? `${bound[0].stem} core` : bound.map(({ stem }) => stem).join(':');
    if (!known.has(name)) {
      const middle = bound.length >> 1;
      const parts =
        middle > 0 ? [bound.slice(0, middle), bound.slice(middle)].flatMap(complexOf) : [];
      known.set(name, complexes.push({ name, members, parts }) - 1);
    }
    return [known.get(name)!];
  };
  for (const unit of units) complexOf([unit]);
  for (const machine of machines) complexOf([...new Set(machine)]);
  return complexes;
}
