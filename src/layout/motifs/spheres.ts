import { GENE_RADIUS, type Group, type Mark, type MotifDrawingBuilder, roleIn } from './drawing';
import { nodesOfPiece } from './pieces';

/** The default camera's angle above level planes, in degrees, and how much it foreshortens them. */
export const PITCH = 44;
export const SHORTENING = Math.sin((PITCH * Math.PI) / 180);

const LEAST_RING = 15;
const RING_SPACING = 9;
/** More nodes than this alternate between an outer and an inner ring. */
const CROWDED_RING = 20;
const SPHERE_MARGIN = 6;
/** An opened group gets a larger ring, so that it can be read. */
const OPEN_MORE = 16;

/** A group's genes on a level ring inside a sphere, a lone head at its centre. Returns their marks. */
export function addSphere(
  builder: MotifDrawingBuilder,
  plane: number,
  group: Group,
): Map<number, Mark> {
  const { nodes, pieces } = group;
  const [first] = pieces;
  const hasCentre = pieces.length === 1 && first.heads.length === 1;
  const around = hasCentre ? nodes.slice(1) : nodes;
  const isCrowded = hasCentre && around.length > CROWDED_RING;
  const length = around.length * RING_SPACING * (isCrowded ? 0.7 : hasCentre ? 1 : 1.4);
  const ring =
    Math.max(LEAST_RING, length / (2 * Math.PI) + (hasCentre ? 8 : 0)) +
    (group.isOpen ? OPEN_MORE : 0);
  const radius = ring + SPHERE_MARGIN;
  const body = builder.body(plane, radius);
  builder.mark({ body, role: 'sphere', radius, group });

  const marks = new Map<number, Mark>();
  const add = (node: number, angle: number, reach: number): void => {
    const piece = pieces.find((each) => nodesOfPiece(each).includes(node))!;
    const role = roleIn(piece, node);
    const [u, v] = [reach * Math.sin(angle), -reach * Math.cos(angle) * SHORTENING];
    const size = GENE_RADIUS * (reach === 0 ? 1.15 : hasCentre ? 0.7 : 0.9);
    marks.set(node, builder.mark({ body, role, node, group, u, v, radius: size }));
  };
  if (hasCentre) add(nodes[0], 0, 0);
  // Heads stand at the back, so that regulation runs towards the reader.
  const headCount = around.filter((node) => roleIn(first, node) === 'head').length;
  const isEven = hasCentre || headCount === around.length;
  const start = around.length === 2 ? 0.5 : isEven ? 0 : Math.max(0, headCount - 1) / 2;
  around.forEach((node, at) => {
    const angle = (2 * Math.PI * (at - start)) / around.length;
    add(node, angle, isCrowded && at % 2 ? ring * 0.72 : ring);
  });
  return marks;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Up to this many genes stand on a ring. */
const MOST_ON_RING = 16;
const DISC_SPACING = 5.5;
const DISC_HOLE = 18;
const HEADS_APART = 14;

/** As `addSphere`, but many genes fill a disc around the heads, so that the sphere's area follows their number. */
export function addFilledSphere(
  builder: MotifDrawingBuilder,
  plane: number,
  group: Group,
): Map<number, Mark> {
  const { nodes, pieces } = group;
  const [first] = pieces;
  const { heads } = first;
  if (heads.length > 2 || nodes.length <= (heads.length === 1 ? MOST_ON_RING : 5))
    return addSphere(builder, plane, group);
  const tails = nodes.slice(heads.length);
  const reachOf = (at: number): number => Math.sqrt(DISC_HOLE ** 2 + at * DISC_SPACING ** 2);
  const radius = reachOf(tails.length) + SPHERE_MARGIN;
  const body = builder.body(plane, radius);
  builder.mark({ body, role: 'sphere', radius, group });
  const marks = new Map<number, Mark>();
  const add = (node: number, u: number, v: number, size: number): void => {
    const role = roleIn(first, node);
    marks.set(node, builder.mark({ body, role, node, group, u, v, radius: size * GENE_RADIUS }));
  };
  heads.forEach((node, at) => add(node, (at - (heads.length - 1) / 2) * HEADS_APART, 0, 1.15));
  tails.forEach((node, at) => {
    const [reach, angle] = [reachOf(at), at * GOLDEN_ANGLE];
    add(node, reach * Math.sin(angle), -reach * Math.cos(angle) * SHORTENING, 0.6);
  });
  return marks;
}
