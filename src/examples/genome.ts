import { Random } from '../core/random';
import { ATTACHMENT_TITLES } from '../formats/attachments/roles';
import type { Attribute, Network } from '../graph/network';
import { RelationList } from '../graph/relation-list';
import { assemble } from './assemble';
import { type Process, PROCESSES } from './genome-processes';
import { stemMaker } from './names';
import { EXAMPLE_TITLES } from './titles';

interface Gene {
  name: string;
  compartment: string;
  change: number;
  /** How readily it interacts. A few genes have very much, and become hubs. */
  stickiness: number;
}

/** The relations that a gene starts, on average, at each level. */
const PARTNERS = { complex: 3.5, part: 2.5, process: 2, related: 0.35, anywhere: 0.9 };
const COMPARTMENTS = [...new Set(PROCESSES.map(({ compartment }) => compartment))];
/** Sets of more than 500 genes are not tested for enrichment. */
const LARGEST_SET = 430;

/**
 * The protein interactions of an invented genome: complexes within parts within processes, with hubs,
 * ties between related processes and noise. Its gene sets follow the processes and parts, imperfectly.
 */
export function syntheticGenome({ seed = 1 } = {}): Network {
  const random = new Random(seed);
  const nextStem = stemMaker(random);
  const genes: Gene[] = [];
  const relations = new RelationList();
  const sets: { name: string; members: number[] }[] = [];
  const noise = (): number => (random.next() + random.next() + random.next() - 1.5) * 2;
  const since = (first: number): number[] =>
    Array.from({ length: genes.length - first }, (_, at) => first + at);

  /** Draws both ends of each relation by their stickiness. */
  const link = (some: number[], others: number[], partners: number): void => {
    const [ends, otherEnds] = [some, others].map((members) =>
      members.flatMap((gene) => new Array<number>(genes[gene].stickiness).fill(gene)),
    );
    for (let count = 0; count < some.length * partners; count++) {
      const [source, target] = [random.pick(ends), random.pick(otherEnds)];
      if (source !== target) relations.add(source, 0, target);
    }
  };

  const addComplex = (size: number, { compartment }: Process, change: number): void => {
    const [first, stem] = [genes.length, nextStem().toUpperCase() + random.pick('OUY')];
    for (let number = 1; number <= size; number++)
      genes.push({
        name: stem + number,
        compartment: random.chance(0.85) ? compartment : random.pick(COMPARTMENTS),
        change: change + noise() * 0.5,
        stickiness: Math.min(120, Math.floor(2 / (1 - random.next()) ** 0.65)),
      });
    for (const source of since(first))
      for (let target = first; target < source; target++)
        if (random.chance((2 * PARTNERS.complex) / size)) relations.add(source, 0, target);
  };

  const processes = PROCESSES.map((process) => {
    const first = genes.length;
    for (const [name, size] of Object.entries(process.parts)) {
      const [start, change] = [genes.length, process.change + noise() * 0.4];
      while (genes.length < start + size) addComplex(random.between(6, 28), process, change);
      link(since(start), since(start), PARTNERS.part);
      if (process.name) sets.push({ name, members: since(start) });
    }
    link(since(first), since(first), PARTNERS.process);
    if (process.name) sets.push({ name: process.name, members: since(first) });
    return since(first);
  });
  processes.slice(1).forEach((members, at) => link(members, processes[at], PARTNERS.related));
  link(since(0), since(0), PARTNERS.anywhere);

  const lines = sets.map(({ name, members }) => {
    const known = random.shuffle(members.filter(() => random.chance(0.8))).slice(0, LARGEST_SET);
    const strays = Array.from({ length: known.length / 8 }, () => random.below(genes.length));
    return [name, 'synthetic', ...[...known, ...strays].map((gene) => genes[gene].name)].join('\t');
  });
  const names = genes.map(({ name }) => name);
  const types = [{ name: 'interacts-with', directed: false }];
  const network = assemble(EXAMPLE_TITLES.genome, seed, random, { names, types, relations });

  const byName = new Map(genes.map((gene) => [gene.name, gene]));
  const byNode = network.names.map((name) => byName.get(name)!);
  const numbers = (valueOf: (gene: Gene) => number): Float64Array =>
    Float64Array.from(byNode, (gene) => Math.round(valueOf(gene) * 100) / 100 || 0);
  const nodeAttributes: Attribute[] = [
    { name: 'compartment', values: byNode.map(({ compartment }) => compartment) },
    { name: 'expression change', values: numbers(({ change }) => change) },
    {
      name: 'abundance',
      values: numbers((gene) => 6 + Math.log2(gene.stickiness) - gene.change + noise()),
    },
  ];
  const geneSets = {
    role: 'geneSets',
    name: 'synthetic-sets.gmt',
    text: lines.join('\n'),
  } as const;
  network.origin.facts.push({ label: ATTACHMENT_TITLES.geneSets, value: geneSets.name });
  return { ...network, nodeAttributes, attachments: [geneSets] };
}
