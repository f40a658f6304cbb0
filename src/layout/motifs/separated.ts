import { listAt } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type BodyLayer, untangle, widthOfLayer } from './barycentre';
import type { Opener } from './clustered';
import {
  type Body,
  GENE_RADIUS,
  type Group,
  type Mark,
  type MotifDrawing,
  MotifDrawingBuilder,
  type PlaneBand,
  roleIn,
} from './drawing';
import type { MotifExcerpt } from './excerpt';
import { nodesOfPiece, type Piece } from './pieces';

const BOTTOM = 2;
const WIDTHS = { least: 300, most: 740 };
const PLANE_GAP = 30;
const MARGIN = 22;
/** How far the top and the bottom plane lean towards the reader, as a share of their height. */
const LEAN = 0.9;
/** The places of a triangle's first, second and third gene. */
const CORNERS = [
  [-8, -11],
  [10, -1],
  [-8, 11],
];
const SPACING = 7;
/** Half the width of a letter, used to leave room for a module's name. */
const HALF_LETTER = 4;
const HEIGHTS = { triangle: 22, module: 33, layers: 74, between: 18, toTies: 36 };

class SeparatedBuilder extends MotifDrawingBuilder {
  readonly rails: Mark[][] = [];
  /** By gene: the collapsed marks that it is hidden in. */
  readonly hiddenIn = new Map<number, Mark[]>();
  readonly heights = new Map<Body, number>();

  addPiece(plane: number, piece: Piece, opener: Opener, names: string[]): Body {
    const { heads, tails } = piece;
    const nodes = nodesOfPiece(piece);
    const isModule = heads.length === 1;
    const group: Group = { pieces: [piece], nodes, ...(isModule && opener(piece)) };
    const marks = new Map<number, Mark>();
    const body = this.body(plane, 16);
    const add = (node: number, u: number, v: number): Mark => {
      marks.set(node, this.mark({ body, role: roleIn(piece, node), node, group, u, v }));
      return marks.get(node)!;
    };
    if (!isModule && nodes.length <= CORNERS.length) {
      this.heights.set(body, HEIGHTS.triangle);
      nodes.forEach((node, at) => add(node, CORNERS[at][0], CORNERS[at][1]));
    } else {
      const height = isModule ? HEIGHTS.module : HEIGHTS.layers;
      const down = height / 2;
      this.heights.set(body, height);
      const isCollapsed = isModule && !group.isOpen;
      const width = isCollapsed
        ? 0
        : SPACING * Math.max(tails.length, 2 * heads.length, isModule ? 0 : 6);
      const rail = (own: number[], v: number): void =>
        void this.rails.push(
          own.map((node, at) => add(node, width * ((at + 0.5) / own.length - 0.5), v)),
        );
      rail(heads, -down);
      if (isCollapsed) {
        const radius = Math.min(1.3 * Math.sqrt(tails.length + piece.omitted) + 5.5, 12);
        const collapsed = this.mark({ body, role: 'collapsed', radius, group, v: down });
        for (const tail of tails)
          listAt(this.hiddenIn, tail).push(marks.set(tail, collapsed).get(tail)!);
      } else rail(tails, down);
      body.radius = Math.max(
        width / 2 + 5,
        15,
        isModule ? Math.min(names[heads[0]].length, 14) * HALF_LETTER + 4 : 0,
      );
    }
    this.connect(piece.edges, (node) => marks.get(node)!, group);
    return body;
  }

  /** One node for each gene that has clones on a plane: above them if it mostly regulates, and else below. */
  addTies(plane: number): Body[][] {
    const ties: Body[][] = [[], []];
    for (const [node, marks] of this.copies) {
      const clones = marks.filter(({ body }) => body.plane === plane);
      if (clones.length < 2) continue;
      const body = this.body(plane, 16);
      ties[Number(clones.reduce((sum, { v }) => sum + v, 0) > 0)].push(body);
      const tie = this.mark({ body, role: 'tie', node, radius: GENE_RADIUS * 1.2 });
      for (const clone of clones) this.links.push({ from: tie, to: clone, edges: [], node });
    }
    return ties;
  }

  /** A gene's one mark on each plane that has it, from the top. */
  principals(node: number): Mark[] {
    const byPlane = new Map<number, Mark>();
    for (const mark of this.copies.get(node) ?? []) byPlane.set(mark.body.plane, mark);
    return [...byPlane.values()].sort((a, b) => a.body.plane - b.body.plane);
  }
}

/** Three planes that face each other, with each kind of motif in layers on its own, and the other genes on the last. */
export function* separatedDrawing(
  { planes, rest }: MotifExcerpt,
  opener: Opener,
  names: string[],
): Task<MotifDrawing> {
  const builder = new SeparatedBuilder();
  const motifs = planes.map((pieces, plane) =>
    pieces.map((piece) => builder.addPiece(plane, piece, opener, names)),
  );
  const ties = planes.map((_, plane) => builder.addTies(plane));

  const others: Body[][] = [[], []];
  const sources = new Set(rest.map(([source]) => source));
  const isHiddenLoop = ([source, target]: number[]): boolean =>
    source === target && builder.hiddenIn.has(source);
  for (const node of rest.filter((edge) => !isHiddenLoop(edge)).flat()) {
    if (builder.copies.has(node)) continue;
    const body = builder.body(BOTTOM, GENE_RADIUS + 0.5);
    others[Number(!sources.has(node))].push(body);
    builder.mark({ body, role: 'gene', node, radius: GENE_RADIUS * 0.85 });
  }
  for (const edge of rest) {
    const [from, to] = edge.map((node) => builder.principals(node).at(-1));
    if (from && to) builder.links.push({ from, to, edges: [edge] });
  }
  for (const node of builder.copies.keys()) {
    const marks = [...builder.principals(node), ...(builder.hiddenIn.get(node) ?? [])];
    marks.sort((a, b) => a.body.plane - b.body.plane);
    marks
      .slice(1)
      .forEach((to, at) => builder.links.push({ from: marks[at], to, edges: [], node }));
  }

  const widest = Math.max(...builder.bodies.map(({ radius }) => 2 * radius));
  const wanted = Math.max(
    ...motifs.map((bodies) => Math.min(widthOfLayer(bodies), 24 * Math.sqrt(widthOfLayer(bodies)))),
    ...others.map(widthOfLayer),
  );
  const width = Math.max(WIDTHS.least, widest, Math.min(WIDTHS.most, wanted));
  const layers: BodyLayer[] = [];
  let bottom = -PLANE_GAP;
  const bands = planes.map((_, plane): PlaneBand | null => {
    const top = bottom + PLANE_GAP;
    let v = top + MARGIN;
    let isFirst = true;
    const add = (bodies: Body[], gap: number, isLoose: boolean): void => {
      if (bodies.length === 0) return;
      const height = Math.max(...bodies.map((body) => builder.heights.get(body) ?? 0));
      const between =
        height === 0 ? SPACING : HEIGHTS.between * (height > HEIGHTS.triangle ? 2 : 1);
      const count = isLoose ? 1 : Math.ceil(widthOfLayer(bodies) / width - 1e-9);
      v += isFirst ? 0 : gap;
      isFirst = false;
      const rows = Array.from(
        { length: count },
        (_, row) => v + height / 2 + row * (height + between),
      );
      layers.push({ bodies, rows, isLoose });
      v = rows.at(-1)! + height / 2;
    };
    add(ties[plane][0], 0, true);
    add(motifs[plane], HEIGHTS.toTies, false);
    add(ties[plane][1], HEIGHTS.toTies * 0.7, true);
    if (plane === BOTTOM) {
      add(others[0], HEIGHTS.toTies, false);
      add(others[1], HEIGHTS.layers * 0.8, false);
    }
    if (isFirst) return null;
    bottom = v + MARGIN;
    const depth = (bottom - top) * LEAN;
    return { top, bottom, depths: [plane === 0 ? depth : 0, plane === BOTTOM ? depth : 0] };
  });
  yield* untangle(layers, builder.rails, builder.links, width);
  for (const body of builder.bodies) body.u += MARGIN;
  return { marks: builder.marks, links: builder.links, width: width + 2 * MARGIN, bands };
}
