import { grown } from '../../core/arrays';
import type { SiftedColumn } from './table';

const BLANK = /^(|-|na|n\/a|nan|null|#n\/a)$/i;

/** One bit for each sort of number that bears on what a column of them is taken to mean. */
function sortOf(weight: number): number {
  if (!Number.isInteger(weight)) return weight > 0 ? 1 : weight < 0 ? 2 : 4;
  return 8 << (Math.max(-2, Math.min(4, weight)) + 2);
}

/**
 * Picks the rows that stay whatever the filter says, so that every rule that looks at the whole
 * file decides as it would with all rows: which nodes regulate, which types and signs there are,
 * what the numbers mean, and what a table says of each node.
 */
export class Witnesses {
  /** By group: 1 once it has had a row with the weight 0, which may be no relation, and 2 for any other. */
  private seen = new Uint8Array(1024);
  private sorts = 0;
  /** By group, the columns in which it has had no value yet. */
  private readonly blanks = new Map<number, SiftedColumn[]>();

  constructor(private readonly columns: SiftedColumn[]) {}

  hasSeenRelationOf(group: number): boolean {
    return group >= 0 && (this.seen[group] & 2) !== 0;
  }

  hasSeenSortOf(weight: number): boolean {
    return (this.sorts & sortOf(weight)) !== 0;
  }

  isFirstOfItsSort(weight: number): boolean {
    const before = this.sorts;
    return (this.sorts |= sortOf(weight)) !== before;
  }

  /** Whether a row tells something new of its group. */
  addsTo(group: number, row: number, weight: number): boolean {
    if (group >= this.seen.length) this.seen = grown(this.seen, 2 * group);
    const before = this.seen[group];
    const isNew = (this.seen[group] |= weight === 0 ? 1 : 2) !== before;
    if (this.columns.length === 0) return isNew;
    const open = before === 0 ? this.columns : this.blanks.get(group);
    if (!open) return isNew;
    const isBlank = (column: SiftedColumn): boolean => BLANK.test(String(column.valueAt(row)));
    if (before !== 0 && open.every(isBlank)) return isNew;
    const rest = open.filter(isBlank);
    if (rest.length > 0) this.blanks.set(group, rest);
    else this.blanks.delete(group);
    return true;
  }
}
