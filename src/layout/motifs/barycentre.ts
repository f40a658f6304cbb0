import { clamp, listAt, sumOf } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type Body, type Mark, type MarkLink, seenAt } from './drawing';

/** Bodies side by side. A body's radius is half its width. */
export interface BodyLayer {
  bodies: Body[];
  /** The `v` of each row. Bodies are dealt to the emptiest row. */
  rows: number[];
  /** Whether its bodies stand near their partners, rather than evenly spaced. */
  isLoose: boolean;
}

const SWEEPS = 24;

export function widthOfLayer(bodies: Body[]): number {
  return bodies.reduce((sum, { radius }) => sum + 2 * radius, 0);
}

/** The pairs of links that cross as the default camera sees them, within planes and between them. */
export function crossingsOf(links: MarkLink[]): number {
  const lines = Float64Array.from(
    links.flatMap(({ from, to }) => [seenAt(from), seenAt(to)].flatMap(({ u, v }) => [u, v])),
  );
  const side = (line: number, point: number): number =>
    (lines[line + 2] - lines[line]) * (lines[point + 1] - lines[line + 1]) -
    (lines[line + 3] - lines[line + 1]) * (lines[point] - lines[line]);
  let crossings = 0;
  for (let one = 0; one < lines.length; one += 4) {
    for (let other = 0; other < one; other += 4)
      if (
        side(one, other) * side(one, other + 2) < 0 &&
        side(other, one) * side(other, one + 2) < 0
      )
        crossings++;
  }
  return crossings;
}

function spread({ bodies, rows }: BodyLayer, width: number): void {
  const members = rows.map((): Body[] => []);
  const filled = rows.map(() => 0);
  for (const body of bodies) {
    const row = filled.indexOf(Math.min(...filled));
    members[row].push(body);
    filled[row] += 2 * body.radius;
  }
  members.forEach((own, row) => {
    const gap = (width - filled[row]) / (own.length + (rows.length - 1) / rows.length);
    let left = gap * (0.5 + row / rows.length);
    for (const body of own) {
      Object.assign(body, { u: left + body.radius, v: rows[row] });
      left += 2 * body.radius + gap;
    }
  });
}

/** Places each body as near to its target as its neighbours and the edges of the plane allow. */
function packNear({ bodies, rows }: BodyLayer, targets: Map<Body, number>, width: number): void {
  const scale = Math.min(1, width / widthOfLayer(bodies));
  const runs: { count: number; width: number; leftSum: number }[] = [];
  const leftOf = (run: (typeof runs)[0]): number =>
    clamp(run.leftSum / run.count, 0, width - run.width);
  for (const body of bodies) {
    let run = {
      count: 1,
      width: 2 * body.radius * scale,
      leftSum: targets.get(body)! - body.radius * scale,
    };
    while (runs.length > 0 && leftOf(runs.at(-1)!) + runs.at(-1)!.width > leftOf(run)) {
      const last = runs.pop()!;
      const leftSum = last.leftSum + run.leftSum - run.count * last.width;
      run = { count: last.count + run.count, width: last.width + run.width, leftSum };
    }
    runs.push(run);
  }
  let next = 0;
  for (const run of runs) {
    let left = leftOf(run);
    for (const body of bodies.slice(next, (next += run.count))) {
      Object.assign(body, { u: left + body.radius * scale, v: rows[0] });
      left += 2 * body.radius * scale;
    }
  }
}

/**
 * Orders each layer by the mean place of its partners, on any plane, and keeps the sweep with the
 * fewest crossings. The marks of a rail may trade places within their body.
 */
export function* untangle(
  layers: BodyLayer[],
  rails: Mark[][],
  links: MarkLink[],
  width: number,
): Task<void> {
  const [ofBody, ofMark] = [new Map<Body, Mark[]>(), new Map<Mark, Mark[]>()];
  const addPartner = (one: Mark, other: Mark): void => {
    if (one !== other) listAt(ofMark, one).push(other);
    if (one.body !== other.body) listAt(ofBody, one.body).push(other);
  };
  for (const { from, to } of links) {
    addPartner(from, to);
    addPartner(to, from);
  }
  const meanOf = (partners: Mark[] | undefined, otherwise: number): number =>
    partners ? sumOf(partners, (mark) => seenAt(mark).u) / partners.length : otherwise;
  const movers = [...layers.flatMap(({ bodies }) => bodies), ...rails.flat()];
  const snapshot = (): { crossings: number; places: number[][] } => ({
    crossings: crossingsOf(links),
    places: movers.map(({ u, v }) => [u, v]),
  });

  for (const layer of layers) spread(layer, width);
  let best = snapshot();
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const layer of sweep % 2 ? [...layers].reverse() : layers) {
      const targets = new Map(layer.bodies.map((body) => [body, meanOf(ofBody.get(body), body.u)]));
      layer.bodies.sort((a, b) => targets.get(a)! - targets.get(b)!);
      if (layer.isLoose) packNear(layer, targets, width);
      else spread(layer, width);
    }
    for (const rail of rails) {
      const places = rail.map(({ u }) => u).sort((a, b) => a - b);
      const targets = new Map(rail.map((mark) => [mark, meanOf(ofMark.get(mark), seenAt(mark).u)]));
      [...rail]
        .sort((a, b) => targets.get(a)! - targets.get(b)!)
        .forEach((mark, at) => (mark.u = places[at]));
    }
    const now = snapshot();
    if (now.crossings <= best.crossings) best = now;
    yield sweep / SWEEPS;
  }
  movers.forEach((mover, at) => ([mover.u, mover.v] = best.places[at]));
}
