import { Random } from '../../src/core/random';

const MODULES = 40;
const SCALE = 10_000;
/** A tab, a sign, and 0.1234. */
const CELL_BYTES = 8;

/** From −0.5 to 0.5, and the same for a pair in either order. */
function noiseOf(a: number, b: number): number {
  const first = Math.imul(Math.min(a, b) + 1, 0x9e3779b1);
  const second = Math.imul(first ^ (first >>> 15) ^ Math.max(a, b), 0x85ebca6b);
  return Math.imul(second ^ (second >>> 13), 0xc2b2ae35) / 2 ** 32;
}

/** A synthetic matrix of co-expression: symmetric, full, with four decimals, and strongest within modules. */
export function* denseTable(genes: number): Generator<string | Uint8Array> {
  const random = new Random(5);
  const names = Array.from({ length: genes }, (_, gene) => `SYN${gene + 1}`);
  const modules = Uint8Array.from(names, () => random.below(MODULES));
  const loadings = Float64Array.from(
    names,
    () => (random.chance(0.8) ? 0.9 : -0.9) * random.next() ** 0.3,
  );
  yield `gene\t${names.join('\t')}\n`;
  for (let row = 0; row < genes; row++) {
    const line = Buffer.alloc(names[row].length + CELL_BYTES * genes + 1);
    let at = line.write(names[row]);
    for (let column = 0; column < genes; column++) {
      const shared = modules[row] === modules[column] ? loadings[row] * loadings[column] : 0;
      const value =
        row === column ? SCALE : Math.round(SCALE * (shared + 0.3 * noiseOf(row, column)));
      line[at++] = 9;
      if (value < 0) line[at++] = 45;
      let rest = Math.abs(value);
      for (let place = 5; place > 1; place--, rest = (rest / 10) | 0)
        line[at + place] = 48 + (rest % 10);
      line[at] = 48 + rest;
      line[at + 1] = 46;
      at += 6;
    }
    line[at++] = 10;
    yield line.subarray(0, at);
  }
}
