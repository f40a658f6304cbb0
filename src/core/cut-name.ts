/** No room holds more characters than this. */
const LONGEST = 400;
/** Shorter names are hardly ever cut. */
const SHORTEST_CUT = 7;
/** Sorting more names would hold up a frame. They keep their ends, where names mostly differ. */
const MOST_SORTED = 30_000;
/** Of the characters that fit, this share goes to the start of the name before anything else. */
const START_SHARE = 0.35;
/** How much of a word is kept before and after the character at which two names part. */
const CONTEXT = { before: 8, after: 9 };
const IN_WORD = /[\p{L}\p{N}([]/u;

const sortedNames = new WeakMap<readonly string[], string[] | null>();

function sortedOf(names: readonly string[]): string[] | null {
  if (!sortedNames.has(names)) {
    const long = names.filter(({ length }) => length >= SHORTEST_CUT);
    sortedNames.set(names, long.length > MOST_SORTED ? null : long.sort());
  }
  return sortedNames.get(names)!;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The places, ascending, at which other names that start as this one does part from it. */
function forksOf(name: string, among: readonly string[]): number[] {
  const sorted = sortedOf(among);
  if (!sorted) return [name.length - 1];
  const firstThat = (holds: (other: string) => boolean): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(sorted[middle])) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const forks: number[] = [];
  for (let length = 1; length <= name.length;) {
    const start = name.slice(0, length);
    const first = firstThat((other) => other >= start);
    const last = firstThat((other) => other > start && !other.startsWith(start)) - 1;
    if (last < first || (sorted[first] === name && sorted[last] === name)) break;
    const fork = Math.min(sharedLength(name, sorted[first]), sharedLength(name, sorted[last]));
    // Where one name starts another, the longer one shows the difference.
    if (fork < name.length) forks.push(fork);
    length = fork + 1;
  }
  return forks;
}

/** A fork and its word, the nearest characters first. */
function wordAround(characters: string[], fork: number): number[] {
  const kept = [fork];
  const isInWord = (at: number): boolean => IN_WORD.test(characters[at] ?? '');
  for (let at = fork; fork - at < CONTEXT.before && isInWord(at - 1);) kept.push(--at);
  for (let at = fork; at - fork < CONTEXT.after && isInWord(at + 1);) kept.push(++at);
  return kept;
}

/**
 * A name that fits a width. One that is too long keeps its start, and the words that tell it from the
 * other names: "Phosph…4-kinase beta". An ellipsis stands for each part that is left out.
 */
export function cutName(
  name: string,
  among: readonly string[],
  width: number,
  measure: (text: string) => number,
): string {
  if (name.length <= LONGEST && measure(name) <= width) return name;
  const characters = [...name.slice(0, LONGEST)];
  const mostThatFit = (order: number[]): { count: number; text: string } => {
    let best = { count: 0, text: '…' };
    for (let tooMany = order.length + 1; tooMany - best.count > 1;) {
      const count = (best.count + tooMany) >> 1;
      let [text, next] = ['', 0];
      for (const at of order.slice(0, count).sort((a, b) => a - b)) {
        // An ellipsis in place of one character would save nothing.
        text += (at === next ? '' : at === next + 1 ? characters[next] : '…') + characters[at];
        next = at + 1;
      }
      if (name.length > LONGEST || next < characters.length)
        text += /^[)\]]$/.test(characters.slice(next).join('')) ? characters[next] : '…';
      text = text.replace(/[ ,]*…+/g, '…');
      if (measure(text) <= width) best = { count, text };
      else tooMany = count;
    }
    return best;
  };
  const all = [...characters.keys()];
  const plain = mostThatFit(all);
  const forks = forksOf(name, among)
    .filter((fork) => fork < LONGEST)
    .map((fork) => [...name.slice(0, fork + 1)].length - 1);
  if (forks.every((fork) => fork < plain.count)) return plain.text;
  const start = all.slice(0, Math.max(2, Math.ceil(plain.count * START_SHARE)));
  const words = [forks.pop()!, ...forks].flatMap((fork) => wordAround(characters, fork));
  return mostThatFit([...new Set([...start, ...words, ...all])]).text;
}
