import { ReadError } from '../core/errors';
import { quoted } from '../core/wording';
import { knownTypeOf } from '../graph/vocabulary';
import { areBooleanRules } from './logic-rules';
import type { Reading } from './reading';
import { signOf } from './signs';

// Text that a table's reader would split into rows and draw as a wrong network.

interface UnreadFormat {
  title: string;
  /** `lines` are the first lines that are not blank, and `code` those that are no comments. */
  matches: (lines: string[], code: string[], name: string) => boolean;
  advice: string;
}

/** LGL names a node after `#`, and then one neighbour on each line, perhaps with a weight. */
function isLgl(lines: string[]): boolean {
  const isHead = (line: string): boolean => /^# \S+$/.test(line);
  const isNeighbour = (line: string): boolean => /^[^\s#,;]+( [\d.e+-]+)?$/i.test(line);
  const firstNeighbour = lines.findIndex(isNeighbour);
  return (
    firstNeighbour > 0 &&
    lines.every((line) => isHead(line) || isNeighbour(line)) &&
    (lines.slice(firstNeighbour).some(isHead) || !/^\d+ /.test(lines[firstNeighbour]))
  );
}

const UNREAD_FORMATS: UnreadFormat[] = [
  {
    title: 'GDF, the format of GUESS',
    matches: (_, code) => code.some((line) => /(^|[,;\t])"?(node|edge)def>/i.test(line)),
    advice: 'Open it in Gephi, and export it as GraphML or GEXF.',
  },
  {
    title: 'UCINET DL',
    matches: (_, code) =>
      /^dl[\s,]+(n[rcm]?\s*[=\s]\s*\d|format\s*=)/i.test(code.slice(0, 3).join(' ')) &&
      code.some((line) => /^dl.*=|^\s*(data|labels)\b.*:|^n\w?\s*=/i.test(line)),
    advice: 'Export it from UCINET as Pajek, or from Gephi or igraph as GraphML.',
  },
  {
    title: 'LGL',
    matches: isLgl,
    advice: 'Read it with igraph, and write it as ncol or GraphML.',
  },
  {
    title: 'a list of Boolean rules',
    matches: (_, code) => areBooleanRules(code),
    advice:
      "Export the model's interaction graph, as BoolNet's toPajek does, or as a table of regulator, sign and target.",
  },
  {
    title: "NetworkX's multiline adjacency list",
    matches: (_, code) =>
      /^\S+ \d+$/.test(code[0] ?? '') &&
      code.some((line) => line.endsWith('}')) &&
      code.every((line) => /^\S+ (\d+|\{.*\})$/.test(line)),
    advice: 'Write it with write_edgelist or write_graphml.',
  },
  {
    title: 'an adjacency list with colons or arrows',
    matches: (_, code) =>
      code.every((line) => /^[^\s,]+(:| -+>)( [^\t]*)?$/.test(line)) &&
      code.some((line) => /^\S+(: \S+ \S| -+> \S+,)/.test(line)) &&
      !code.some((line) => line.includes(' + ') || isSentence(line)),
    advice: 'Leave only spaces between the names, and give --format adjlist.',
  },
  {
    title: 'a list of reactions',
    matches: (_, code) =>
      code.every((line) => /^[^\t,]* <?[-=]+>( |$)/.test(line)) &&
      code.some((line) => line.includes(' + ')),
    advice: 'Download the model as BioPAX Level 3, or give each pair of names a row.',
  },
  {
    title: 'GMX, with a gene set in each column',
    matches: (_, [, second = ''], name) =>
      /\.gmx$/i.test(name) || /^na([\t,]na){2,}$/i.test(second),
    advice: 'Transpose it in a spreadsheet, which makes it GMT.',
  },
  {
    title: 'the Trivial Graph Format',
    matches: (lines, _, name) => {
      const border = lines.indexOf('#');
      const countsNodes = lines.slice(0, border).every((line, at) => line.startsWith(`${at + 1} `));
      return /\.tgf$/i.test(name) || (border > 1 && countsNodes);
    },
    advice: 'Open it in yEd, and save it as GraphML.',
  },
  {
    title: "Cytoscape's nested networks",
    matches: (_, __, name) => /\.nnf$/i.test(name),
    advice: 'Open it in Cytoscape, and save a session.',
  },
  {
    title: 'METIS',
    matches: (_, __, name) => /\.metis$/i.test(name),
    advice: 'Read it with NetworKit, and write it as GraphML.',
  },
  {
    title: 'a Newick tree',
    matches: ([first = '', second]) =>
      /^\(.*,.*\)[^()]*;$/.test(first) && (!second || second.endsWith(';')),
    advice: 'Export its branches as a table of parent and child.',
  },
  {
    title: 'BEL',
    matches: (_, code) =>
      code.some((line) => /^(SET (DOCUMENT \w+|Citation) =|DEFINE NAMESPACE )/.test(line)),
    advice: 'Export it from PyBEL as GraphML or CX.',
  },
  {
    title: 'DIMACS',
    matches: (lines) =>
      /^p (edge|col|max|min|sp) \d+ \d+$/.test(lines.find((line) => !/^c\b/.test(line)) ?? ''),
    advice: 'Read it with igraph, and write it as GraphML.',
  },
  {
    title: "Tulip's TLP",
    matches: ([first = '']) => /^\(tlp\s/.test(first),
    advice: 'Export it from Tulip as GML.',
  },
  {
    title: 'a LEDA graph',
    matches: (_, [first]) => first === 'LEDA.GRAPH',
    advice: 'Read it with NetworkX, and write it as GraphML.',
  },
  {
    title: "Netdraw's VNA",
    matches: ([first = '']) => /^\*(node|tie) (data|properties)/i.test(first),
    advice: 'Open it in Gephi, and export it as GraphML or GEXF.',
  },
  {
    title: 'an OBO ontology',
    matches: ([first = '']) => /^format-version: 1\.\d/.test(first),
    advice: 'Export its terms and their parents as a table.',
  },
  {
    title: "Cytoscape's old file of edge attributes",
    matches: (_, [, ...rest]) =>
      rest.length > 0 && rest.every((line) => /^\S.* \(.*\) .* = /.test(line)),
    advice: 'Open the SIF file that goes with it, or export the table of edges from Cytoscape 3.',
  },
  {
    title: 'a graph as igraph prints it',
    matches: ([first = '']) => /^IGRAPH (\w+ )?[DU][N-][W-][BT-] \d+ \d+/.test(first),
    advice: 'Write it with write_graph, as GraphML.',
  },
  {
    title: 'a list of Python tuples',
    matches: (_, code) =>
      code.length > 0 && code.every((line) => /^\[?\('[^']*', ?'[^']*'.*\)[,\]]?$/.test(line)),
    advice: "Write it with NetworkX's write_edgelist, or as CSV.",
  },
  {
    title: 'RDF as N-Triples',
    matches: (_, [first = '']) => /^(<\S+>|_:\S+)\s+<\S+>\s.*\.$/.test(first),
    advice: 'If it is BioPAX, convert it to RDF/XML. If not, export its triples as a table.',
  },
  {
    title: 'RDF in Turtle',
    matches: (_, [first = '']) => /^(@prefix|@base|PREFIX)\s.*</.test(first),
    advice: 'If it is BioPAX, convert it to RDF/XML.',
  },
];

const FUNCTION_WORD =
  /\b(the|is|are|was|were|be|been|has|have|not|no|cannot|could|please|sorry|to|for|your?|this|error|failed|invalid|down|unavailable|denied|timeout|maintenance)\b/i;
const CHECKED_LINES = 200;
const LONGEST_MESSAGE = 1000;

/** Whether a line reads as a sentence, and neither as a row of a table nor as a line of SIF. */
function isSentence(line: string): boolean {
  const words = line.split(/ +/);
  if (line.includes('\t') || /[,;|][^\s\d]/.test(line) || words.length < 2) return false;
  if (words.length > 2 && (knownTypeOf(words[1]) ?? signOf(words[1]))) return false;
  const plain = words.filter((word) => /^\W?\p{Ll}{2,}\W*$/u.test(word));
  if (words.length > 3 && plain.length * 2 >= words.length) return true;
  return plain.length > 0 && FUNCTION_WORD.test(line.replace(/\b[A-Z]{2,3}\b/g, ''));
}

/** Refuses, by name, the formats that Gingham knows of and does not read, and short messages. */
export function refuseUnreadFormat({ start, source }: Reading): void {
  const all = start.split(/[\r\n]+/, CHECKED_LINES + 1);
  // The last line may be cut off.
  const whole = all.length > CHECKED_LINES ? all.slice(0, -1) : all;
  const lines = whole.map((line) => line.trim()).filter(Boolean);
  const code = lines.filter((line) => !/^(#|%|\/\/)/.test(line));
  const format = UNREAD_FORMATS.find(({ matches }) => matches(lines, code, source.name));
  if (format) {
    throw new ReadError(
      `it is ${format.title}, which Gingham does not read. ${format.advice} If it is a plain table, give --format table.`,
    );
  }
  if (start.length > LONGEST_MESSAGE || code.length === 0) return;
  const isMisnamed =
    code.length === 1 &&
    /\.(owl|xml|json|cx2?|graphml|gexf|xgmml)$/i.test(source.name) &&
    /^[^\t,]+ [a-z]{3}/.test(code[0]);
  // Short names in lower case can pass for words, so a longer text must have some that are no names.
  const isProse =
    isSentence(code[0]) &&
    code.every((line) => isSentence(line) || /^[^\t,]+: /.test(line)) &&
    (code.length <= 3 || code.filter((line) => FUNCTION_WORD.test(line)).length * 2 >= code.length);
  if (isMisnamed || isProse)
    throw new ReadError(
      `it is a message, perhaps from a failed download: ${quoted(code.join(' '))}.`,
    );
}
