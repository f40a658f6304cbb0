import type { ServiceClient } from '../core/worker';
import type { CoderService } from './blocks/coder-service';

export type CoderClient = ServiceClient<CoderService>;

/** What the command or the page lends a reader to make it quicker. No result depends on it. */
export interface Platform {
  /** How many threads may code a table's cells, the reader's own included. */
  threads?: number;
  startCoder?: () => CoderClient;
  /** How much of a table a thread gets at once. */
  blockBytes?: number;
  /** In place of `DecompressionStream`. */
  gunzip?: (packed: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array<ArrayBuffer>>;
}

export interface OnPlatform {
  platform?: Platform;
}
