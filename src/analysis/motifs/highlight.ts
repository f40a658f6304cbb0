import { lowerBound, sumOf } from '../../core/arrays';
import { Memo } from '../../core/memo';
import type { Task } from '../../core/task';
import { counted } from '../../core/wording';
import { filterKey, type RelationFilter } from '../../graph/filter';
import { type Network, nodesNamed } from '../../graph/network';
import { type MotifContext, relationsInMotif } from './chosen';
import { choiceInWords } from './wording';

/** Where the chosen motif lies. */
export interface MotifHighlight {
  /** By relation, and by node: 1 for those in it. */
  relations: Uint8Array;
  nodes: Uint8Array;
  /** The linked pairs in it. A pair may be listed with several types. */
  linkCount: number;
  /** The choice, such as "every bi-fan". */
  words: string;
}

export interface ChosenMotif {
  /** Null where no motif is chosen, or it has no instance. */
  highlighted: MotifHighlight | null;
  /** The same highlight if the view is filtered to the motif, and otherwise null. */
  only: MotifHighlight | null;
  notes: string[];
}

interface MotifRequest {
  network: Network;
  options: RelationFilter & { motif: string | null; motifGenes: string[]; motifOnly: boolean };
  memo: Memo;
}

/** Motifs get a memo of their own, so that paging through instances does not evict the layouts of other views. */
export function motifContextOf({ network, options, memo }: MotifRequest): MotifContext {
  return { network, filter: options, memo: memo.get('motifs', () => new Memo()) };
}

/** `options.motif` must not be null. */
export function* findChosenMotif(request: MotifRequest): Task<ChosenMotif> {
  const { motifOnly } = request.options;
  const found = yield* highlightOfMotif(request);
  const highlighted = found.linkCount > 0 ? found : null;
  return { highlighted, only: motifOnly ? highlighted : null, notes: [noteOn(found, motifOnly)] };
}

function* highlightOfMotif(request: MotifRequest): Task<MotifHighlight> {
  const { network, options } = request;
  const context = motifContextOf(request);
  const { motif, motifGenes } = options;
  const key = JSON.stringify([motif, motifGenes, filterKey(options)]);
  return yield* context.memo.run(`motif highlight ${key}`, function* () {
    const { offsets, nodes: targets } = network.outgoing;
    const genes = nodesNamed(network, motifGenes);
    const relations =
      genes.length < motifGenes.length
        ? new Uint8Array(targets.length)
        : yield* relationsInMotif(context, motif!, genes);
    const nodes = new Uint8Array(network.names.length);
    let linkCount = 0;
    for (let source = 0; source < nodes.length; source++) {
      for (let at = offsets[source], previous = -1; at < offsets[source + 1]; at++) {
        if (relations[at] === 0) continue;
        nodes[source] = nodes[targets[at]] = 1;
        if (targets[at] !== previous) linkCount++;
        previous = targets[at];
      }
    }
    const directed = network.types.some((type) => type.directed);
    return { relations, nodes, linkCount, words: choiceInWords(motif!, motifGenes, directed) };
  });
}

/** Whether a relation from one node to another is in the motif, or an undirected one between them. */
export function hasPair(
  { outgoing: { offsets, nodes }, types, relationTypes }: Network,
  { relations }: MotifHighlight,
  source: number,
  target: number,
): boolean {
  const has = (from: number, to: number): boolean => {
    const end = offsets[from + 1];
    for (let at = lowerBound(nodes, to, offsets[from], end); at < end && nodes[at] === to; at++)
      if (relations[at] && (from === source || !types[relationTypes[at]].directed)) return true;
    return false;
  };
  return has(source, target) || has(target, source);
}

function noteOn({ nodes, linkCount, words }: MotifHighlight, isFilter: boolean): string {
  if (linkCount === 0)
    return `Nothing is highlighted: the network, as filtered, has ${words.replace(/^(every|the)/, 'no')}.`;
  const nodeCount = sumOf(nodes);
  return `${isFilter ? 'Filtered to' : 'Highlighted:'} ${words}, ${counted(linkCount, 'link')} among ${counted(nodeCount, 'node')}.`;
}
