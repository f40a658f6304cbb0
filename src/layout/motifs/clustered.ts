import { UnionFind } from '../../analysis/motifs/regulons';
import type { Task } from '../../core/task';
import {
  GENE_RADIUS,
  type Group,
  type Mark,
  type MotifDrawing,
  MotifDrawingBuilder,
} from './drawing';
import type { MotifExcerpt } from './excerpt';
import { runForceLayout } from './forces';
import type { Pull } from './particles';
import { nodesOfPiece, type Piece } from './pieces';
import { addSphere } from './spheres';

const [MOTIF_PLANE, REST_PLANE] = [0, 1];
const HUB_ROOM = 17;
const COLLAPSED_MARGIN = 15;
const LARGEST_COLLAPSED = 13;

/** Names a group by its first piece, and says whether it is open. */
export type Opener = (piece: Piece) => Pick<Group, 'key' | 'isOpen'>;

/** Pieces of one kind that share two genes are twins, and the twins of twins are one group. */
export function twinGroups(pieces: Piece[]): Piece[][] {
  const twins = new UnionFind(pieces.length);
  const sets = pieces.map((piece) => new Set(nodesOfPiece(piece)));
  pieces.forEach((piece, at) => {
    const nodes = nodesOfPiece(piece);
    for (let other = 0; other < at; other++)
      if (
        pieces[other].kind === piece.kind &&
        nodes.filter((node) => sets[other].has(node)).length >= 2
      )
        twins.join(at, other);
  });
  return twins.groups(pieces.keys()).map((group) => group.map((at) => pieces[at]));
}

/**
 * Groups of twins collapsed around the hubs that they share on one plane, and the other edges on a second.
 * Opening a group moves the rest of `closed` only a little.
 */
export function* clusteredDrawing(
  { planes, rest }: MotifExcerpt,
  opener: Opener,
  closed?: MotifDrawing,
): Task<MotifDrawing> {
  const builder = new MotifDrawingBuilder();
  const groups = twinGroups(planes[MOTIF_PLANE]).map((pieces): Group => {
    const nodes = [
      ...pieces.flatMap(({ heads }) => heads),
      ...pieces.flatMap(({ tails }) => tails),
    ];
    return { pieces, nodes: [...new Set(nodes)], ...opener(pieces[0]) };
  });
  /** By gene: the mark that represents it on the motif plane. */
  const above = new Map<number, Mark>();
  const seen = new Set<number>();
  for (const node of groups.flatMap(({ nodes }) => nodes)) {
    if (seen.has(node) && !above.has(node)) {
      const body = builder.body(MOTIF_PLANE, HUB_ROOM);
      above.set(node, builder.mark({ body, role: 'hub', node, radius: GENE_RADIUS * 1.2 }));
    }
    seen.add(node);
  }
  for (const group of groups) {
    const own = group.nodes.filter((node) => !above.has(node));
    const edges = group.pieces.flatMap((piece) => piece.edges);
    if (group.isOpen) {
      const marks = addSphere(builder, MOTIF_PLANE, group);
      builder.connect(edges, (node) => marks.get(node)!, group);
      for (const [node, mark] of marks) {
        if (own.includes(node)) above.set(node, mark);
        else builder.join(node, [above.get(node)!, mark]);
      }
      continue;
    }
    const radius = Math.min(LARGEST_COLLAPSED, 2 * Math.sqrt(group.nodes.length) + 3.5);
    const body = builder.body(MOTIF_PLANE, radius + COLLAPSED_MARGIN);
    const collapsed = builder.mark({ body, role: 'collapsed', radius, group });
    for (const node of own) above.set(node, collapsed);
    // A hub is tied to the group by its edges in it, even those to another hub.
    for (const hub of group.nodes.filter((node) => above.get(node) !== collapsed)) {
      const touching = edges.filter((edge) => edge.includes(hub));
      builder.connect(touching, (node) => (node === hub ? above.get(hub)! : collapsed), group);
    }
  }

  const below = new Map<number, Mark>();
  const isLoopAbove = ([source, target]: number[]): boolean =>
    source === target && above.has(source);
  for (const node of rest.filter((edge) => !isLoopAbove(edge)).flat())
    if (!below.has(node)) below.set(node, builder.gene(REST_PLANE, node, rest));
  builder.connect(rest, (node) => below.get(node) ?? above.get(node)!);
  for (const [node, mark] of below)
    if (above.has(node)) builder.join(node, [above.get(node)!, mark]);

  const pulls = builder.links.map(({ from, to }): Pull => [
    from.body,
    to.body,
    from.body.plane === to.body.plane ? 1 : 0.4,
  ]);
  return {
    marks: builder.marks,
    links: builder.links,
    ...(yield* runForceLayout(builder.bodies, pulls, 2, closed)),
  };
}
