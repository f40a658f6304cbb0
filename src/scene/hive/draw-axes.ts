import { clamp } from '../../core/arrays';
import type { HiveAxis } from '../../layout/hive/geometry';
import type { DiagramBuilder } from '../diagram/builder';
import { nodeCaption } from '../diagram/caption-text';
import type { ColourToken } from '../diagram/colour-tokens';
import { captionAxis, formatAxisValue, formatFactor } from './captions';
import type { HiveContext } from './context';
import type { MarkedNodes } from './draw-links';
import { type Pane, placeOnRay } from './panes';
import { MOST_PLOTS } from './plots';

/** Up to this many dots, each has its own lines for the tooltip. */
const MOST_TOPICS = 60_000;
/** An axis with more nodes than this does not name them all, since the names would hide the links. */
const MOST_NAMED = 24;

/** These differ from the first colours that links get. */
const SEGMENT_COLOURS: ColourToken[] = [
  'node',
  'lime',
  'magenta',
  'teal',
  'brown',
  'purple',
  'olive',
  'wine',
  'dimNode',
];

const distinctAngles = ({ angles }: HiveAxis): number[] => [...new Set(angles)];

export function drawAxes(
  context: HiveContext,
  builder: DiagramBuilder,
  panes: Pane[],
  marked: MarkedNodes,
): void {
  const pen = builder.pen({
    colour: 'node',
    opacity: 0.7,
    width: panes[0].heat ? 0.5 : 1.5,
    isGuide: true,
  });
  const dotCount = panes.reduce((sum, { geometry }) => sum + geometry.radii.length, 0);
  const segments = panes.flatMap(({ geometry }) =>
    geometry.hiveAxes.flatMap(({ axisSegments }) => axisSegments),
  );
  for (const [index, colour] of SEGMENT_COLOURS.entries()) {
    const label = segments.find((segment) => segment.index === index)?.name;
    if (label) builder.legendEntry({ label, colour, mark: 'dot' });
  }
  for (const pane of panes) {
    const { title, head, geometry, centre } = pane;
    if (title)
      builder.caption({
        text: title + formatFactor(pane.factor),
        at: head,
        weight: Infinity,
        bold: true,
        size: panes.length > 4 ? 11 : 13,
      });
    geometry.hiveAxes.forEach((hiveAxis, axis) => {
      for (const segment of hiveAxis.axisSegments) {
        distinctAngles(hiveAxis).forEach((angle, copy) => {
          const key = -2 - (((axis * 16 + segment.index) * 2 + copy) * MOST_PLOTS + pane.index);
          builder.stroke(
            { pen, key },
            [segment.from, segment.to].map((radius) => placeOnRay(centre, angle, radius)),
          );
        });
      }
      drawNodes(context, builder, pane, axis, marked, dotCount <= MOST_TOPICS);
      captionAxis(context, builder, pane, axis, panes.length);
    });
  }
}

function drawNodes(
  { network }: HiveContext,
  builder: DiagramBuilder,
  pane: Pane,
  axis: number,
  marked: MarkedNodes,
  hasTopics: boolean,
): void {
  const { geometry, centre, heat } = pane;
  const { assignment, position, degrees } = pane.arrangement;
  const hasFew =
    geometry.hiveAxes[axis].axisSegments.reduce((sum, { slots }) => sum + slots.length, 0) <=
    MOST_NAMED;
  const isNamed = (node: number): boolean =>
    pane.namesNodes && (hasFew || marked.areNames[marked.indexes[node]] === true);
  const styles = marked.colours.map((colour) => builder.dotStyle({ colour, largest: 5 }));
  const rays = distinctAngles(geometry.hiveAxes[axis]).map((angle) => [
    Math.sin(angle),
    Math.cos(angle),
  ]);
  for (const { slots, name, index, from, to } of geometry.hiveAxes[axis].axisSegments) {
    const plain = builder.dotStyle({ colour: SEGMENT_COLOURS[index], largest: 4 });
    const radius = clamp((0.45 * (to - from)) / slots.length, 0.004, heat ? 0.006 : 0.012);
    const where = [assignment.axisNames[axis], name].filter(Boolean).join(', ');
    for (const slot of slots) {
      const node = assignment.nodes[slot];
      const value = position.values[node];
      const topic = hasTopics
        ? builder.topic({
            title: network.names[node],
            nodes: [node],
            lines: [
              where,
              `${position.title}: ${formatAxisValue(value)}`,
              ...(heat
                ? [`heat: ${Number.isNaN(heat[node]) ? 'no value' : formatAxisValue(heat[node])}`]
                : []),
            ],
          })
        : -1;
      const style = styles[marked.indexes[node]] ?? plain;
      for (let copy = 0; copy < rays.length; copy++) {
        const x = centre.x + geometry.radii[slot] * rays[copy][0];
        const y = centre.y - geometry.radii[slot] * rays[copy][1];
        const dot = builder.dot({
          x,
          y,
          radius,
          style,
          node,
          topic,
          key: (node * 2 + copy) * MOST_PLOTS + pane.index,
        });
        if (copy === rays.length - 1 && isNamed(node))
          builder.caption({
            ...nodeCaption(network.names, node),
            at: dot,
            weight: degrees[node],
            size: 10,
          });
      }
    }
  }
}
