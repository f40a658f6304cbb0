import type { Task } from '../../core/task';
import { type Mark, type MotifDrawing, MotifDrawingBuilder } from './drawing';
import type { MotifExcerpt } from './excerpt';
import { runForceLayout } from './forces';
import type { Pull } from './particles';
import { nodesOfPiece } from './pieces';
import { addSphere } from './spheres';

const MIDDLE = 1;
/** The thick lines between copies clutter more than an edge does. */
const COPY_WEIGHT = 2;

/** Each motif whole in a sphere on its plane, and the genes of no motif on the middle one. */
export function* parallelDrawing({ planes, rest }: MotifExcerpt): Task<MotifDrawing> {
  const builder = new MotifDrawingBuilder();
  planes.forEach((pieces, plane) => {
    for (const piece of pieces) {
      const group = { pieces: [piece], nodes: nodesOfPiece(piece) };
      const marks = addSphere(builder, plane, group);
      builder.connect(piece.edges, (node) => marks.get(node)!, group);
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
