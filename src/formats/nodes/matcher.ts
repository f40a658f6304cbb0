/** Finds the node that a key of a table stands for. */
export class NodeMatcher {
  private readonly exact = new Map<string, number>();
  private readonly folded = new Map<string, number>();

  constructor(names: string[], identifiers: string[] = []) {
    for (const keys of [identifiers, names]) {
      keys.forEach((key, node) => {
        this.exact.set(key, node);
        const folded = key.toLowerCase();
        // If both dl and Dl are nodes, the key DL could mean either, so it matches neither.
        this.folded.set(folded, (this.folded.get(folded) ?? node) === node ? node : -1);
      });
    }
  }

  isExact(key: string): boolean {
    return this.exact.has(key);
  }

  /** By name or identifier, and else in another letter case or as a spreadsheet respells it. −1 if there is none. */
  nodeOf(key: string): number {
    if (key === '') return -1;
    return (
      this.exact.get(key) ??
      this.folded.get(key.toLowerCase()) ??
      // pandas writes whole ids as 7157.0 once one of them is missing.
      this.exact.get(key.normalize('NFKC').replace(/^(\d+)\.0+$/, '$1')) ??
      -1
    );
  }
}
