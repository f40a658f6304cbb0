import { transfer } from 'comlink';
import { type TextBlock, buffersOfBlock } from './block';
import { CellCoder } from './cell-coder';

/** A `CellCoder` on a thread of its own. */
export class CoderService {
  private readonly coder = new CellCoder();

  /** Its answer shows that the thread has started. */
  greet(): void {}

  code(block: TextBlock): TextBlock {
    return transfer(this.coder.code(block), buffersOfBlock(block));
  }
}
