import { listAt } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type Mark, type MotifDrawing, MotifDrawingBuilder } from './drawing';
import type { MotifExcerpt } from './excerpt';
import { runForceLayout } from './forces';
import type { Pull } from './particles';
import { nodesOfPiece, type Piece } from './pieces';
import { addFilledSphere, addSphere } from './spheres';

const MIDDLE = 1;
/** The lines between copies clutter more than an edge does. */
const COPY_WEIGHT = 2;

/** The loops of each two regulators together, and every other motif alone. */
function bundlesOf(pieces: Piece[]): Piece[][] {
  const bundles = new Map<string, Piece[]>();
  pieces.forEach((piece, at) => {
    const isLoop = piece.kind === 'feed-forward-loop' || piece.kind === 'triangle';
    listAt(bundles, isLoop ? piece.heads.join() : `#${at}`).push(piece);
  });
  return [...bundles.values()];
}

/** Each motif whole in a sphere on its plane, and the genes of no motif on the middle one. */
export function* parallelDrawing({ planes, rest, isCrowded }: MotifExcerpt): Task<MotifDrawing> {
  const builder = new MotifDrawingBuilder();
  planes.forEach((pieces, plane) => {
    for (const own of isCrowded ? bundlesOf(pieces) : pieces.map((piece) => [piece])) {
      const group = { pieces: own, nodes: [...new Set(own.flatMap(nodesOfPiece))] };
      const marks = (isCrowded ? addFilledSphere : addSphere)(builder, plane, group);
      builder.connect(
        own.flatMap(({ edges }) => edges),
        (node) => marks.get(node)!,
        group,
      );
    }
  });
  for (const node of rest.flat()) if (!builder.copies.has(node)) builder.gene(MIDDLE, node, rest);

  const { copies } = builder;
  const pulls: Pull[] = [];
  const pull = (ones: Mark[], others: Mark[], weight: number): void => {
    const each = weight / (ones.length * others.length);
    for (const one of ones) for (const other of others) pulls.push([one.body, other.body, each]);
  };
  for (const [source, target] of rest)
    if (source !== target)
      pull(copies.get(source)!.slice(0, 2), copies.get(target)!.slice(0, 2), 1);
  for (const marks of copies.values())
    marks.forEach((mark, at) => pull([mark], marks.slice(Math.max(0, at - 6), at), COPY_WEIGHT));
  const room = yield* runForceLayout(builder.bodies, pulls, planes.length);
  for (const edge of rest) builder.connectNearest(edge, (node) => copies.get(node)!);
  for (const [node, marks] of copies) builder.join(node, marks);
  return { marks: builder.marks, links: builder.links, ...room };
}
