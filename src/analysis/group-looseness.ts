// Apart from the grouping itself, since the page's first script needs these.

/** Level 0 is exact. */
export const LOOSEST_LEVEL = 9;

/** How much of their joint profile two leaders must share to merge at a level. */
export function percentShared(level: number): number {
  return 100 - 10 * level;
}
