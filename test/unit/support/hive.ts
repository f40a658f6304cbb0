import { runToEnd } from '../../../src/core/task';
import { hiveEngine } from '../../../src/scene/hive/engine';
import { sceneRequest } from './scenes';

export const layoutOf = (network, options = {}) =>
  runToEnd(hiveEngine.describe(sceneRequest(network, options)));
export const sceneOf = (network, options = {}) =>
  runToEnd(hiveEngine.scene(sceneRequest(network, options)));

/** The names on each axis, from the centre outward. */
export function axesOf({ axes }) {
  return Object.fromEntries(axes.map(({ name, nodes }) => [name, nodes.map((node) => node.name)]));
}

/** Each stroke with its pen and its points. */
export function strokesOf({ diagram: { strokes, pens } }) {
  return [...strokes.pens].map((pen, at) => ({
    ...pens[pen],
    source: strokes.sources[at],
    target: strokes.targets[at],
    points: Array.from({ length: strokes.offsets[at + 1] - strokes.offsets[at] }, (_, point) => [
      ...strokes.points.subarray((strokes.offsets[at] + point) * 3).subarray(0, 2),
    ]),
  }));
}

export const linksOf = (picture) => strokesOf(picture).filter(({ isGuide }) => !isGuide);

/** Whether two straight pieces pass through each other. */
export function cross([a, b], [c, d]) {
  const side = (p, q, r) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
  const straddles = (one, other) => Math.min(one, other) < -1e-6 && Math.max(one, other) > 1e-6;
  return straddles(side(a, b, c), side(a, b, d)) && straddles(side(c, d, a), side(c, d, b));
}

/** Points on a run of cubic curves, by repeated interpolation. */
export function flattened(points) {
  const at = (few, t) =>
    few.length === 1
      ? few[0]
      : at(
          few.slice(1).map((next, i) => next.map((to, side) => few[i][side] * (1 - t) + to * t)),
          t,
        );
  const flat = [points[0]];
  for (let first = 0; first + 3 < points.length; first += 3)
    for (let step = 1; step <= 16; step++) flat.push(at(points.slice(first, first + 4), step / 16));
  return flat;
}
