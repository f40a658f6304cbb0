import type { Caption } from './diagram';

/** An axis may be named by a metric and its range. */
const MOST_LETTERS = { node: 22, axis: 40 };

/** A name and what follows it. A long name is cut, so that it does not crowd out the picture. */
export function captionText(
  name: string,
  suffix = '',
  of: keyof typeof MOST_LETTERS = 'node',
): Pick<Caption, 'text' | 'title'> {
  const [letters, most] = [[...name], MOST_LETTERS[of]];
  if (letters.length <= most) return { text: name + suffix };
  return { text: `${letters.slice(0, most - 1).join('')}…${suffix}`, title: name + suffix };
}
