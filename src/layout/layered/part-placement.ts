import { clamp, maxOf, sequence, sumOf } from '../../core/arrays';
import { packParts, type PartPacking, vertexRowsOf } from './packing';
import { type DrawnPart, type PartOptions, USUAL_GAP } from './parts';

/** Where the parts and the unlinked vertices stand in the whole drawing. */
export interface PartPlacement {
  width: number;
  height: number;
  /** By vertex. */
  x: Float64Array;
  layers: Int32Array;
  linkedLayers: number;
  /** By layer: its y. */
  levels: number[];
  corners: PartPacking['corners'];
  /** What a corner's x plus an x in its part is multiplied by. */
  stretch: number;
}

/** In the layout's units: the gaps below a layer with next to no weight and with the most, and between rows of unlinked vertices. */
const GAPS = { least: 0.9, most: 2.2, rows: 0.8 };
/** Only a gap crossed by at least this much weight gets the full height, so that a few edges get no wide gap. */
const HEAVY_CORRIDOR = 12;
/** How far a small drawing is stretched to come near the aspect. A large one goes further, since it is seen from afar. */
const STRETCH = 1.5;

/** By layer: the gap below it, which grows with the weight that crosses it. */
function gapsOf(parts: DrawnPart[], { corners, layerCount }: PartPacking): Float64Array {
  const crossing = new Float64Array(Math.max(0, layerCount - 1));
  parts.forEach(({ hierarchy: { from, layers, weights } }, part) => {
    for (let segment = 0; segment < from.length; segment++)
      crossing[corners[part].layer + layers[from[segment]]] += weights[segment];
  });
  const most = crossing.reduce((a, b) => Math.max(a, b), HEAVY_CORRIDOR);
  return crossing.map((weight) => GAPS.least + ((GAPS.most - GAPS.least) * weight) / most);
}

export function placeParts(size: number, parts: DrawnPart[], options: PartOptions): PartPlacement {
  const { maxWidth, aspect, room } = options;
  const isLinked = new Uint8Array(size);
  for (const { vertices } of parts) for (const vertex of vertices) isLinked[vertex] = 1;
  const unlinked = sequence(size).filter((vertex) => !isLinked[vertex]);
  const rowGap = Math.min(GAPS.rows, maxOf(unlinked, room));
  const area = parts.reduce(
    (sum, { width, hierarchy }) => sum + width * (hierarchy.starts.length - 1) * USUAL_GAP,
    sumOf(unlinked, room) * rowGap,
  );
  const widestPart = maxOf(parts, ({ width }) => width);
  const allowed = Math.max(widestPart, Math.sqrt(area * aspect));
  const packing = packParts(parts, allowed, maxWidth);
  const rows = vertexRowsOf(unlinked, room, allowed, maxWidth);
  const width = rows.reduce((most, row) => Math.max(most, sumOf(row, room)), packing.width);

  const gaps = gapsOf(parts, packing);
  const mostStretch = Math.max(STRETCH, width / 16);
  const spare = width / aspect - rows.length * rowGap - 1;
  const lengthening = clamp(spare / (sumOf(gaps) || 1), 1, mostStretch);
  const levels = size > 0 ? [0.5] : [];
  for (const gap of gaps) levels.push(levels.at(-1)! + gap * lengthening);
  for (let row = parts.length > 0 ? 0 : 1; row < rows.length; row++)
    levels.push(
      levels.at(-1)! +
        (row === 0 ? GAPS.rows * (0.8 + lengthening) : rowGap * Math.sqrt(lengthening)),
    );
  const height = (levels.at(-1) ?? -0.5) + 0.5;
  const stretch = clamp((height * aspect) / (width || 1), 1, Math.max(mostStretch, height / 8));

  const { corners, layerCount: linkedLayers } = packing;
  const [x, layers] = [new Float64Array(size), new Int32Array(size)];
  parts.forEach((part, index) =>
    part.vertices.forEach((vertex, at) => {
      x[vertex] = (corners[index].x + part.x[at]) * stretch;
      layers[vertex] = corners[index].layer + part.hierarchy.layers[at];
    }),
  );
  rows.forEach((row, index) => {
    let left = 0;
    for (const vertex of row) {
      x[vertex] = (left + room(vertex) / 2) * stretch;
      layers[vertex] = linkedLayers + index;
      left += room(vertex);
    }
  });
  return { width: width * stretch, height, x, layers, linkedLayers, levels, corners, stretch };
}
