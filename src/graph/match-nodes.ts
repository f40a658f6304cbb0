import { IDENTIFIERS, itemsOf, textAttribute } from './annotations';
import type { Network } from './network';

/** A node of the merged network, with the names and identifiers that the files so far give it. */
export interface Identity {
  index: number;
  name: string;
  /** What later files call it instead. */
  otherNames: string[];
  /** The first and the latest file that has it. */
  file: number;
  lastFile: number;
  crossReferences: Set<string>;
}

export interface Matching {
  identities: Identity[];
  /** By file and node, the merged node. */
  nodesOf: Int32Array[];
  /** The names of nodes that were joined to one of an earlier file. */
  byIdentifier: string[];
  byName: string[];
}

/** Only URIs are matched across files: an id such as `n1` or `Protein1` means nothing outside its own. */
const URI = /^[a-z][a-z\d+.-]*:\S/i;

function databaseOf(crossReference: string): string {
  return crossReference.slice(0, crossReference.indexOf(':'));
}

/** Whether the two have entries in one database, and no entry in common. */
function contradict(known: Set<string>, others: string[]): boolean {
  if (known.size === 0 || others.some((other) => known.has(other))) return false;
  const databases = new Set([...known].map(databaseOf));
  return others.some((other) => databases.has(databaseOf(other)));
}

function register(index: Map<string, Identity[]>, key: string, identity: Identity): void {
  const found = index.get(key);
  if (!found) index.set(key, [identity]);
  else if (!found.includes(identity)) found.push(identity);
}

/** Finds the nodes that files have in common. Two nodes of one file never become one. */
export function matchNodes(networks: Network[]): Matching {
  const matching: Matching = { identities: [], nodesOf: [], byIdentifier: [], byName: [] };
  const { identities } = matching;
  const [byUri, byCrossReference, byName] = [0, 1, 2].map(() => new Map<string, Identity[]>());

  networks.forEach((network, file) => {
    const { names, identifiers } = network;
    const listed = textAttribute(network, IDENTIFIERS);
    const keys = names.map((_, node) => itemsOf(listed?.[node].toLowerCase()));
    const uris = names.map((name, node) => identifiers?.[node] || name);
    const merged = new Int32Array(names.length).fill(-1);

    const join = (
      tally: string[],
      candidatesOf: (node: number) => Identity[] | undefined,
    ): void => {
      for (let node = 0; node < names.length; node++) {
        if (merged[node] >= 0) continue;
        const match = candidatesOf(node)?.find(
          (one) => one.lastFile < file && !contradict(one.crossReferences, keys[node]),
        );
        if (!match) continue;
        match.lastFile = file;
        merged[node] = match.index;
        tally.push(match.name);
      }
    };
    const sharing = (node: number): Identity[] =>
      keys[node].flatMap((key) => byCrossReference.get(key) ?? []);
    if (file > 0) {
      // The surest evidence goes first, so that a weaker match cannot take a node's partner.
      join(matching.byIdentifier, (node) => byUri.get(uris[node]));
      join(matching.byIdentifier, (node) =>
        sharing(node).filter((one) => one.name === names[node]),
      );
      join(matching.byIdentifier, sharing);
      join(matching.byName, (node) => byName.get(names[node]));
    }

    names.forEach((name, node) => {
      if (merged[node] < 0) {
        const index = (merged[node] = identities.length);
        const crossReferences = new Set<string>();
        identities.push({ index, name, otherNames: [], file, lastFile: file, crossReferences });
      }
      const identity = identities[merged[node]];
      // A label replaces a bare URI, as when a table lists by URI a node that a pathway names.
      if (URI.test(identity.name) && identity.name === uris[node]) identity.name = name;
      if (name !== identity.name && name !== uris[node]) identity.otherNames.push(name);
      register(byName, name, identity);
      if (URI.test(uris[node])) register(byUri, uris[node], identity);
      for (const key of keys[node]) {
        if (!key.includes(':')) continue;
        identity.crossReferences.add(key);
        register(byCrossReference, key, identity);
      }
    });
    matching.nodesOf.push(merged);
  });
  return matching;
}
