import type { Task } from '../../core/task';
import type { Diagram } from '../../scene/diagram/diagram';
import { outlineOf } from './fit';
import { guidesAndArrowsOf } from './strokes';

/** Computes, in steps, what a diagram's first frame would otherwise have to. The results are cached. */
export function* prepareDiagram(diagram: Diagram): Task<void> {
  outlineOf(diagram);
  yield 0.5;
  guidesAndArrowsOf(diagram);
  yield 1;
}
