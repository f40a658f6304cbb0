import { cutName } from '../../core/cut-name';
import type { Caption } from './diagram';

/** An axis may be named by a metric and its range. */
const MOST_LETTERS = { node: 22, axis: 40 };
const NO_NAMES: string[] = [];
const lettersIn = (text: string): number => [...text].length;

/** A long name is cut, so that it does not crowd out the picture. */
function wordingOf(
  name: string,
  suffix: string,
  among: string[],
  most: number,
): Pick<Caption, 'text' | 'title'> {
  const text = name.length <= most ? name : cutName(name, among, most, lettersIn);
  return text === name ? { text: name + suffix } : { text: text + suffix, title: name + suffix };
}

/** A node's name, and what follows it. */
export function nodeCaption(
  names: string[],
  node: number,
  suffix = '',
): Pick<Caption, 'text' | 'title'> {
  return wordingOf(names[node], suffix, names, MOST_LETTERS.node);
}

export function nodesCaption(
  names: string[],
  nodes: number[],
  between: string,
): Pick<Caption, 'text' | 'title'> {
  return wordingOf(nodes.map((node) => names[node]).join(between), '', NO_NAMES, MOST_LETTERS.node);
}

export function axisCaption(name: string, suffix: string): Pick<Caption, 'text' | 'title'> {
  return wordingOf(name, suffix, NO_NAMES, MOST_LETTERS.axis);
}
