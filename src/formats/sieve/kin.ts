import { grown } from '../../core/arrays';

/** The same for any two names that a later rule could make one node: AcrR and acrR, Cyc8p and CYC8, X7157 and 7157. */
export function kinKeyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/^x(?!\p{L})|p$/gu, '');
}

/** Groups the names that may become one node once the whole file is known. */
export class Kin {
  /** By name id, the first id of its group. */
  firsts = new Int32Array(1024);
  private count = 0;
  private readonly byKey = new Map<string, number>();

  /** Takes in the names that are new since the last call. */
  update(names: readonly string[]): void {
    if (names.length > this.firsts.length) this.firsts = grown(this.firsts, 2 * names.length);
    for (; this.count < names.length; this.count++) {
      const key = kinKeyOf(names[this.count]);
      if (!this.byKey.has(key)) this.byKey.set(key, this.count);
      this.firsts[this.count] = this.byKey.get(key)!;
    }
  }
}
