import { counted, quoted } from '../core/wording';
import type { Attribute } from '../graph/network';
import { inferredAttribute } from './attributes';
import type { AttributeColumns } from './declared/columns';
import { DIRECTED } from './declared/edges';
import { DeclaredGraph } from './declared/graph';
import { errorAt } from './errors';
import { KEPT_VALUES, LIMITS, MOST_HELD, PAST_LIMIT, tooMany } from './limits';
import type { Reading } from './reading';
import { signOf } from './signs';
import { textOfMarkup, withoutEntities } from './syntax/markup';
import { parseTokens, type Parsing, type Token, unexpected } from './syntax/tokens';

type Fields = Map<string, string>;
type Ids = string[] | Set<string>;

/** Each word of the file adds this many attribute values to the budget. */
const VALUES_PER_WORD = 20;
const SYNTAX = { word: /-?[\w.\u0080-\uffff]+/y, isDot: true };
/** Attributes that only say how Graphviz should draw. */
const DRAWING = /^(_\w+_|pos|x?lp|(head|tail)_lp|width|height|margin|fixedsize|font\w+|dir)$/;

function valueOf({ kind, text }: Token): string {
  if (kind === 'word') return text;
  const inner = text.slice(1, -1);
  if (text[0] === '<') return textOfMarkup(inner);
  return withoutEntities(inner.replace(/\\(\r?\n|["\\])/g, (_, escaped: string) => escaped.trim()));
}

/** A graph or subgraph: the defaults in force in it, and the nodes that it mentions. */
interface Scope {
  nodeDefaults: Fields;
  edgeDefaults: Fields;
  members: Set<string>;
}

function scopeWithin(outer?: Scope): Scope {
  return {
    nodeDefaults: new Map(outer?.nodeDefaults),
    edgeDefaults: new Map(outer?.edgeDefaults),
    members: new Set(),
  };
}

const sizeOf = (ids: Ids): number => (Array.isArray(ids) ? ids.length : ids.size);

/** Graphviz's grammar. Each method starts at its first token and stops at the one after its last. */
class DotParser {
  private token!: Token;
  private depth = 0;
  /** A subgraph that is opened again under its name continues where it left off. */
  private readonly subgraphs = new Map<string, Scope>();
  private heldDefaults = 0;
  /** Defaults and braces multiply a short text into millions of values, so values have a budget. */
  private spareValues: number = KEPT_VALUES.ofEdgeList;
  readonly leftOut = new Set<string>();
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
    yield* this.block(scopeWithin());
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
      this.spareValues += VALUES_PER_WORD;
      this.token = yield;
      if (!this.is('+')) return text;
      this.token = yield;
    }
  }

  /** Statements in braces. Returns the nodes that they mention. */
  private *block(scope: Scope): Parsing<Set<string>> {
    if (!this.is('{')) throw unexpected(this.token, '"{"');
    if (++this.depth > LIMITS.depth) throw errorAt(this.token.line, PAST_LIMIT.depth);
    this.token = yield;
    while (!this.is('}')) {
      if (this.is(';') || this.is(',')) this.token = yield;
      else if (this.isKeyword('node') || this.isKeyword('edge') || this.isKeyword('graph')) {
        const defaults = this.isKeyword('node')
          ? scope.nodeDefaults
          : this.isKeyword('edge')
            ? scope.edgeDefaults
            : new Map();
        this.token = yield;
        yield* this.fields(defaults);
      } else yield* this.statement(scope);
    }
    this.depth--;
    this.token = yield;
    return scope.members;
  }

  private *statement(scope: Scope): Parsing {
    const { line } = this.token;
    const chain: Ids[] = [];
    for (;;) {
      const ends = yield* this.operand(scope);
      if (this.depth > 1) for (const id of ends) scope.members.add(id);
      if (chain.push(ends) > MOST_HELD) throw errorAt(line, tooMany('names in one statement'));
      if (!this.is('->') && !this.is('--')) break;
      this.token = yield;
    }
    const fields = new Map(chain.length > 1 ? scope.edgeDefaults : []);
    if (this.is('[')) yield* this.fields(fields);
    if (chain.length === 1 && fields.size > 0) this.describe(chain[0], fields);
    if (chain.length > 1) this.linkChain(chain, fields, line);
  }

  /** A few names in braces can stand for millions of edges, so the limits are checked first. */
  private linkChain(chain: Ids[], fields: Fields, line: number): void {
    let count = 0;
    for (let at = 1; at < chain.length; at++) count += sizeOf(chain[at - 1]) * sizeOf(chain[at]);
    if (this.reading.draft.relations.length + count > LIMITS.relations)
      throw errorAt(line, PAST_LIMIT.relations);
    const { edges } = this.graph;
    const arrows = fields.get('dir');
    const kept = this.affordable(fields, edges, count);
    for (let at = 1; at < chain.length; at++) {
      for (const from of chain[at - 1]) {
        for (const to of chain[at]) {
          const edge =
            arrows === 'back' ? this.graph.edge(to, from, line) : this.graph.edge(from, to, line);
          if (edge < 0) continue;
          if (arrows) edges.set(edge, DIRECTED, arrows === 'forward' || arrows === 'back');
          for (const [key, value] of kept) edges.set(edge, key, value);
        }
      }
    }
  }

  /** A subgraph, or nodes separated by commas. `name = value` is none. */
  private *operand(scope: Scope): Parsing<Ids> {
    if (this.isKeyword('subgraph')) {
      this.token = yield;
      if (!this.is('{')) {
        const name = yield* this.id();
        const named = this.subgraphs.get(name) ?? scopeWithin(scope);
        this.subgraphs.set(name, named);
        this.heldDefaults += 1 + named.nodeDefaults.size + named.edgeDefaults.size;
        if (this.heldDefaults > MOST_HELD)
          throw errorAt(this.token.line, tooMany('subgraphs and defaults in them'));
        return this.is('{') ? yield* this.block(named) : named.members;
      }
    }
    if (this.is('{')) return yield* this.block(scopeWithin(scope));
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
      if (id && names.idOf(id) === count) this.describe([id], scope.nodeDefaults);
      if (ids.push(id) > MOST_HELD)
        throw errorAt(this.token.line, tooMany('names in one statement'));
      // An array that was pushed to has spare room, which adds up in a long chain. A literal has none.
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

  private describe(ids: Ids, fields: Fields): void {
    const kept = this.affordable(fields, this.graph.nodes, sizeOf(ids));
    for (const id of ids) {
      const node = this.graph.node(id, this.token.line);
      for (const [key, value] of node < 0 ? [] : kept) {
        const text =
          key === 'label' ? value.replace(/\\[nlr]/g, ' ').replaceAll('\\N', () => id) : value;
        this.graph.nodes.set(node, key, text);
      }
    }
  }

  /** The fields to give to `count` nodes or edges. Those that the budget cannot cover are left out. */
  private affordable(fields: Fields, columns: AttributeColumns, count: number): [string, string][] {
    return [...fields].filter(([key]) => {
      if (DRAWING.test(key) || this.leftOut.has(key)) return false;
      if (count <= this.spareValues) this.spareValues -= count;
      else if (!columns.mayHaveRole(key)) this.leftOut.add(key);
      return !this.leftOut.has(key);
    });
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
  if (parser.leftOut.size > 0) {
    const [example] = parser.leftOut;
    draft.report.notice(
      `Left out ${counted(parser.leftOut.size, 'attribute')}, such as ${quoted(example)}, that defaults or braces would repeat millions of times.`,
    );
    for (const name of parser.leftOut)
      for (const columns of [graph.nodes, graph.edges]) columns.delete(name);
  }
  const { length } = draft.relations;
  const hasBluntHeads =
    graph.edges.names.includes('arrowhead') &&
    graph.edges.texts('arrowhead', length).includes('tee');
  if (hasBluntHeads && options.type === 'arrowhead')
    graph.edges.fillGaps('arrowhead', 'normal', length);
  graph.finish(['label', 'name']);
  if (hasBluntHeads && options.type === undefined && !draft.types.values.some(signOf)) {
    draft.report.notice('Some edges end in a bar, which often stands for repression.', {
      label: 'Read the arrowheads as signs',
      options: { type: 'arrowhead', signs: 'tee=repression,normal=activation,vee=activation' },
    });
  }

  // DOT has only text, so columns of numbers are recognised by their values.
  const inferred = ({ name, values }: Attribute): Attribute | [] =>
    inferredAttribute(name, values as string[], options, draft.report) ?? [];
  draft.nodeAttributes = draft.nodeAttributes.flatMap(inferred);
  draft.relationAttributes = draft.relationAttributes.flatMap(inferred);
}
