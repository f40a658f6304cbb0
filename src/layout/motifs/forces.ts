import { forceCollide, forceLink, forceManyBody, forceSimulation } from 'd3-force';
import { clamp } from '../../core/arrays';
import type { Task } from '../../core/task';
import type { Body, MotifDrawing, PlaneBand } from './drawing';
import {
  type Particle,
  particlesOf,
  type Pull,
  type Room,
  startFrom,
  startOff,
  swapCloser,
} from './particles';

/** Width over total height, by the number of planes; and the share of a plane that its bodies cover. */
const ASPECTS = [1, 1.3, 1.15, 1.42];
const FILL = 0.58;
const LEAST_WIDTH = 260;
const GAP = 46;
const MARGIN = 5;
const TICKS = 200;
/** Bodies start small, so that they can pass each other. After this share of the ticks they only settle. */
const GROWING = 0.7;
/** Bodies collide as if they were this much larger, which spreads them over the whole plane. */
const PADDING_FACTOR = 1.17;
const ROW_PITCH = Math.sqrt(3) / 2;
/** In the last ticks only collisions act, to remove overlaps. */
const PARTING_TICKS = 25;
const TICKS_BETWEEN_SWAPS = 20;

function roomFor(bodies: Body[], planeCount: number): Room {
  const [areas, largest, counts] = [0, 0, 0].map(() => new Array<number>(planeCount).fill(0));
  for (const { plane, radius } of bodies) {
    areas[plane] += (Math.PI * radius ** 2) / FILL;
    counts[plane]++;
    largest[plane] = Math.max(largest[plane], 2 * (radius + MARGIN));
  }
  const total = areas.reduce((sum, area) => sum + area);
  const width = Math.max(
    LEAST_WIDTH,
    ...largest,
    Math.sqrt(ASPECTS[areas.filter(Boolean).length] * total),
  );
  let top = 0;
  const bands = areas.map((area, plane): PlaneBand | null => {
    if (area === 0) return null;
    // Large bodies fill a plane only in whole rows.
    const across = 2 * PADDING_FACTOR * Math.sqrt((area * FILL) / Math.PI / counts[plane]);
    const rows = Math.ceil(counts[plane] / Math.max(1, Math.floor(width / across)));
    const ofRows = across * (1 + (rows - 1) * ROW_PITCH);
    const band = {
      top,
      bottom: top + Math.max(area / width + 2 * MARGIN, ofRows, largest[plane], width / 7),
    };
    top = band.bottom + Math.max(GAP, width / 24);
    return band;
  });
  return { width, bands };
}

/**
 * A force-directed layout in which each body keeps to its plane. With `former`, a drawing of the same
 * bodies at other sizes, they start from there and only make room.
 */
export function* runForceLayout(
  bodies: Body[],
  pulls: Pull[],
  planeCount: number,
  former?: MotifDrawing,
): Task<Room> {
  const room = roomFor(bodies, planeCount);
  const particles = particlesOf(bodies, pulls);
  if (former) startFrom(particles, room, former);
  else startOff(particles, room);

  const level = particles.flatMap((source, at) =>
    source.ties
      .filter(
        ({ other }) => other.body.plane === source.body.plane && particles.indexOf(other) > at,
      )
      .map(({ other, weight }) => ({ source, target: other, weight })),
  );
  let linkStrength = 1;
  const links = forceLink<Particle, (typeof level)[0]>(level).distance(
    ({ source, target }) => (source.body.radius + target.body.radius) * PADDING_FACTOR,
  );
  const collision = forceCollide<Particle>().iterations(2);
  const simulation = forceSimulation(particles)
    .stop()
    .alphaDecay(1 - 0.02 ** (1 / TICKS))
    .force('links', links)
    .force('across', (alpha) => {
      for (const particle of particles) {
        for (const { other, weight } of particle.ties)
          if (other.body.plane !== particle.body.plane)
            particle.vx +=
              ((other.x - particle.x) * weight * alpha * linkStrength * 0.03) /
              particle.ties.length;
      }
    })
    .force(
      'spread',
      forceManyBody<Particle>()
        .strength(({ body }) => -1.2 * body.radius)
        .distanceMax(70)
        .theta(1.1),
    )
    .force('collision', collision);
  if (former) simulation.alpha(0.03);
  for (let tick = former ? Math.round(TICKS * GROWING) : 0; tick < TICKS; tick++) {
    const growth = Math.min(1, tick / (TICKS * GROWING));
    if (tick % 10 === 0) {
      linkStrength = 1.03 - growth;
      collision.radius(({ body }) => body.radius * PADDING_FACTOR * (0.6 + 0.4 * growth));
      links.strength(
        ({ source, target, weight }) =>
          (weight * linkStrength) / Math.min(source.ties.length, target.ties.length),
      );
      yield tick / TICKS;
    }
    if (!former && tick % TICKS_BETWEEN_SWAPS === 0 && tick <= TICKS * 0.8) swapCloser(particles);
    if (tick === TICKS - PARTING_TICKS) simulation.alpha(0);
    simulation.tick();
    for (const particle of particles) {
      const { top, bottom } = room.bands[particle.body.plane]!;
      const reach = particle.body.radius + MARGIN;
      particle.x = clamp(particle.x, reach, room.width - reach);
      particle.y = clamp(particle.y, top + reach, bottom - reach);
    }
  }
  for (const { body, x, y } of particles) Object.assign(body, { u: x, v: y });
  return room;
}
