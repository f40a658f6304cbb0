import { KINDS } from '../../analysis/motifs/catalogue';
import { someNames } from '../../analysis/motifs/wording';
import { listAt } from '../../core/arrays';
import { counted } from '../../core/wording';
import type { Group, Mark, MarkLink } from '../../layout/motifs/drawing';
import { DiagramBuilder } from '../diagram/builder';
import type { Diagram, DotStyle, Pen } from '../diagram/diagram';
import type { SceneRequest } from '../engine';
import type { MotifArrangement } from './arrange';
import { addPanels, addPlanes } from './backdrop';
import { captionsOf } from './captions';
import { type EdgeColours, KIND_COLOURS, LOOP_ROLES, MIXED_COLOUR } from './colours';
import { litOf } from './lit';
import type { MotifsOptions } from './options';
import { bowOf, ORBITS, placeOfMark } from './places';
import { topicOf } from './topics';

const DIM = 0.13;
const CROWD_FADE = 0.4;
/** Keys tell the copies of a gene apart, and groups from genes. */
const NODE_KEYS = 2 ** 22;
const SELF_LOOP = { reach: 3.4, spread: 4 };

class Painter {
  readonly builder = new DiagramBuilder();
  private readonly dots = new Map<Mark, number>();
  private readonly topics = new Map<Group, number>();
  private readonly copies = new Map<number, number>();
  /** By mark: those that its arrows lead to. */
  private readonly targets = new Map<Mark, Mark[]>();
  /** Null where nothing is emphasised. */
  readonly lit: Set<Mark | MarkLink> | null;

  constructor(
    private readonly request: SceneRequest<MotifsOptions>,
    private readonly arrangement: MotifArrangement,
    private readonly colours: EdgeColours,
  ) {
    this.lit = litOf(arrangement);
    for (const { from, to, edges } of arrangement.drawing.links)
      if (edges.length > 0) listAt(this.targets, from).push(to);
  }

  topic = (group: Group): number => {
    const { network, options } = this.request;
    if (!this.topics.has(group))
      this.topics.set(group, this.builder.topic(topicOf(group, network.names, options.openMotifs)));
    return this.topics.get(group)!;
  };

  addMark(mark: Mark): void {
    const { builder } = this;
    const { node, group, radius } = mark;
    const identity = node >= 0 ? node : NODE_KEYS / 2 + group!.nodes[0];
    const copy = this.copies.get(identity) ?? 0;
    this.copies.set(identity, copy + 1);
    const dot = builder.dot({
      ...placeOfMark(this.arrangement.drawing.bands, mark),
      radius,
      node,
      style: builder.dotStyle(this.styleOf(mark)),
      topic: node < 0 ? this.topic(group!) : -1,
      key: copy * NODE_KEYS + identity,
    });
    this.dots.set(mark, dot);
  }

  addLink(link: MarkLink): void {
    const { builder } = this;
    const { from, to, edges } = link;
    const [fromDot, toDot] = [this.dots.get(from)!, this.dots.get(to)!];
    const [source, target] = edges.length === 1 ? edges[0] : [-1, -1];
    const topic = edges.length === 1 ? -1 : this.topicOfLink(link);
    const pen = this.penOf(link);
    const { bands } = this.arrangement.drawing;
    const isMutual = edges.length > 0 && this.targets.get(to)?.includes(from) === true;
    const bow = from === to ? null : bowOf(bands, link, isMutual);
    if (from !== to) {
      const style = builder.pen(bow ? { ...pen, curved: true } : pen);
      return builder.stroke(
        { pen: style, fromDot, toDot, source, target, topic },
        bow ?? undefined,
      );
    }
    const { x, y, z } = builder.placeOf(fromDot);
    const [up, side] = [SELF_LOOP.reach, SELF_LOOP.spread].map((share) => share * from.radius);
    const start = { x, y, z };
    builder.stroke({ pen: builder.pen({ ...pen, curved: true, arrow: false }), source, target }, [
      start,
      { x: x - side, y: y - up, z: z - up / 2 },
      { x: x + side, y: y - up, z: z - up / 2 },
      start,
    ]);
  }

  private styleOf(mark: Mark): DotStyle {
    const { role, group } = mark;
    const isDim = this.lit !== null && !this.lit.has(mark);
    const kind = group?.pieces[0].kind;
    if (role === 'sphere')
      return {
        colour: KIND_COLOURS[kind!],
        encloses: true,
        opacity: isDim ? 0.06 : this.lit && !this.arrangement.isOnly ? 0.36 : 0.24,
      };
    if (isDim) return { colour: 'dimNode', opacity: 0.6, largest: role === 'collapsed' ? 40 : 8 };
    if (role === 'collapsed') return { colour: KIND_COLOURS[kind!], rim: 'paper' };
    const showsRole =
      kind === 'feed-forward-loop' && this.request.options.motifDrawing === 'separated';
    const colour = showsRole ? LOOP_ROLES[role]!.colour : role === 'gene' ? 'muted' : 'node';
    return { colour, rim: 'paper', largest: 8 };
  }

  private penOf(link: MarkLink): Pen {
    const { from, to, edges, group } = link;
    const isAcross = from.body.plane !== to.body.plane;
    const isLit = this.lit?.has(link);
    const toned = (opacity: number): number =>
      isLit === undefined ? opacity : isLit ? Math.max(opacity, 0.8) : Math.min(opacity, DIM);
    // The lines that only tie motifs together stay behind the arrows, the more so in a crowd.
    const quiet = this.arrangement.excerpt.isCrowded ? CROWD_FADE : 1;
    if (edges.length === 0) {
      const opacity = (isAcross ? 0.24 : 0.32) * quiet;
      return {
        colour: 'node',
        width: 1.4,
        scaledWidth: 0.7,
        opacity: isLit === false ? DIM * opacity * 2 : opacity,
      };
    }
    // An edge that belongs to no motif is drawn fainter where it touches a motif or crosses planes.
    const isStray =
      !group && (isAcross || from.role !== 'gene' || to.role !== 'gene') && from !== to;
    return {
      colour: this.colours.colourOf(edges),
      arrow: this.arrangement.graph.directed,
      width: edges.length > 1 ? 3 : 1.8,
      scaledWidth:
        edges.length > 1 || (isLit && !this.arrangement.isOnly) ? 1.3 : isStray ? 0.7 : 0.9,
      opacity: toned(isStray ? 0.35 * quiet : group ? 1 : 0.8),
      onTop: group !== undefined || isLit,
    };
  }

  private topicOfLink({ edges, node }: MarkLink): number {
    const { names } = this.request.network;
    if (node !== undefined)
      return this.builder.topic({
        title: names[node],
        lines: ['The same in both places'],
        nodes: [node],
      });
    const lists = [0, 1].map((end) =>
      someNames([...new Set(edges.map((edge) => names[edge[end]]))]),
    );
    const signs = edges.map((edge) => this.colours.nameOf(edge));
    return this.builder.topic({
      title: lists.join(this.arrangement.graph.directed ? ' → ' : ' – '),
      lines: [...new Set(signs)].map(
        (sign) => `${sign}: ${counted(signs.filter((other) => other === sign).length, 'relation')}`,
      ),
      nodes: [...new Set(edges.flat())],
    });
  }
}

export function diagramOf(
  request: SceneRequest<MotifsOptions>,
  arrangement: MotifArrangement,
  colours: EdgeColours,
): Diagram {
  const { motifDrawing } = request.options;
  const { drawing, excerpt, graph } = arrangement;
  const painter = new Painter(request, arrangement, colours);
  const { builder } = painter;
  addPlanes(builder, arrangement, motifDrawing === 'clustered');
  addPanels(builder, arrangement, painter.topic);
  for (const mark of drawing.marks) painter.addMark(mark);
  for (const link of drawing.links) painter.addLink(link);
  for (const caption of captionsOf(arrangement, request.network.names, painter.lit))
    builder.caption(caption);

  const kinds = new Set(excerpt.planes.flat().map(({ kind }) => kind));
  for (const kind of kinds)
    builder.legendEntry({
      label: KINDS[kind].title,
      colour: KIND_COLOURS[kind],
      mark: motifDrawing === 'separated' ? 'area' : 'dot',
    });
  if (motifDrawing === 'separated' && kinds.has('feed-forward-loop'))
    for (const role of Object.values(LOOP_ROLES)) builder.legendEntry({ ...role, mark: 'dot' });
  if (
    drawing.links.some(({ edges }) => edges.length > 1 && colours.colourOf(edges) === MIXED_COLOUR)
  )
    builder.legendEntry({ label: 'Relations of mixed types', colour: MIXED_COLOUR, mark: 'line' });
  if (drawing.links.some(({ edges }) => edges.length === 0))
    builder.legendEntry({
      label: `Copies of one ${graph.directed ? 'gene' : 'node'}`,
      colour: 'dimNode',
      mark: 'line',
    });
  return builder.finish({ orbit: ORBITS[motifDrawing], namesDots: false });
}
