/** Sorting costs about as much for a cell as scanning this many words of bits. */
const WORDS_FOR_A_CELL = 24;

/** The columns that one row fills. Writers list each once in `columns`, and have them sorted at the row's end. */
export class FilledColumns {
  readonly columns: Uint32Array;
  private readonly bits: Int32Array;
  /** A bit for each word of `bits` that has any. */
  private readonly filledWords: Int32Array;

  constructor(width: number) {
    // A writer may store a column before it knows whether that is new.
    this.columns = new Uint32Array(width + 1);
    this.bits = new Int32Array((width >>> 5) + 1);
    this.filledWords = new Int32Array((width >>> 10) + 1);
  }

  /** Unless a row has very few cells for its width, setting a bit for each is the quickest way. */
  sort(count: number): void {
    const { columns, bits, filledWords } = this;
    if (count * WORDS_FOR_A_CELL < filledWords.length) return this.sortFew(count);
    for (let at = 0; at < count; at++) {
      const column = columns[at];
      bits[column >>> 5] |= 1 << column;
      filledWords[column >>> 10] |= 1 << (column >>> 5);
    }
    for (let group = 0, at = 0; at < count; group++) {
      for (let words = filledWords[group]; words !== 0; words &= words - 1) {
        const word = group * 32 + lowestBit(words);
        for (let left = bits[word]; left !== 0; left &= left - 1)
          columns[at++] = word * 32 + lowestBit(left);
        bits[word] = 0;
      }
      filledWords[group] = 0;
    }
  }

  private sortFew(count: number): void {
    const { columns } = this;
    for (let next = 1; next < count; next++) {
      const column = columns[next];
      let at = next;
      for (; at > 0 && columns[at - 1] > column; at--) columns[at] = columns[at - 1];
      columns[at] = column;
    }
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & ~(word - 1));
}
