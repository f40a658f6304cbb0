import { type Task, withProgressRange } from '../../core/task';
import type { RelationFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { ENRICHED_Q, type SetOverlap, testEnrichment } from '../enrichment/enrichment';
import type { SetIndex } from '../enrichment/set-index';
import { hubsOf } from './naming-hubs';
import { type Namesake, namesakesAmong } from './naming-sets';
import type { ModuleTree } from './tree';

export interface EnrichedSet {
  /** The set's first cell, unchanged. */
  name: string;
  /** The same in readable words. */
  title: string;
  size: number;
  overlap: number;
  p: number;
  q: number;
}

export interface ModuleName {
  /** No other module of the tree has it. */
  name: string;
  /** Null where it is named for its hubs. */
  namedFor: EnrichedSet | null;
  /** Up to five nodes with the most relations inside it. In a two-sided tree they are sources. */
  hubs: number[];
  /** Least p first, and always with the set that it is named for. */
  enriched: EnrichedSet[];
}

/** By module. Below the top level, one that is not beyond chance has an empty name. */
export type ModuleNames = ModuleName[];

const MOST_ENRICHED = 8;
/** A set may be highly enriched in a huge module and still say little about most of its genes. */
const MIXED = { fromSize: 300, belowShare: 0.07 };
const HUBS_IN_NAME = 3;
const LONGEST_HUB_NAME = 36;

/** Names modules for their most enriched gene set, or else for their hubs. `filter` is the tree's. */
export function* nameModules(
  network: Network,
  tree: ModuleTree,
  geneSets: SetIndex | null,
  filter: RelationFilter = { hiddenTypes: [], minWeight: 0 },
): Task<ModuleNames> {
  const { modules, columns } = tree;
  const isNamed = (at: number): boolean => modules[at].isBeyondChance || modules[at].depth === 0;
  const hubs = yield* withProgressRange(hubsOf(network, filter, tree, isNamed), 0, 0.5);
  const names = hubs.map((nodes): ModuleName => ({
    name: '',
    namedFor: null,
    hubs: nodes,
    enriched: [],
  }));
  const targetsOf = (at: number): Uint32Array =>
    columns.subarray(modules[at].columnFrom, modules[at].columnTo);
  const described = ({ set, size, overlap, p, q }: SetOverlap): EnrichedSet => {
    const [name, title] = [geneSets!.names[set], geneSets!.titleOf(set)];
    return { name, title, size, overlap, p, q };
  };

  const claims: { at: number; logP: number; choices: Namesake[] }[] = [];
  for (let at = 0; at < modules.length; at++) {
    if (!isNamed(at)) continue;
    yield 0.5 + at / modules.length / 2;
    const found = geneSets && testEnrichment(geneSets, targetsOf(at), ENRICHED_Q);
    names[at].enriched = found?.sets.slice(0, MOST_ENRICHED).map(described) ?? [];
    const choices = found ? namesakesAmong(found, geneSets, network.names) : [];
    claims.push({ at, logP: choices[0]?.row.logP ?? 0, choices });
  }

  // A parent chooses before its submodules, and at each depth the best fit chooses first.
  claims.sort((a, b) => modules[a.at].depth - modules[b.at].depth || a.logP - b.logP);
  const taken = new Set<string>();
  for (const { at, choices } of claims) {
    const named = names[at];
    const nodes = named.hubs.length > 0 ? named.hubs : targetsOf(at).subarray(0, HUBS_IN_NAME);
    const hubNames = Array.from(nodes, (node) => network.names[node]);
    const choice = choices.find(({ name }) => !taken.has(keyOf(name))) ?? choices.at(0);
    const size = targetsOf(at).length;
    const isMixed =
      choice && size >= MIXED.fromSize && choice.row.overlap < size * MIXED.belowShare;
    const title = isMixed ? `Mixed: ${choice.name}` : choice?.name;
    named.name = firstFree(title ? withHubs(title, hubNames) : ofHubs(hubNames), taken);
    if (!choice) continue;
    const set = (named.namedFor = described(choice.row));
    if (named.enriched.every(({ name }) => name !== set.name))
      named.enriched[MOST_ENRICHED - 1] = set;
  }
  return names;
}

/** "TP53, MDM2" and "MDM2, TP53" would read as one name. */
const keyOf = (name: string): string => name.toLowerCase().split(', ').sort().join();

function withHubs(title: string, hubs: string[]): string[] {
  return [title, ...hubs.map((hub) => `${title} (${hub})`)];
}

/** The first few hubs, as many as make a short name, and then with one more each time. */
function ofHubs(hubs: string[]): string[] {
  const lists = hubs.map((_, last) => hubs.slice(0, last + 1).join(', '));
  const usual = lists
    .slice(0, HUBS_IN_NAME)
    .findLastIndex(({ length }) => length <= LONGEST_HUB_NAME);
  return lists.length > 0 ? lists.slice(Math.max(0, usual)) : ['Module'];
}

/** Takes the first of the names that no module has, or else numbers the first. */
function firstFree(wishes: string[], taken: Set<string>): string {
  let name = wishes.find((wish) => !taken.has(keyOf(wish)));
  for (let nth = 2; name === undefined || taken.has(keyOf(name)); nth++)
    name = `${wishes[0]} (${nth})`;
  taken.add(keyOf(name));
  return name;
}
