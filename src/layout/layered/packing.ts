import type { DrawnPart } from './parts';

export interface PartPacking {
  /** By part: the layer of its top, and its left edge. */
  corners: { layer: number; x: number }[];
  layerCount: number;
  width: number;
}

const PART_GAP = 0.4;
/** Only this many of the last layers are tried, which keeps thousands of small parts quick. */
const SEARCHED_LAYERS = 200;

/** Sets the parts side by side in shared layers, and lower down where `width` or the limit on a layer's vertices would be passed. */
export function packParts(parts: DrawnPart[], width: number, maxWidth: number): PartPacking {
  const [edges, counts]: number[][] = [[], []];
  const packing: PartPacking = { corners: [], layerCount: 0, width: 0 };
  for (const part of parts) {
    const { starts, layers, realCount } = part.hierarchy;
    const own = new Uint32Array(starts.length - 1);
    for (let vertex = 0; vertex < realCount; vertex++) own[layers[vertex]]++;
    let [layer, x] = [Math.max(0, edges.length - SEARCHED_LAYERS), 0];
    for (; layer < edges.length; layer++, x = 0) {
      const hasRoom = own.every((count, at) => {
        x = Math.max(x, edges[layer + at] ?? 0);
        return x + part.width <= width && (counts[layer + at] ?? 0) + count <= maxWidth;
      });
      if (hasRoom) break;
    }
    own.forEach((count, at) => {
      edges[layer + at] = x + part.width + PART_GAP;
      counts[layer + at] = (counts[layer + at] ?? 0) + count;
    });
    packing.corners.push({ layer, x });
    packing.width = Math.max(packing.width, x + part.width);
  }
  return { ...packing, layerCount: edges.length };
}

/** Rows of vertices, each as wide as `width` allows and with at most `maxWidth` of them. */
export function vertexRowsOf(
  vertices: Iterable<number>,
  room: (vertex: number) => number,
  width: number,
  maxWidth: number,
): number[][] {
  const rows: number[][] = [];
  let used = Infinity;
  for (const vertex of vertices) {
    if (used + room(vertex) > width || rows.at(-1)!.length >= maxWidth) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)!.push(vertex);
    used += room(vertex);
  }
  return rows;
}
