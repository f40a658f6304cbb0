import type { PathwaySearchOptions } from '../services/search';
import type { PathwayHits } from '../services/service';

/** Sends the words to Pathway Commons or NDEx. Each hit's `input` opens in `readNetwork` and `load`. */
export async function searchPathways(
  words: string,
  options?: PathwaySearchOptions,
): Promise<PathwayHits> {
  const { findPathways } = await import('../services/search');
  return findPathways(words, options);
}
