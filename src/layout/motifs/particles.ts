import { UnionFind } from '../../analysis/motifs/regulons';
import { Random } from '../../core/random';
import type { Body, MotifDrawing } from './drawing';

export type Room = Pick<MotifDrawing, 'width' | 'bands'>;

/** Two bodies that should be near each other, and how much that matters. */
export type Pull = [Body, Body, number];

/** A body while it moves. */
export interface Particle {
  body: Body;
  x: number;
  y: number;
  vx: number;
  vy: number;
  ties: { other: Particle; weight: number }[];
}

const ORDERING_ROUNDS = 60;
/** Bodies trade places only if neither is more than so many times as large as the other. */
const SIMILAR_SIZE = 1.35;
/** A tie within a plane counts double at this length, since it cuts through other bodies. */
const LONG_TIE = 120;

export function particlesOf(bodies: Body[], pulls: Pull[]): Particle[] {
  const particles = new Map(
    bodies.map((body): [Body, Particle] => [body, { body, x: 0, y: 0, vx: 0, vy: 0, ties: [] }]),
  );
  for (const [a, b, weight] of pulls) {
    if (a === b) continue;
    const [one, other] = [particles.get(a)!, particles.get(b)!];
    one.ties.push({ other, weight });
    other.ties.push({ other: one, weight });
  }
  return [...particles.values()];
}

/** Starting positions in which linked bodies have a similar x, on one plane or across planes. */
export function startOff(particles: Particle[], { width, bands }: Room): void {
  const random = new Random(1);
  const indexes = new Map(particles.map((particle, at) => [particle, at]));
  const clusters = new UnionFind(particles.length);
  particles.forEach(({ body, ties }, at) => {
    for (const { other } of ties)
      if (other.body.plane === body.plane) clusters.join(at, indexes.get(other)!);
  });
  const depths = particles.map(() => random.next());
  particles.forEach((particle, at) => {
    const { top, bottom } = bands[particle.body.plane]!;
    particle.x = random.next() * width;
    particle.y = top + (bottom - top) * (0.7 * depths[clusters.find(at)] + 0.3 * depths[at]);
  });
  for (let round = 0; round < ORDERING_ROUNDS; round++) {
    const means = particles.map(
      ({ x, ties }) =>
        ties.reduce((sum, { other, weight }) => sum + other.x * weight, x) /
        ties.reduce((sum, { weight }) => sum + weight, 1),
    );
    const order = [...particles.keys()]
      .sort((a, b) => means[a] - means[b])
      .map((at) => particles[at]);
    bands.forEach((_, plane) => {
      const own = order.filter(({ body }) => body.plane === plane);
      const total = own.reduce((sum, { body }) => sum + body.radius ** 2, 0);
      let before = 0;
      for (const particle of own) {
        particle.x = (width * (before + particle.body.radius ** 2 / 2)) / total;
        before += particle.body.radius ** 2;
      }
    });
  }
}

/** Starting positions copied from an earlier drawing, scaled to the new planes. */
export function startFrom(
  particles: Particle[],
  { width, bands }: Room,
  former: MotifDrawing,
): void {
  [...new Set(former.marks.map(({ body }) => body))].forEach(({ plane, u, v }, at) => {
    const [was, is] = [former.bands[plane]!, bands[plane]!];
    particles[at].x = (u * width) / former.width;
    particles[at].y = is.top + ((v - was.top) * (is.bottom - is.top)) / (was.bottom - was.top);
  });
}

/** The weighted length of a particle's ties if it swapped places with `mover`, which may be itself. */
function lengthOfTies(particle: Particle, mover: Particle): number {
  let length = 0;
  for (const { other, weight } of particle.ties) {
    const { x, y } = other === mover ? particle : other;
    const apart = Math.sqrt((x - mover.x) ** 2 + (y - mover.y) ** 2);
    const isLevel = other.body.plane === particle.body.plane;
    length +=
      weight * (isLevel ? apart + apart ** 2 / LONG_TIE : (apart + Math.abs(x - mover.x)) / 3);
  }
  return length;
}

/** Forces cannot carry a body through a crowd, so bodies trade places wherever that shortens their ties. */
export function swapCloser(particles: Particle[]): void {
  for (let at = 0; at < particles.length; at++) {
    const one = particles[at];
    for (let before = 0; before < at; before++) {
      const other = particles[before];
      const ratio = one.body.radius / other.body.radius;
      if (one.body.plane !== other.body.plane || ratio > SIMILAR_SIZE || ratio < 1 / SIMILAR_SIZE)
        continue;
      const gain =
        lengthOfTies(one, one) +
        lengthOfTies(other, other) -
        lengthOfTies(one, other) -
        lengthOfTies(other, one);
      if (gain > 1) [one.x, one.y, other.x, other.y] = [other.x, other.y, one.x, one.y];
    }
  }
}
