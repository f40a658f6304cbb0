import { someNames } from '../../analysis/motifs/wording';
import { creditText } from '../../graph/credits';
import { filterTitles } from '../../graph/filter-titles';
import { type Credit, nodesNamed } from '../../graph/network';
import { selectedIn } from '../diagram/compose';
import { FADED } from '../diagram/highlight';
import type { FigureSubject } from './subject';

/** A view's words are written for the screen, where a sentence that starts so tells the user what to do. */
const INSTRUCTION =
  /^(Add|Choose|Clear|Click|Double|Drag|Hide|Hover|Name|Open|Point|Scroll|Select|Show|Use|Zoom) /;

function withoutInstructions(text: string): string {
  return text
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence) => !INSTRUCTION.test(sentence))
    .join(' ')
    .replace(/, which the \w+ view shows| \([^()]* to see them\)/g, '');
}

/** What the selection does to the picture. */
function selectionInWords({ network, scene, state }: FigureSubject): string {
  const { selection, block } = state;
  const nodes = nodesNamed(network, selection);
  const named = (some: number[]): string => someNames(some.map((node) => network.names[node]));
  if (scene.kind === 'grid') {
    const drawn = nodes.filter((node) => scene.rows.lineOf[node] + scene.columns.lineOf[node] > -2);
    return drawn.length > 0 ? `Violet marks ${named(drawn)}.` : '';
  }
  const lit = scene.kind === 'diagram' && selectedIn(network, scene.diagram, selection, block);
  if (!lit) return '';
  const isAnyFaded = lit.dots.includes(FADED) || lit.isLit.includes(0);
  const links = block
    ? 'the links among them'
    : `${nodes.length > 1 ? 'their' : 'its'} links and partners`;
  const chosen = new Set(nodes);
  const hasDot = scene.diagram.dots.nodes.some((node) => chosen.has(node));
  const what = hasDot ? `${named(nodes)}, with ${links}` : `what holds ${named(nodes)}`;
  return `Highlighted: ${what}.${isAnyFaded ? ' The rest is faded.' : ''}`;
}

/** How to read a figure, what it leaves out or fades, and whose data it shows. */
export function captionOf(subject: FigureSubject): string {
  const { network, scene, howToRead, state } = subject;
  const earlier = network.origin.facts.filter(({ label }) => label === 'Filter');
  const filters = [...earlier.map(({ value }) => value), ...filterTitles(state)];
  return [
    ...[scene.howToRead ?? howToRead, ...scene.notes].map(withoutInstructions),
    scene.highlightInWords,
    selectionInWords(subject),
    filters.length > 0 && `Filtered: ${filters.join('; ')}.`,
    network.origin.synthetic && 'The data are synthetic.',
    ...(network.origin.credits ?? []).map(creditText),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A caption in the user's words still says whose data it shows. */
export function withCredits(caption: string, credits: readonly Credit[] = []): string {
  const missing = credits.filter(({ citation }) => !caption.includes(citation));
  const isOpen = missing.length > 0 && /[\p{L}\p{N})]$/u.test(caption);
  return [isOpen ? `${caption}.` : caption, ...missing.map(creditText)].join(' ');
}
