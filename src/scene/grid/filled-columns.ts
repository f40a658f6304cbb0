/** Sorting costs about as much for a cell as scanning this many words of bits. */
const WORDS_FOR_A_CELL = 24;
/** Up to this many, moving each into place is quicker than calling the built-in sort. */
const FEW_COLUMNS = 16;

/** The columns that one row fills. Writers list each once in `columns`, and have them sorted at the row's end. */
export class FilledColumns {
  readonly columns: Uint32Array;
  private readonly bits: Int32Array;

  constructor(width: number) {
    // A writer may store a column before it knows whether that is new.
    this.columns = new Uint32Array(width + 1);
    this.bits = new Int32Array((width >>> 5) + 1);
  }

  /** A row with many cells for its width is sorted quickest by setting a bit for each. */
  sort(count: number): void {
    const { columns, bits } = this;
    if (count * WORDS_FOR_A_CELL >= bits.length) {
      for (let at = 0; at < count; at++) bits[columns[at] >>> 5] |= 1 << columns[at];
      for (let word = 0, at = 0; at < count; word++) {
        for (let left = bits[word]; left !== 0; left &= left - 1)
          columns[at++] = word * 32 + 31 - Math.clz32(left & -left);
        bits[word] = 0;
      }
    } else if (count > FEW_COLUMNS) columns.subarray(0, count).sort();
    else {
      for (let next = 1; next < count; next++) {
        const column = columns[next];
        let at = next;
        for (; at > 0 && columns[at - 1] > column; at--) columns[at] = columns[at - 1];
        columns[at] = column;
      }
    }
  }
}
