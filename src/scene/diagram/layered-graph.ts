import type { LayeredLayout, WeightedGraph } from '../../layout/layered/layout';
import type { DiagramBuilder, DotRequest, StrokeRequest } from './builder';
import type { Caption, DotStyle, Pen } from './diagram';
import { curveThrough, middleOfCurve } from './layered-curves';

export interface VertexLook extends Pick<DotRequest, 'node' | 'topic' | 'key'> {
  style: DotStyle;
  /** In the layout's units, in which a vertex has a width of 1 unless it was given a size. */
  radius: number;
  caption?: Omit<Caption, 'at'>;
}

export interface EdgeLook extends Pick<StrokeRequest, 'source' | 'target' | 'topic' | 'key'> {
  /** `scaledWidth` is in the layout's units. Curves and arrows are added. */
  pen: Pen;
}

export interface LayeredDrawing {
  graph: WeightedGraph;
  layout: LayeredLayout;
  /** Where the layout's top left corner goes, and the size of its unit, in the diagram's units. */
  left?: number;
  top?: number;
  scale?: number;
  vertex(vertex: number): VertexLook;
  edge(edge: number): EdgeLook;
}

/** How far an upward edge bows away from a downward one between the same two vertices, in the layout's units. */
const BOW = 0.3;
const ARROW = { length: 0.7, width: 2, scaledWidth: 0.08 };

/** Adds a layered drawing to a diagram, and returns the index of each vertex's dot. */
export function addLayered(builder: DiagramBuilder, drawing: LayeredDrawing): number[] {
  const { graph, layout, left = 0, top = 0, scale = 1 } = drawing;
  const { size, sources, targets, directed } = graph;
  const stroke = (curve: number[], request: Omit<StrokeRequest, 'pen'>, pen: Pen): void => {
    for (let at = 0; at < curve.length; at += 2)
      builder.point(left + curve[at] * scale, top + curve[at + 1] * scale);
    const scaledWidth = pen.scaledWidth && pen.scaledWidth * scale;
    builder.stroke({ ...request, pen: builder.pen({ ...pen, scaledWidth, curved: true }) });
  };
  const dots = Array.from({ length: size }, (_, vertex) => {
    const { style, radius, caption, ...identity } = drawing.vertex(vertex);
    const dot = builder.dot({
      ...identity,
      x: left + layout.x[vertex] * scale,
      y: top + layout.y[vertex] * scale,
      radius: radius * scale,
      style: builder.dotStyle(style),
    });
    if (caption) builder.caption({ ...caption, at: dot });
    return dot;
  });

  const pairs = new Set(Array.from(sources, (source, edge) => source * size + targets[edge]));
  for (let edge = 0; edge < sources.length; edge++) {
    const [source, target] = [sources[edge], targets[edge]];
    if (source === target) continue;
    const { pen, ...identity } = drawing.edge(edge);
    const isUpward = layout.reversed[edge] === 1;
    const hasTwin = isUpward && pairs.has(target * size + source);
    const route = layout.points.subarray(layout.offsets[edge] * 2, layout.offsets[edge + 1] * 2);
    const isShort = Math.abs(layout.layers[source] - layout.layers[target]) === 1;
    const curve = curveThrough(route, hasTwin && isShort ? BOW : 0);
    const request = { ...identity, fromDot: dots[source], toDot: dots[target] };
    stroke(curve, request, pen);
    if (!isUpward || !(typeof directed === 'boolean' ? directed : directed[edge])) continue;
    // The arrowhead is drawn half way, since at the target it would be lost among other edges and under the name.
    stroke(
      middleOfCurve(curve, ARROW.length),
      { ...request, key: -1 },
      {
        ...pen,
        width: Math.max(pen.width ?? 1, ARROW.width),
        scaledWidth: pen.scaledWidth && Math.max(pen.scaledWidth, ARROW.scaledWidth),
        opacity: 1,
        arrow: true,
        onTop: true,
      },
    );
  }
  return dots;
}
