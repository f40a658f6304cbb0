import type { ChosenMotif } from '../analysis/motifs/highlight';
import type { Memo } from '../core/memo';
import type { Task } from '../core/task';
import type { RelationFilter } from '../graph/filter';
import type { Network } from '../graph/network';
import type { Scene } from './scene';
import type { SharedOptions } from './shared-options';

export interface SceneRequest<Options = SharedOptions> {
  network: Network;
  /** `hovered` is the name under the pointer, for a view that follows it. */
  options: Options & {
    hovered?: string;
    /** While a slider moves: the filter from before, which an order that follows the filter should use. */
    heldFilter?: RelationFilter;
  };
  /** Lasts as long as the network. */
  memo: Memo;
  /** Nothing final is on screen yet, so a quick preview is better than a wait. */
  allowPreview: boolean;
  /** Finds the motif that the options choose. It is passed in, so that its code loads only when needed. */
  chosenMotif(): Task<ChosenMotif>;
}

/** The part of a view that does the work. It runs in a worker, or in the command. */
export interface ViewEngine<Options = never, Details = unknown> {
  scene(request: SceneRequest<Options>): Task<Scene<Details>>;
  /** The layout as `gingham layout` prints it. */
  describe(request: SceneRequest<Options>): Task<object>;
}

/** A larger network gets a rough picture in place of a preview, whose cells would cost as much as the final ones. */
export function isQuickToDraw({ outgoing }: Pick<Network, 'outgoing'>): boolean {
  return outgoing.nodes.length <= 200_000;
}
