/** A name in any letter case, in which `*` stands for any text. */
export interface Pattern {
  text: string;
  matches(name: string): boolean;
}

function patternOf(text: string): Pattern {
  const [first, ...rest] = text.toLowerCase().split('*');
  const last = rest.pop();
  const matches = (written: string): boolean => {
    const name = written.toLowerCase();
    if (last === undefined) return name === first;
    if (!name.startsWith(first)) return false;
    let at = first.length;
    for (const piece of rest) {
      at = name.indexOf(piece, at);
      if (at < 0) return false;
      at += piece.length;
    }
    return name.length - last.length >= at && name.endsWith(last);
  };
  return { text, matches };
}

/** Splits a list at commas, semicolons and line ends. A name that contains one goes in double quotes. */
export function patternsIn(list: string): Pattern[] {
  return [...list.matchAll(/\s*(?:"([^"]*)"|([^,;\n]+))/g)]
    .map(([, inQuotes, bare]) => (inQuotes ?? bare).trim())
    .filter(Boolean)
    .map(patternOf);
}

/** By name: the first pattern that it matches, or −1. Also the patterns that match nothing. */
export function matchNames(
  patterns: readonly Pattern[],
  names: readonly string[],
): { indexes: Int32Array; idle: string[] } {
  const indexes = new Int32Array(names.length).fill(-1);
  if (patterns.length === 0) return { indexes, idle: [] };
  // A long list is mostly plain names, which one look-up finds.
  const plain = new Map(patterns.map(({ text }, index) => [text.toLowerCase(), index]));
  const wild = [...patterns.keys()].filter((index) => patterns[index].text.includes('*'));
  const used = new Set<string>();
  names.forEach((name, at) => {
    const exact = plain.get(name.toLowerCase());
    const found = wild.filter((index) => patterns[index].matches(name)).concat(exact ?? []);
    for (const index of found) used.add(patterns[index].text.toLowerCase());
    if (found.length > 0) indexes[at] = Math.min(...found);
  });
  const idle = patterns.map(({ text }) => text).filter((text) => !used.has(text.toLowerCase()));
  return { indexes, idle };
}
