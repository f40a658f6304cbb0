import { formatCount } from '../../core/wording';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { type Network, relationCount } from '../../graph/network';

/** Beyond these, a layout takes tens of seconds, and each highlight several. */
const MOST = { relations: 8_000_000, genes: 500_000 };

/** What the view needs of a network that is too large for it, after the filters. */
export function tooLargeMessage(
  network: Network,
  filter: RelationFilter,
  most = MOST,
): string | undefined {
  const { names, outgoing } = network;
  if (relationCount(network) <= most.relations && names.length <= most.genes) return undefined;
  const passes = relationTest(network, filter);
  const isLinked = new Uint8Array(names.length);
  let relations = 0;
  for (let source = 0, relation = 0; source < names.length; source++) {
    for (; relation < outgoing.offsets[source + 1]; relation++) {
      if (!passes(relation)) continue;
      isLinked[source] = isLinked[outgoing.nodes[relation]] = 1;
      relations++;
    }
  }
  const shown = { relations, genes: isLinked.reduce((count, flag) => count + flag, 0) };
  const kind = (['relations', 'genes'] as const).find((each) => shown[each] > most[each]);
  return (
    kind &&
    `The compressed matrix takes up to ${formatCount(most[kind])} ${kind}, and this network shows ` +
      `${formatCount(shown[kind])}. Hide some types or raise the weight threshold, or use the Matrix view.`
  );
}
