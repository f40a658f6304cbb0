import { sequence } from '../core/arrays';
import type { Random } from '../core/random';
import { buildNetwork, type NetworkParts } from '../graph/build';
import type { Complex, Network } from '../graph/network';

/** Builds a generated network, labelled synthetic, with its nodes in no helpful order. */
export function assemble(
  title: string,
  seed: number,
  random: Random,
  { names, types, relations }: Omit<NetworkParts, 'origin'>,
  complexes?: Complex[],
): Network {
  const newIds = random.shuffle(sequence(names.length));
  const shuffled = new Array<string>(names.length);
  names.forEach((name, node) => (shuffled[newIds[node]] = name));
  relations.renumberNodes(newIds);
  const facts = [
    { label: 'Data', value: 'synthetic: its names and relations are invented' },
    { label: 'Seed', value: String(seed) },
  ];
  const name = `${title} (synthetic)`;
  const origin = { name, format: 'generated', synthetic: true, facts, notices: [] };
  const { network } = buildNetwork({ names: shuffled, types, relations, origin });
  if (!complexes) return network;
  const renumbered = complexes.map((complex) => ({
    ...complex,
    members: complex.members.map((node) => newIds[node]),
  }));
  return { ...network, complexes: renumbered };
}
