import { headOf, type Source, startsWith } from './source';

const LONGEST_PASTE = 2 ** 20;
const [SPACE, LF, CR, BACKTICK] = [0x20, 0x0a, 0x0d, 0x60];

/** Text that was copied with the lines of backticks that Markdown puts around it, without those. */
export async function withoutFence(source: Source): Promise<Source> {
  if (!startsWith((await headOf(source, 3)).bytes, '```')) return source;
  const { bytes, complete } = await headOf(source, LONGEST_PASTE);
  if (!complete) return source;
  // The lines are blanked, so that messages keep their line numbers.
  for (let at = 0; bytes[at] > SPACE; at++) bytes[at] = SPACE;
  for (let at = bytes.length - 1; [SPACE, LF, CR, BACKTICK].includes(bytes[at]); at--)
    if (bytes[at] === BACKTICK) bytes[at] = SPACE;
  return {
    name: source.name,
    async *chunks() {
      yield bytes;
    },
  };
}
