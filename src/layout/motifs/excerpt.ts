import type { KindName } from '../../analysis/motifs/catalogue';
import type { Family } from '../../analysis/motifs/family';
import { type MotifGraph, neighboursIn } from '../../analysis/motifs/graph';
import type { MotifName } from '../../analysis/motifs/names';
import type { MotifSearch } from '../../analysis/motifs/search';
import type { Task } from '../../core/task';
import { edgeKey, type NodePair, nodesOfPiece, type Piece, piecesOf } from './pieces';

export interface MotifExcerptRequest {
  /** By plane: its motifs. */
  planes: MotifName[][];
  /** The nodes to draw around, if not everything fits. */
  seeds: number[];
  /** A motif whose instances come first, and edges that must be drawn, if not everything fits. */
  favourite: MotifName | null;
  wanted: NodePair[];
  /** Whether the drawing collapses its motifs, and so has room for more. */
  collapses: boolean;
  /** What a filter lets through. */
  keepsPiece?: (piece: Piece) => boolean;
  keepsEdge?: (source: number, target: number) => boolean;
}

/** What a drawing shows of a network. Every piece is a true motif of the whole. */
export interface MotifExcerpt {
  planes: Piece[][];
  /** The edges that are in no piece, self-links included. */
  rest: NodePair[];
  isWhole: boolean;
  /** Set for a whole network so large that the loops of two regulators share a sphere. */
  isCrowded?: boolean;
  /** The input functions that were found, and not drawn beside the modules. */
  skippedInputs: number;
  /** Kinds that were looked for around only some nodes, or not at all, since that would take long. */
  cutShort: KindName[];
}

/** The limits for drawing the whole network legibly: edges in all, and dots on one plane. */
const LEGIBLE = { edges: 1000, dots: 450 };
/** The limits on request, for a picture to zoom into. Bacterial networks lie within them. */
export const CROWDED = { edges: 15_000, dots: 30_000 };
/** Beside modules, an input function is drawn if it has so many regulators and shares no edge. */
export const LEAST_INPUTS = 4;

function* edgesOf(graph: MotifGraph): Generator<NodePair> {
  const { size, directed, targets, partners, selfSigns } = graph;
  for (let node = 0; node < size; node++) {
    if (selfSigns[node] >= 0) yield [node, node];
    for (const other of neighboursIn(directed ? targets : partners, node))
      if (directed || other > node) yield [node, other];
  }
}

export function dotCountOf(pieces: Piece[]): number {
  return pieces.reduce((sum, piece) => sum + nodesOfPiece(piece).length, 0);
}

/** Fills the planes, and drops the input functions that would only repeat what another motif shows. */
export function* filled(
  { directed }: MotifGraph,
  planes: MotifName[][],
  find: (name: MotifName, share: number) => Task<Piece[]>,
): Task<{ planes: Piece[][]; drawn: Set<string>; skippedInputs: number }> {
  const found: Piece[][] = [];
  for (const names of planes) {
    found.push([]);
    for (const name of names) found.at(-1)!.push(...(yield* find(name, 1 / names.length)));
  }
  const keysOf = ({ edges }: Piece): string[] => edges.map((edge) => edgeKey(edge, directed));
  const isExtra = (piece: Piece, plane: number): boolean =>
    piece.kind === 'input-function' && planes[plane].length > 1;
  const drawn = new Set(
    found.flatMap((pieces, plane) =>
      pieces.filter((piece) => !isExtra(piece, plane)).flatMap(keysOf),
    ),
  );
  const isNew = (piece: Piece): boolean =>
    piece.tails.length >= LEAST_INPUTS && !keysOf(piece).some((key) => drawn.has(key));
  const kept = found.map((pieces, plane) =>
    pieces.filter((piece) => !isExtra(piece, plane) || isNew(piece)),
  );
  return {
    planes: kept,
    drawn: new Set(kept.flat().flatMap(keysOf)),
    skippedInputs: found.flat().length - kept.flat().length,
  };
}

/** The whole network, or null if it is too large to draw. */
export function* wholeExcerptOf(
  search: MotifSearch,
  request: MotifExcerptRequest,
  isCrowded = false,
): Task<MotifExcerpt | null> {
  const most = isCrowded ? CROWDED : LEGIBLE;
  const { graph } = search;
  const { keepsPiece = () => true, keepsEdge = () => true } = request;
  const edges: NodePair[] = [];
  const isEnd = new Uint8Array(graph.size);
  for (const edge of edgesOf(graph)) {
    if (!keepsEdge(...edge)) continue;
    if (edges.push(edge) > most.edges) return null;
    isEnd[edge[0]] = isEnd[edge[1]] = 1;
  }
  let overflows = false;
  const { planes, drawn, skippedInputs } = yield* filled(graph, request.planes, function* (name) {
    const pieces: Piece[] = [];
    const take = (family: Family): void => {
      if (overflows || !family.heads.every((head) => isEnd[head])) return;
      pieces.push(...piecesOf(search, family).filter(keepsPiece));
      overflows = pieces.length > most.dots;
    };
    yield* search.visit(name, take, (anchor) => isEnd[anchor] === 1 && !overflows);
    return pieces;
  });
  if (overflows || planes.some((pieces) => dotCountOf(pieces) > most.dots)) return null;
  const rest = edges.filter((edge) => !drawn.has(edgeKey(edge, graph.directed)));
  return { planes, rest, isWhole: true, isCrowded, skippedInputs, cutShort: [] };
}
