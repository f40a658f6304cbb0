import { clamp, listAt } from '../../core/arrays';
import type { NodePair, Piece } from './pieces';

// A drawing is laid out as the default camera sees it: `u` across and `v` down, with the planes as
// bands one above the other. So what is apart in the layout is apart on the screen.

export interface PlanePoint {
  u: number;
  v: number;
}

/** A rigid unit of the layout: a gene, or a motif with its genes. */
export interface Body extends PlanePoint {
  plane: number;
  /** The room that it needs. */
  radius: number;
}

/** Pieces that are drawn together. */
export interface Group {
  pieces: Piece[];
  nodes: number[];
  /** Names a group that can be opened and closed. */
  key?: string;
  isOpen?: boolean;
}

/**
 * A head, a relay (the middle of a loop) and a tail belong to one group. A hub is shared by several,
 * a tie joins the clones of a gene, and a sphere or a collapsed mark stands for a group.
 */
export type MarkRole = 'gene' | 'head' | 'relay' | 'tail' | 'hub' | 'tie' | 'sphere' | 'collapsed';

/** `u` and `v` are relative to its body. */
export interface Mark extends PlanePoint {
  body: Body;
  role: MarkRole;
  radius: number;
  /** −1 for the mark of a group. */
  node: number;
  group?: Group;
}

/** With no edges, it joins two marks of the gene `node`. */
export interface MarkLink {
  from: Mark;
  to: Mark;
  edges: NodePair[];
  node?: number;
  group?: Group;
}

export interface PlaneBand {
  top: number;
  bottom: number;
  /** Its depth at the top and at the bottom, for a plane that leans. A level plane has none. */
  depths?: [number, number];
}

export interface MotifDrawing {
  marks: Mark[];
  links: MarkLink[];
  width: number;
  /** By plane; null for one with nothing on it. */
  bands: (PlaneBand | null)[];
}

export const GENE_RADIUS = 3;

export function seenAt({ body, u, v }: Mark): PlanePoint {
  return { u: body.u + u, v: body.v + v };
}

export function distance(one: Mark, other: Mark): number {
  const [a, b] = [seenAt(one), seenAt(other)];
  return Math.sqrt((a.u - b.u) ** 2 + (a.v - b.v) ** 2);
}

export function roleIn({ kind, heads }: Piece, node: number): MarkRole {
  if (kind === 'feed-forward-loop' && node === heads[1]) return 'relay';
  if (kind === 'triangle' || kind === 'square' || kind === 'feedback-loop') return 'head';
  return heads.includes(node) === (kind !== 'input-function') ? 'head' : 'tail';
}

export class MotifDrawingBuilder {
  readonly bodies: Body[] = [];
  readonly marks: Mark[] = [];
  readonly links: MarkLink[] = [];
  /** By gene: its marks. */
  readonly copies = new Map<number, Mark[]>();

  body(plane: number, radius: number): Body {
    const body = { plane, radius, u: 0, v: 0 };
    this.bodies.push(body);
    return body;
  }

  mark(given: Pick<Mark, 'body' | 'role'> & Partial<Mark>): Mark {
    const mark = { u: 0, v: 0, radius: GENE_RADIUS, node: -1, ...given };
    this.marks.push(mark);
    if (mark.node >= 0) listAt(this.copies, mark.node).push(mark);
    return mark;
  }

  /** A gene that is in no motif, on a body of its own. `rest` is all the edges outside motifs. */
  gene(plane: number, node: number, rest: NodePair[]): Mark {
    // With few edges, there is room for the genes' names too.
    const body = this.body(plane, clamp(130 / Math.sqrt(rest.length), 9, 17));
    return this.mark({ body, role: 'gene', node, radius: GENE_RADIUS * 0.8 });
  }

  /** Adds a link for each edge, between the marks of its ends. Edges between the same two marks share a link. */
  connect(edges: NodePair[], markOf: (node: number) => Mark, group?: Group): void {
    const made: MarkLink[] = [];
    for (const edge of edges) {
      const [from, to] = edge.map(markOf);
      if (from === to && from.node < 0) continue;
      const link = made.find((other) => other.from === from && other.to === to);
      if (!link) made.push({ from, to, edges: [edge], group });
      else if (!link.edges.some(([source, target]) => source === edge[0] && target === edge[1]))
        link.edges.push(edge);
    }
    this.links.push(...made);
  }

  /** Draws an edge between the nearest of the marks that its ends may use. */
  connectNearest(edge: NodePair, choices: (node: number) => Mark[]): void {
    const [sources, targets] = edge.map(choices);
    let best = { from: sources[0], to: targets[0] };
    for (const from of edge[0] === edge[1] ? [] : sources)
      for (const to of targets)
        if (distance(from, to) < distance(best.from, best.to)) best = { from, to };
    this.links.push({ ...best, edges: [edge] });
  }

  /** Joins a gene's marks with a minimum spanning tree. */
  join(node: number, marks: Mark[]): void {
    const waiting = marks.slice(1).map((to) => ({ from: marks[0], to }));
    while (waiting.length > 0) {
      const lengths = waiting.map(({ from, to }) => distance(from, to));
      const [link] = waiting.splice(lengths.indexOf(Math.min(...lengths)), 1);
      this.links.push({ ...link, edges: [], node });
      for (const next of waiting)
        if (distance(link.to, next.to) < distance(next.from, next.to)) next.from = link.to;
    }
  }
}
