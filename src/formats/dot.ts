import type { Attribute } from '../graph/network';
import { inferredAttribute } from './attributes';
import { DIRECTED } from './declared/edges';
import { DeclaredGraph } from './declared/graph';
import { errorAt } from './errors';
import { LIMITS, MOST_HELD, PAST_LIMIT, tooMany } from './limits';
import type { Reading } from './reading';
import {
  parseTokens,
  type Parsing,
  type Token,
  unexpected,
  withoutEntities,
} from './syntax/tokens';

type Fields = Map<string, string>;

const SYNTAX = { word: /-?[\w.\u0080-\uffff]+/y, isDot: true };
/** Attributes that only say how Graphviz should draw. */
const DRAWING = /^(_\w+_|pos|x?lp|(head|tail)_lp|width|height|margin|fixedsize|font\w+|dir)$/;

function valueOf({ kind, text }: Token): string {
  if (kind === 'word') return text;
  const inner = text.slice(1, -1);
  if (text[0] === '<')
    return withoutEntities(inner.replace(/<[^<>]*>/g, ' '))
      .replace(/\s+/g, ' ')
      .trim();
  return inner.replace(/\\(\r?\n|["\\])/g, (_, escaped: string) => escaped.trim());
}

/** Graphviz's grammar. Each method starts at its first token and stops at the one after its last. */
class DotParser {
  private token!: Token;
  private depth = 0;
  hasMoreGraphs = false;

  constructor(
    private readonly graph: DeclaredGraph,
    private readonly reading: Reading,
  ) {}

  *document(): Parsing {
    this.token = yield;
    if (this.isKeyword('strict')) this.token = yield;
    if (!this.isKeyword('graph') && !this.isKeyword('digraph'))
      throw unexpected(this.token, '"graph" or "digraph"');
    this.reading.draft.directed = this.isKeyword('digraph');
    this.token = yield;
    if (!this.is('{')) yield* this.id();
    yield* this.block(new Map(), new Map());
    if (this.is(';')) this.token = yield;
    this.hasMoreGraphs = ['strict', 'graph', 'digraph'].some((word) => this.isKeyword(word));
    if (this.token.kind !== 'end' && !this.hasMoreGraphs)
      throw unexpected(this.token, 'the end of the file');
  }

  private is(mark: string): boolean {
    return this.token.kind === 'mark' && this.token.text === mark;
  }

  private isKeyword(word: string): boolean {
    const { kind, text } = this.token;
    return kind === 'word' && text.length === word.length && text.toLowerCase() === word;
  }

  private *id(): Parsing<string> {
    let text = '';
    for (;;) {
      if (this.token.kind === 'mark' || this.token.kind === 'end')
        throw unexpected(this.token, 'a name');
      text += valueOf(this.token);
      this.token = yield;
      if (!this.is('+')) return text;
      this.token = yield;
    }
  }

  /** Statements in braces. Returns the nodes that they mention. */
  private *block(nodeDefaults: Fields, edgeDefaults: Fields): Parsing<Set<string>> {
    if (!this.is('{')) throw unexpected(this.token, '"{"');
    if (++this.depth > LIMITS.depth) throw errorAt(this.token.line, PAST_LIMIT.depth);
    const [nodes, edges] = [new Map(nodeDefaults), new Map(edgeDefaults)];
    const members = new Set<string>();
    this.token = yield;
    while (!this.is('}')) {
      if (this.is(';') || this.is(',')) this.token = yield;
      else if (this.isKeyword('node') || this.isKeyword('edge') || this.isKeyword('graph')) {
        const defaults = this.isKeyword('node')
          ? nodes
          : this.isKeyword('edge')
            ? edges
            : new Map();
        this.token = yield;
        yield* this.fields(defaults);
      } else yield* this.statement(nodes, edges, members);
    }
    this.depth--;
    this.token = yield;
    return members;
  }

  private *statement(nodeDefaults: Fields, edgeDefaults: Fields, members: Set<string>): Parsing {
    const { line } = this.token;
    const chain: Iterable<string>[] = [];
    for (;;) {
      const ends = yield* this.operand(nodeDefaults, edgeDefaults);
      if (this.depth > 1) for (const id of ends) members.add(id);
      if (chain.push(ends) > MOST_HELD) throw errorAt(line, tooMany('names in one statement'));
      if (!this.is('->') && !this.is('--')) break;
      this.token = yield;
    }
    const fields = new Map(chain.length > 1 ? edgeDefaults : []);
    if (this.is('[')) yield* this.fields(fields);
    if (chain.length === 1 && fields.size > 0) for (const id of chain[0]) this.describe(id, fields);
    for (let at = 1; at < chain.length; at++)
      for (const source of chain[at - 1])
        for (const target of chain[at]) this.link(source, target, fields, line);
  }

  /** A subgraph, or nodes separated by commas. `name = value` is none. */
  private *operand(nodeDefaults: Fields, edgeDefaults: Fields): Parsing<Iterable<string>> {
    if (this.isKeyword('subgraph')) {
      this.token = yield;
      if (!this.is('{')) yield* this.id();
    }
    if (this.is('{')) return yield* this.block(nodeDefaults, edgeDefaults);
    const ids: string[] = [];
    for (;;) {
      const id = yield* this.id();
      const isSetting = this.is('=');
      // A port says where on its node an edge ends.
      while (this.is(':') || this.is('=')) {
        this.token = yield;
        yield* this.id();
      }
      if (isSetting) return ids;
      const { names } = this.reading.draft;
      const count = names.values.length;
      if (id && names.idOf(id) === count) this.describe(id, nodeDefaults);
      if (ids.push(id) > MOST_HELD)
        throw errorAt(this.token.line, tooMany('names in one statement'));
      // A list that grew has room for many more, which a long chain cannot spare.
      if (!this.is(',')) return ids.length === 1 ? [id] : ids;
      this.token = yield;
    }
  }

  private *fields(fields: Fields): Parsing {
    if (!this.is('[')) throw unexpected(this.token, '"["');
    while (this.is('[')) {
      this.token = yield;
      while (!this.is(']')) {
        const key = yield* this.id();
        if (!this.is('=')) throw unexpected(this.token, '"="');
        this.token = yield;
        fields.set(key, yield* this.id());
        while (this.is(',') || this.is(';')) this.token = yield;
      }
      this.token = yield;
    }
  }

  private describe(id: string, fields: Fields): void {
    const node = this.graph.node(id, this.token.line);
    for (const [key, value] of node < 0 ? [] : fields) {
      const text =
        key === 'label' ? value.replace(/\\[nlr]/g, ' ').replaceAll('\\N', () => id) : value;
      if (!DRAWING.test(key)) this.graph.nodes.set(node, key, text);
    }
  }

  private link(from: string, to: string, fields: Fields, line: number): void {
    const arrows = fields.get('dir');
    const edge =
      arrows === 'back' ? this.graph.edge(to, from, line) : this.graph.edge(from, to, line);
    if (edge < 0) return;
    if (arrows) this.graph.edges.set(edge, DIRECTED, arrows === 'forward' || arrows === 'back');
    for (const [key, value] of fields)
      if (!DRAWING.test(key)) this.graph.edges.set(edge, key, value);
  }
}

export async function readDot(reading: Reading): Promise<void> {
  const { draft, options } = reading;
  const graph = new DeclaredGraph(reading);
  graph.impliesNodes = true;
  const parser = new DotParser(graph, reading);
  await parseTokens(reading, SYNTAX, parser.document());
  if (parser.hasMoreGraphs)
    draft.report.notice('The file holds several graphs, and only the first was read.');
  graph.finish(['label', 'name']);

  // DOT has only text, so its numbers are told by their looks.
  const inferred = ({ name, values }: Attribute): Attribute | [] =>
    inferredAttribute(name, values as string[], options, draft.report) ?? [];
  draft.nodeAttributes = draft.nodeAttributes.flatMap(inferred);
  draft.relationAttributes = draft.relationAttributes.flatMap(inferred);
}
