import { kindOf, lineageOf } from '../../analysis/motifs/catalogue';
import { edgesOfSome, searchOf } from '../../analysis/motifs/chosen';
import type { MotifGraph } from '../../analysis/motifs/graph';
import { hasPair, motifContextOf, type MotifHighlight } from '../../analysis/motifs/highlight';
import { isMotifName } from '../../analysis/motifs/names';
import type { Task } from '../../core/task';
import { filterKey } from '../../graph/filter';
import { nodesNamed } from '../../graph/network';
import { clusteredDrawing, type Opener } from '../../layout/motifs/clustered';
import type { MotifDrawing } from '../../layout/motifs/drawing';
import {
  type MotifExcerpt,
  type MotifExcerptRequest,
  wholeExcerptOf,
} from '../../layout/motifs/excerpt';
import { parallelDrawing } from '../../layout/motifs/parallel';
import { partialExcerptOf } from '../../layout/motifs/part';
import { type NodePair, nodesOfPiece, type Piece } from '../../layout/motifs/pieces';
import { separatedDrawing } from '../../layout/motifs/separated';
import type { SceneRequest } from '../engine';
import type { MotifsOptions, PlaneContent } from './options';
import { contentsOf, hasKindOf, kindsOn, planesOfOnly, planesWith } from './planes';

/** Tells which parts of a drawing are highlighted. */
export interface MotifEmphasis {
  piece(piece: Piece): boolean;
  /** `pieces` are those that the edge is drawn in. */
  edge(edge: NodePair, pieces: Piece[]): boolean;
}

export interface MotifArrangement {
  graph: MotifGraph;
  contents: PlaneContent[];
  excerpt: MotifExcerpt;
  drawing: MotifDrawing;
  /** The nodes that a large network is drawn around. */
  seeds: number[];
  highlighted: MotifHighlight | null;
  notes: string[];
  emphasis: MotifEmphasis | null;
  /** Whether all but the chosen motif is left out. */
  isOnly: boolean;
}

/** In a large network, this many instances are drawn of a chosen motif that has no plane. */
const SHOWN_INSTANCES = 20;

/** Whether a piece is of the chosen motif, and has the chosen genes. */
function pieceTest(motif: string, genes: number[]): (piece: Piece) => boolean {
  return (piece) => {
    if (!isMotifName(motif) || !lineageOf(piece.name).includes(motif)) return false;
    const nodes = nodesOfPiece(piece);
    if (genes.length < 2) return genes.every((gene) => nodes.includes(gene));
    return piece.omitted > 0 && genes.length > 4
      ? nodes.every((node) => genes.includes(node))
      : nodes[0] === genes[0] && genes.every((gene) => nodes.includes(gene));
  };
}

/** `key` identifies the excerpt in the memo. */
function draw(
  request: SceneRequest<MotifsOptions>,
  excerpt: MotifExcerpt,
  key: string,
  open: string[],
): Task<MotifDrawing> {
  const { names } = request.network;
  const { motifDrawing } = request.options;
  const opener: Opener = (piece) => {
    const first = [...piece.heads.slice(0, 2), ...piece.tails.slice(0, 1)];
    const name = [piece.kind, ...first.map((node) => names[node])].join(' ');
    return { key: name, isOpen: open.includes(name) };
  };
  return motifContextOf(request).memo.run(JSON.stringify([motifDrawing, key, open]), function* () {
    if (motifDrawing === 'parallel') return yield* parallelDrawing(excerpt);
    if (motifDrawing === 'separated') return yield* separatedDrawing(excerpt, opener, names);
    const hasOpen = excerpt.planes[0].some((piece) => opener(piece).isOpen);
    const closed = hasOpen ? yield* draw(request, excerpt, key, []) : undefined;
    return yield* clusteredDrawing(excerpt, opener, closed);
  });
}

export function* arrangeMotifs(request: SceneRequest<MotifsOptions>): Task<MotifArrangement> {
  const { network, options } = request;
  const { motif, motifGenes, motifDrawing } = options;
  const subject = motifContextOf(request);
  const search = yield* searchOf(subject);
  const { graph } = search;
  const { highlighted: lit, notes } = yield* request.chosenMotif();
  const genes = nodesNamed(network, lit ? motifGenes : []);
  const named = lit && isMotifName(motif) ? motif : null;
  const isChosenPiece = pieceTest(motif ?? '', genes);
  const isChosenEdge = (source: number, target: number): boolean =>
    hasPair(network, lit!, source, target);

  const contents = contentsOf(options, graph.directed);
  const kinds = kindsOn(contents, graph.directed);
  const isOnly = lit !== null && options.motifOnly;
  const planes = isOnly ? planesOfOnly(kinds, named) : kinds;
  const followsSelection = genes.length === 0 && !(isOnly && planes.flat().length === 0);
  const asked: MotifExcerptRequest = {
    planes,
    seeds: followsSelection ? nodesNamed(network, options.selection) : genes,
    favourite: named,
    wanted: [],
    collapses: motifDrawing === 'clustered',
    ...(isOnly && { keepsPiece: isChosenPiece, keepsEdge: isChosenEdge }),
  };
  const choice = lit && [motif, motifGenes];
  const wantsWhole = options.motifWhole && motifDrawing === 'parallel';
  const wholeKey = JSON.stringify([filterKey(options), planes, isOnly && choice, wantsWhole]);
  const whole = yield* subject.memo.run(`whole ${wholeKey}`, function* () {
    const legible = yield* wholeExcerptOf(search, asked);
    return legible ?? (wantsWhole ? yield* wholeExcerptOf(search, asked, true) : null);
  });
  const key = whole ? wholeKey : JSON.stringify([wholeKey, choice, asked.seeds, asked.collapses]);
  const excerpt =
    whole ??
    (yield* subject.memo.run(`part ${key}`, function* () {
      const shown = planesWith(planes, named);
      const hasPlane = named && hasKindOf(shown, named);
      const isSure = !lit || (hasPlane && genes.length < 2 && kindOf(named) !== 'input-function');
      const wanted = isSure ? [] : yield* edgesOfSome(subject, motif!, genes, SHOWN_INSTANCES);
      return yield* partialExcerptOf(search, { ...asked, planes: shown, wanted });
    }));

  const drawing = yield* draw(request, excerpt, key, options.openMotifs);

  // If the motif is drawn as pieces, its edges outside any piece stay dim, except for chosen genes and for input functions, of which few are drawn.
  const hasPieces = excerpt.planes.some((pieces) => pieces.some(isChosenPiece));
  const highlightsLooseEdges = genes.length > 0 || named === 'input-function';
  const emphasis: MotifEmphasis | null = lit && {
    piece: isChosenPiece,
    edge: (edge, pieces) =>
      isChosenEdge(...edge) &&
      (!hasPieces || pieces.some(isChosenPiece) || (pieces.length === 0 && highlightsLooseEdges)),
  };
  return {
    graph,
    contents,
    excerpt,
    drawing,
    seeds: whole ? [] : asked.seeds,
    highlighted: lit,
    notes,
    emphasis,
    isOnly,
  };
}
