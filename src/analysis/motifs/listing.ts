import type { Task } from '../../core/task';
import { tableCell } from '../../formats/spreadsheet';
import { classOfKey, type MotifClass } from '../census/classes';
import { pageOfInstances, visitInstances } from '../census/instances';
import { type Kind, kindOf, KINDS, roleAt, wordsForMotif } from './catalogue';
import { type MotifContext, rankedAdjacencyIn, searchOf } from './chosen';
import { type Instance, instancesOf } from './family';
import { isMotifName } from './names';
import type { Page } from './search';
import { nounOf } from './wording';

/** An instance of a named motif or of a class of the census. */
export interface Listed {
  /** What it is, as narrowly as is known, such as "type 1 coherent loop". */
  type: string;
  nodes: number[];
  /** By node. */
  roles: string[];
}

const ROWS_PER_PIECE = 10_000;

function listedOf({ name, nodes, headCount }: Instance): Listed {
  const roles = nodes.map((_, at) => roleAt(kindOf(name), at, headCount));
  return { type: wordsForMotif(name).noun, nodes, roles };
}

function classIn({ network }: MotifContext, motif: string): MotifClass | null {
  const directed = network.types.some((type) => type.directed);
  return classOfKey(motif, directed);
}

export function* listInstances(context: MotifContext, motif: string, page: Page): Task<Listed[]> {
  if (isMotifName(motif))
    return (yield* (yield* searchOf(context)).page(motif, page)).map(listedOf);
  const motifClass = classIn(context, motif);
  if (!motifClass) return [];
  const found = yield* pageOfInstances(rankedAdjacencyIn(context), motifClass, {
    ...page,
    node: page.gene,
  });
  return found.map((nodes) => ({ type: nounOf(motif), nodes, roles: motifClass.roles }));
}

/**
 * Writes tab-separated text in pieces: a row for each instance, up to `limit`, and a column for each
 * role. Returns whether that was all of them.
 */
export function* writeInstances(
  context: MotifContext,
  motif: string,
  { limit, gene }: Page,
  write: (piece: string) => void,
): Task<boolean> {
  const { names } = context.network;
  const motifClass = classIn(context, motif);
  const kind: Kind | null = isMotifName(motif) ? KINDS[kindOf(motif)] : null;
  const columns = [...new Set(kind ? [...kind.heads, kind.tails] : motifClass?.roles)];
  let [piece, count] = [`${['motif', ...columns].join('\t')}\n`, 0];
  const add = ({ type, nodes, roles }: Listed): boolean => {
    if (++count > limit) return false;
    const cells = columns.map((role) => {
      const inRole = nodes.filter((_, at) => roles[at] === role);
      return tableCell(inRole.map((node) => names[node]).join('; '));
    });
    piece += `${type}\t${cells.join('\t')}\n`;
    if (count % ROWS_PER_PIECE === 0) {
      write(piece);
      piece = '';
    }
    return true;
  };
  if (isMotifName(motif)) {
    const search = yield* searchOf(context);
    yield* search.visit(
      motif,
      (family) => {
        for (const instance of instancesOf(search.graph, family, gene))
          if (!add(listedOf(instance))) break;
      },
      () => count <= limit,
    );
  } else if (motifClass) {
    const [type, { roles }] = [nounOf(motif), motifClass];
    yield* visitInstances(
      rankedAdjacencyIn(context),
      motifClass,
      (nodes) => add({ type, nodes: [...nodes], roles }),
      gene,
    );
  }
  write(piece);
  return count <= limit;
}
