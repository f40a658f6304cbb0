import type { LayeredLayout } from '../../layout/layered/layout';

/**
 * Moves the vertices that have no edges below the drawing, in the given order, into a grid
 * whose cells have room for their captions.
 */
export function withUnlinkedInGrid(
  layout: LayeredLayout,
  order: (a: number, b: number) => number,
  cell: { width: number; height: number },
  aspect: number,
): LayeredLayout {
  const [x, y] = [layout.x.slice(), layout.y.slice()];
  const unlinked: number[] = [];
  let [top, right] = [0, 0];
  layout.layers.forEach((layer, vertex) => {
    if (layer >= layout.linkedLayers) unlinked.push(vertex);
    else [top, right] = [Math.max(top, y[vertex] + 1.4), Math.max(right, x[vertex] + 0.5)];
  });
  if (unlinked.length === 0) return layout;
  for (let at = 0; at < layout.points.length; at += 2) right = Math.max(right, layout.points[at]);
  const area = unlinked.length * cell.width * cell.height;
  // The width at which the drawing and the grid together have the aspect.
  const suitable = (aspect * top + Math.sqrt((aspect * top) ** 2 + 4 * aspect * area)) / 2;
  const columns = Math.min(unlinked.length, Math.ceil(Math.max(right, suitable) / cell.width));
  const width = Math.max(right, columns * cell.width);
  const shift = (width - right) / 2;
  for (let vertex = 0; vertex < x.length; vertex++) x[vertex] += shift;
  const left = (width - columns * cell.width) / 2;
  unlinked.sort(order).forEach((vertex, at) => {
    x[vertex] = left + ((at % columns) + 0.5) * cell.width;
    y[vertex] = top + (Math.floor(at / columns) + 0.5) * cell.height;
  });
  const points = layout.points.map((value, at) => (at % 2 === 0 ? value + shift : value));
  return {
    ...layout,
    x,
    y,
    points,
    width,
    height: top + Math.ceil(unlinked.length / columns) * cell.height,
  };
}
