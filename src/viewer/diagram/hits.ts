import type { Point } from '../../core/geometry';
import type { ChosenMarks } from '../../render/diagram/highlight';
import type { Picked } from '../../render/diagram/picking';
import type { Diagram } from '../../scene/diagram/diagram';
import { NO_NODES } from '../../scene/grid/lines';
import type { Hit } from '../picture';

function topicOf({ dots, strokes, areas }: Diagram, { kind, index }: Picked): number {
  return kind === 'area' ? areas[index].topic! : (kind === 'dot' ? dots : strokes).topics[index];
}

export function nodesOfDot({ dots, topics }: Diagram, dot: number): number[] {
  return dots.nodes[dot] >= 0 ? [dots.nodes[dot]] : (topics[dots.topics[dot]]?.nodes ?? []);
}

export function hitOf(diagram: Diagram, picked: Picked, at: Point): Hit {
  const { kind, index } = picked;
  const topic = diagram.topics[topicOf(diagram, picked)];
  const plain = { at, topic, others: 0, targets: NO_NODES };
  const { sources, targets } = diagram.strokes;
  if (kind === 'stroke' && sources[index] >= 0 && targets[index] >= 0)
    return {
      ...plain,
      sources: Uint32Array.of(sources[index]),
      targets: Uint32Array.of(targets[index]),
    };
  if (kind === 'dot' && diagram.dots.nodes[index] >= 0)
    return { ...plain, sources: Uint32Array.of(diagram.dots.nodes[index]), isNode: true };
  return { ...plain, sources: Uint32Array.from(topic?.nodes ?? []) };
}

/** What lights up with a mark: for a node, all of its dots and strokes. */
export function chosenBy(diagram: Diagram, picked: Picked): ChosenMarks {
  const { kind, index } = picked;
  if (kind === 'stroke') return { nodes: [], stroke: index };
  const node = kind === 'dot' ? diagram.dots.nodes[index] : -1;
  if (node >= 0) return { nodes: [node] };
  return { nodes: [], topic: topicOf(diagram, picked), dot: kind === 'dot' ? index : undefined };
}
