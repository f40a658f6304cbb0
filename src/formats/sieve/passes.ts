import { checkFilter } from '../../graph/check-filter';
import { parseCondition } from '../../graph/conditions';
import { checkFilterShape } from '../../graph/cut';
import type { ColumnFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';
import type { ReadOptions } from '../options';
import { PairSet } from './pair-set';
import { Sieve } from './sieve';
import { Sifting, type StartSifting } from './sifting';

/** Reading so many rows whole is quicker than sifting them, and takes about 100 MB. */
const WHOLE_UP_TO = 2 ** 21;

/**
 * Reads a file in bounded memory, once or more often, to a network on which `filterNetwork` gives
 * the same as on the whole file's. `read` puts what it is given into its `Reading`.
 */
export async function readSifted(
  read: (startSifting: StartSifting, pass: number) => Promise<Network>,
  { where = [], whereNode = [], top = null, transpose, nodes }: ReadOptions & ColumnFilter,
  wholeUpTo = WHOLE_UP_TO,
): Promise<Network> {
  checkFilterShape({ where, whereNode, top });
  let passes = 0;
  for (let depth = where.length > 0 ? 2 * (top ?? 0) + 4 : (top ?? 0); ; depth *= 3) {
    const sieve = new Sieve({
      where: where.map(parseCondition),
      // The strongest are chosen among the nodes that pass, which only the finished network tells.
      top: whereNode.length > 0 ? null : top,
      depth,
      isTransposed: transpose === true,
      mayRename: nodes !== undefined,
      wholeUpTo,
    });
    const pass = (): Promise<Network> =>
      read((draft, table) => new Sifting(sieve, draft, table), passes++);

    const surveyed = await pass();
    if (!sieve.hasDropped) return surveyed;
    sieve.conclude(surveyed);
    if (sieve.isEnough) return surveyed;
    // A misspelt column or value is told now, and not after another pass.
    if (nodes === undefined) checkFilter(surveyed, { where, top });
    if (sieve.usesStrength && sieve.hasColumns) {
      Object.assign(sieve, { stage: 'mark', strongPairs: new PairSet(wholeUpTo) });
      await pass();
    }
    sieve.stage = 'collect';
    const network = await pass();
    if (sieve.isBorneOut) return network;
  }
}
