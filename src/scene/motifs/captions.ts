import { degreeIn } from '../../analysis/motifs/graph';
import type { Group, Mark, MotifDrawing } from '../../layout/motifs/drawing';
import { SHORTENING } from '../../layout/motifs/spheres';
import { nodeCaption, nodesCaption } from '../diagram/caption-text';
import type { Caption } from '../diagram/diagram';
import type { MotifArrangement } from './arrange';
import { placeOfMark } from './places';
import { countOf, headsOf } from './topics';

/** The zoom from which minor genes are named, and then further copies of genes. In pixels per unit; the overview has about 1. */
const CLOSER = { lesser: 1.6, copy: 2.6 };
/** A mark with `LEADING_LINKS` outgoing links is named in the overview. With `HUB_LINKS`, its name may cover other dots. */
const LEADING_LINKS = 2;
const HUB_LINKS = 5;
/** Up to this many marks, there is room to name them all. */
const FEW_MARKS = 90;
/** A module's name is placed this share of the radius above its sphere's centre, clear of the ring of targets. */
const CAP_HEIGHT = 0.92;
/** In a crowded drawing, a sphere is named once its radius has this many pixels. */
const NAMED_RADIUS = 13;
const SHORT_NUMBER = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumFractionDigits: 0,
});

/** The gene that a module or an input function is named for, or −1. */
function centreOf(group: Group | undefined): number {
  return group?.pieces.length === 1 && group.pieces[0].heads.length === 1
    ? group.pieces[0].heads[0]
    : -1;
}

function outgoingLinks({ marks, links }: MotifDrawing, directed: boolean): Map<Mark, number> {
  const counts = new Map<Mark, number>(marks.map((mark) => [mark, 0]));
  for (const { from, to, edges } of links) {
    if (from === to || (edges.length === 0 && from.role !== 'tie')) continue;
    for (const mark of directed ? [from] : [from, to])
      counts.set(mark, counts.get(mark)! + (directed ? 1 : 0.5));
  }
  return counts;
}

/** The overview names the regulators, each once on a plane. The other genes and copies follow on zooming in. */
class Namer {
  private readonly links: Map<Mark, number>;
  private readonly hasRoom: boolean;
  /** Genes by plane, as "plane node". */
  private readonly named = new Set<string>();
  private readonly capped = new Set<Group>();

  constructor(
    private readonly arrangement: MotifArrangement,
    private readonly names: string[],
    private readonly isLit: (mark: Mark) => boolean,
  ) {
    const { drawing, graph } = arrangement;
    this.links = outgoingLinks(drawing, graph.directed);
    this.hasRoom = drawing.marks.filter(isLit).length <= FEW_MARKS;
  }

  /** Among the copies of a gene, the one with the highest priority is named first. */
  priorityOf(mark: Mark): number {
    const { role } = mark;
    return role === 'sphere'
      ? 1e6
      : this.links.get(mark)! + (role === 'tie' || role === 'hub' ? 50 : 0);
  }

  ofSphere(mark: Mark): Caption[] {
    const { group, radius, body } = mark;
    const { isCrowded } = this.arrangement.excerpt;
    const heads = headsOf(group!);
    if (centreOf(group) < 0 && !(isCrowded && heads.length === 2)) return [];
    const [node] = heads;
    const isLit = this.arrangement.drawing.marks.some(
      (own) => own.group === group && this.isLit(own),
    );
    if (isLit) this.named.add(`${body.plane} ${node}`);
    this.capped.add(group!);
    const [{ tails, omitted }] = group!.pieces;
    const share =
      omitted > 0 ? `, ${tails.length} of ${SHORT_NUMBER.format(tails.length + omitted)}` : '';
    const place = placeOfMark(this.arrangement.drawing.bands, mark);
    const y = place.y - (CAP_HEIGHT * radius) / Math.sqrt(1 - SHORTENING ** 2);
    if (isCrowded) {
      const between =
        this.arrangement.graph.directed && group!.pieces[0].kind === 'feed-forward-loop'
          ? ' → '
          : ', ';
      return [
        {
          ...nodesCaption(this.names, heads, between),
          at: { ...place, y },
          weight: isLit ? 1000 + radius : 1e-7,
          fromScale: isLit ? NAMED_RADIUS / radius : CLOSER.lesser,
          ...(!isLit && { colour: 'muted' }),
        },
      ];
    }
    return [
      {
        ...nodeCaption(this.names, node, share),
        at: { ...place, y },
        weight: isLit ? this.weightOf(node) + 100 : 1e-7,
        ...(!isLit && { colour: 'muted', fromScale: CLOSER.lesser }),
      },
    ];
  }

  /** The number of a module's genes or of a group's instances, and the names of the one or two regulators hidden in it. */
  ofCollapsed(mark: Mark, at: number): Caption[] {
    if (!this.isLit(mark)) return [];
    const group = mark.group!;
    const [{ tails, omitted }] = group.pieces;
    const count = centreOf(group) < 0 ? countOf(group) : tails.length + omitted;
    const hidden = headsOf(group).filter(
      (head) =>
        !this.arrangement.drawing.marks.some(
          ({ node, body }) => node === head && body.plane === mark.body.plane,
        ),
    );
    const captions: Caption[] = [];
    if (count > 1)
      captions.push({
        text: SHORT_NUMBER.format(count),
        at,
        side: 'centre',
        size: 10,
        weight: 200,
      });
    if (hidden.length === 1 || hidden.length === 2)
      captions.push({
        text: hidden.map((node) => this.names[node]).join(', '),
        at,
        side: 'below',
        size: 10,
        weight: 3,
        colour: 'muted',
      });
    return captions;
  }

  ofGene(mark: Mark, at: number): Caption[] {
    const { node, role, group, body } = mark;
    const isCentre = node === centreOf(group);
    if (isCentre && this.capped.has(group!)) return [];
    const [isLit, isSeed] = [this.isLit(mark), this.arrangement.seeds.includes(node)];
    const isFirst = isLit && (isCentre || !this.named.has(`${body.plane} ${node}`));
    if (isLit) this.named.add(`${body.plane} ${node}`);
    const isInLoop = group?.nodes.length === 3;
    const isRegulator = role === 'head' && group!.pieces[0].kind !== 'input-function';
    const leads =
      isCentre ||
      isSeed ||
      group?.isOpen === true ||
      isInLoop ||
      isRegulator ||
      this.priorityOf(mark) >= LEADING_LINKS;
    // In a crowd, the name of a gene in a sphere would be taken for that of the next sphere.
    const isProminent = isFirst && leads && !(group && this.arrangement.excerpt.isCrowded);
    return [
      {
        ...nodeCaption(this.names, node),
        at,
        weight: isProminent
          ? this.weightOf(node) + Math.min(this.priorityOf(mark), 50)
          : this.weightOf(node) * (isFirst ? 1e-5 : 1e-10),
        side: isCentre ? 'above' : this.sideOf(mark),
        fromScale:
          isProminent || (isLit && this.hasRoom) ? 0 : isFirst ? CLOSER.lesser : CLOSER.copy,
        coversDots: isProminent && (isSeed || this.hasRoom || this.links.get(mark)! >= HUB_LINKS),
        ...(!isLit && { colour: 'muted' }),
      },
    ];
  }

  private weightOf(node: number): number {
    const { graph, seeds } = this.arrangement;
    return (1 + degreeIn(graph.partners, node)) * (seeds.includes(node) ? 1000 : 1);
  }

  private sideOf({ role, body }: Mark): Caption['side'] {
    if (role !== 'tie') return role === 'head' ? 'above' : role === 'tail' ? 'below' : 'right';
    const isAbove = (other: Mark): boolean =>
      other.group !== undefined && other.body.plane === body.plane && other.body.v < body.v;
    return this.arrangement.drawing.marks.some(isAbove) ? 'below' : 'above';
  }
}

/** A caption's dot is its mark's index. */
export function captionsOf(
  arrangement: MotifArrangement,
  names: string[],
  lit: ReadonlySet<unknown> | null,
): Caption[] {
  const { marks } = arrangement.drawing;
  const namer = new Namer(arrangement, names, (mark) => lit?.has(mark) ?? true);
  return [...marks.entries()]
    .sort(([, a], [, b]) => namer.priorityOf(b) - namer.priorityOf(a))
    .flatMap(([at, mark]) => {
      if (mark.role === 'sphere') return namer.ofSphere(mark);
      return mark.role === 'collapsed' ? namer.ofCollapsed(mark, at) : namer.ofGene(mark, at);
    });
}
