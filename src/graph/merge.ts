import { lowerBound, sumOf } from '../core/arrays';
import { LimitError } from '../core/errors';
import { counted, formatCount, printable, quoted } from '../core/wording';
import { IDENTIFIERS, itemsOf, keptApart, LIST_SEPARATOR, SYNONYMS } from './annotations';
import { buildNetwork, type NetworkParts } from './build';
import { NETWORK_LIMITS } from './limits';
import { type Matching, matchNodes } from './match-nodes';
import { mergeAttributes, mergeComplexes, type Placed } from './merge-annotations';
import { type Network, type Origin, relationCount } from './network';
import { RelationList } from './relation-list';

/** `files.bits` has one bit for each file. */
const MOST_FILES = 16;

/**
 * One network of several, which remembers the files that each relation is in. Nodes are joined by
 * URI, else by cross-reference, else by name. Throws a `LimitError` past a limit.
 */
export function mergeNetworks(networks: Network[]): Network {
  if (networks.length === 1) return networks[0];
  const fileNames = namesOfFiles(networks);
  refusePast('relations', sumOf(networks, relationCount));
  const titles = keptApart(networks.map(({ origin }) => origin.name));
  const origin = originOf(networks, titles);
  const notices: string[] = [];
  const matching = matchNodes(networks);
  const { identities, nodesOf } = matching;
  refusePast('nodes', identities.length);
  noteMatches(matching, notices);

  const nodeAttributes = mergeAttributes(
    [
      ...networks.map((one, file) => ({ attributes: one.nodeAttributes, places: nodesOf[file] })),
      otherNamesOf(matching),
    ],
    identities.length,
    notices,
  );
  const crossReferences = nodeAttributes.find(({ name }) => name === IDENTIFIERS)?.values;
  const names = keptApart(
    identities.map(({ name }) => name),
    (node) =>
      itemsOf(String(crossReferences?.[node] ?? ''))[0]?.replace(/^[^:]*:/, '') ??
      titles[identities[node].file],
  );
  noteKeptApart(names, matching, notices);

  const types = typesOf(networks, notices);
  const relations = relationsOf(networks, nodesOf, types);
  const { network } = buildNetwork({ names, types, relations, origin });
  const places = networks.map((one, file) => placesOf(one, nodesOf[file], network));
  noteWeights(networks, places, network, notices);
  const bits = bitsOf(networks, places, relationCount(network));
  const relationAttributes = mergeAttributes(
    networks.map((one, file) => ({ attributes: one.relationAttributes, places: places[file] })),
    bits.length,
    notices,
  );
  const complexes = mergeComplexes(networks, nodesOf);
  const inAll = bits.reduce((sum, mask) => sum + Number(mask === 2 ** fileNames.length - 1), 0);
  origin.facts.push({ label: 'In every file', value: counted(inAll, 'relation') });
  origin.notices.unshift(...notices.map((text) => ({ text })));

  network.files = { names: fileNames, bits };
  if (nodeAttributes.length > 0) network.nodeAttributes = nodeAttributes;
  if (relationAttributes.length > 0) network.relationAttributes = relationAttributes;
  if (complexes.length > 0) network.complexes = complexes;
  if (networks.some((one) => one.identifiers)) network.identifiers = urisOf(networks, matching);
  return network;
}

function refusePast(limit: keyof typeof NETWORK_LIMITS, count: number): void {
  if (count <= NETWORK_LIMITS[limit]) return;
  throw new LimitError(
    `Together the files have more than the limit of ${formatCount(NETWORK_LIMITS[limit])} ${limit}. Choose fewer, or filter them.`,
  );
}

function namesOfFiles(networks: Network[]): string[] {
  const names = networks.flatMap(({ files, origin }) => files?.names ?? [origin.name]);
  if (names.length === 0) throw new LimitError('There is no file to read.');
  if (names.length <= MOST_FILES) return keptApart(names);
  throw new LimitError(
    `${names.length} files are more than the limit of ${MOST_FILES} that can be merged. Choose fewer.`,
  );
}

function originOf(networks: Network[], titles: string[]): Origin {
  return {
    name: titles.length === 2 ? titles.join(' + ') : `${titles[0]} + ${titles.length - 1} others`,
    format: [...new Set(networks.map(({ origin }) => origin.format))].join(', '),
    synthetic: networks.some(({ origin }) => origin.synthetic),
    facts: networks.map((one, file) => ({
      label: `File ${file + 1}`,
      value: `${titles[file]}: ${counted(one.names.length, 'node')}, ${counted(relationCount(one), 'relation')}`,
    })),
    notices: networks.flatMap(({ origin }, file) =>
      origin.notices.map((notice) => ({
        ...notice,
        text: `${printable(titles[file])}: ${notice.text}`,
      })),
    ),
    ...(networks.some(({ origin }) => origin.credits) && {
      credits: networks.flatMap(({ origin }) => origin.credits ?? []),
    }),
    ...(networks.some(({ origin }) => origin.pathwayFaults) && {
      pathwayFaults: networks.flatMap(({ origin: { pathwayFaults = [] } }, file) =>
        pathwayFaults.map((text) => `${printable(titles[file])}: ${text}`),
      ),
    }),
  };
}

/** Keeps the names that later files give a node as its synonyms, so that a search still finds them. */
function otherNamesOf({ identities }: Matching): Placed {
  const renamed = identities.filter(({ otherNames }) => otherNames.length > 0);
  const values = renamed.map(({ otherNames }) => [...new Set(otherNames)].join(LIST_SEPARATOR));
  return {
    attributes: renamed.length > 0 ? [{ name: SYNONYMS, values }] : [],
    places: renamed.map(({ index }) => index),
  };
}

function noteMatches({ byIdentifier, byName }: Matching, notices: string[]): void {
  const ways = Object.entries({ identifier: byIdentifier, name: byName })
    .filter(([, names]) => names.length > 0)
    .map(
      ([way, names]) => `${counted(names.length, 'node')} by ${way}, such as ${quoted(names[0])}`,
    );
  notices.push(
    ways.length > 0
      ? `Across the files, joined ${ways.join(', and ')}.`
      : 'The files have no node in common. They may use different kinds of names.',
  );
}

function noteKeptApart(names: string[], { identities }: Matching, notices: string[]): void {
  const changed = names.filter((name, node) => name !== identities[node].name);
  if (changed.length === 0) return;
  notices.push(
    `A suffix keeps ${counted(changed.length, 'node')} apart from others with the same label ` +
      `and different identifiers, such as ${quoted(changed[0])}.`,
  );
}

/** A type that is undirected in any file becomes undirected, since a direction cannot be invented. */
function typesOf(networks: Network[], notices: string[]): NetworkParts['types'] {
  const directions = new Map<string, boolean>();
  const disputed = new Set<string>();
  for (const { name, directed } of networks.flatMap(({ types }) => types)) {
    if (directions.get(name) === !directed) disputed.add(name);
    directions.set(name, directed && !disputed.has(name));
  }
  refusePast('types', directions.size);
  if (disputed.size > 0) {
    notices.push(
      `The files disagree on the direction of ${counted(disputed.size, 'type')}, ` +
        `such as ${quoted([...disputed][0])}. Such types were taken as undirected.`,
    );
  }
  return [...directions].map(([name, directed]) => ({ name, directed }));
}

function typeIds({ types }: Network, merged: { name: string }[]): number[] {
  const ids = new Map(merged.map(({ name }, id) => [name, id]));
  return types.map(({ name }) => ids.get(name)!);
}

function relationsOf(
  networks: Network[],
  nodesOf: Int32Array[],
  types: NetworkParts['types'],
): RelationList {
  const relations = new RelationList();
  networks.forEach((network, file) => {
    const { outgoing, relationTypes, weights } = network;
    const [nodes, ids] = [nodesOf[file], typeIds(network, types)];
    for (let source = 0; source < nodes.length; source++) {
      for (let at = outgoing.offsets[source]; at < outgoing.offsets[source + 1]; at++) {
        const target = nodes[outgoing.nodes[at]];
        relations.add(nodes[source], ids[relationTypes[at]], target, weights?.[at]);
      }
    }
  });
  return relations;
}

/** For each relation of one file, its id in the merged network. */
function placesOf(network: Network, nodes: Int32Array, merged: Network): Uint32Array {
  const { outgoing, relationTypes } = network;
  const { offsets, nodes: targets } = merged.outgoing;
  const ids = typeIds(network, merged.types);
  const places = new Uint32Array(relationTypes.length);
  for (let source = 0; source < nodes.length; source++) {
    for (let at = outgoing.offsets[source]; at < outgoing.offsets[source + 1]; at++) {
      const type = ids[relationTypes[at]];
      const a = nodes[source];
      const b = nodes[outgoing.nodes[at]];
      const row = merged.types[type].directed ? a : Math.min(a, b);
      let place = lowerBound(targets, a + b - row, offsets[row], offsets[row + 1]);
      while (merged.relationTypes[place] !== type) place++;
      places[at] = place;
    }
  }
  return places;
}

function bitsOf(networks: Network[], places: Uint32Array[], length: number): Uint16Array {
  const bits = new Uint16Array(length);
  let shift = 0;
  networks.forEach(({ files }, file) => {
    places[file].forEach((place, at) => (bits[place] |= (files?.bits[at] ?? 1) << shift));
    shift += files?.names.length ?? 1;
  });
  return bits;
}

function noteWeights(
  networks: Network[],
  places: Uint32Array[],
  merged: Network,
  notices: string[],
): void {
  if (!merged.weights) return;
  const isDisputed = new Uint8Array(merged.weights.length);
  networks.forEach(({ weights }, file) =>
    weights?.forEach((weight, at) => {
      const place = places[file][at];
      if (!Number.isNaN(weight) && weight !== merged.weights![place]) isDisputed[place] = 1;
    }),
  );
  const example = isDisputed.indexOf(1);
  if (example < 0) return;
  const { names, outgoing } = merged;
  const source = lowerBound(outgoing.offsets, example + 1, 0, names.length) - 1;
  const count = sumOf(isDisputed);
  notices.push(
    `The files disagree on the weight of ${counted(count, 'relation')}, such as ` +
      `${quoted(names[source])} to ${quoted(names[outgoing.nodes[example]])}. The strongest was kept.`,
  );
}

function urisOf(networks: Network[], { identities, nodesOf }: Matching): string[] {
  const uris = new Array<string>(identities.length).fill('');
  networks.forEach(({ identifiers }, file) =>
    identifiers?.forEach((uri, node) => (uris[nodesOf[file][node]] ||= uri)),
  );
  return uris;
}
