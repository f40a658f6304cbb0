import type { Blocks } from '../blocks';
import type { Expansion } from '../expansion';
import type { Model } from '../model';
import type { Reactions } from '../reactions';

/** What every rule reads, and the blocks that it adds its relations to. */
export interface RuleContext {
  model: Model;
  expansion: Expansion;
  reactions: Reactions;
  blocks: Blocks;
}
