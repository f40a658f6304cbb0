/** A kind of relation. An undirected relation is stored once and belongs to both of its ends. */
export interface RelationType {
  name: string;
  directed: boolean;
  count: number;
}

/** Compressed sparse rows: the partners of node `n` are `nodes[offsets[n] … offsets[n + 1])`. */
export interface Adjacency {
  offsets: Uint32Array;
  nodes: Uint32Array;
}

/** Something that was guessed, merged or left out while reading. */
export interface Notice {
  text: string;
  /** Options that would read the file the other way. */
  offer?: { label: string; options: Record<string, string | boolean> };
}

/** The database that a network was fetched from, and its terms. */
export interface Credit {
  source: string;
  /** What was asked for, in words. */
  query: string;
  /** The day it was fetched, as 2026-01-31. */
  date: string;
  licence: string;
  citation: string;
}

/** Where a network came from, and how it was understood. */
export interface Origin {
  name: string;
  format: string;
  synthetic: boolean;
  facts: { label: string; value: string }[];
  notices: Notice[];
  /** One for each database that it was fetched from. */
  credits?: Credit[];
  /** Whether a guess could as well have gone the other way, so that the user should look. */
  unsure?: boolean;
  /** The names of the tables of node attributes that were joined to it. */
  nodeTables?: string[];
  /** Set for a BioPAX pathway: the notices about references to elements that the file lacks. */
  pathwayFaults?: string[];
  /** What the file calls the columns that have a role, so that a filter can name them. */
  headings?: Partial<Record<'source' | 'target' | 'type' | 'weight', string>>;
  /** The types that the file spells otherwise, such as 1 for activation. */
  typeSpellings?: [spelling: string, name: string][];
}

/** A column of values, by node or by relation. NaN and the empty string are missing values. */
export interface Attribute {
  name: string;
  values: Float64Array | string[];
}

/** A complex of a pathway. One may be part of several others. */
export interface Complex {
  name: string;
  /** Every node in it, at any depth. */
  members: number[];
  /** The complexes directly inside it, as indexes into the same list. */
  parts: number[];
}

export const ATTACHMENT_ROLES = [
  'expression',
  'biclusters',
  'categories',
  'ribbons',
  'geneSets',
] as const;
export type AttachmentRole = (typeof ATTACHMENT_ROLES)[number];

/** A table that goes with a network, such as an expression matrix. It is kept as text until a view needs it. */
export interface Attachment {
  role: AttachmentRole;
  name: string;
  text: string;
}

/** An order of the matrix that came with a workspace. `layout/kept-order.ts` checks it before use. */
export interface KeptOrder {
  /** Names the order and the settings that it was found with. */
  key: string;
  checksum: number;
  columns: Uint32Array;
  /** Only where rows are ordered apart. */
  rows?: Uint32Array;
  tree?: {
    /** Six numbers a module: its parent's index + 1, its rows from and to, its columns from and to, and 1 if it is beyond chance. */
    modules: Uint32Array;
    modularity: number;
    shuffledModularity: number;
    isBeyondChance: boolean;
  };
}

/** Distinct (source, type, target) relations. Plain data, so it passes between threads. */
export interface Network {
  /** Unique, in the order of the file. A node's id is its index here. */
  names: string[];
  /** Commonest first. */
  types: RelationType[];
  /** Sorted by source, target and type. A relation's id is its index in `outgoing.nodes`. */
  outgoing: Adjacency;
  /** The same relations sorted by target and source, each with its id. */
  incoming: Adjacency & { relations: Uint32Array };
  /** By relation id: an index into `types`. */
  relationTypes: Uint16Array;
  /** By relation id; NaN where a weighted network gives none. */
  weights: Float64Array | null;
  origin: Origin;
  nodeAttributes?: Attribute[];
  relationAttributes?: Attribute[];
  /** By node, where the file has them: the URI or id that it goes by there. */
  identifiers?: string[];
  complexes?: Complex[];
  attachments?: Attachment[];
  /** In a network made of several files: their names, and by relation a bit for each file that has it. */
  files?: { names: string[]; bits: Uint16Array };
  keptOrder?: KeptOrder;
}

export type Direction = 'out' | 'in' | 'both';

export function relationCount(network: Network): number {
  return network.outgoing.nodes.length;
}

/** Visits each relation of a node. A directed self-link comes twice, as 'out' and as 'in'. */
export function forEachRelationOf(
  network: Network,
  node: number,
  visit: (partner: number, relation: number, direction: Direction) => void,
): void {
  const { outgoing, incoming, relationTypes, types } = network;
  for (let relation = outgoing.offsets[node]; relation < outgoing.offsets[node + 1]; relation++) {
    const { directed } = types[relationTypes[relation]];
    visit(outgoing.nodes[relation], relation, directed ? 'out' : 'both');
  }
  for (let at = incoming.offsets[node]; at < incoming.offsets[node + 1]; at++) {
    const partner = incoming.nodes[at];
    const relation = incoming.relations[at];
    if (types[relationTypes[relation]].directed) visit(partner, relation, 'in');
    else if (partner !== node) visit(partner, relation, 'both');
  }
}

/** Visits the relations in a node's row of the matrix: the outgoing and the undirected ones. */
export function forEachInRow(
  network: Network,
  node: number,
  visit: (target: number, relation: number) => void,
): void {
  forEachRelationOf(network, node, (partner, relation, direction) => {
    if (direction !== 'in') visit(partner, relation);
  });
}

/** The ids of the relations in one cell of the matrix. */
export function relationsBetween(network: Network, source: number, target: number): number[] {
  const found: number[] = [];
  forEachInRow(network, source, (partner, relation) => {
    if (partner === target) found.push(relation);
  });
  return found;
}

/** The number of relations that touch each node. */
export function degrees({ names, outgoing, incoming }: Network): Uint32Array {
  const result = new Uint32Array(names.length);
  for (let node = 0; node < names.length; node++) {
    const out = outgoing.offsets[node + 1] - outgoing.offsets[node];
    result[node] = out + incoming.offsets[node + 1] - incoming.offsets[node];
  }
  return result;
}

const nameIndexes = new WeakMap<Network, Map<string, number>>();

/** The ids of those names that the network has. */
export function nodesNamed(network: Network, names: readonly string[]): number[] {
  if (names.length === 0) return [];
  const index = nameIndexes.get(network) ?? new Map(network.names.map((name, id) => [name, id]));
  nameIndexes.set(network, index);
  return names.flatMap((name) => index.get(name) ?? []);
}

/** "A → B", or "A – B" where the given relations (or, with none, the network's) have no direction. */
export function pairTitle(
  network: Network,
  source: number,
  target: number,
  relations: number[],
): string {
  const { names, types, relationTypes } = network;
  const relevant =
    relations.length > 0 ? relations.map((relation) => types[relationTypes[relation]]) : types;
  return `${names[source]} ${relevant.some(({ directed }) => directed) ? '→' : '–'} ${names[target]}`;
}
